//! The lexer's quick way through what most of a program is: spaces, plain words, small numbers and single marks.

use super::Token;
use super::ast::Literal;
use super::lexer::{Lexer, MAX_NAME_LENGTH};
use super::token_list::MAX_TOKENS;
use crate::lang::common::Lexeme;
use crate::source::Span;

/// No number of so many digits is too large for a `long`.
const MOST_DIGITS: usize = 18;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Letter,
    Digit,
    Space,
    Dot,
    /// A token, whatever follows.
    Single,
    /// A token, unless another sign follows.
    Sign,
    Other,
}

/// For each byte its class, and the token that it is alone, if any.
const TABLES: ([Class; 256], [Token; 256]) = {
    let (mut classes, mut marks, mut byte) = ([Class::Other; 256], [Token::Dot; 256], 0_u8);
    while byte.is_ascii() {
        classes[byte as usize] = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => Class::Letter,
            b'0'..=b'9' => Class::Digit,
            _ if byte.is_ascii_whitespace() => Class::Space,
            b'.' => Class::Dot,
            b'(' | b')' | b'[' | b']' | b'}' | b',' | b';' => Class::Single,
            // It can begin a deferred block.
            b'{' => Class::Other,
            _ if Token::punctuation(&[byte]).is_some() => Class::Sign,
            _ => Class::Other,
        };
        if let Some(mark) = Token::punctuation(&[byte]) {
            marks[byte as usize] = mark;
        }
        byte += 1;
    }
    (classes, marks)
};
static CLASSES: [Class; 256] = TABLES.0;
static MARKS: [Token; 256] = TABLES.1;

impl Lexer<'_, '_> {
    /// Takes tokens up to the first that needs more thought, or that ends the text.
    pub fn plain_tokens(&mut self) {
        let (text, base, tokens) = (self.rest.as_bytes(), self.position(), &mut *self.tokens);
        let class = |byte: u8| CLASSES[usize::from(byte)];
        let mut start = 0;
        while let Some(&[first, second]) = text.get(start..start + 2) {
            let (token, end) = match class(first) {
                Class::Space => {
                    start += 1 + usize::from(second == b' ');
                    continue;
                }
                Class::Single => (MARKS[usize::from(first)], start + 1),
                Class::Sign if class(second) != Class::Sign => (MARKS[usize::from(first)], start + 1),
                Class::Dot if class(second) != Class::Digit => (Token::Dot, start + 1),
                Class::Letter => {
                    let Some(word) = plain_word(&text[start..]) else { break };
                    (tokens.word(word), start + word.len())
                }
                Class::Digit => {
                    let Some((magnitude, length)) = small_number(&text[start..]) else { break };
                    tokens.literals.push(Literal::Integer { magnitude, is_long: false, is_decimal: true });
                    (Token::Literal(tokens.literals.len() as u32 - 1), start + length)
                }
                _ => break,
            };
            tokens.lexemes.push(Lexeme { token, span: Span::new(base + start as u32, base + end as u32) });
            start = end;
            if tokens.lexemes.len() > MAX_TOKENS {
                break;
            }
        }
        self.skip(start);
    }
}

fn plain_word(text: &[u8]) -> Option<&[u8]> {
    let length =
        text.iter().position(|&byte| !matches!(CLASSES[usize::from(byte)], Class::Letter | Class::Digit))?;
    (length <= MAX_NAME_LENGTH && text[length].is_ascii()).then(|| &text[..length])
}

/// The value and the length of a whole number with no suffix.
fn small_number(text: &[u8]) -> Option<(u64, usize)> {
    let mut value = 0;
    for (length, &byte) in text.iter().enumerate().take(MOST_DIGITS + 1) {
        match CLASSES[usize::from(byte)] {
            Class::Digit => value = 10 * value + u64::from(byte - b'0'),
            Class::Letter | Class::Dot => return None,
            _ => return Some((value, length)),
        }
    }
    None
}
