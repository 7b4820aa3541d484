//! The natives that turn numbers into text.

use rust_decimal::Decimal;

use super::custom;
use super::digits::Digits;
use super::standard::Standard;
use crate::il::TypeId;
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;
use crate::vm::natives::binding::marshal;
use crate::vm::natives::checks::decoded;
use crate::vm::natives::natives;
use crate::vm::natives::strings::Text;

/// The digits that a real shows, and those that tell any two of its values apart.
const FLOAT_DIGITS: (i32, i32) = (7, 9);
const DOUBLE_DIGITS: (i32, i32) = (15, 17);
const DECIMAL_DIGITS: i32 = 29;

natives! {
    "Int64.Text" => |_: &mut Machine, value: i64| Ok(IntegerText::new(value)),
    "Single.Text" => |_: &mut Machine, value: f32| real(value.into(), FLOAT_DIGITS, ""),
    "Double.Text" => |_: &mut Machine, value: f64| Ok(double_text(value)),
    "Decimal.Text" => |_: &mut Machine, value: Decimal| decimal(value, ""),
    "Byte.ToString" => formatted(|value: u8, format| integer(value.into(), u8::BITS, format)),
    "Int16.ToString" => formatted(|value: i16, format| integer(value.into(), i16::BITS, format)),
    "Int32.ToString" => formatted(|value: i32, format| integer(value.into(), i32::BITS, format)),
    "Int64.ToString" => formatted(|value: i64, format| integer(value, i64::BITS, format)),
    "Single.ToString" => formatted(|value: f32, format| real(value.into(), FLOAT_DIGITS, format)),
    "Double.ToString" => formatted(|value: f64, format| real(value, DOUBLE_DIGITS, format)),
    "Decimal.ToString" => formatted(decimal),
    "Single.Scientific" => |_: &mut Machine, value: f32| Ok(format!("{value:e}")),
    "Double.Scientific" => |_: &mut Machine, value: f64| Ok(format!("{value:e}")),
    "Convert.InBase" => in_base,
}

/// The decimal text of an integer, made without allocating.
pub struct IntegerText {
    units: [u16; 20],
    start: usize,
}

impl IntegerText {
    #[inline]
    pub fn new(value: i64) -> Self {
        let (mut text, mut rest) = (Self { units: [b'-'.into(); 20], start: 20 }, value.unsigned_abs());
        loop {
            text.start -= 1;
            text.units[text.start] = u16::from(b'0') + (rest % 10) as u16;
            rest /= 10;
            if rest == 0 {
                text.start -= usize::from(value < 0);
                return text;
            }
        }
    }

    #[inline]
    pub fn units(&self) -> &[u16] {
        &self.units[self.start..]
    }
}

marshal! {
    IntegerText: |_, ty| ty == Some(TypeId::STRING), into |text, machine| machine.new_string(&[text.units()])?.bits();
}

/// The native `ToString(format)` of a type.
fn formatted<T>(
    apply: fn(T, &str) -> Result<String, Fault>,
) -> impl Fn(&mut Machine, T, Text<'_>) -> Result<String, Fault> {
    // Taking a format apart needs about this many times its size.
    const WORKING_SPACE: usize = 16;
    move |machine, value, format| {
        let format = format.unwrap_or_default();
        machine.check_text_length(WORKING_SPACE * format.len())?;
        apply(value, &decoded(machine, format)?)
    }
}

pub fn double_text(value: f64) -> String {
    if value.abs() < 1e15 && value as i64 as f64 == value {
        return (value as i64).to_string();
    }
    real(value, DOUBLE_DIGITS, "").unwrap_or_default()
}

/// A format that means the same for every numeric type.
fn common(number: Digits, type_precision: i32, format: &str) -> Result<String, Fault> {
    let Some(standard) = Standard::parse(format) else { return Ok(custom::apply(format, number)) };
    standard.apply(number, type_precision).ok_or_else(|| {
        let problem = match standard.letter.to_ascii_uppercase() {
            'D' | 'X' | 'B' => "is only for integers; for a real number try \"F2\"",
            'R' => "is only for float and double",
            _ => "is unknown; the letters are B, C, D, E, F, G, N, P, R and X",
        };
        exception("FormatException", format!("the format \"{format}\" {problem}"))
    })
}

/// The bits of `value` in two's complement, as a type of this width has them.
fn unsigned(value: i64, bits: u32) -> u64 {
    value as u64 & u64::MAX >> (u64::BITS - bits)
}

fn integer(value: i64, bits: u32, format: &str) -> Result<String, Fault> {
    let standard = Standard::parse(format);
    let width = standard.and_then(|standard| standard.precision).unwrap_or(0) as usize;
    Ok(match standard.map(|standard| standard.letter) {
        Some('D' | 'd') => format!("{value:0width$}", width = width + usize::from(value < 0)),
        Some('X') => format!("{:0width$X}", unsigned(value, bits)),
        Some('x') => format!("{:0width$x}", unsigned(value, bits)),
        Some('B' | 'b') => format!("{:0width$b}", unsigned(value, bits)),
        _ => common(Digits::of_integer(value.into()), DECIMAL_DIGITS, format)?,
    })
}

/// A format rounds the digits that the type shows, not the exact value, unless it asks for more of them.
fn real(value: f64, (shown, exact): (i32, i32), format: &str) -> Result<String, Fault> {
    if !value.is_finite() {
        return Ok(if value.is_nan() {
            "NaN"
        } else if value < 0.0 {
            "-Infinity"
        } else {
            "Infinity"
        }
        .into());
    }
    let with_digits = |precision, format| common(Digits::of_real(value, precision), precision, format);
    match Standard::parse(format) {
        Some(standard) if standard.is('R') => {
            let short = with_digits(shown, "G")?;
            let read_back =
                if shown == FLOAT_DIGITS.0 { short.parse::<f32>().map(f64::from) } else { short.parse() };
            if read_back == Ok(value) { Ok(short) } else { with_digits(exact, "G") }
        }
        Some(standard) if standard.is('G') && standard.precision > Some(shown) => with_digits(exact, format),
        Some(standard) if standard.is('E') && standard.precision >= Some(shown) => with_digits(exact, format),
        _ => with_digits(shown, format),
    }
}

fn decimal(value: Decimal, format: &str) -> Result<String, Fault> {
    let number = Digits::of_decimal(value);
    match format {
        "" | "G" | "g" => Ok(Standard { letter: 'F', precision: Some(value.scale() as i32) }
            .apply(number, 0)
            .unwrap_or_default()),
        _ => common(number, DECIMAL_DIGITS, format),
    }
}

fn in_base(_: &mut Machine, value: i64, base: i32, bits: i32) -> Result<String, Fault> {
    let unsigned = unsigned(value, bits as u32);
    Ok(match super::parse::checked_base(base)? {
        2 => format!("{unsigned:b}"),
        8 => format!("{unsigned:o}"),
        16 => format!("{unsigned:x}"),
        _ => value.to_string(),
    })
}
