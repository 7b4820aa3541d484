//! A reference to an object on the heap.

use std::ptr::NonNull;

use rust_decimal::Decimal;

use crate::il::TypeId;
use crate::vm::layout::HEADER_SIZE;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Header {
    pub ty: TypeId,
    /// The number of elements. An object without any keeps its hash code here.
    pub length: u32,
}

/// An object that is alive for as long as this value is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Object(NonNull<Header>);

impl Object {
    /// # Safety
    /// `bits` is null or refers to an object, which stays reachable while the result is used.
    #[inline(always)]
    pub unsafe fn from_bits(bits: u64) -> Option<Self> {
        NonNull::new(bits as *mut Header).map(Self)
    }

    /// # Safety
    /// `memory` is fresh from the heap, and of the size that the header implies.
    #[inline(always)]
    pub unsafe fn initialize(memory: NonNull<u8>, header: Header) -> Self {
        // SAFETY: the heap's memory is aligned, and no object is smaller than a header.
        unsafe { memory.cast().write(header) };
        Self(memory.cast())
    }

    #[inline(always)]
    pub fn bits(self) -> u64 {
        self.0.as_ptr() as u64
    }

    #[inline(always)]
    pub fn ty(self) -> TypeId {
        // SAFETY: the object is alive, and starts with its header.
        unsafe { (*self.0.as_ptr()).ty }
    }

    #[inline(always)]
    pub fn length(self) -> u32 {
        // SAFETY: the object is alive, and starts with its header.
        unsafe { (*self.0.as_ptr()).length }
    }

    /// The address `offset` bytes into the object.
    #[inline(always)]
    pub fn at<T>(self, offset: u32) -> *mut T {
        self.0.as_ptr().wrapping_byte_add(offset as usize).cast()
    }

    /// The code units, if the object is a string.
    #[inline(always)]
    pub fn text<'a>(self) -> Option<&'a [u16]> {
        // SAFETY: a string has `length` code units after its header, and never changes.
        (self.ty() == TypeId::STRING)
            .then(|| unsafe { std::slice::from_raw_parts(self.at(HEADER_SIZE), self.length() as usize) })
    }

    /// The value, if the object is the cell of a `decimal`.
    pub fn decimal(self) -> Option<Decimal> {
        // SAFETY: a decimal's cell has the value after its header.
        (self.ty() == TypeId::DECIMAL).then(|| unsafe { self.at::<Decimal>(HEADER_SIZE).read() })
    }
}
