//! The natives of `Math`, the rounding of decimals, and the bits of reals.

use rust_decimal::{Decimal, RoundingStrategy};

use super::checks::out_of_range;
use super::natives;
use crate::il::numeric;
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;

/// For each value of `MidpointRounding`, how a `double` and a `decimal` round.
const ROUNDINGS: [(RealFunction, RoundingStrategy); 5] = [
    (f64::round_ties_even, RoundingStrategy::MidpointNearestEven),
    (f64::round, RoundingStrategy::MidpointAwayFromZero),
    (f64::trunc, RoundingStrategy::ToZero),
    (f64::floor, RoundingStrategy::ToNegativeInfinity),
    (f64::ceil, RoundingStrategy::ToPositiveInfinity),
];

type RealFunction = fn(f64) -> f64;

natives! {
    "Double.ToBits" => |_: &mut Machine, value: f64| Ok(value.to_bits() as i64),
    "Single.ToBits" => |_: &mut Machine, value: f32| Ok(value.to_bits() as i32),
    "Math.Floor" => real(f64::floor),
    "Math.Ceiling" => real(f64::ceil),
    "Math.Truncate" => real(f64::trunc),
    "Math.Round" => real(f64::round_ties_even),
    "Math.Round" => round_double,
    "Decimal.Round" => round_decimal,
    "Decimal.WithoutLastZeros" => |_: &mut Machine, value: Decimal| Ok(value.normalize()),
    "Math.Cbrt" => real(f64::cbrt),
    "Math.Exp" => real(f64::exp),
    "Math.Log" => real(f64::ln),
    "Math.Log2" => real(f64::log2),
    "Math.Log10" => real(f64::log10),
    "Math.Sin" => real(f64::sin),
    "Math.Cos" => real(f64::cos),
    "Math.Tan" => real(f64::tan),
    "Math.Asin" => real(f64::asin),
    "Math.Acos" => real(f64::acos),
    "Math.Atan" => real(f64::atan),
    "Math.Sinh" => real(f64::sinh),
    "Math.Cosh" => real(f64::cosh),
    "Math.Tanh" => real(f64::tanh),
    "Math.Atan2" => |_: &mut Machine, y: f64, x: f64| Ok(y.atan2(x)),
    "Math.Pow" => |_: &mut Machine, x: f64, y: f64| Ok(x.powf(y)),
}

fn real(function: RealFunction) -> impl Fn(&mut Machine, f64) -> Result<f64, Fault> {
    move |_, value| Ok(function(value))
}

fn rounding(mode: i32, digits: i32, most_digits: i32) -> Result<(RealFunction, RoundingStrategy), Fault> {
    if !(0..=most_digits).contains(&digits) {
        return Err(out_of_range(format!(
            "the number of digits is {digits}, but must be from 0 to {most_digits}"
        )));
    }
    let found = ROUNDINGS.get(mode as usize).copied();
    found.ok_or_else(|| exception("ArgumentException", format!("{mode} is no value of MidpointRounding")))
}

/// Scales in binary as .NET does, so a tie is one only if the scaled value is.
fn round_double(_: &mut Machine, value: f64, digits: i32, mode: i32) -> Result<f64, Fault> {
    let (round, _) = rounding(mode, digits, 15)?;
    let scale = 10_i64.pow(digits as u32) as f64;
    Ok(if value.abs() < 1e16 { round(value * scale) / scale } else { value })
}

fn round_decimal(_: &mut Machine, value: Decimal, digits: i32, mode: i32) -> Result<Decimal, Fault> {
    let (_, strategy) = rounding(mode, digits, Decimal::MAX_SCALE as i32)?;
    Ok(numeric::unsigned_if_zero(value.round_dp_with_strategy(digits as u32, strategy)))
}
