//! The natives of `char`: Unicode's categories and letter cases.

use unicode_general_category::GeneralCategory::{self, *};
use unicode_general_category::get_general_category;

use super::natives;
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;

natives! {
    "Char.ToUpper" => |_: &mut Machine, unit: u16| Ok(to_upper(unit)),
    "Char.ToLower" => |_: &mut Machine, unit: u16| Ok(to_lower(unit)),
    "Char.IsWhiteSpace" => |_: &mut Machine, unit: u16| Ok(is_white_space(unit)),
    "Char.IsLetter" => class(u8::is_ascii_alphabetic, is_letter),
    "Char.IsDigit" => class(u8::is_ascii_digit, |category| category == DecimalNumber),
    "Char.IsLetterOrDigit" => class(u8::is_ascii_alphanumeric, |category| is_letter(category) || category == DecimalNumber),
    "Char.IsNumber" => class(u8::is_ascii_digit, |category| matches!(category, DecimalNumber | LetterNumber | OtherNumber)),
    "Char.IsUpper" => class(u8::is_ascii_uppercase, |category| category == UppercaseLetter),
    "Char.IsLower" => class(u8::is_ascii_lowercase, |category| category == LowercaseLetter),
    "Char.IsPunctuation" => major_class('P'),
    "Char.IsSymbol" => major_class('S'),
    "Char.IsSeparator" => major_class('Z'),
    "Char.GetNumericValue" => |_: &mut Machine, unit: u16| Ok(digit_value(unit)),
}

fn category(unit: u16) -> GeneralCategory {
    char::from_u32(unit.into()).map_or(Surrogate, get_general_category)
}

fn is_letter(category: GeneralCategory) -> bool {
    matches!(category, UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter)
}

/// A test that looks in Unicode's tables only past ASCII.
fn class(
    in_ascii: impl Fn(&u8) -> bool,
    in_unicode: impl Fn(GeneralCategory) -> bool,
) -> impl Fn(&mut Machine, u16) -> Result<bool, Fault> {
    move |_, unit| Ok(if unit < 0x80 { in_ascii(&(unit as u8)) } else { in_unicode(category(unit)) })
}

/// A test for the categories whose abbreviations start with `letter`.
fn major_class(letter: char) -> impl Fn(&mut Machine, u16) -> Result<bool, Fault> {
    move |_, unit| Ok(category(unit).abbreviation().starts_with(letter))
}

pub fn is_white_space(unit: u16) -> bool {
    char::from_u32(unit.into()).is_some_and(char::is_whitespace)
}

/// Every script's digits are a run of ten, from zero up.
fn digit_value(unit: u16) -> f64 {
    (0..=unit).rev().take_while(|&earlier| category(earlier) == DecimalNumber).count() as f64 - 1.0
}

/// Only a mapping from one code unit to one applies, so `ß` stays.
fn map_case<I: ExactSizeIterator<Item = char>>(unit: u16, mapping: fn(char) -> I) -> u16 {
    let mapped = char::from_u32(unit.into()).map(mapping).filter(|mapped| mapped.len() == 1);
    let mapped = mapped.and_then(|mut mapped| mapped.next()).filter(|mapped| !mapped.is_ascii());
    mapped.and_then(|mapped| u16::try_from(mapped).ok()).unwrap_or(unit)
}

#[inline]
pub fn to_upper(unit: u16) -> u16 {
    if unit < 0x80 { (unit as u8).to_ascii_uppercase().into() } else { map_case(unit, char::to_uppercase) }
}

#[inline]
pub fn to_lower(unit: u16) -> u16 {
    if unit < 0x80 { (unit as u8).to_ascii_lowercase().into() } else { map_case(unit, char::to_lowercase) }
}
