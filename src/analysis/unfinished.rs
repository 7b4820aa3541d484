//! Finishes the statement that is being typed, so that the parser need not guess at it.
//!
//! `if (Fits(box.` becomes `if (Fits(box.NAME));`. Only tokens are edited, so every span stays true.

use crate::lang::common::Lexeme;
use crate::lang::minicsharp::syntax::Token;
use crate::source::{SourceFile, Span};

/// The tokens with a statement that ends after the first `kept`. The rest of it on that line is dropped.
pub fn finish_statement(file: &SourceFile, lexemes: &[Lexeme<Token>], kept: usize) -> Vec<Lexeme<Token>> {
    let (before, mut after) = lexemes.split_at(kept);
    let end = before.last().map_or(file.span().start, |last| last.span.end);
    let mut statement = Statement::default();
    before.iter().for_each(|lexeme| statement.take(lexeme.token));
    let mut ending: Vec<Token> =
        statement.owed.iter().rev().flat_map(|tokens| tokens.iter().copied()).collect();
    while let [next, rest @ ..] = after
        && file.line_of(next.span.start) == file.line_of(end)
        && !statement.ends_at(next.token)
    {
        statement.take(next.token);
        after = rest;
    }
    let next = after.first().map(|lexeme| lexeme.token);
    let block_follows = next == Some(Token::LeftBrace) && ending.last() == Some(&Token::RightParen);
    if !block_follows && next != Some(Token::Semicolon) {
        ending.push(Token::Semicolon);
    }
    let made_up = ending.into_iter().map(|token| Lexeme { token, span: Span::at(end) });
    before.iter().copied().chain(made_up).chain(after.iter().copied()).collect()
}

/// Follows what the current statement has opened.
#[derive(Default)]
struct Statement {
    /// The tokens that must still come, innermost last. The first of each group shows that it has come.
    owed: Vec<&'static [Token]>,
    previous: Option<Token>,
}

impl Statement {
    fn take(&mut self, token: Token) {
        use Token::*;
        match token {
            _ if self.ends_at(token) => self.owed.clear(),
            LeftParen if self.previous == Some(For) => {
                self.owed.extend([&[RightParen][..], &[Semicolon], &[Semicolon]]);
            }
            LeftParen if self.previous == Some(Switch) => {
                self.owed.push(&[RightParen, LeftBrace, RightBrace])
            }
            LeftParen => self.owed.push(&[RightParen]),
            LeftBracket => self.owed.push(&[RightBracket]),
            LeftBrace => self.owed.push(&[RightBrace]),
            InterpolationStart => self.owed.push(&[InterpolationEnd]),
            HoleStart => self.owed.push(&[HoleEnd]),
            Question => self.owed.push(&[Colon, Null]),
            Case => self.owed.push(&[Colon]),
            RightParen | RightBracket | RightBrace | InterpolationEnd | HoleEnd | Colon | Semicolon => {
                self.owed.truncate(self.debt(token).unwrap_or(self.owed.len()));
            }
            _ => {}
        }
        self.previous = Some(token);
    }

    /// Whether `token` is a `;` or a brace between statements, not one of a `for` or an array initialiser.
    fn ends_at(&self, token: Token) -> bool {
        use Token::*;
        match (token, self.previous) {
            (LeftBrace, Some(Assign | RightBracket)) => false,
            (LeftBrace, Some(LeftBrace | Comma)) => self.debt(RightBrace).is_none(),
            (LeftBrace, _) => true,
            (Semicolon | RightBrace, _) => self.debt(token).is_none(),
            _ => false,
        }
    }

    fn debt(&self, token: Token) -> Option<usize> {
        self.owed.iter().rposition(|tokens| tokens[0] == token)
    }
}
