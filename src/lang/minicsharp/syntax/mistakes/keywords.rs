//! Names that were meant as keywords, and keywords that were meant as names.

use super::surroundings::{Level, Surroundings};
use crate::diagnostics::closest;
use crate::lang::common::Repair;
use crate::lang::minicsharp::syntax::Token::{self, *};
use crate::lang::minicsharp::syntax::errors;

/// How many tokens, at each end of what the parser took of a statement, may be a misspelt keyword.
const SUSPECTED_WORDS: usize = 4;

impl Surroundings<'_> {
    pub fn misspelt_keywords(&self) -> Vec<Repair<Token>> {
        let is_near_an_end =
            |index: &usize| index - self.start < SUSPECTED_WORDS || self.stuck - index < SUSPECTED_WORDS;
        let names = (self.start..=self.stuck)
            .filter(is_near_an_end)
            .filter(|&index| self.token(index) == Some(Identifier));
        let repairs = names.filter_map(|index| {
            let word = self.text(index);
            let meant = closest(word, Token::KEYWORDS.iter().copied().chain(["using", "namespace"]))?;
            // A name that the program declares or assigns is meant as it is.
            let is_variable = (0..self.tokens.len())
                .any(|other| self.token(other + 1) == Some(Assign) && self.text(other) == word);
            let keyword = Token::keyword(meant.as_bytes())
                .or(Token::contextual_keyword(meant.as_bytes()))
                .filter(|_| !is_variable)?;
            let error = errors::misspelt_keyword(self.tokens[index].span, word, meant);
            Some(Repair::new(index..index + 1, &[keyword], error))
        });
        repairs.collect()
    }

    /// A keyword is taken for a name where one is declared, and from then on everywhere.
    pub fn keywords_as_names(&self) -> Vec<Repair<Token>> {
        let suspects = (self.stuck.saturating_sub(1)..=self.stuck).rev().filter(|&index| {
            let is_declared = self.previous(index).is_some_and(|before| {
                before.is_type() || matches!(before, Identifier | RightBracket | Void | Class | Enum | Dot)
            });
            let is_known = || {
                (0..index).any(|other| {
                    self.tokens[other].token == Identifier && self.text(other) == self.text(index)
                })
            };
            self.token(index).is_some_and(Token::is_keyword)
                && (is_declared || self.level == Level::EnumMembers || is_known())
        });
        let error = |index: usize| errors::keyword_as_name(self.tokens[index].span, self.text(index)).once();
        suspects.map(|index| Repair::new(index..index + 1, &[Identifier], error(index))).collect()
    }
}
