//! One scanner for all the course languages, driven by a table of each one's words and literals.

use super::errors;
use crate::diagnostics::CompilerError;
use crate::lang::common::{self, Lexeme, TokenClass};
use crate::source::{SourceFile, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    Integer,
    Real,
    Text,
    /// A keyword or a punctuation mark, as the lexicon spells it.
    Symbol(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reals {
    None,
    /// `1.5` and `1.5e3`
    WithExponent,
    /// `1.5`, `2.` and `.5`
    WithBarePoint,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strings {
    None,
    /// Within a line, with `\n`, `\\` and `\"`.
    Escaped,
    /// Everything up to the next quote.
    Raw,
}

/// The lexical rules of a language.
#[derive(Clone, Copy)]
pub struct Lexicon {
    /// Separated by spaces, as the punctuation is.
    pub keywords: &'static str,
    pub keywords_ignore_case: bool,
    pub punctuation: &'static str,
    pub underscore_starts_name: bool,
    pub line_comment: Option<&'static str>,
    pub block_comment: Option<(&'static str, &'static str)>,
    pub reals: Reals,
    pub strings: Strings,
}

#[derive(Default)]
pub struct Scanned {
    pub lexemes: Vec<Lexeme<Token>>,
    pub comments: Vec<Span>,
    pub errors: Vec<CompilerError>,
}

impl Scanned {
    /// The tokens and the comments, in order.
    pub fn classified(&self) -> Vec<(TokenClass, Span)> {
        let class = |token| match token {
            Token::Name => TokenClass::Name,
            Token::Integer | Token::Real => TokenClass::Number,
            Token::Text => TokenClass::Text,
            Token::Symbol(text) if text.starts_with(char::is_alphabetic) => TokenClass::Keyword,
            Token::Symbol(_) => TokenClass::Punctuation,
        };
        let tokens = self.lexemes.iter().map(|lexeme| (class(lexeme.token), lexeme.span));
        let comments = self.comments.iter().map(|&span| (TokenClass::Comment, span));
        let mut all: Vec<_> = tokens.chain(comments).collect();
        all.sort_by_key(|&(_, span)| span);
        all
    }
}

impl Lexicon {
    pub fn scan(&self, file: &SourceFile) -> Scanned {
        let mut scanner = Scanner {
            lexicon: self,
            keywords: self.keywords.split_whitespace().collect(),
            punctuation: self.punctuation.split_whitespace().collect(),
            rest: file.text(),
            end: file.span().end,
            scanned: Scanned::default(),
        };
        while let Some(first) = scanner.skip_space() {
            let start = scanner.position();
            if let Some(token) = scanner.token(first) {
                scanner.scanned.lexemes.push(Lexeme { token, span: scanner.since(start) });
            }
        }
        scanner.scanned
    }
}

const ESCAPES: [(char, char); 3] = [('n', '\n'), ('\\', '\\'), ('"', '"')];

/// The text that a well-formed [`Strings::Escaped`] literal stands for.
pub fn unescape(literal: &str) -> String {
    let mut characters = literal[1..literal.len() - 1].chars();
    let decoded = std::iter::from_fn(|| match characters.next()? {
        '\\' => characters.next().and_then(escaped),
        plain => Some(plain),
    });
    decoded.collect()
}

fn escaped(letter: char) -> Option<char> {
    ESCAPES.iter().find(|escape| escape.0 == letter).map(|escape| escape.1)
}

struct Scanner<'a> {
    lexicon: &'a Lexicon,
    keywords: Vec<&'static str>,
    punctuation: Vec<&'static str>,
    rest: &'a str,
    /// The position where `rest` ends.
    end: u32,
    scanned: Scanned,
}

impl<'a> Scanner<'a> {
    fn position(&self) -> u32 {
        self.end - self.rest.len() as u32
    }

    fn since(&self, start: u32) -> Span {
        Span::new(start, self.position())
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.find(|next| !wanted(next)).unwrap_or(self.rest.len()));
        taken
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// Takes everything up to and with `closer`, and tells whether there was one.
    fn take_through(&mut self, closer: &str) -> bool {
        let after = self.rest.split_once(closer).map(|(_, after)| after);
        self.rest = after.unwrap_or("");
        after.is_some()
    }

    /// Skips white space and comments, and gives the character after them.
    fn skip_space(&mut self) -> Option<char> {
        loop {
            self.take_while(char::is_whitespace);
            let start = self.position();
            if self.lexicon.line_comment.is_some_and(|opener| self.take(opener)) {
                self.take_while(|next| !is_line_end(next));
            } else if let Some((_, closer)) = self.lexicon.block_comment.filter(|marks| self.take(marks.0)) {
                if !self.take_through(closer) {
                    self.scanned
                        .errors
                        .push(common::errors::unclosed_comment(Span::new(start, start + 2), closer));
                }
            } else {
                return self.rest.chars().next();
            }
            self.scanned.comments.push(self.since(start));
        }
    }

    fn token(&mut self, first: char) -> Option<Token> {
        let is_fraction = self.rest.strip_prefix('.').is_some_and(starts_with_digit);
        match first {
            'a'..='z' | 'A'..='Z' => Some(self.word()),
            '_' if self.lexicon.underscore_starts_name => Some(self.word()),
            '0'..='9' => Some(self.number()),
            '.' if is_fraction && self.lexicon.reals != Reals::None => Some(self.number()),
            '"' if self.lexicon.strings == Strings::Escaped => Some(self.escaped_string()),
            '"' if self.lexicon.strings == Strings::Raw => Some(self.raw_string()),
            _ => self.mark(first),
        }
    }

    fn word(&mut self) -> Token {
        let word = self.take_while(|next| next.is_ascii_alphanumeric() || next == '_');
        let is_meant = |keyword: &str| {
            keyword == word || (self.lexicon.keywords_ignore_case && keyword.eq_ignore_ascii_case(word))
        };
        self.keywords.iter().find(|keyword| is_meant(keyword)).map_or(Token::Name, |word| Token::Symbol(word))
    }

    fn digits(&mut self) -> bool {
        !self.take_while(|next| next.is_ascii_digit()).is_empty()
    }

    fn number(&mut self) -> Token {
        let (start, reals) = (self.position(), self.lexicon.reals);
        let has_whole_part = self.digits();
        let has_point = reals != Reals::None && self.take(".");
        let has_fraction = has_point && self.digits();
        let is_real = (reals == Reals::WithExponent && self.exponent()) || has_point;
        if is_real && reals == Reals::WithExponent && !(has_whole_part && has_fraction) {
            self.scanned.errors.push(errors::malformed_real(self.since(start)));
        }
        if is_real { Token::Real } else { Token::Integer }
    }

    fn exponent(&mut self) -> bool {
        let signed = self.rest.strip_prefix(['e', 'E']);
        let digits = signed.map(|signed| signed.strip_prefix(['+', '-']).unwrap_or(signed));
        let Some(digits) = digits.filter(|digits| starts_with_digit(digits)) else { return false };
        self.rest = digits;
        self.digits()
    }

    fn raw_string(&mut self) -> Token {
        let start = self.position();
        self.take("\"");
        if !self.take_through("\"") {
            self.scanned.errors.push(errors::unclosed_string(Span::new(start, start + 1)));
        }
        Token::Text
    }

    fn escaped_string(&mut self) -> Token {
        let start = self.position();
        self.take("\"");
        loop {
            self.take_while(|next| next >= ' ' && next != '"' && next != '\\');
            let here = self.position();
            let error = match self.next_in_line() {
                Some('"') => return Token::Text,
                Some('\\') => match self.next_in_line() {
                    Some(letter) if escaped(letter).is_none() => {
                        common::errors::unknown_escape(self.since(here), format!("\\{letter}"))
                    }
                    _ => continue,
                },
                Some(control) => errors::control_character(self.since(here), u32::from(control)),
                None => {
                    self.scanned.errors.push(common::errors::unclosed_literal(self.since(start), "string"));
                    return Token::Text;
                }
            };
            self.scanned.errors.push(error);
        }
    }

    fn next_in_line(&mut self) -> Option<char> {
        let next = self.rest.chars().next().filter(|&next| !is_line_end(next))?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    /// The longest punctuation mark that starts here.
    fn mark(&mut self, first: char) -> Option<Token> {
        let start = self.position();
        let marks = self.punctuation.iter().copied().filter(|mark| self.rest.starts_with(mark));
        let mark = marks.max_by_key(|mark| mark.len());
        self.rest = &self.rest[mark.map_or(first.len_utf8(), str::len)..];
        if mark.is_none() {
            self.scanned
                .errors
                .push(common::errors::unexpected_character(self.since(start), first.escape_debug()));
        }
        mark.map(Token::Symbol)
    }
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}
