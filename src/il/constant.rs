//! Values of the simple types, which `LoadConstant` loads.

use rust_decimal::Decimal;

use super::{Primitive, numeric};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant {
    Bool(bool),
    Char(u16),
    Byte(u8),
    Short(i16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    Decimal(Decimal),
}

impl Constant {
    pub fn primitive(self) -> Primitive {
        match self {
            Self::Bool(_) => Primitive::Bool,
            Self::Char(_) => Primitive::Char,
            Self::Byte(_) => Primitive::Byte,
            Self::Short(_) => Primitive::Short,
            Self::Int(_) => Primitive::Int,
            Self::Long(_) => Primitive::Long,
            Self::Float(_) => Primitive::Float,
            Self::Double(_) => Primitive::Double,
            Self::Decimal(_) => Primitive::Decimal,
        }
    }

    /// Tells apart the values of one type, also those that are equal, as `0.0` and `-0.0` or `1m` and `1.0m` are.
    #[inline]
    pub(super) fn bits(self) -> u128 {
        match self {
            Self::Bool(truth) => truth.into(),
            Self::Float(value) => value.to_bits().into(),
            Self::Double(value) => value.to_bits().into(),
            Self::Decimal(value) => u128::from_le_bytes(value.serialize()),
            _ => self.as_integer().unwrap_or(0) as u128,
        }
    }

    /// The value of an integer or a character.
    pub fn as_integer(self) -> Option<i64> {
        match self {
            Self::Char(value) => Some(value.into()),
            Self::Byte(value) => Some(value.into()),
            Self::Short(value) => Some(value.into()),
            Self::Int(value) => Some(value.into()),
            Self::Long(value) => Some(value),
            _ => None,
        }
    }

    /// `value` as a `primitive`, if that type has room for it.
    pub fn from_integer(value: i128, primitive: Primitive) -> Option<Self> {
        Some(match primitive {
            Primitive::Bool => Self::Bool(value != 0),
            Primitive::Char => Self::Char(value.try_into().ok()?),
            Primitive::Byte => Self::Byte(value.try_into().ok()?),
            Primitive::Short => Self::Short(value.try_into().ok()?),
            Primitive::Int => Self::Int(value.try_into().ok()?),
            Primitive::Long => Self::Long(value.try_into().ok()?),
            Primitive::Float => Self::Float(value as f32),
            Primitive::Double => Self::Double(value as f64),
            Primitive::Decimal => Self::Decimal(Decimal::try_from_i128_with_scale(value, 0).ok()?),
        })
    }

    /// The same number in another type, cut toward zero; none if it does not fit.
    pub fn convert(self, target: Primitive) -> Option<Self> {
        match (self, target) {
            _ if self.primitive() == target => Some(self),
            (Self::Float(value), Primitive::Decimal) => numeric::decimal_from_float(value).map(Self::Decimal),
            (Self::Float(value), _) => Self::Double(value.into()).convert(target),
            (Self::Double(value), Primitive::Decimal) => {
                numeric::decimal_from_double(value).map(Self::Decimal)
            }
            (Self::Double(value), Primitive::Float) => Some(Self::Float(value as f32)),
            (Self::Double(value), _) => Self::from_integer(value as i128, target).filter(|_| !value.is_nan()),
            (Self::Decimal(value), Primitive::Float | Primitive::Double) => {
                Self::Double(numeric::decimal_to_double(value)).convert(target)
            }
            (Self::Decimal(value), _) => Self::from_integer(value.trunc().mantissa(), target),
            _ => Self::from_integer(self.as_integer()?.into(), target),
        }
    }
}

/// Writes the constant as a MiniC# literal of its type.
impl std::fmt::Display for Constant {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Bool(value) => write!(formatter, "{value}"),
            Self::Char(value) => formatter.write_str(&super::quoted(&[*value], '\'')),
            Self::Byte(value) => write!(formatter, "{value}"),
            Self::Short(value) => write!(formatter, "{value}"),
            Self::Int(value) => write!(formatter, "{value}"),
            Self::Long(value) => write!(formatter, "{value}L"),
            Self::Float(value) => write!(formatter, "{value:?}f"),
            Self::Double(value) => write!(formatter, "{value:?}"),
            Self::Decimal(value) => write!(formatter, "{value}m"),
        }
    }
}
