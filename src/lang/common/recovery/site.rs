//! The place where a parser is stuck, and the repairs that suit any language there.

use super::{Grammar, Lexeme, Repair};
use crate::diagnostics::CompilerError;
use crate::lang::common::errors;
use crate::source::{SourceFile, Span};

pub struct Site<'a, Token> {
    pub file: &'a SourceFile,
    pub tokens: &'a [Lexeme<Token>],
    /// The tokens before this one are the start of a correct program.
    pub stuck: usize,
}

impl<Token: Copy + PartialEq> Site<'_, Token> {
    /// The token that the parser could not take, and what to call it.
    pub fn found(&self) -> (Span, String) {
        match self.tokens.get(self.stuck) {
            Some(lexeme) if lexeme.span.start == lexeme.span.end => (lexeme.span, "this".into()),
            Some(lexeme) => {
                let first_line = self.file.slice(lexeme.span).lines().next().unwrap_or("");
                (lexeme.span, format!("'{first_line:.40}'"))
            }
            None => (self.gap(), "the end of the file".into()),
        }
    }

    /// Just after the last token that the parser took.
    pub fn gap(&self) -> Span {
        Span::at(self.tokens[..self.stuck].last().map_or(self.file.span().start, |last| last.span.end))
    }

    pub fn starts_line(&self) -> bool {
        self.file.line_of(self.gap().start) != self.file.line_of(self.found().0.start)
    }

    pub fn unexpected(&self) -> CompilerError {
        let (span, found) = self.found();
        errors::unexpected(span, found)
    }

    /// A forgotten terminator is reported where it belongs, and all else at the next token (thesis 4.5).
    pub fn missing(&self, spelling: &str) -> CompilerError {
        let (next, gap) = (self.found().0, self.gap());
        let error = match spelling {
            ";" => return errors::semicolon_expected(gap),
            ")" => return errors::parenthesis_expected(gap),
            "]" => return errors::token_expected(gap, spelling),
            "}" => return errors::closing_brace_expected(next),
            "{" => return errors::opening_brace_expected(next),
            _ => errors::token_expected(next, spelling),
        };
        if self.starts_line() {
            error.with_label(gap, "it probably belongs at the end of this line")
        } else {
            error
        }
    }

    /// Each forgotten token, a value and a name, put before the token that the parser could not take.
    pub fn insertions<G: Grammar<Token = Token> + ?Sized>(&self) -> Vec<Repair<Token>> {
        let (span, found) = self.found();
        let forgotten = G::FORGOTTEN.iter().map(|&(token, spelling)| (token, self.missing(spelling)));
        let operands = [
            (G::VALUE, errors::value_expected(span, &found)),
            (G::NAME, errors::name_expected(span, &found)),
        ];
        forgotten
            .chain(operands)
            .map(|(token, error)| Repair::new(self.stuck..self.stuck, &[token], error))
            .collect()
    }

    /// The token that the parser could not take left out, and then its whole statement.
    pub fn removals<G: Grammar<Token = Token> + ?Sized>(&self) -> Vec<Repair<Token>> {
        let (before, after @ [_, ..]) = self.tokens.split_at(self.stuck) else { return Vec::new() };
        let is_boundary = |lexeme: &Lexeme<Token>| G::BOUNDARIES.contains(&lexeme.token);
        let start = before.iter().rposition(is_boundary).map_or(0, |boundary| boundary + 1);
        let end = self.stuck + after.iter().position(is_boundary).map_or(after.len(), |last| last + 1);
        let remove = |removed| Repair::new(removed, &[], self.unexpected());
        vec![remove(self.stuck..self.stuck + 1), remove(start..end).last_resort()]
    }

    /// The line on which the last token taken starts, and on to the end of the next token.
    pub(super) fn lead_up(&self) -> Span {
        let last = self.tokens[..self.stuck].last().map_or(self.file.span(), |last| last.span);
        let end = self.tokens.get(self.stuck).map_or(self.file.span(), |next| next.span);
        let line = self.file.line_span(self.file.line_of(last.start));
        Span::new(line.start, line.end.max(end.end))
    }

    /// Whether `position` is on the same line, and no statement ends between it and here.
    pub(super) fn is_in_statement_with<G: Grammar<Token = Token>>(&self, position: u32) -> bool {
        let mut since =
            self.tokens[..self.stuck].iter().rev().take_while(|lexeme| lexeme.span.start >= position);
        self.file.line_of(position) == self.file.line_of(self.found().0.start)
            && !since
                .any(|lexeme| G::BOUNDARIES.contains(&lexeme.token) && lexeme.span.start < lexeme.span.end)
    }
}
