//! The standard numeric formats: a letter, and perhaps a precision.

use super::digits::{Digits, exponent_text};

#[derive(Clone, Copy)]
pub struct Standard {
    pub letter: char,
    pub precision: Option<i32>,
}

impl Standard {
    /// None for a custom format. An empty one is `G`.
    pub fn parse(format: &str) -> Option<Self> {
        let mut rest = format.chars();
        let letter = Some(rest.next().unwrap_or('G')).filter(char::is_ascii_alphabetic)?;
        let precision = match rest.as_str() {
            "" => None,
            digits if digits.bytes().all(|digit| digit.is_ascii_digit()) => {
                Some(digits.parse().ok().filter(|&precision| precision < 100)?)
            }
            _ => return None,
        };
        Some(Self { letter, precision })
    }

    pub fn is(self, capital: char) -> bool {
        self.letter.eq_ignore_ascii_case(&capital)
    }

    /// None if the letter is not one that all numeric types have. `G` alone keeps `type_precision` digits.
    pub fn apply(self, mut number: Digits, type_precision: i32) -> Option<String> {
        let exponent_letter = if self.letter.is_ascii_lowercase() { 'e' } else { 'E' };
        let decimals = self.precision.unwrap_or(2);
        let text = match self.letter.to_ascii_uppercase() {
            'F' => fixed(&mut number, decimals, false),
            'N' => fixed(&mut number, decimals, true),
            'P' => {
                number.shift(2);
                fixed(&mut number, decimals, true) + " %"
            }
            'C' => {
                let amount = fixed(&mut number, decimals, true);
                return Some(if number.is_negative {
                    format!("(¤{amount})")
                } else {
                    format!("¤{amount}")
                });
            }
            'E' => scientific(&mut number, self.precision.unwrap_or(6), exponent_letter, 3),
            'G' => {
                let precision = self.precision.filter(|&precision| precision > 0).unwrap_or(type_precision);
                general(&mut number, precision, exponent_letter)
            }
            _ => return None,
        };
        Some(if number.is_negative { format!("-{text}") } else { text })
    }
}

/// These three round the number, and leave its sign to the caller, because zero has none.
fn fixed(number: &mut Digits, decimals: i32, has_groups: bool) -> String {
    number.round(number.point + decimals);
    let mut text = String::with_capacity(24);
    (0..number.point.max(1)).rev().for_each(|power| number.push_whole_digit(&mut text, power, has_groups));
    if decimals > 0 {
        text.push('.');
        text.extend((1..=decimals).map(|place| number.digit_at_power(-place)));
    }
    text
}

fn scientific(number: &mut Digits, decimals: i32, letter: char, exponent_width: usize) -> String {
    number.round(decimals + 1);
    let exponent = if number.is_zero() { 0 } else { number.point - 1 };
    number.shift(-exponent);
    fixed(number, decimals, false) + &exponent_text(letter, exponent, true, exponent_width)
}

/// An exponent only for the very large and the very small.
fn general(number: &mut Digits, precision: i32, exponent_letter: char) -> String {
    number.round(precision);
    if (-3..=precision).contains(&number.point) {
        fixed(number, number.fraction_length(), false)
    } else {
        scientific(number, number.digits.len() as i32 - 1, exponent_letter, 2)
    }
}
