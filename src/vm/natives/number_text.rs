//! Numbers as text, in .NET's general format.

use rust_decimal::Decimal;

use super::natives;
use crate::vm::machine::Machine;

natives! {
    "Int64.Text" => |_: &mut Machine, value: i64| Ok(value.to_string()),
    "Single.Text" => |_: &mut Machine, value: f32| Ok(general(value.into(), 7)),
    "Double.Text" => |_: &mut Machine, value: f64| Ok(general(value, 15)),
    "Decimal.Text" => |_: &mut Machine, value: Decimal| Ok(value.to_string()),
}

/// At most `precision` significant digits, with an exponent only for the very large and the very small.
fn general(value: f64, precision: usize) -> String {
    if !value.is_finite() || value == 0.0 {
        let special = [(0.0, "0"), (f64::INFINITY, "Infinity"), (f64::NEG_INFINITY, "-Infinity")];
        return special.iter().find(|known| known.0 == value).map_or("NaN", |known| known.1).into();
    }
    let scientific = format!("{value:.*e}", precision - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let (mantissa, exponent) =
        (mantissa.trim_end_matches('0').trim_end_matches('.'), exponent.parse::<i32>().unwrap_or(0));
    if exponent < -4 || exponent >= precision as i32 {
        return format!("{mantissa}E{exponent:+03}");
    }
    let digits = mantissa.bytes().filter(u8::is_ascii_digit).count() as i32;
    format!("{value:.*}", (digits - 1 - exponent).max(0) as usize)
}
