//! Values whose type is known only at run time, and their order.
//!
//! Without interfaces, no class of a program can be comparable, so comparing never calls the program.

use std::cmp::Ordering;

use super::collation::collate;
use super::natives;
use crate::il::{Constant, Primitive, TypeId};
use crate::vm::fault::{Fault, exception};
use crate::vm::heap::Object;
use crate::vm::layout::HEADER_SIZE;
use crate::vm::machine::Machine;

natives! {
    "Runtime.Compare" => |machine: &mut Machine, left: Option<Object>, right: Option<Object>| {
        let (left, right) = (Value::of(machine, left), Value::of(machine, right));
        Ok(left.compare(right, machine, "ArgumentException")? as i32)
    },
}

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Null,
    /// Of a simple type, an enum, or a value type of the library.
    Simple(TypeId, Constant),
    Text(&'a [u16]),
    Other(TypeId),
}

impl Value<'_> {
    #[inline]
    pub fn of(machine: &Machine, object: Option<Object>) -> Self {
        let Some(object) = object else { return Self::Null };
        match (object.text(), object.decimal(), machine.program[object.ty()].primitive()) {
            (Some(text), ..) => Self::Text(text),
            (_, Some(value), _) => Self::Simple(TypeId::DECIMAL, Constant::Decimal(value)),
            // SAFETY: a box of any other value type has the packed value after its header.
            (.., Some(_)) => unsafe { Self::read(machine, object.ty(), object.at(HEADER_SIZE)) },
            _ => Self::Other(object.ty()),
        }
    }

    /// # Safety
    /// A live value of type `ty` lies at `address`, packed as in an array.
    #[inline]
    pub unsafe fn read(machine: &Machine, ty: TypeId, address: *const u8) -> Self {
        // SAFETY: as the caller promises; each type is read at its own width.
        unsafe {
            let reference = || Object::from_bits(address.cast::<u64>().read());
            let value = match machine.program[ty].primitive() {
                None => return Self::of(machine, reference()),
                Some(Primitive::Bool) => Constant::Bool(address.read() != 0),
                Some(Primitive::Char) => Constant::Char(address.cast::<u16>().read()),
                Some(Primitive::Byte) => Constant::Byte(address.read()),
                Some(Primitive::Short) => Constant::Short(address.cast::<i16>().read()),
                Some(Primitive::Int) => Constant::Int(address.cast::<i32>().read()),
                Some(Primitive::Long) => Constant::Long(address.cast::<i64>().read()),
                Some(Primitive::Float) => Constant::Float(address.cast::<f32>().read()),
                Some(Primitive::Double) => Constant::Double(address.cast::<f64>().read()),
                Some(Primitive::Decimal) => {
                    Constant::Decimal(reference().and_then(Object::decimal).unwrap_or_default())
                }
            };
            Self::Simple(ty, value)
        }
    }

    /// A number as the wider numeric type `ty`, as C# converts the argument of a generic method.
    /// Any other value stays as it is.
    pub fn widened(self, ty: TypeId) -> Self {
        let Self::Simple(from, value) = self else { return self };
        let sources = TypeId::CHAR.0..ty.0.min(if ty == TypeId::DECIMAL { TypeId::FLOAT.0 } else { ty.0 });
        let target =
            Primitive::ALL.into_iter().find(|target| target.type_id() == ty && sources.contains(&from.0));
        target.and_then(|target| value.convert(target)).map_or(self, |value| Self::Simple(ty, value))
    }

    /// The order of `CompareTo`, with null first. Values without one raise the exception called `failure`.
    #[inline]
    pub fn compare(self, other: Self, machine: &mut Machine, failure: &str) -> Result<Ordering, Fault> {
        Ok(match (self, other) {
            (Self::Text(left), Self::Text(right)) => collate(machine, left, right, false)?,
            (Self::Simple(ty, left), Self::Simple(other_ty, right)) if ty == other_ty => {
                compare_simple(left, right)
            }
            (Self::Null, _) | (_, Self::Null) => self.ty().is_some().cmp(&other.ty().is_some()),
            _ => return Err(self.incomparable(other, machine, failure)),
        })
    }

    fn ty(self) -> Option<TypeId> {
        match self {
            Self::Null => None,
            Self::Text(_) => Some(TypeId::STRING),
            Self::Simple(ty, _) | Self::Other(ty) => Some(ty),
        }
    }

    #[cold]
    fn incomparable(self, other: Self, machine: &Machine, failure: &str) -> Fault {
        let [left, right] =
            [self, other].map(|value| machine.program.type_name(value.ty().unwrap_or(TypeId::OBJECT)));
        let message = if self.ty() == other.ty() {
            format!("objects of type '{left}' have no order; sort them by keys with Array.Sort(keys, items)")
        } else {
            format!("a value of type '{left}' cannot be compared with one of type '{right}'")
        };
        exception(failure, message)
    }
}

/// Both are of one type.
pub fn compare_simple(left: Constant, right: Constant) -> Ordering {
    match (left, right) {
        (Constant::Bool(left), Constant::Bool(right)) => left.cmp(&right),
        (Constant::Float(left), Constant::Float(right)) => compare_reals(left.into(), right.into()),
        (Constant::Double(left), Constant::Double(right)) => compare_reals(left, right),
        (Constant::Decimal(left), Constant::Decimal(right)) => left.cmp(&right),
        _ => left.as_integer().cmp(&right.as_integer()),
    }
}

/// NaN equals itself, and comes before every number.
#[inline]
pub fn compare_reals(left: f64, right: f64) -> Ordering {
    left.partial_cmp(&right).unwrap_or_else(|| right.is_nan().cmp(&left.is_nan()))
}
