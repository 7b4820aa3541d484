//! The services behind instructions that are too large for a handler: `decimal`, and most of arrays.

use rust_decimal::Decimal;

use super::Service;
use super::binding::{Bind, Returned};
use crate::il::{Constant, Instruction, Primitive, TypeId, numeric};
use crate::vm::fault::{Fault, Trap, exception};
use crate::vm::heap::Object;
use crate::vm::layout::HEADER_SIZE;
use crate::vm::machine::Machine;

type DecimalOperation = fn(Decimal, Decimal) -> Option<Decimal>;

pub fn decimal_arithmetic(instruction: Instruction) -> Service {
    let (operation, divides): (DecimalOperation, bool) = match instruction {
        Instruction::Add => (numeric::decimal_add, false),
        Instruction::Subtract => (numeric::decimal_subtract, false),
        Instruction::Multiply => (numeric::decimal_multiply, false),
        Instruction::Divide => (numeric::decimal_divide, true),
        _ => (numeric::decimal_remainder, true),
    };
    Bind::service(move |_: &mut Machine, left: Decimal, right: Decimal| {
        operation(left, right).ok_or_else(|| {
            if divides && right.is_zero() { Trap::DivideByZero } else { Trap::Overflow }.fault([0; 2])
        })
    })
}

pub fn decimal_negate() -> Service {
    Bind::service(|_: &mut Machine, value: Decimal| Ok(numeric::decimal_negate(value)))
}

/// Gives -1, 0 or 1.
pub fn decimal_compare() -> Service {
    Bind::service(|_: &mut Machine, left: Decimal, right: Decimal| Ok(left.cmp(&right) as i32))
}

/// A copy of the cell, so that each box is an object of its own.
pub fn decimal_box() -> Service {
    Bind::service(|_: &mut Machine, value: Decimal| Ok(value))
}

pub fn decimal_convert(from: Primitive, to: Primitive) -> Service {
    Box::new(move |machine, mut arguments| {
        let value = match from {
            Primitive::Decimal => Constant::Decimal(arguments.next()?),
            Primitive::Float => Constant::Float(arguments.next()?),
            Primitive::Double => Constant::Double(arguments.next()?),
            _ => Constant::Long(arguments.next()?),
        };
        match value.convert(to).ok_or_else(|| Trap::Overflow.fault([0; 2]))? {
            Constant::Decimal(value) => value.into_bits(machine),
            Constant::Float(value) => value.into_bits(machine),
            Constant::Double(value) => value.into_bits(machine),
            integer => integer.as_integer().unwrap_or(0).into_bits(machine),
        }
    })
}

pub fn new_object(ty: TypeId) -> Service {
    Box::new(move |machine, _| Ok(machine.allocate(ty, 0)?.bits()))
}

pub fn new_array(ty: TypeId, rank: usize) -> Service {
    let length = |value: i32| {
        u32::try_from(value)
            .map_err(|_| exception("OverflowException", format!("an array cannot have the length {value}")))
    };
    if rank == 1 {
        return Box::new(move |machine, mut arguments| {
            Ok(machine.allocate(ty, length(arguments.next()?)? as usize)?.bits())
        });
    }
    Box::new(move |machine, mut arguments| {
        let lengths = (0..rank).map(|_| length(arguments.next()?)).collect::<Result<Vec<u32>, Fault>>()?;
        let array = machine.allocate(
            ty,
            lengths.iter().fold(1, |total: usize, &length| total.saturating_mul(length as usize)),
        )?;
        // SAFETY: an array of this rank has room for its lengths after its header.
        unsafe { array.at::<u32>(HEADER_SIZE).copy_from_nonoverlapping(lengths.as_ptr(), rank) };
        Ok(array.bits())
    })
}

/// The address of an element of an array of three or more dimensions.
pub fn element_address(rank: usize) -> Service {
    Box::new(move |machine, mut arguments| {
        let object = arguments.next::<Option<Object>>()?.ok_or_else(|| Trap::NullReference.fault([0; 2]))?;
        let array = super::arrays::Array::new(machine, object)?;
        let position = array.position((0..rank).map(|_| arguments.next().unwrap_or(0)))?;
        Ok(array.element(position) as u64)
    })
}
