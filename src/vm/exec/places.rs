//! Loads and stores: a place finds an address, and a storage type says what is there.

use std::marker::PhantomData;

use super::operands::{Input, Output, Slot, Value};
use super::{Registers, Step, operation, trap};
use crate::vm::fault::Trap;
use crate::vm::heap::Object;
use crate::vm::layout::{HEADER_SIZE, elements_offset};

/// A type as it is packed in memory.
pub trait Stored: Copy + 'static {
    type Value: Value;

    fn widen(self) -> Self::Value;
    fn narrow(value: Self::Value) -> Self;
}

macro_rules! stored {
    ($($ty:ty => $value:ty),*) => {
        $(impl Stored for $ty {
            type Value = $value;

            #[inline(always)]
            fn widen(self) -> $value {
                self.into()
            }

            #[inline(always)]
            fn narrow(value: $value) -> Self {
                value as Self
            }
        })*
    };
}

stored!(u8 => i64, i16 => i64, u16 => i64, i32 => i64, i64 => i64, f32 => f64, f64 => f64);

pub trait Place: 'static {
    /// # Safety
    /// The contract of [`super`].
    unsafe fn address<T>(registers: &mut Registers) -> Step<*mut T>;
}

/// Reads a reference that must not be null.
///
/// # Safety
/// The contract of [`super`].
#[inline(always)]
pub unsafe fn object<I: Input>(registers: &mut Registers) -> Step<Object> {
    // SAFETY: the operand is a reference.
    unsafe { Object::from_bits(I::read::<i64>(registers) as u64) }
        .map_or_else(|| trap(registers, Trap::NullReference), Ok)
}

/// Reads an index that must be below `length`.
#[inline(always)]
unsafe fn index<I: Input>(registers: &mut Registers, length: u32) -> Step<usize> {
    // SAFETY: the operand is an `int`, and the machine outlives the run.
    unsafe {
        let index: i64 = I::read(registers);
        if index as u64 >= length.into() {
            (*registers.machine).detail = [index, length.into()];
            return trap(registers, Trap::IndexOutOfRange);
        }
        Ok(index as usize)
    }
}

macro_rules! place {
    ($(#[$meta:meta])* $name:ident $(<$($parameter:ident),*>)?, |$registers:ident| $body:block) => {
        $(#[$meta])*
        pub struct $name$(<$($parameter),*>(PhantomData<($($parameter,)*)>))?;

        impl$(<$($parameter: Input),*>)? Place for $name$(<$($parameter),*>)? {
            #[inline(always)]
            unsafe fn address<T>($registers: &mut Registers) -> Step<*mut T> {
                // SAFETY: the contract of `exec`; each index is checked before it is added.
                Ok(unsafe { $body })
            }
        }
    };
}

place!(Field<I>, |registers| { object::<I>(registers)?.at(registers.fetch()) });

place!(
    /// Of a one-dimensional array, or of a string.
    Element<A, I>,
    |registers| {
        let array = object::<A>(registers)?;
        array.at::<T>(HEADER_SIZE).add(index::<I>(registers, array.length())?)
    }
);

place!(
    /// Of a two-dimensional array.
    Cell<R, C>,
    |registers| {
        let array = object::<Slot>(registers)?;
        let (rows, columns) = (array.at::<u32>(HEADER_SIZE).read(), array.at::<u32>(HEADER_SIZE + 4).read());
        let (row, column) = (index::<R>(registers, rows)?, index::<C>(registers, columns)?);
        array.at::<T>(const { elements_offset(2) }).add(row * columns as usize + column)
    }
);

place!(
    /// At an address that was computed, or at the constant one of a static field.
    Pointer<I>,
    |registers| { I::read::<i64>(registers) as *mut T }
);

place!(
    /// A local or an argument whose address is taken, and which is therefore kept packed.
    Variable,
    |registers| { registers.slot().cast() }
);

operation!(Load<T: Stored, P: Place, O: Output>, |registers| {
    let value = P::address::<T>(registers)?.read().widen();
    O::write(registers, value);
    Ok(())
});

operation!(Store<T: Stored, P: Place, I: Input>, |registers| {
    let address = P::address::<T>(registers)?;
    address.write(T::narrow(I::read(registers)));
    Ok(())
});

operation!(Address<T: Stored, P: Place, O: Output>, |registers| {
    let address = P::address::<T>(registers)?;
    O::write(registers, address as i64);
    Ok(())
});
