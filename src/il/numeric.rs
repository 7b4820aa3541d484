//! `decimal` arithmetic with .NET's results, shared by constant folding and the VM so that they agree.
//!
//! Each function gives `None` when the result does not fit, or the divisor is zero.

use rust_decimal::Decimal;

/// .NET keeps only the digits that a `double` is good for.
pub fn decimal_from_double(value: f64) -> Option<Decimal> {
    decimal_from_digits(value, 15)
}

pub fn decimal_from_float(value: f32) -> Option<Decimal> {
    decimal_from_digits(value.into(), 7)
}

/// Scales to a whole number of `digits` in binary arithmetic, whose rounding shows in .NET's last digit.
fn decimal_from_digits(value: f64, digits: i32) -> Option<Decimal> {
    const MAX_SCALE: i32 = Decimal::MAX_SCALE as i32;
    let binary_exponent =
        Some((value.to_bits() >> 52 & 0x7FF) as i32 - 1022).filter(|&exponent| exponent <= 96)?;
    // The factor is the logarithm of 2, in 16 bits.
    let mut scale = (digits - 1 - ((binary_exponent * 19728) >> 16)).min(MAX_SCALE);
    if scale == -1 && value.abs() < power_of_ten(digits) {
        scale = 0;
    }
    let mut scaled = if scale < 0 { value / power_of_ten(-scale) } else { value * power_of_ten(scale) };
    if scale < MAX_SCALE && scaled.abs() < power_of_ten(digits - 1) {
        (scaled, scale) = (scaled * 10.0, scale + 1);
    }
    Some(decimal_from_parts(scaled.round_ties_even() as i128, -scale)?.normalize())
}

fn power_of_ten(exponent: i32) -> f64 {
    10_i128.pow(exponent.unsigned_abs()) as f64
}

/// `mantissa` times ten to the `exponent`, rounded half to even where it has too many digits.
pub fn decimal_from_parts(mantissa: i128, exponent: i32) -> Option<Decimal> {
    if exponent > 0 {
        let factor = if mantissa == 0 { 1 } else { 10_i128.checked_pow(exponent.unsigned_abs())? };
        return Decimal::try_from_i128_with_scale(mantissa.checked_mul(factor)?, 0).ok();
    }
    let scale = exponent.unsigned_abs();
    (scale.saturating_sub(Decimal::MAX_SCALE)..=scale).find_map(|dropped| {
        let rounded = 10_i128.checked_pow(dropped).map_or(0, |divisor| divide_half_even(mantissa, divisor));
        Decimal::try_from_i128_with_scale(rounded, scale - dropped).ok()
    })
}

fn divide_half_even(dividend: i128, divisor: i128) -> i128 {
    let (quotient, rest) = (dividend / divisor, (dividend % divisor).abs());
    let rounds_up = rest > divisor - rest || (rest == divisor - rest && quotient % 2 != 0);
    quotient + if rounds_up { dividend.signum() } else { 0 }
}

pub fn decimal_to_double(value: Decimal) -> f64 {
    // The low 64 bits are rounded on their own, as in .NET.
    let (high, low) = (value.mantissa().abs() >> 64 << 64, value.mantissa().unsigned_abs() as u64);
    (high as f64 + low as f64).copysign(value.mantissa() as f64) / power_of_ten(value.scale() as i32)
}

pub fn decimal_add(left: Decimal, right: Decimal) -> Option<Decimal> {
    // rust_decimal ignores the scale of a zero operand, and .NET does not: 1 + 0.00 is 1.00.
    left.checked_add(right).map(|sum| with_scale_at_least(sum, left.scale().max(right.scale())))
}

pub fn decimal_subtract(left: Decimal, right: Decimal) -> Option<Decimal> {
    decimal_add(left, -right)
}

pub fn decimal_multiply(left: Decimal, right: Decimal) -> Option<Decimal> {
    if left.is_zero() || right.is_zero() {
        // .NET keeps the scale of a zero product only where both factors fit in 32 bits.
        let is_small = (left.mantissa().abs() | right.mantissa().abs()) >> 32 == 0;
        let scale =
            Some(left.scale() + right.scale()).filter(|&scale| is_small && scale <= Decimal::MAX_SCALE + 19);
        return Some(Decimal::new(0, scale.unwrap_or(0).min(Decimal::MAX_SCALE)));
    }
    left.checked_mul(right)
}

pub fn decimal_divide(left: Decimal, right: Decimal) -> Option<Decimal> {
    let quotient = left.checked_div(right)?.normalize();
    let is_exact = quotient.checked_mul(right) == Some(left);
    Some(with_scale_at_least(quotient, if is_exact { left.scale().saturating_sub(right.scale()) } else { 0 }))
}

pub fn decimal_remainder(left: Decimal, right: Decimal) -> Option<Decimal> {
    let rest = left.checked_rem(right)?;
    Some(if left.abs() < right.abs() {
        left
    } else {
        with_scale_at_least(rest, left.scale().max(right.scale()))
    })
}

pub fn decimal_negate(value: Decimal) -> Decimal {
    if value.is_zero() { value } else { -value }
}

fn with_scale_at_least(mut value: Decimal, scale: u32) -> Decimal {
    if value.scale() < scale {
        value.rescale(scale);
    }
    unsigned_if_zero(value)
}

pub fn unsigned_if_zero(value: Decimal) -> Decimal {
    if value.is_zero() { value.abs() } else { value }
}
