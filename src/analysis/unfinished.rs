//! Finishes the statement that is being typed, so that the parser need not guess at it.
//!
//! `if (Fits(box.` becomes `if (Fits(box.NAME));`. Only tokens are edited, so every span stays true.

use crate::lang::common::Lexeme;
use crate::lang::minicsharp::syntax::Token;
use crate::source::{SourceFile, Span};

/// The tokens with a statement that ends after the first `kept`. Lines abandoned at a dot are finished too.
pub fn finish_statement(file: &SourceFile, lexemes: &[Lexeme<Token>], kept: usize) -> Vec<Lexeme<Token>> {
    let (mut finished, mut statement, mut ahead) = (Vec::new(), Statement::default(), lexemes);
    while let &[last, ref rest @ ..] = ahead {
        finished.push(last);
        statement.take(last.token);
        ahead = rest;
        let made_up = |token| Lexeme { token, span: Span::at(last.span.end) };
        if last.token == Token::Dot && is_abandoned(file, last, ahead.first()) {
            finished.push(made_up(Token::Identifier));
        } else if lexemes.len() - ahead.len() != kept {
            continue;
        }
        let line = file.line_span(file.line_of(last.span.end));
        finished.extend(statement.finish(&mut ahead, line).into_iter().map(made_up));
    }
    finished
}

/// Whether nothing continues the line of `dot`: what follows starts a line and is indented no deeper.
fn is_abandoned(file: &SourceFile, dot: Lexeme<Token>, next: Option<&Lexeme<Token>>) -> bool {
    let indentation = |line| file.slice(file.line_span(line)).find(|next: char| !next.is_whitespace());
    let line = file.line_of(dot.span.start);
    next.map(|next| file.line_of(next.span.start))
        .is_none_or(|following| following > line && indentation(following) <= indentation(line))
}

/// Follows what the current statement has opened.
#[derive(Default)]
struct Statement {
    /// The tokens that must still come, innermost last. The first of each group shows that it has come.
    owed: Vec<&'static [Token]>,
    previous: Option<Token>,
}

impl Statement {
    /// Drops from `ahead` what is left of the statement on `line`, and gives the tokens to end it with.
    fn finish(&mut self, ahead: &mut &[Lexeme<Token>], line: Span) -> Vec<Token> {
        let mut ending: Vec<Token> = self.owed.iter().rev().copied().flatten().copied().collect();
        while let [next, rest @ ..] = *ahead
            && line.touches(next.span.start)
            && !self.ends_at(next.token)
        {
            self.take(next.token);
            *ahead = rest;
        }
        *self = Self::default();
        let next = ahead.first().map(|lexeme| lexeme.token);
        let block_follows = next == Some(Token::LeftBrace) && ending.last() == Some(&Token::RightParen);
        if !block_follows && next != Some(Token::Semicolon) {
            ending.push(Token::Semicolon);
        }
        ending
    }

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
