//! The natives of `Array`, for code that does not know an array's type.

use std::ops::Range;

use super::binding::{Returned, marshal};
use super::values::Value;
use super::{checks, natives};
use crate::il::{Constant, TypeId};
use crate::vm::fault::{Fault, Trap, exception};
use crate::vm::heap::Object;
use crate::vm::layout::HEADER_SIZE;
use crate::vm::machine::Machine;

natives! {
    "Array.get_Rank" => |machine: &mut Machine, array: Object| Ok(Array::new(machine, array)?.rank as i32),
    "Array.GetLength" => get_length,
    "Array.Position" => position,
    "Array.GetAt" => get_at,
    "Array.SetAt" => set_at,
}

/// An array, with what its type says of it.
#[derive(Clone, Copy)]
pub struct Array {
    pub object: Object,
    pub element_type: TypeId,
    pub rank: u32,
    first_element: u32,
    pub element_size: usize,
}

impl Array {
    pub fn new(machine: &Machine, object: Object) -> Result<Self, Fault> {
        let (element_type, rank) =
            machine.program[object.ty()].as_array().ok_or_else(|| Trap::InvalidCast.fault([0; 2]))?;
        let layout = machine.layout.of(object.ty());
        Ok(Self {
            object,
            element_type,
            rank,
            first_element: layout.base_size,
            element_size: layout.element_size as usize,
        })
    }

    pub fn with_one_dimension(machine: &Machine, object: Object) -> Result<Self, Fault> {
        let array = Some(Self::new(machine, object)?).filter(|array| array.rank == 1);
        array.ok_or_else(|| exception("RankException", "the array must have one dimension"))
    }

    fn length_of(self, dimension: u32) -> Option<u32> {
        match self.rank {
            _ if dimension >= self.rank => None,
            1 => Some(self.object.length()),
            // SAFETY: an array of several dimensions has their lengths after its header.
            _ => Some(unsafe { self.object.at::<u32>(HEADER_SIZE + 4 * dimension).read() }),
        }
    }

    /// The number, in row order, of the element with these indices, one for each dimension.
    pub fn position(self, indices: impl Iterator<Item = i32>) -> Result<usize, Fault> {
        (0..).zip(indices).try_fold(0_usize, |position, (dimension, index)| {
            let length = self.length_of(dimension).unwrap_or(0);
            Ok(position.wrapping_mul(length as usize).wrapping_add(checked_index(index, length)?))
        })
    }

    /// The address of element number `position`.
    pub fn element(self, position: usize) -> *mut u8 {
        self.object.at::<u8>(self.first_element).wrapping_add(position * self.element_size)
    }

    fn checked_element(self, position: i32) -> Result<*mut u8, Fault> {
        Ok(self.element(checked_index(position, self.object.length())?))
    }

    #[inline]
    pub fn range(self, start: i32, count: i32) -> Result<Range<usize>, Fault> {
        checks::range(start, count, self.object.length() as usize)
    }

    /// # Safety
    /// `range` is checked, `T` has the size of an element, and only values of the element type are stored.
    pub unsafe fn slice<'a, T>(self, range: Range<usize>) -> &'a mut [T] {
        debug_assert!(size_of::<T>() == self.element_size && range.end <= self.object.length() as usize);
        // SAFETY: as the caller promises. The program does not run while a native has the slice.
        unsafe { std::slice::from_raw_parts_mut(self.element(range.start).cast(), range.len()) }
    }

    #[inline]
    pub fn value<'a>(self, machine: &Machine, position: usize) -> Value<'a> {
        assert!(position < self.object.length() as usize);
        // SAFETY: an element of this type lies there.
        unsafe { Value::read(machine, self.element_type, self.element(position)) }
    }

    #[inline]
    pub fn swap(self, first: usize, second: usize) {
        let all = 0..self.object.length() as usize;
        // SAFETY: the elements only change places.
        unsafe {
            match self.element_size {
                1 => self.slice::<u8>(all).swap(first, second),
                2 => self.slice::<u16>(all).swap(first, second),
                4 => self.slice::<u32>(all).swap(first, second),
                _ => self.slice::<u64>(all).swap(first, second),
            }
        }
    }

    /// The bits of `value` as an element, which must be stored before anything else is allocated.
    /// Null is the zero of a value type.
    pub fn packed(self, machine: &mut Machine, value: Option<Object>) -> Result<u64, Fault> {
        let Some(object) = value else { return Ok(0) };
        let ty = self.element_type;
        match Value::of(machine, value).widened(ty) {
            Value::Simple(actual, simple) if actual == ty => match simple {
                Constant::Bool(value) => Ok(value.into()),
                Constant::Float(value) => Ok(value.to_bits().into()),
                Constant::Double(value) => Ok(value.to_bits()),
                Constant::Decimal(value) => value.into_bits(machine),
                integer => Ok(integer.as_integer().unwrap_or(0) as u64),
            },
            _ if machine.program.hierarchy().is_subtype(object.ty(), ty) => Ok(object.bits()),
            _ => {
                let [actual, wanted] = [object.ty(), ty].map(|ty| machine.program.type_name(ty));
                let message = format!("an array of '{wanted}' cannot hold a value of type '{actual}'");
                Err(exception("InvalidCastException", message))
            }
        }
    }
}

fn checked_index(index: i32, length: u32) -> Result<usize, Fault> {
    if (index as u32) < length {
        Ok(index as usize)
    } else {
        Err(Trap::IndexOutOfRange.fault([index.into(), length.into()]))
    }
}

/// The elements of a one-dimensional array, as an argument.
pub struct Elements<'a, T>(pub &'a [T]);

/// An element of any array, to be returned as an `object`.
struct Element(TypeId, u64);

/// # Safety
/// `bits` is null or a live one-dimensional array of `T`.
unsafe fn elements<'a, T>(bits: u64) -> Result<Elements<'a, T>, Fault> {
    // SAFETY: as the caller promises. The program does not run while a native has the slice.
    unsafe {
        let array = super::binding::required(Object::from_bits(bits))?;
        Ok(Elements(std::slice::from_raw_parts(array.at(HEADER_SIZE), array.length() as usize)))
    }
}

fn is_array_of(program: &crate::il::Program, ty: Option<TypeId>, element: TypeId) -> bool {
    ty.is_some_and(|ty| program[ty].as_array() == Some((element, 1)))
}

marshal! {
    Elements<'_, i32>: |program, ty| is_array_of(program, ty, TypeId::INT), from |bits| elements(bits)?;
    Elements<'_, u16>: |program, ty| is_array_of(program, ty, TypeId::CHAR), from |bits| elements(bits)?;
    Elements<'_, Option<Object>>: |program, ty| is_array_of(program, ty, TypeId::STRING), from |bits| elements(bits)?;
    Option<Elements<'_, u16>>: |program, ty| is_array_of(program, ty, TypeId::CHAR), from |bits| (bits != 0).then(|| elements(bits)).transpose()?;
    Elements<'_, u8>: |program, ty| is_array_of(program, ty, TypeId::BYTE), from |bits| elements(bits)?;
    Vec<u8>: |program, ty| is_array_of(program, ty, TypeId::BYTE), into |bytes, machine| new_bytes(machine, &bytes)?.bits();
    Option<Vec<u8>>: |program, ty| Vec::<u8>::stands_for(program, ty), into |bytes, machine| bytes.map_or(Ok(0), |bytes| bytes.into_bits(machine))?;
    Element: |_, ty| ty == Some(TypeId::OBJECT), into |element, machine| element.boxed(machine)?;
}

impl Element {
    fn boxed(self, machine: &mut Machine) -> Result<u64, Fault> {
        let Self(ty, bits) = self;
        if machine.program[ty].is_reference() {
            return Ok(bits);
        }
        if ty == TypeId::DECIMAL {
            // SAFETY: an element of a `decimal` array is null or a cell, which the array keeps alive.
            return unsafe { Object::from_bits(bits) }
                .and_then(Object::decimal)
                .unwrap_or_default()
                .into_bits(machine);
        }
        let boxed = machine.allocate(ty, 0)?;
        // SAFETY: a box has 8 bytes after its header, where the value lies packed as in an array.
        unsafe { boxed.at::<u64>(HEADER_SIZE).write(bits) };
        Ok(boxed.bits())
    }
}

fn get_length(machine: &mut Machine, array: Object, dimension: i32) -> Result<i32, Fault> {
    let array = Array::new(machine, array)?;
    Ok(array.length_of(checked_index(dimension, array.rank)? as u32).unwrap_or(0) as i32)
}

fn position(
    machine: &mut Machine,
    array: Object,
    Elements(indices): Elements<'_, i32>,
) -> Result<i32, Fault> {
    let array = Array::new(machine, array)?;
    if indices.len() != array.rank as usize {
        return Err(exception("ArgumentException", format!("the number of indices must be {}", array.rank)));
    }
    Ok(array.position(indices.iter().copied())? as i32)
}

fn get_at(machine: &mut Machine, array: Object, position: i32) -> Result<Element, Fault> {
    let (array, mut bytes) = (Array::new(machine, array)?, [0; 8]);
    // SAFETY: the position is checked, and no element has more than 8 bytes.
    unsafe {
        array.checked_element(position)?.copy_to_nonoverlapping(bytes.as_mut_ptr(), array.element_size)
    };
    Ok(Element(array.element_type, u64::from_le_bytes(bytes)))
}

fn set_at(machine: &mut Machine, array: Object, position: i32, value: Option<Object>) -> Result<(), Fault> {
    let array = Array::new(machine, array)?;
    let (address, bits) = (array.checked_element(position)?, array.packed(machine, value)?);
    // SAFETY: the position is checked, and the bits are a packed value of the element type.
    unsafe { address.copy_from_nonoverlapping(bits.to_le_bytes().as_ptr(), array.element_size) };
    Ok(())
}

/// The program has the type `byte[]`, because a method of it returns one.
fn new_bytes(machine: &mut Machine, bytes: &[u8]) -> Result<Object, Fault> {
    let mut types = (0..machine.program.types.len() as u32).map(TypeId);
    let ty = types.find(|&ty| is_array_of(&machine.program, Some(ty), TypeId::BYTE));
    let array = machine.allocate(ty.ok_or_else(|| Trap::InvalidCast.fault([0; 2]))?, bytes.len())?;
    // SAFETY: the new array has room for the bytes.
    unsafe { array.at::<u8>(HEADER_SIZE).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
    Ok(array)
}
