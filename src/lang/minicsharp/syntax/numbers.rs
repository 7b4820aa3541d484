//! Integer and real literals.

use rust_decimal::Decimal;

use super::ast::Literal;
use super::lexer::Lexer;
use super::{Token, errors};
use crate::diagnostics::CompilerError;
use crate::il::{Constant, numeric};
use crate::lang::common;
use crate::source::Span;

impl<'a> Lexer<'a, '_> {
    pub fn number(&mut self) {
        let start = self.position();
        let text = self.rest;
        let mut value = self.number_value(start);
        if let Some(construct) = self.foreign_number(&text[..text.len() - self.rest.len()]) {
            value = Err(construct.at(self.span_from(start)).into());
        }
        let literal = value.unwrap_or_else(|error| {
            self.report(*error);
            Literal::Number(Constant::Int(0))
        });
        self.push_literal(Token::Literal, literal, start);
    }

    fn number_value(&mut self, start: u32) -> Result<Literal<'a>, Box<CompilerError>> {
        if self.eat("0x") || self.eat("0X") {
            return match self.take_while(|digit| digit.is_ascii_hexdigit()) {
                "" => Err(errors::hexadecimal_without_digits(self.span_from(start)).into()),
                digits => self.integer(digits, 16, start),
            };
        }
        let text = self.rest;
        let whole = self.digits();
        if self
            .rest
            .strip_prefix('.')
            .is_some_and(|after| after.starts_with(|digit: char| digit.is_ascii_digit()))
        {
            self.skip(1);
            self.digits();
        }
        if self.suffix('e').is_some() {
            let _has_sign = self.eat("+") || self.eat("-");
            if self.digits().is_empty() {
                return Err(errors::exponent_without_digits(self.span_from(start)).into());
            }
        }
        let text = &text[..text.len() - self.rest.len()];
        match ['f', 'd', 'm'].into_iter().find_map(|letter| self.suffix(letter)) {
            None if text.len() == whole.len() => self.integer(whole, 10, start),
            suffix => real(text, suffix, self.span_from(start)).map(Literal::Number),
        }
    }

    fn digits(&mut self) -> &'a str {
        self.take_ascii(|digit| digit.is_ascii_digit())
    }

    /// Takes `letter` in either case.
    fn suffix(&mut self, letter: char) -> Option<char> {
        self.rest = self.rest.strip_prefix([letter, letter.to_ascii_uppercase()])?;
        Some(letter)
    }

    fn integer(&mut self, digits: &str, radix: u32, start: u32) -> Result<Literal<'a>, Box<CompilerError>> {
        let is_long = self.suffix('l').is_some();
        let value = u64::from_str_radix(digits, radix).ok().filter(|&value| value <= i64::MIN.unsigned_abs());
        let magnitude = value.ok_or_else(|| common::errors::integer_too_large(self.span_from(start)))?;
        Ok(Literal::Integer { magnitude, is_long, is_decimal: radix == 10 })
    }
}

fn real(text: &str, suffix: Option<char>, span: Span) -> Result<Constant, Box<CompilerError>> {
    let (value, ty) = match suffix {
        Some('f') => {
            (text.parse().ok().filter(|value: &f32| value.is_finite()).map(Constant::Float), "float")
        }
        Some('m') => (decimal(text).map(Constant::Decimal), "decimal"),
        _ => (text.parse().ok().filter(|value: &f64| value.is_finite()).map(Constant::Double), "double"),
    };
    Ok(value.ok_or_else(|| errors::real_out_of_range(span, ty))?)
}

fn decimal(text: &str) -> Option<Decimal> {
    /// More digits than a `decimal` holds, and fewer than an `i128` does.
    const KEPT_DIGITS: usize = 36;
    let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let digits = format!("{whole}{fraction}");
    let digits = digits.trim_start_matches('0');
    let kept = &digits[..digits.len().min(KEPT_DIGITS)];
    let exponent = exponent
        .parse::<i32>()
        .ok()?
        .checked_add((digits.len() - kept.len()) as i32 - fraction.len() as i32)?;
    numeric::decimal_from_parts(kept.parse().unwrap_or(0), exponent)
}
