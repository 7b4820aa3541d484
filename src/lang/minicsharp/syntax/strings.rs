//! Character and string literals: regular, verbatim and interpolated.

use bumpalo::collections::Vec as ArenaVec;

use super::ast::Literal;
use super::lexer::Lexer;
use super::lexical_mistakes::plain_quote;
use super::{Token, errors, unsupported};
use crate::il::Constant;
use crate::lang::common;
use crate::source::{Span, is_line_terminator};

/// How a quoted text is read.
#[derive(Clone, Copy, Debug)]
struct Quoting {
    quote: char,
    is_verbatim: bool,
    is_interpolated: bool,
    /// Where the literal starts.
    start: u32,
}

/// A `{hole}` of an interpolated string, whose expression is lexed as ordinary tokens.
#[derive(Debug)]
pub struct OpenHole {
    quoting: Quoting,
    brace: Span,
    /// Inside brackets, `:` and `}` belong to the expression.
    open_brackets: usize,
}

#[derive(PartialEq)]
enum TextEnd {
    Quote,
    Hole,
    Unclosed,
}

impl<'a> Lexer<'a, '_> {
    pub fn character(&mut self) {
        let start = self.position();
        self.skip(1);
        let (units, end) =
            self.text(Quoting { quote: '\'', is_verbatim: false, is_interpolated: false, start });
        match units.len() {
            _ if end == TextEnd::Unclosed => {}
            0 => self.report(errors::empty_character(self.span_from(start))),
            1 => {}
            _ => self.report(errors::long_character(self.span_from(start))),
        }
        self.push_literal(
            Token::Literal,
            Literal::Number(Constant::Char(units.first().map_or(0, |&unit| unit))),
            start,
        );
    }

    /// Takes a string of any form, if one starts here.
    pub fn string(&mut self) -> bool {
        let start = self.position();
        if self.raw_string() {
            return true;
        }
        let Some(opener) = ["\"", "@\"", "$\"", "$@\"", "@$\""].into_iter().find(|opener| self.eat(opener))
        else {
            return false;
        };
        let quoting = Quoting {
            quote: '"',
            is_verbatim: opener.contains('@'),
            is_interpolated: opener.contains('$'),
            start,
        };
        if quoting.is_interpolated {
            self.push(Token::InterpolationStart, start);
            self.interpolation_text(quoting);
        } else {
            let (units, _) = self.text(quoting);
            self.push_text(Token::Literal, units, start);
        }
        true
    }

    fn interpolation_text(&mut self, quoting: Quoting) {
        let start = self.position();
        let (units, end) = self.text(quoting);
        self.push_text(Token::InterpolationText, units, start);
        let last = Span::new(self.position() - u32::from(end != TextEnd::Unclosed), self.position());
        if let Some(text) = self.tokens.lexemes.last_mut() {
            text.span.end = last.start;
        }
        if end == TextEnd::Hole {
            self.holes.push(OpenHole { quoting, brace: last, open_brackets: 0 });
        }
        self.push(if end == TextEnd::Hole { Token::HoleStart } else { Token::InterpolationEnd }, last.start);
    }

    /// Takes the end of a hole and the text after it, if `next` begins that.
    #[inline]
    pub fn continues_interpolation(&mut self, next: char) -> bool {
        let Some(hole) = self.holes.last_mut() else { return false };
        match next {
            '(' | '[' | '{' => hole.open_brackets += 1,
            ':' | '}' if hole.open_brackets == 0 => {
                self.close_hole();
                return true;
            }
            // A quote that nothing on its line closes is the end of the string around the hole.
            '"' if !self.rest[1..]
                .chars()
                .take_while(|&later| !is_line_terminator(later))
                .any(|later| later == '"') =>
            {
                self.close_hole();
                return true;
            }
            ')' | ']' | '}' => hole.open_brackets = hole.open_brackets.saturating_sub(1),
            _ => {}
        }
        false
    }

    fn close_hole(&mut self) {
        let Some(hole) = self.holes.pop() else { return };
        let start = self.position();
        if self.eat(":") {
            let format = self.format(hole.quoting);
            self.push_text(Token::HoleFormat, ArenaVec::from_iter_in(format, self.arena), start);
        }
        let start = self.position();
        if !self.eat("}") {
            self.report(errors::unclosed_hole(hole.brace));
        }
        self.push(Token::HoleEnd, start);
        self.interpolation_text(hole.quoting);
    }

    fn format(&mut self, quoting: Quoting) -> Vec<u16> {
        let mut units = Vec::new();
        loop {
            let is_plain = |next| {
                !matches!(next, '}' | '"')
                    && !is_line_terminator(next)
                    && (next != '\\' || quoting.is_verbatim)
            };
            units.extend(self.take_while(is_plain).encode_utf16());
            let start = self.position();
            if !self.eat("\\") {
                return units;
            }
            units.push(self.escape(start, quoting.start));
        }
    }

    /// Reports a hole that is still open at the end of the file.
    pub fn abandon_holes(&mut self) {
        if let Some(hole) = self.holes.first() {
            self.report(errors::unclosed_hole(hole.brace));
        }
    }

    fn push_text(&mut self, token: fn(u32) -> Token, units: ArenaVec<'a, u16>, start: u32) {
        self.push_literal(token, Literal::String(units.into_bump_slice()), start);
    }

    /// Reads up to the closing quote or the next hole, and takes that too.
    fn text(&mut self, quoting: Quoting) -> (ArenaVec<'a, u16>, TextEnd) {
        let (whole, mut typographic) = (self.rest, None);
        let plain = self.take_ascii(|byte| {
            byte.is_ascii() && !matches!(byte, b'"' | b'\'' | b'\\' | b'{' | b'}' | b'\n' | b'\r')
        });
        let mut units = ArenaVec::from_iter_in(plain.bytes().map(u16::from), self.arena);
        while let Some(next) =
            self.rest.chars().next().filter(|&next| quoting.is_verbatim || !is_line_terminator(next))
        {
            let start = self.position();
            self.skip(next.len_utf8());
            if !next.is_ascii() && plain_quote(next) == Some(quoting.quote) {
                typographic = Some((self.span_from(start), next));
            }
            let character = match next {
                '"' if quoting.is_verbatim && self.eat("\"") => '"',
                _ if next == quoting.quote => return (units, TextEnd::Quote),
                '{' if quoting.is_interpolated && !self.eat("{") => return (units, TextEnd::Hole),
                '}' if quoting.is_interpolated && !self.eat("}") => {
                    self.report(errors::lone_closing_brace(self.span_from(start)));
                    '}'
                }
                '\\' if !quoting.is_verbatim => {
                    units.push(self.escape(start, quoting.start));
                    continue;
                }
                _ => next,
            };
            units.extend_from_slice(character.encode_utf16(&mut [0; 2]));
        }
        // The punctuation that ends the line was meant as code, and a `{` lost here would upset the whole file.
        let taken = &whole[..whole.len() - self.rest.len()];
        if !quoting.is_verbatim {
            self.rest = &whole[taken.trim_end_matches([')', ';', '{', '}', ' ']).len()..];
        }
        let opener = Span::new(quoting.start, quoting.start + 1);
        self.report(match quoting {
            _ if let Some((span, quote)) = typographic => {
                errors::typographic_quote(span, quote, quoting.quote)
            }
            Quoting { is_verbatim: true, .. } => errors::unclosed_verbatim_string(opener),
            Quoting { quote: '"', .. } => common::errors::unclosed_literal(opener, "string"),
            _ => common::errors::unclosed_literal(opener, "character literal"),
        });
        (units, TextEnd::Unclosed)
    }

    /// The code unit of the escape sequence whose backslash was at `start`, in the literal that starts at `literal`.
    fn escape(&mut self, start: u32, literal: u32) -> u16 {
        let Some(letter) = self.rest.chars().next().filter(|&next| !is_line_terminator(next)) else {
            return 0;
        };
        self.skip(letter.len_utf8());
        let unit = match letter {
            '\'' | '"' | '\\' => Some(letter as u16),
            '0' => Some(0),
            'a' => Some(0x07),
            'b' => Some(0x08),
            'f' => Some(0x0C),
            'n' => Some(0x0A),
            'r' => Some(0x0D),
            't' => Some(0x09),
            'v' => Some(0x0B),
            'x' => self.hexadecimal_unit(1),
            'u' => self.hexadecimal_unit(4),
            'U' if self.rest.starts_with("000") => {
                self.report(unsupported::LONG_ESCAPES.at(self.span_from(start)));
                Some(0)
            }
            _ => None,
        };
        unit.unwrap_or_else(|| {
            // The backslashes of one path are one mistake.
            if self.last_with_bad_escape.replace(literal) != Some(literal) {
                self.report(common::errors::unknown_escape(
                    self.span_from(start),
                    format_args!("\\{letter}"),
                ));
            }
            0
        })
    }

    fn hexadecimal_unit(&mut self, least_digits: usize) -> Option<u16> {
        let length = self.rest.bytes().take(4).take_while(u8::is_ascii_hexdigit).count();
        let unit = u16::from_str_radix(&self.rest[..length], 16).ok().filter(|_| length >= least_digits)?;
        self.skip(length);
        Some(unit)
    }
}
