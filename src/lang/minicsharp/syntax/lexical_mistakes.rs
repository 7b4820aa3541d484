//! Text that is no token of MiniC#. Each kind is reported once and read as the token that was meant.

use super::ast::Literal;
use super::lexer::{Lexer, continues_identifier, starts_identifier};
use super::unsupported::{self, Construct};
use super::{Token, errors};
use crate::lang::common;
use crate::source::{Span, is_line_terminator};

const DOUBLE_QUOTES: [char; 7] = ['“', '”', '„', '‟', '«', '»', '″'];
const SINGLE_QUOTES: [char; 6] = ['‘', '’', '‚', '‛', '´', '′'];
const DASHES: [char; 6] = ['‐', '‑', '‒', '–', '—', '−'];

/// The plain quote that `character` is a typographic form of.
pub fn plain_quote(character: char) -> Option<char> {
    DOUBLE_QUOTES.contains(&character).then_some('"').or(SINGLE_QUOTES.contains(&character).then_some('\''))
}

impl Lexer<'_, '_> {
    pub fn stray_character(&mut self, character: char) {
        let start = self.position();
        self.skip(character.len_utf8());
        let span = self.span_from(start);
        if let Some(plain) = plain_quote(character) {
            self.report(errors::typographic_quote(span, character, plain));
            let is_closer = |next: char| next == plain || plain_quote(next) == Some(plain);
            self.take_while(|next| !is_closer(next) && !is_line_terminator(next));
            self.rest = self.rest.strip_prefix(is_closer).unwrap_or(self.rest);
            self.push_literal(Token::Literal, Literal::String(&[]), start);
        } else if DASHES.contains(&character) {
            self.report(errors::typographic_dash(span, character));
            self.push(Token::Minus, start);
        } else if character == '@' && self.rest.starts_with(starts_identifier) {
            let name = self.take_while(continues_identifier);
            if name == "Override" {
                return self.report(errors::respelled(self.span_from(start), "@Override", "override"));
            }
            self.report(unsupported::VERBATIM_NAMES.at(self.span_from(start)));
            self.push(Token::Identifier, start);
        } else if character == '$' && self.rest.starts_with(DOUBLE_QUOTES) {
            // The quote is the mistake, and is reported next.
        } else if character == '\\' && self.rest.starts_with("u0") {
            self.report(unsupported::ESCAPES_IN_NAMES.at(span));
        } else {
            self.take_while(|next| next == character);
            let span = self.span_from(start);
            self.report(if character.is_ascii_graphic() || character.escape_debug().len() == 1 {
                common::errors::unexpected_character(span, character)
            } else {
                common::errors::unexpected_character(span, character.escape_unicode())
                    .with_help("it may be invisible; type the line again")
            });
        }
    }

    /// Takes what C# would read as part of the number that has just ended, and names it.
    pub fn foreign_number(&mut self, number: &str) -> Option<Construct> {
        let is_hexadecimal = matches!(number.as_bytes(), [b'0', b'x' | b'X', ..]);
        let construct = match self.rest.as_bytes() {
            [b'u' | b'U', ..] => unsupported::UNSIGNED_LITERALS,
            [b'_', b'_' | b'0'..=b'9', ..] => unsupported::DIGIT_SEPARATORS,
            [b'_', ..] if is_hexadecimal => unsupported::DIGIT_SEPARATORS,
            [b'b' | b'B', b'0' | b'1' | b'_', ..] if number == "0" => unsupported::BINARY_LITERALS,
            _ => return None,
        };
        self.take_while(|next| next.is_ascii_alphanumeric() || next == '_');
        Some(construct)
    }

    /// Takes a `"""raw string"""`, if one starts here.
    pub fn raw_string(&mut self) -> bool {
        let start = self.position();
        let Some((_, after)) = (self
            .rest
            .strip_prefix("$$")
            .or(self.rest.strip_prefix('$'))
            .unwrap_or(self.rest)
            .strip_prefix("\"\"\""))
        .and_then(|inside| inside.split_once("\"\"\"")) else {
            return false;
        };
        self.rest = after.trim_start_matches('"');
        self.report(unsupported::RAW_STRINGS.at(Span::new(start, start + 3)));
        self.push_literal(Token::Literal, Literal::String(&[]), start);
        true
    }
}
