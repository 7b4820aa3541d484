//! The lexer of appendix A. Numbers, strings and the commonest tokens have files of their own.

use bumpalo::Bump;
use unicode_general_category::{GeneralCategory, get_general_category};

use super::ast::Literal;
use super::strings::OpenHole;
use super::token_list::MAX_TOKENS;
use super::{Token, Tokens, contextual, errors, unsupported};
use crate::diagnostics::{CompilerError, ErrorList};
use crate::lang::common::{self, Lexeme};
use crate::source::{SourceFile, Span, is_line_terminator};

/// As in .NET.
pub(super) const MAX_NAME_LENGTH: usize = 1023;

/// Splits a file into tokens, going on after each error.
pub fn tokenize<'a>(file: &'a SourceFile, arena: &'a Bump, errors: &mut ErrorList) -> Tokens<'a> {
    let mut tokens = Tokens::with_room_for(file.span());
    let bodies = if file.in_library() { Bodies::Deferred } else { Bodies::Read };
    Lexer::new(file, file.span(), &mut tokens, arena, errors).run(bodies);
    contextual::mark_keywords(file, &mut tokens);
    tokens
}

/// What the lexer does with the body of a method.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bodies {
    Read,
    /// It becomes one token.
    Deferred,
}

pub(super) struct Lexer<'a, 'e> {
    /// The text not yet read.
    pub rest: &'a str,
    end: u32,
    pub arena: &'a Bump,
    errors: &'e mut ErrorList,
    pub tokens: &'e mut Tokens<'a>,
    /// The holes of interpolated strings that the lexer is inside.
    pub holes: Vec<OpenHole>,
    /// The start of the last literal in which an unknown escape was reported.
    pub last_with_bad_escape: Option<u32>,
}

impl<'a, 'e> Lexer<'a, 'e> {
    /// The lexer adds to `tokens`.
    pub fn new(
        file: &'a SourceFile,
        span: Span,
        tokens: &'e mut Tokens<'a>,
        arena: &'a Bump,
        errors: &'e mut ErrorList,
    ) -> Self {
        Self {
            rest: file.slice(span),
            end: span.end,
            arena,
            errors,
            tokens,
            holes: Vec::new(),
            last_with_bad_escape: None,
        }
    }

    pub fn run(mut self, bodies: Bodies) {
        loop {
            // In a hole, every bracket has to be counted.
            if self.holes.is_empty() {
                self.plain_tokens();
            }
            self.rest = self.rest.trim_ascii_start();
            let Some(&first) = self.rest.as_bytes().first() else { break };
            let start = self.position();
            if self.tokens.lexemes.len() > MAX_TOKENS {
                let limit = format!("{MAX_TOKENS} tokens");
                self.report(common::errors::source_too_large(Span::at(start), "file", limit));
                return *self.tokens = Tokens::default();
            }
            match first {
                b'a'..=b'z' | b'A'..=b'Z' | b'_' => self.word(start),
                _ if self.continues_interpolation(first.into()) => {}
                b'0'..=b'9' => self.number(),
                b'.' if self.rest.as_bytes().get(1).is_some_and(u8::is_ascii_digit) => self.number(),
                b'\'' => self.character(),
                b'"' | b'@' | b'$' if self.string() => {}
                b'/' if self.comment() => self.tokens.comments.push(self.span_from(start)),
                b'#' => self.directive(),
                b'{' if bodies == Bodies::Deferred && self.opens_body() => self.deferred_block(),
                _ => self.punctuation(start),
            }
        }
        self.abandon_holes();
    }

    fn word(&mut self, start: u32) {
        let word = self.take_while(continues_identifier);
        if word.len() > MAX_NAME_LENGTH && word.chars().count() > MAX_NAME_LENGTH {
            self.report(errors::name_too_long(self.span_from(start), MAX_NAME_LENGTH));
        }
        let token = self.tokens.word(word.as_bytes());
        self.push(token, start);
    }

    /// Takes the longest operator or punctuation mark.
    fn punctuation(&mut self, start: u32) {
        let bytes = self.rest.as_bytes();
        let Some(mut token) = Token::punctuation(&bytes[..1]) else { return self.rare_character() };
        let mut length = 1;
        while let Some(longer) = bytes.get(..=length).and_then(Token::punctuation) {
            (token, length) = (longer, length + 1);
        }
        self.skip(length);
        self.push(token, start);
    }

    #[cold]
    fn rare_character(&mut self) {
        let first = self.rest.chars().next().unwrap_or_default();
        if starts_identifier(first) {
            self.word(self.position());
        } else if first.is_whitespace() || first == '\u{FEFF}' {
            self.skip(first.len_utf8());
        } else {
            self.stray_character(first);
        }
    }

    fn comment(&mut self) -> bool {
        if self.rest.starts_with("//") {
            self.take_while(|character| !is_line_terminator(character));
        } else if let Some(inside) = self.rest.strip_prefix("/*") {
            let opener = Span::new(self.position(), self.position() + 2);
            self.rest = inside.split_once("*/").map_or("", |(_, after)| after);
            if self.rest.is_empty() && !inside.ends_with("*/") {
                self.report(common::errors::unclosed_comment(opener, "*/"));
            }
        } else {
            return false;
        }
        true
    }

    fn directive(&mut self) {
        let start = self.position();
        let line = self.take_while(|character| !is_line_terminator(character));
        let name =
            line[1..].trim_start().split(|character: char| !character.is_alphabetic()).next().unwrap_or("");
        let span = self.span_from(start);
        match name {
            "region" | "endregion" | "pragma" => self.tokens.directives.push(span),
            "if" | "elif" | "else" | "endif" | "define" | "undef" | "line" | "error" | "warning"
            | "nullable" => self.report(unsupported::PREPROCESSOR.at(span)),
            _ => self.report(errors::unknown_directive(span)),
        }
    }

    pub fn position(&self) -> u32 {
        self.end - self.rest.len() as u32
    }

    pub fn span_from(&self, start: u32) -> Span {
        Span::new(start, self.position())
    }

    pub fn skip(&mut self, bytes: usize) {
        self.rest = &self.rest[bytes..];
    }

    /// Takes `prefix` if it is next.
    pub fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|next| !wanted(next)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// A quicker [`take_while`](Self::take_while), for a `wanted` that holds only of ASCII.
    #[inline(always)]
    pub fn take_ascii(&mut self, wanted: impl Fn(u8) -> bool) -> &'a str {
        let length = self.rest.bytes().position(|byte| !wanted(byte));
        let (taken, rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    #[inline(always)]
    pub fn push(&mut self, token: Token, start: u32) {
        self.tokens.lexemes.push(Lexeme { token, span: self.span_from(start) });
    }

    pub fn push_literal(&mut self, token: fn(u32) -> Token, literal: Literal<'a>, start: u32) {
        self.push(token(self.tokens.literals.len() as u32), start);
        self.tokens.literals.push(literal);
    }

    pub fn report(&mut self, error: CompilerError) {
        self.errors.add(error);
    }
}

pub(super) fn starts_identifier(character: char) -> bool {
    use GeneralCategory::*;
    if character.is_ascii() {
        return character.is_ascii_alphabetic() || character == '_';
    }
    matches!(
        get_general_category(character),
        UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter | LetterNumber
    )
}

pub(super) fn continues_identifier(character: char) -> bool {
    use GeneralCategory::*;
    if character.is_ascii() {
        return character.is_ascii_alphanumeric() || character == '_';
    }
    starts_identifier(character)
        || matches!(
            get_general_category(character),
            NonspacingMark | SpacingMark | DecimalNumber | ConnectorPunctuation | Format
        )
}
