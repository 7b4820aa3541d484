//! Finds the brace that is missing or extra. The parser notices it late; indentation tells where it is.

use super::surroundings::{Level, Surroundings};
use crate::lang::common::{self, Repair, Site};
use crate::lang::minicsharp::syntax::Token::{self, *};
use crate::lang::minicsharp::syntax::errors;
use crate::source::Span;

/// The first place where the indentation and the braces disagree.
enum Misfit {
    /// The block that opens at `opener` looks closed before the token at `end`.
    LeftOpen { opener: usize, end: usize },
    /// This `}` is indented deeper than the block that it closes.
    ClosesEarly(usize),
}

struct OpenBlock {
    opener: usize,
    indentation: usize,
    is_body_indented: bool,
}

impl Surroundings<'_> {
    /// How many more `{` than `}` the file has.
    pub fn brace_surplus(&self) -> isize {
        self.tokens.iter().map(|lexeme| lexeme.token.brace_count()).sum()
    }

    pub fn brace_repairs(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        let (mut repairs, change) = match self.brace_surplus() {
            0 => return Vec::new(),
            1.. => (self.closings(site), -1),
            _ => (self.reopenings(site), 1),
        };
        repairs.extend(self.mix_ups(site, change));
        repairs
    }

    fn closings(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        let mut error = site.missing("}");
        let mut places = vec![self.stuck, self.start];
        if let Some(Misfit::LeftOpen { opener, end }) =
            self.first_misfit(true).filter(|misfit| misfit.index() <= self.stuck)
        {
            error = error.with_label(
                self.tokens[opener].span,
                "by the indentation, this is the '{' that is never closed",
            );
            places.insert(0, end);
        }
        places.into_iter().map(|place| Repair::new(place..place, &[RightBrace], error.clone())).collect()
    }

    fn reopenings(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        let mut repairs = Vec::new();
        if self.stuck > self.start {
            repairs.push(Repair::new(self.stuck..self.stuck, &[LeftBrace], site.missing("{")));
            if let Some(assign) = (self.start..self.stuck).rfind(|&index| self.token(index) == Some(Assign)) {
                let error = common::errors::opening_brace_expected(Span::at(self.tokens[assign].span.end));
                repairs.push(Repair::new(assign + 1..assign + 1, &[LeftBrace], error));
            }
        }
        let is_at_brace = self.token(self.stuck) == Some(RightBrace);
        let first = self.tokens.get(self.start).map_or(site.gap(), |first| first.span);
        let error = match self.level {
            Level::Types if is_at_brace => errors::brace_closes_nothing(site.found().0),
            Level::Types => errors::after_early_brace(first, "class"),
            _ if self.token(self.stuck) == Some(Else) => errors::else_without_if(first),
            Level::Statements => site.unexpected(),
            _ => errors::after_early_brace(first, "method"),
        };
        if let Some(Misfit::ClosesEarly(closer)) =
            self.first_misfit(false).filter(|misfit| misfit.index() < self.stuck)
        {
            repairs.push(match self.body_without_opener(closer) {
                Some(body) => {
                    let header_end = Span::at(self.tokens[body - 1].span.end);
                    let error =
                        error.clone().with_label(header_end, "by the indentation, a '{' is missing here");
                    Repair::new(body..body, &[LeftBrace], error)
                }
                None => {
                    let error = error
                        .clone()
                        .with_label(self.tokens[closer].span, "by the indentation, this '}' is one too many");
                    Repair::new(closer..closer + 1, &[], error)
                }
            });
        }
        let last = if is_at_brace {
            Some(self.stuck)
        } else {
            self.tokens[..self.start].iter().rposition(|lexeme| lexeme.token == RightBrace)
        };
        repairs.extend(last.map(|last| Repair::new(last..last + 1, &[], error)));
        repairs
    }

    fn first_misfit(&self, is_left_open: bool) -> Option<Misfit> {
        let (mut open, mut of_statement) = (Vec::<OpenBlock>::new(), 0);
        for (index, lexeme) in self.tokens.iter().enumerate() {
            if let Some(indentation) = self.indentation(index) {
                of_statement = indentation;
                if let Some(block) = open.last_mut() {
                    let has_left = match lexeme.token {
                        RightBrace if !is_left_open && indentation > block.indentation => {
                            return Some(Misfit::ClosesEarly(index));
                        }
                        RightBrace => indentation < block.indentation,
                        Case | Default => false,
                        _ => block.is_body_indented && indentation <= block.indentation,
                    };
                    if has_left && is_left_open {
                        return Some(Misfit::LeftOpen { opener: block.opener, end: index });
                    }
                    block.is_body_indented |= indentation > block.indentation;
                }
            }
            match lexeme.token {
                LeftBrace => {
                    open.push(OpenBlock { opener: index, indentation: of_statement, is_body_indented: false })
                }
                RightBrace => drop(open.pop()),
                _ => {}
            }
        }
        open.pop()
            .filter(|_| is_left_open)
            .map(|block| Misfit::LeftOpen { opener: block.opener, end: self.tokens.len() })
    }

    /// The first token of a body that `closer` lines up with, if no `{` opens it.
    fn body_without_opener(&self, closer: usize) -> Option<usize> {
        let depth = self.indentation(closer)?;
        let header =
            (0..closer).rev().find(|&index| self.indentation(index).is_some_and(|other| other <= depth))?;
        let body = (header + 1..=closer).find(|&index| self.indentation(index).is_some())?;
        matches!(self.previous(body), Some(RightParen | Else | Do | Identifier)).then_some(body)
    }

    /// The width of the space before a token that starts a line, unless the line continues an expression.
    fn indentation(&self, index: usize) -> Option<usize> {
        if !self.starts_line(index) || matches!(self.previous(index), Some(AndAnd | OrOr | Plus | LeftParen))
        {
            return None;
        }
        let line = self.file.slice(self.file.line_span(self.file.line_of(self.tokens[index].span.start)));
        let space = line.chars().take_while(|character| character.is_whitespace());
        Some(space.map(|character| if character == '\t' { 4 } else { 1 }).sum())
    }
}

impl Misfit {
    fn index(&self) -> usize {
        match *self {
            Self::LeftOpen { end: index, .. } | Self::ClosesEarly(index) => index,
        }
    }
}
