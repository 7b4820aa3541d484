//! A rule ties a pattern of tokens to its error and to the edit that gets the parser past it.

use super::surroundings::{Level, Surroundings};
use crate::diagnostics::CompilerError;
use crate::lang::common::Repair;
use crate::lang::minicsharp::syntax::Token;
use crate::source::Span;

/// Where a rule holds.
#[derive(Clone, Copy)]
pub enum Place {
    /// Anywhere but in a statement that stands outside all types.
    Anywhere,
    File,
    /// Directly in a class.
    Member,
    FileOrMember,
    Property,
    Parameters,
    Code,
    /// In the header of an `if` or a loop, and not in a call there.
    Condition,
    /// In parentheses that only group.
    Grouping,
}

#[derive(Clone, Copy)]
pub enum Fix {
    /// Puts these in place of the marked tokens.
    Put(&'static [Token]),
    /// Gives up on the statement, but for its body.
    Skip,
    SkipWhole,
}

pub const REMOVE: Fix = Fix::Put(&[]);

/// Where, the [pattern](super::pattern), the edit, and what to say.
pub type Rule<Wording> = (Place, &'static str, Fix, Wording);

impl Surroundings<'_> {
    /// The repair by the first of `rules` that matches.
    pub fn apply<Wording: Copy>(
        &self,
        rules: &[Rule<Wording>],
        word: impl Fn(Wording, Span) -> CompilerError,
    ) -> Option<Repair<Token>> {
        rules.iter().filter(|rule| self.is_in(rule.0)).find_map(|&(_, pattern, fix, wording)| {
            let marked = self.find(pattern)?;
            let error = word(wording, self.span(marked.clone()));
            let (removed, inserted) = match fix {
                Fix::Put(tokens) => (marked, tokens),
                Fix::Skip => self.abandon(),
                Fix::SkipWhole => self.abandon_whole(),
            };
            Some(Repair::new(removed, inserted, error).certain())
        })
    }

    fn is_in(&self, place: Place) -> bool {
        use Token::*;
        let parenthesis =
            self.brackets.last().copied().filter(|&opener| self.token(opener) == Some(LeftParen));
        let before = parenthesis.and_then(|opener| self.previous(opener));
        match place {
            Place::Anywhere => !self.is_outside_types(),
            Place::File => self.level == Level::Types,
            Place::Member => self.level == Level::Members,
            Place::FileOrMember => matches!(self.level, Level::Types | Level::Members),
            Place::Property => self.level == Level::Accessors,
            Place::Code => self.level == Level::Statements,
            Place::Parameters => {
                let header_end =
                    |pattern| self.match_at(pattern, self.after_modifiers()).map(|found| found.1 - 1);
                self.level == Level::Members
                    && parenthesis.is_some()
                    && parenthesis == header_end("TYPE NAME (").or_else(|| header_end("NAME ("))
            }
            Place::Condition => {
                matches!(self.token(self.start), Some(If | While | For))
                    && before.is_some_and(|token| token != Identifier)
            }
            Place::Grouping => {
                before.is_some_and(|token| token == Return || (token != Identifier && !token.is_keyword()))
            }
        }
    }

    /// Whether the statement is at the level of the file, and is nothing that C# 1.2 has there.
    pub fn is_outside_types(&self) -> bool {
        let first = self.after_modifiers();
        self.level == Level::Types
            && self.token(first).is_some_and(|token| token == Token::Identifier || token.is_keyword())
            && self.match_at("class|enum|using|namespace", first).is_none()
    }
}
