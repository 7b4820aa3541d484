//! Where in a program the parser is stuck: in which statement, and inside which brackets.

use std::ops::Range;

use crate::lang::common::{Lexeme, Site};
use crate::lang::minicsharp::syntax::Token::{self, *};
use crate::source::{SourceFile, Span};

/// Brackets that hold more tokens than this are not searched for their end.
const LONGEST_GROUP: usize = 1000;
/// No declaration has more modifiers.
const MOST_MODIFIERS: usize = 8;

/// What a pair of braces holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Types,
    Members,
    EnumMembers,
    Accessors,
    Statements,
}

/// "Statement" here stands for a member or a type too. It is the innermost one, so the body of an
/// `if` is a statement apart from its header.
pub struct Surroundings<'a> {
    pub file: &'a SourceFile,
    pub tokens: &'a [Lexeme<Token>],
    pub stuck: usize,
    pub level: Level,
    /// The first token of the statement.
    pub start: usize,
    /// The brackets that are open within the statement, outermost first.
    pub brackets: Vec<usize>,
    /// The levels around this one.
    pub outer: Vec<Level>,
}

impl<'a> Surroundings<'a> {
    /// The parser took all tokens before `stuck`, so their brackets pair up.
    pub fn of(&Site { file, tokens, stuck }: &Site<'a, Token>) -> Self {
        let mut this = Self {
            file,
            tokens,
            stuck,
            level: Level::Types,
            start: 0,
            brackets: Vec::new(),
            outer: Vec::new(),
        };
        for index in 0..stuck {
            if this.step(index) {
                this.start = index + 1;
            }
        }
        this
    }

    /// Takes the token at `index`, and tells whether a statement starts after it.
    fn step(&mut self, index: usize) -> bool {
        let first = self.tokens[self.start].token;
        match self.tokens[index].token {
            LeftBrace if let Some(inner) = self.level_inside(index) => {
                self.outer.push(std::mem::replace(&mut self.level, inner));
                true
            }
            LeftBrace | LeftParen | LeftBracket | HoleStart => {
                self.brackets.push(index);
                false
            }
            RightBrace if self.brackets.is_empty() => {
                self.level = self.outer.pop().unwrap_or(Level::Types);
                true
            }
            RightBrace | RightParen | RightBracket | HoleEnd => {
                self.brackets.pop();
                self.brackets.is_empty() && matches!(first, If | While | For | Foreach)
            }
            Semicolon | Else | Do => self.brackets.is_empty(),
            Colon => self.brackets.is_empty() && matches!(first, Case | Default),
            _ => false,
        }
    }

    /// None for the braces of an array initialiser.
    fn level_inside(&self, brace: usize) -> Option<Level> {
        let previous = self.token(brace.checked_sub(1)?)?;
        Some(match (self.level, self.token(self.after_modifiers())?) {
            _ if !self.brackets.is_empty() || matches!(previous, Assign | RightBracket) => return None,
            (Level::Types, Class) => Level::Members,
            (Level::Types, Enum) => Level::EnumMembers,
            (Level::Types, _) => Level::Types,
            // `struct Point {` has passed for the start of a property.
            (Level::Members, _)
                if self.match_at("struct|interface|record NAME {", self.after_modifiers()).is_some() =>
            {
                return None;
            }
            (Level::Members, _) if previous != RightParen => Level::Accessors,
            _ => Level::Statements,
        })
    }

    pub fn token(&self, index: usize) -> Option<Token> {
        self.tokens.get(index).map(|lexeme| lexeme.token)
    }

    pub fn previous(&self, index: usize) -> Option<Token> {
        self.token(index.checked_sub(1)?)
    }

    pub fn text(&self, index: usize) -> &'a str {
        self.tokens.get(index).map_or("", |lexeme| self.file.slice(lexeme.span))
    }

    /// The tokens must exist.
    pub fn span(&self, tokens: Range<usize>) -> Span {
        self.tokens[tokens.start].span.to(self.tokens[tokens.end - 1].span)
    }

    pub fn starts_line(&self, index: usize) -> bool {
        index == 0
            || self.tokens.get(index).is_none_or(|lexeme| {
                self.file.line_of(self.tokens[index - 1].span.end) != self.file.line_of(lexeme.span.start)
            })
    }

    pub fn after_modifiers(&self) -> usize {
        self.skip_modifiers(self.start)
    }

    pub fn skip_modifiers(&self, first: usize) -> usize {
        let first_tokens = self.tokens[first..].iter().take(MOST_MODIFIERS);
        first + first_tokens.take_while(|lexeme| lexeme.token.is_modifier()).count()
    }

    /// Just after the bracket that closes the one at `opener`.
    pub fn group_end(&self, opener: usize) -> Option<usize> {
        let mut depth = 0;
        let last = (opener..self.tokens.len()).take(LONGEST_GROUP).find(|&index| {
            depth += self.tokens[index].token.nesting();
            depth == 0
        })?;
        (self.tokens[opener].token.closer() == self.token(last)).then_some(last + 1)
    }

    /// Just after the statement that starts at `first`, with any block that it has.
    pub fn statement_end(&self, first: usize) -> usize {
        let mut depth = 0;
        for index in first..self.tokens.len() {
            let goes_on =
                || matches!(self.token(index + 1), Some(Semicolon | RightParen | Comma | Dot | Assign));
            match self.tokens[index].token {
                LeftBrace => depth += 1,
                RightBrace if depth == 0 => return index,
                RightBrace if depth == 1 && !goes_on() => return index + 1,
                RightBrace => depth -= 1,
                Semicolon if depth == 0 && index >= self.stuck => return index + 1,
                _ => {}
            }
        }
        self.tokens.len()
    }

    /// Just after this statement and those that follow it in its block, up to one that `stops` them.
    pub fn statements_end(&self, stops: impl Fn(usize) -> bool) -> usize {
        let mut end = self.statement_end(self.start);
        while !matches!(self.token(end), None | Some(RightBrace)) && !stops(end) {
            end = self.statement_end(end);
        }
        end
    }

    /// An edit that gives up on the statement, but keeps its body where it has one.
    pub fn abandon(&self) -> (Range<usize>, &'static [Token]) {
        let (start, keyword) = (self.start, self.after_modifiers());
        let until = |is_end: &dyn Fn(usize) -> bool| {
            (self.stuck..self.tokens.len()).find(|&index| is_end(index)).unwrap_or(self.tokens.len())
        };
        let next_boundary =
            until(&|index| matches!(self.tokens[index].token, LeftBrace | RightBrace | Semicolon));
        let has_body = self.token(next_boundary) == Some(LeftBrace);
        let header_end = || {
            let closed = self.match_at("(..)", start + 1).map(|(_, end)| end).filter(|&end| end > self.stuck);
            closed.unwrap_or_else(|| {
                until(&|index| {
                    matches!(self.tokens[index].token, LeftBrace | RightBrace) || self.starts_line(index)
                })
            })
        };
        match (self.level, self.token(keyword)) {
            (Level::Accessors, _) => (start..self.statements_end(|_| false), &[]),
            _ if self.stuck <= keyword => self.abandon_whole(),
            (Level::Types, Some(Class | Enum | Namespace)) if has_body && self.stuck > keyword + 1 => {
                (keyword + 2..next_boundary, &[])
            }
            (Level::Members, _) if has_body && self.previous(next_boundary) == Some(RightParen) => {
                (keyword..next_boundary, &[Void, Identifier, LeftParen, RightParen])
            }
            (Level::EnumMembers, _) => (start..until(&|index| self.token(index) == Some(RightBrace)), &[]),
            (_, Some(If | While | Switch)) => (keyword + 1..header_end(), &[LeftParen, Null, RightParen]),
            (_, Some(For | Foreach)) => (start..header_end(), &[While, LeftParen, Null, RightParen]),
            (_, Some(Case | Default)) => (
                start..until(&|index| self.previous(index) == Some(Colon) || self.starts_line(index)),
                &[Default, Colon],
            ),
            _ => self.abandon_whole(),
        }
    }

    pub fn abandon_whole(&self) -> (Range<usize>, &'static [Token]) {
        let is_body = matches!(self.previous(self.start), Some(RightParen | Else | Do | Colon));
        let end = self.statement_end(self.start);
        let least = if is_body { self.start } else { self.tokens.len().min(self.start + 1) };
        (self.start..end.max(least), if is_body { &[Semicolon] } else { &[] })
    }
}
