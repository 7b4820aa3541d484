//! The natives that read numbers from text.

use std::num::IntErrorKind;

use rust_decimal::Decimal;

use super::digits::Digits;
use crate::il::numeric;
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;
use crate::vm::natives::checks::{decoded, quoted};
use crate::vm::natives::natives;
use crate::vm::natives::strings::Text;

// The flags of `NumberStyles`.
const LEADING_WHITE: i32 = 1;
const TRAILING_WHITE: i32 = 2;
const LEADING_SIGN: i32 = 4;
const TRAILING_SIGN: i32 = 8;
const PARENTHESES: i32 = 16;
const DECIMAL_POINT: i32 = 32;
const THOUSANDS: i32 = 64;
const EXPONENT: i32 = 128;
const CURRENCY: i32 = 256;
const HEXADECIMAL: i32 = 512;

/// No digit after so many can change a `double`.
const MOST_DIGITS: usize = 800;

natives! {
    "Byte.Parse" => parse::<u8>,
    "Int16.Parse" => parse::<i16>,
    "Int32.Parse" => parse::<i32>,
    "Int64.Parse" => parse::<i64>,
    "Single.Parse" => parse::<f32>,
    "Double.Parse" => parse::<f64>,
    "Decimal.Parse" => parse::<Decimal>,
    "Byte.CanParse" => can_parse::<u8>,
    "Int16.CanParse" => can_parse::<i16>,
    "Int32.CanParse" => can_parse::<i32>,
    "Int64.CanParse" => can_parse::<i64>,
    "Single.CanParse" => can_parse::<f32>,
    "Double.CanParse" => can_parse::<f64>,
    "Decimal.CanParse" => can_parse::<Decimal>,
    "Single.Nearest" => |machine: &mut Machine, text: &[u16]| Ok(decoded(machine, text)?.parse().unwrap_or(f32::NAN)),
    "Double.Nearest" => |machine: &mut Machine, text: &[u16]| Ok(decoded(machine, text)?.parse().unwrap_or(f64::NAN)),
    "Convert.FromBase" => from_base,
}

#[derive(Clone, Copy)]
enum Problem {
    Format,
    Overflow,
}

trait Number: Sized {
    const NAME: &str;

    fn read(text: &[u16], styles: i32) -> Result<Self, Problem>;
}

macro_rules! numbers {
    ($($ty:ty, $name:literal, |$text:ident, $styles:ident| $read:expr;)*) => {
        $(impl Number for $ty {
            const NAME: &str = $name;

            fn read($text: &[u16], $styles: i32) -> Result<Self, Problem> {
                $read.ok_or(Problem::Overflow)
            }
        })*
    };
}

numbers! {
    u8, "byte", |text, styles| integer(text, styles, 16)?.try_into().ok();
    i16, "short", |text, styles| integer(text, styles, 16)?.try_into().ok();
    i32, "int", |text, styles| integer(text, styles, 32)?.try_into().ok();
    i64, "long", |text, styles| Some(integer(text, styles, 64)?);
    f32, "float", |text, styles| Some(real(text, styles)?).filter(|wide| (*wide as f32).is_finite() == wide.is_finite()).map(|wide| wide as f32);
    f64, "double", |text, styles| Some(real(text, styles)?);
    Decimal, "decimal", |text, styles| decimal(scan(text, styles)?);
}

fn parse<T: Number>(machine: &mut Machine, text: Text<'_>, styles: i32) -> Result<T, Fault> {
    let text = text.ok_or_else(|| {
        exception("ArgumentNullException", "the text to parse is null; has the input ended?")
    })?;
    machine.charge(text.len())?;
    T::read(text, styles).map_err(|problem| failure(problem, text, T::NAME))
}

fn can_parse<T: Number>(machine: &mut Machine, text: Text<'_>, styles: i32) -> Result<bool, Fault> {
    let text = text.unwrap_or_default();
    machine.charge(text.len())?;
    Ok(T::read(text, styles).is_ok())
}

#[cold]
fn failure(problem: Problem, text: &[u16], kind: &str) -> Fault {
    match problem {
        Problem::Format => {
            exception("FormatException", format!("the text {} is not a valid {kind}", quoted(text)))
        }
        Problem::Overflow => {
            exception("OverflowException", format!("the number {} is out of range for {kind}", quoted(text)))
        }
    }
}

fn is_white(unit: u16) -> bool {
    matches!(unit, 0x09..=0x0D | 0x20)
}

fn trimmed(mut text: &[u16], styles: i32) -> &[u16] {
    while let [first, rest @ ..] = text
        && styles & LEADING_WHITE != 0
        && is_white(*first)
    {
        text = rest;
    }
    while let [rest @ .., last] = text
        && (*last == 0 || (styles & TRAILING_WHITE != 0 && is_white(*last)))
    {
        text = rest;
    }
    text
}

fn integer(text: &[u16], styles: i32, bits: u32) -> Result<i64, Problem> {
    let text = trimmed(text, styles);
    if styles & HEXADECIMAL != 0 {
        return from_bits(&String::from_utf16_lossy(text), 16, bits);
    }
    // Nearly every text is a few plain digits.
    if (1..=18).contains(&text.len()) && text.iter().all(|unit| (0x30..=0x39).contains(unit)) {
        return Ok(text.iter().fold(0, |value, unit| value * 10 + i64::from(unit - 0x30)));
    }
    let (number, _) = scan(text, styles)?;
    if number.point > 19
        || number.digits.iter().skip(number.point.max(0) as usize).any(|&digit| digit != b'0')
    {
        return Err(Problem::Overflow);
    }
    mantissa(&number, number.point).try_into().map_err(|_| Problem::Overflow)
}

/// The first `count` digits, as an integer with the number's sign.
fn mantissa(number: &Digits, count: i32) -> i128 {
    let magnitude =
        (0..count).fold(0, |value, index| value * 10 + i128::from(number.digit(index) as u8 - b'0'));
    if number.is_negative { -magnitude } else { magnitude }
}

/// Digits that give the `bits` of a signed type in two's complement.
fn from_bits(digits: &str, base: u32, bits: u32) -> Result<i64, Problem> {
    match u64::from_str_radix(digits, base) {
        Ok(_) if digits.starts_with('+') => Err(Problem::Format),
        Ok(value) if value.leading_zeros() >= 64 - bits => Ok((value as i64) << (64 - bits) >> (64 - bits)),
        Err(error) if *error.kind() != IntErrorKind::PosOverflow => Err(Problem::Format),
        _ => Err(Problem::Overflow),
    }
}

fn real(text: &[u16], styles: i32) -> Result<f64, Problem> {
    let Ok((number, _)) = scan(text, styles) else {
        let names = [("NaN", f64::NAN), ("Infinity", f64::INFINITY), ("-Infinity", f64::NEG_INFINITY)];
        let word = trimmed(text, LEADING_WHITE | TRAILING_WHITE).iter().copied();
        return names
            .iter()
            .find(|name| name.0.encode_utf16().eq(word.clone()))
            .map(|name| name.1)
            .ok_or(Problem::Format);
    };
    let sign = if number.is_negative && !number.is_zero() { "-" } else { "" };
    let text = format!("{sign}0.{}e{}", String::from_utf8_lossy(&number.digits), number.point);
    text.parse().ok().filter(|value: &f64| value.is_finite()).ok_or(Problem::Overflow)
}

fn decimal((number, exponent): (Digits, i32)) -> Option<Decimal> {
    // More than a decimal holds and fewer than an i128 does, with a last digit that stands for all the rest.
    const KEPT: usize = 36;
    let length = number.digits.len();
    if length <= KEPT {
        return numeric::decimal_from_parts(mantissa(&number, length as i32), exponent);
    }
    let kept = mantissa(&number, KEPT as i32);
    let rest = i128::from(number.digits[KEPT..].iter().any(|&digit| digit != b'0'));
    numeric::decimal_from_parts(kept * 10 + rest * kept.signum(), number.point - KEPT as i32 - 1)
}

/// The number as written, last zeros and all, and the power of ten that its last digit counts.
fn scan(text: &[u16], styles: i32) -> Result<(Digits, i32), Problem> {
    let mut scanner = Scanner { rest: trimmed(text, styles), styles, sign: None, has_currency: false };
    scanner.affixes(LEADING_SIGN);
    let is_open = scanner.sign == Some('(');
    let (mut number, mut has_digits, mut in_fraction, mut decimals) = (Digits::default(), false, false, 0);
    loop {
        if let Some(digit) = scanner.digit() {
            let is_significant = digit != b'0' || !number.is_zero();
            number.digits.extend(Some(digit).filter(|_| is_significant && number.digits.len() < MOST_DIGITS));
            number.point += i32::from(is_significant) - i32::from(in_fraction);
            (has_digits, decimals) = (true, decimals + i32::from(in_fraction));
        } else if !in_fraction && scanner.take('.', DECIMAL_POINT) {
            in_fraction = true;
        } else if in_fraction || !has_digits || !scanner.take(',', THOUSANDS) {
            break;
        }
    }
    let exponent = scanner.exponent().ok_or(Problem::Format)?;
    scanner.affixes(TRAILING_SIGN);
    if !has_digits || (is_open && !scanner.take(')', PARENTHESES)) || !scanner.rest.is_empty() {
        return Err(Problem::Format);
    }
    number.is_negative = scanner.sign.is_some_and(|sign| sign != '+');
    number.point = if number.is_zero() { 0 } else { number.point.saturating_add(exponent) };
    Ok((number, exponent.saturating_sub(decimals)))
}

struct Scanner<'a> {
    rest: &'a [u16],
    styles: i32,
    /// `+`, `-` or `(`.
    sign: Option<char>,
    has_currency: bool,
}

impl Scanner<'_> {
    /// Takes `wanted` if it is next, and `style` is among those allowed.
    fn take(&mut self, wanted: char, style: i32) -> bool {
        let is_next = self.styles & style != 0 && self.rest.first() == Some(&(wanted as u16));
        self.rest = &self.rest[is_next.into()..];
        is_next
    }

    fn digit(&mut self) -> Option<u8> {
        let digit = u8::try_from(*self.rest.first()?).ok().filter(u8::is_ascii_digit)?;
        self.rest = &self.rest[1..];
        Some(digit)
    }

    /// Takes a sign and a currency symbol, before or after the digits as `side` says.
    fn affixes(&mut self, side: i32) {
        loop {
            let signs = [('+', side), ('-', side), ('(', if side == LEADING_SIGN { PARENTHESES } else { 0 })];
            if self.sign.is_none()
                && let Some((sign, _)) = signs.into_iter().find(|&(sign, style)| self.take(sign, style))
            {
                self.sign = Some(sign);
            } else if !self.has_currency && self.take('¤', CURRENCY) {
                self.has_currency = true;
            } else if !((side == TRAILING_SIGN || self.has_currency) && self.take(' ', TRAILING_WHITE)) {
                return;
            }
        }
    }

    /// Zero if there is no exponent; none if its digits are missing.
    fn exponent(&mut self) -> Option<i32> {
        const PAST_EVERY_TYPE: i32 = 99_999;
        if !(self.take('e', EXPONENT) || self.take('E', EXPONENT)) {
            return Some(0);
        }
        let is_negative = !self.take('+', EXPONENT) && self.take('-', EXPONENT);
        let digits = std::iter::from_fn(|| self.digit()).map(|digit| i32::from(digit - b'0'));
        let magnitude = digits.reduce(|value, digit| (value * 10 + digit).min(PAST_EVERY_TYPE))?;
        Some(if is_negative { -magnitude } else { magnitude })
    }
}

pub fn checked_base(base: i32) -> Result<u32, Fault> {
    match base {
        2 | 8 | 10 | 16 => Ok(base as u32),
        _ => Err(exception("ArgumentException", format!("the base is {base}, but must be 2, 8, 10 or 16"))),
    }
}

fn from_base(machine: &mut Machine, units: Text<'_>, base: i32, bits: i32) -> Result<i64, Fault> {
    let (base, Some(units)) = (checked_base(base)?, units) else { return Ok(0) };
    let text = decoded(machine, units)?;
    let digits = text.strip_prefix('+').unwrap_or(&text);
    let value = match base {
        10 => integer(units, LEADING_SIGN, 64),
        16 => from_bits(
            digits.strip_prefix("0x").or(digits.strip_prefix("0X")).unwrap_or(digits),
            base,
            bits as u32,
        ),
        _ => from_bits(digits, base, bits as u32),
    };
    value.map_err(|problem| failure(problem, units, &format!("{bits}-bit integer in base {base}")))
}
