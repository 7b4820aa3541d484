//! Arithmetic, conversions and comparisons, each from one table.
//!
//! A table row gives a type for the handlers and a variant for the linker, under one name.

use super::operands::{Input, Output, Value};
use super::{operation, trap};
use crate::vm::fault::Trap;
use crate::vm::heap::Object;

pub trait UnaryFunction: 'static {
    type In: Value;
    type Out: Value;

    /// # Safety
    /// The operand is of the type that the function is for.
    unsafe fn apply(operand: Self::In) -> Result<Self::Out, Trap>;
}

pub trait BinaryFunction: 'static {
    type In: Value;
    type Out: Value;

    fn apply(left: Self::In, right: Self::In) -> Result<Self::Out, Trap>;
}

/// Carries a table row's type from its variant to generic code.
pub trait WithUnary<R> {
    fn with<F: UnaryFunction>(self) -> R;
}

pub trait WithBinary<R> {
    fn with<F: BinaryFunction>(self) -> R;
}

macro_rules! functions {
    ($(#[$meta:meta])* $table:ident, $function:ident, $with:ident, $signature:tt $operands:tt { $($name:ident: $in:ident -> $out:ident = $body:expr;)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $table {
            $($name),*
        }

        impl $table {
            /// Whether the operands, and whether the result, are reals.
            pub fn is_real(self) -> (bool, bool) {
                match self {
                    $(Self::$name => (functions!(@is_real $in), functions!(@is_real $out))),*
                }
            }

            pub fn select<R>(self, user: impl $with<R>) -> R {
                match self {
                    $(Self::$name => user.with::<$name>()),*
                }
            }
        }

        $(functions!(@row $function $signature $operands $name $in $out $body);)*
    };
    (@row $function:ident [$($signature:tt)*] ($($operand:ident),*) $name:ident $in:ident $out:ident $body:expr) => {
        pub struct $name;

        impl $function for $name {
            type In = $in;
            type Out = $out;

            #[inline(always)]
            $($signature)* apply($($operand: $in),*) -> Result<$out, Trap> {
                let result = $body;
                Ok(result)
            }
        }
    };
    (@is_real f64) => { true };
    (@is_real i64) => { false };
}

functions!(UnaryKind, UnaryFunction, WithUnary, [unsafe fn] (x) {
    NegateInt: i64 -> i64 = (x as i32).wrapping_neg().into();
    NegateLong: i64 -> i64 = x.wrapping_neg();
    NegateReal: f64 -> f64 = -x;
    ToByte: i64 -> i64 = (x as u8).into();
    ToShort: i64 -> i64 = (x as i16).into();
    ToChar: i64 -> i64 = (x as u16).into();
    ToInt: i64 -> i64 = (x as i32).into();
    ToFloat: i64 -> f64 = (x as f32).into();
    ToDouble: i64 -> f64 = x as f64;
    RoundToFloat: f64 -> f64 = (x as f32).into();
    // What is out of range becomes the least value, as .NET has it on x86.
    RealToInt: f64 -> i64 = if x < 2_147_483_648.0 { x as i32 } else { i32::MIN }.into();
    RealToLong: f64 -> i64 = if x < 9_223_372_036_854_775_808.0 { x as i64 } else { i64::MIN };
    SquareRoot: f64 -> f64 = x.sqrt();
    Magnitude: f64 -> f64 = x.abs();
    // SAFETY: the operand is null, a string or an array.
    Length: i64 -> i64 = unsafe { Object::from_bits(x as u64) }.ok_or(Trap::NullReference)?.length().into();
});

functions!(BinaryKind, BinaryFunction, WithBinary, [fn] (a, b) {
    AddInt: i64 -> i64 = (a as i32).wrapping_add(b as i32).into();
    SubtractInt: i64 -> i64 = (a as i32).wrapping_sub(b as i32).into();
    MultiplyInt: i64 -> i64 = (a as i32).wrapping_mul(b as i32).into();
    DivideInt: i64 -> i64 = (a as i32).checked_div(b as i32).ok_or_else(|| division_trap(b))?.into();
    RemainderInt: i64 -> i64 = (a as i32).checked_rem(b as i32).ok_or_else(|| division_trap(b))?.into();
    ShiftLeftInt: i64 -> i64 = (a as i32).wrapping_shl(b as u32).into();
    ShiftRightInt: i64 -> i64 = (a as i32).wrapping_shr(b as u32).into();
    AddLong: i64 -> i64 = a.wrapping_add(b);
    SubtractLong: i64 -> i64 = a.wrapping_sub(b);
    MultiplyLong: i64 -> i64 = a.wrapping_mul(b);
    DivideLong: i64 -> i64 = a.checked_div(b).ok_or_else(|| division_trap(b))?;
    RemainderLong: i64 -> i64 = a.checked_rem(b).ok_or_else(|| division_trap(b))?;
    ShiftLeftLong: i64 -> i64 = a.wrapping_shl(b as u32);
    ShiftRightLong: i64 -> i64 = a.wrapping_shr(b as u32);
    And: i64 -> i64 = a & b;
    Or: i64 -> i64 = a | b;
    Xor: i64 -> i64 = a ^ b;
    // By a power of two, given as that less one. The bias makes a negative number round toward zero.
    DivideByMask: i64 -> i64 = (a + (a >> 63 & b)) >> (b + 1).trailing_zeros();
    RemainderByMask: i64 -> i64 = ((a + (a >> 63 & b)) & b) - (a >> 63 & b);
    AddReal: f64 -> f64 = a + b;
    SubtractReal: f64 -> f64 = a - b;
    MultiplyReal: f64 -> f64 = a * b;
    DivideReal: f64 -> f64 = a / b;
    RemainderReal: f64 -> f64 = a % b;
});

functions!(
    /// The other comparisons are these with the operands swapped.
    Condition, BinaryFunction, WithBinary, [fn] (a, b) {
    Equal: i64 -> i64 = (a == b).into();
    NotEqual: i64 -> i64 = (a != b).into();
    Less: i64 -> i64 = (a < b).into();
    LessOrEqual: i64 -> i64 = (a <= b).into();
    EqualReal: f64 -> i64 = (a == b).into();
    NotEqualReal: f64 -> i64 = (a != b).into();
    LessReal: f64 -> i64 = (a < b).into();
    LessOrEqualReal: f64 -> i64 = (a <= b).into();
    NotLessReal: f64 -> i64 = i64::from(a < b) ^ 1;
    NotLessOrEqualReal: f64 -> i64 = i64::from(a <= b) ^ 1;
});

#[inline(always)]
fn division_trap(divisor: i64) -> Trap {
    if divisor == 0 { Trap::DivideByZero } else { Trap::Overflow }
}

operation!(Unary<F: UnaryFunction, I: Input, O: Output>, |registers| {
    let result = F::apply(I::read(registers)).or_else(|error| trap(registers, error))?;
    O::write(registers, result);
    Ok(())
});

operation!(Binary<F: BinaryFunction, L: Input, R: Input, O: Output>, |registers| {
    let result = F::apply(L::read(registers), R::read(registers)).or_else(|error| trap(registers, error))?;
    O::write(registers, result);
    Ok(())
});

/// Divides by a constant with a multiplication (Granlund and Montgomery, 1994).
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Reciprocal {
    pub multiplier: i64,
    pub divisor: i64,
    pub shift: u32,
}

impl Reciprocal {
    /// `divisor` is at least 2.
    pub fn new(divisor: i64) -> Self {
        let shift = (divisor - 1).ilog2();
        Self { multiplier: ((1_u128 << (64 + shift)) / divisor as u128 + 1) as i64, divisor, shift }
    }

    #[inline(always)]
    fn quotient(self, dividend: i64) -> i64 {
        let high = ((i128::from(self.multiplier) * i128::from(dividend)) >> 64) as i64;
        (high.wrapping_add(dividend) >> self.shift) - (dividend >> 63)
    }
}

operation!(QuotientByConstant<I: Input, O: Output>, |registers| {
    let (dividend, reciprocal): (i64, Reciprocal) = (I::read(registers), registers.fetch());
    O::write(registers, reciprocal.quotient(dividend));
    Ok(())
});

operation!(RemainderByConstant<I: Input, O: Output>, |registers| {
    let (dividend, reciprocal): (i64, Reciprocal) = (I::read(registers), registers.fetch());
    O::write(registers, dividend - reciprocal.quotient(dividend) * reciprocal.divisor);
    Ok(())
});

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn near_edges() -> impl Strategy<Value = i64> {
        (any::<i64>(), 0..64_u32, -2..=2_i64)
            .prop_map(|(bits, shift, nudge): (i64, u32, i64)| (bits >> shift).wrapping_add(nudge))
    }

    proptest! {
           #[test]
           fn constant_division_agrees_with_the_processor(dividend in near_edges(), divisor in near_edges(), power in 1..63_u32) {
               let divisor = divisor.saturating_abs().max(2);
               for dividend in [dividend, i64::MIN, i64::MAX, dividend / divisor * divisor] {
                   prop_assert_eq!(Reciprocal::new(divisor).quotient(dividend), dividend / divisor);
                   let mask = (1_i64 << power) - 1;
    prop_assert_eq!(DivideByMask::apply(dividend, mask), Ok(dividend / (mask + 1)));
                   prop_assert_eq!(RemainderByMask::apply(dividend, mask), Ok(dividend % (mask + 1)));
               }
           }
       }
}
