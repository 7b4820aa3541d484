//! Statements that are sound in themselves, but not after what precedes them or where they stand.

use super::surroundings::{Level, Surroundings};
use crate::diagnostics::CompilerError;
use crate::lang::common::Repair;
use crate::lang::minicsharp::syntax::Token::{self, *};
use crate::lang::minicsharp::syntax::{errors, unsupported};

/// How far before an `else` its `if` is looked for, in tokens.
const LONGEST_BRANCH: usize = 500;

impl Surroundings<'_> {
    /// The mistakes that show only in what stands before the statement.
    pub fn misplaced(&self) -> Option<Repair<Token>> {
        let (stuck, here) = (self.stuck, self.tokens.get(self.stuck)?.span);
        let is_after = |pattern, length: usize| {
            self.start.checked_sub(length).and_then(|first| self.match_at(pattern, first)).is_some()
        };
        let repair = match (self.level, self.token(stuck)?) {
            (Level::Statements, Else) if stuck == self.start => {
                Repair::new(stuck..stuck + 1, &[], self.else_without_if())
            }
            (Level::Statements, LeftBrace) if is_after("else (..) {", 1) => {
                let error = errors::else_with_condition(self.span(self.start..stuck));
                Repair::new(self.start..self.start, &[If], error)
            }
            (Level::Statements, RightBrace) if stuck == self.start && is_after(")|else|do", 1) => {
                Repair::new(stuck..stuck, &[Semicolon], errors::statement_expected(here))
            }
            (Level::Members, LeftBrace) if stuck == self.start && is_after(")|NAME ;", 2) => Repair::new(
                stuck - 1..stuck,
                &[],
                errors::semicolon_after_header(self.tokens[stuck - 1].span),
            ),
            (Level::Types, LeftBrace) if stuck == self.start && is_after("NAME ;", 2) => Repair::new(
                stuck - 1..stuck,
                &[],
                errors::semicolon_after_header(self.tokens[stuck - 1].span),
            ),
            (Level::Types, Identifier)
                if self.match_at("NAME {", stuck).is_some() && stuck == self.after_modifiers() =>
            {
                Repair::new(stuck..stuck, &[Class], errors::keyword_expected(here, "class"))
            }
            _ if self.token(self.start) == Some(For) && self.has_commas_for_semicolons() => {
                let (removed, inserted) = self.abandon();
                Repair::new(removed, inserted, errors::for_without_semicolons(here))
            }
            _ => return None,
        };
        Some(repair.certain())
    }

    fn has_commas_for_semicolons(&self) -> bool {
        self.match_at("(..)", self.start + 1).is_some_and(|(header, _)| {
            let count =
                |token| self.tokens[header.clone()].iter().filter(|lexeme| lexeme.token == token).count();
            count(Semicolon) < 2 && count(Comma) > 0
        })
    }

    fn else_without_if(&self) -> CompilerError {
        let error = errors::else_without_if(self.tokens[self.stuck].span);
        let mut earlier =
            (0..self.stuck).rev().take(LONGEST_BRANCH).take_while(|&index| self.token(index) != Some(Else));
        let stray = earlier.find_map(|index| {
            self.match_at("if (..) [[ ; ]]", index).or_else(|| self.match_at("} [[ ; ]] else", index))
        });
        match stray {
            Some((semicolon, _)) => {
                error.with_label(self.span(semicolon), "this ';' ends the 'if'").with_help("remove that ';'")
            }
            None => error,
        }
    }

    /// Statements or members where only types can stand. All of them up to the next type are one mistake.
    pub fn outside_types(&self) -> Option<Repair<Token>> {
        let first = self.after_modifiers();
        if !self.is_outside_types()
            && self.match_at("using (|var", first).filter(|_| self.level == Level::Types).is_none()
        {
            return None;
        }
        let end = self.statements_end(|next| {
            self.match_at("class|enum|namespace", self.skip_modifiers(next)).is_some()
        });
        let is_member = first > self.start || self.match_at("TYPE NAME (..) {", first).is_some();
        let span = self.tokens[self.start].span;
        let error =
            if is_member { errors::member_outside_class(span) } else { unsupported::TOP_LEVEL.at(span) };
        Some(Repair::new(self.start..end, &[], error).certain())
    }
}
