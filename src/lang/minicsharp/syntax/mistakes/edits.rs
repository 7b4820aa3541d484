//! The repairs for mistakes that no rule knows: tokens left out, mixed up or written in excess.

use super::surroundings::{Level, Surroundings};
use crate::lang::common::{self, Repair, Site};
use crate::lang::minicsharp::syntax::Token::{self, *};
use crate::lang::minicsharp::syntax::errors;

/// Tokens that people write for one another: the wrong one, the right one, and its spelling.
const MIX_UPS: &[(Token, Token, &str)] = &[
    (Colon, Semicolon, ";"),
    (Comma, Semicolon, ";"),
    (Dot, Semicolon, ";"),
    (Semicolon, Colon, ":"),
    (Semicolon, Comma, ","),
    (RightBracket, RightParen, ")"),
    (RightBrace, RightParen, ")"),
    (RightParen, RightBracket, "]"),
    (RightParen, RightBrace, "}"),
    (RightBracket, RightBrace, "}"),
    (LeftParen, LeftBrace, "{"),
    (LeftBracket, LeftBrace, "{"),
    (Colon, LeftBrace, "{"),
    (LeftBrace, LeftParen, "("),
];

impl Surroundings<'_> {
    /// Tokens whose loss the parser notices only later, or that a `;` could wrongly stand in for.
    pub fn earlier_omissions(&self) -> Vec<Repair<Token>> {
        let assign = |place: usize| {
            vec![Repair::new(
                place..place,
                &[Assign],
                common::errors::token_expected(self.tokens[place].span, "="),
            )]
        };
        if self.level == Level::Accessors
            && self.stuck == self.start
            && self.match_at("{ NUMBER|STRING|{", self.start - 1).is_some()
        {
            return assign(self.start - 1);
        }
        let value = self.match_at("TYPE NAME LINE [[ NUMBER|STRING|new|{ ]]", self.after_modifiers());
        if value.is_some_and(|(value, _)| value.start == self.stuck) {
            return assign(self.stuck);
        }
        let has_header = self.level == Level::Statements && self.match_at("(..) {", self.start).is_some();
        let keywords = [(If, "if"), (For, "for"), (Foreach, "foreach"), (Switch, "switch")];
        keywords
            .into_iter()
            .filter(|_| has_header)
            .map(|(keyword, spelling)| {
                Repair::new(
                    self.start..self.start,
                    &[keyword],
                    errors::keyword_expected(self.tokens[self.start].span, spelling),
                )
            })
            .collect()
    }

    /// Ways to finish a statement that breaks off, such as `Console.WriteLine(text.` does.
    pub fn completions(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        let (span, found) = site.found();
        let closers: Vec<Token> =
            self.brackets.iter().rev().filter_map(|&opener| self.token(opener)?.closer()).collect();
        let first_missing = match closers.first() {
            Some(RightParen) => ")",
            Some(RightBracket) => "]",
            Some(_) => "}",
            None => ";",
        };
        let operand = if self.previous(self.stuck) == Some(Dot) {
            (vec![Identifier], common::errors::name_expected(span, found))
        } else {
            (vec![Null], common::errors::value_expected(span, found))
        };
        let is_cut_off = site.starts_line() || matches!(self.token(self.stuck), None | Some(RightBrace));
        let blocks = if self.stuck == self.tokens.len() { self.outer.len() } else { 0 };
        let mut repairs = Vec::new();
        for (opening, error) in [(Vec::new(), site.missing(first_missing)), operand] {
            for ending in [&[][..], &[Semicolon]].into_iter().take(1 + usize::from(is_cut_off)) {
                let inserted = [&opening, &closers, ending, &vec![RightBrace; blocks]].concat();
                let error = if inserted.len() == blocks { site.missing("}") } else { error.clone() };
                repairs.push(Repair::new(self.stuck..self.stuck, &inserted, error));
            }
        }
        let condition = [While, LeftParen, Null, RightParen, Semicolon];
        if self.stuck == self.start && self.previous(self.stuck) == Some(RightBrace) && self.is_after_do() {
            repairs.push(Repair::new(
                self.stuck..self.stuck,
                &condition,
                errors::keyword_expected(span, "while"),
            ));
        }
        repairs
    }

    fn is_after_do(&self) -> bool {
        let mut depth = 0;
        let opener = self.tokens[..self.stuck].iter().rposition(|lexeme| {
            depth += lexeme.token.nesting();
            depth == 0
        });
        opener.is_some_and(|opener| self.previous(opener) == Some(Do))
    }

    /// The right token in place of a wrong one, if that changes the surplus of `{` by `change`.
    pub fn mix_ups(&self, site: &Site<'_, Token>, change: isize) -> Vec<Repair<Token>> {
        let (span, found) = site.found();
        let fitting = MIX_UPS.iter().filter(|&&(wrong, right, _)| {
            self.token(self.stuck) == Some(wrong) && right.brace_count() - wrong.brace_count() == change
        });
        let repairs = fitting.map(|&(_, right, spelling)| {
            let error = match right {
                Semicolon => errors::wrong_terminator(span, &found),
                _ => errors::wrong_token(span, spelling, &found),
            };
            Repair::new(self.stuck..self.stuck + 1, &[right], error)
        });
        repairs.collect()
    }

    /// A brace is left out only if the file has one too many.
    pub fn removal(&self, site: &Site<'_, Token>) -> Option<Repair<Token>> {
        let braces = self.token(self.stuck)?.brace_count();
        (braces == 0 || braces == self.brace_surplus().signum())
            .then(|| Repair::new(self.stuck..self.stuck + 1, &[], site.unexpected()))
    }

    pub fn last_resort(&self, site: &Site<'_, Token>) -> Repair<Token> {
        if self.stuck == self.tokens.len() {
            let (removed, filler) = self.abandon_whole();
            let inserted = [filler, &vec![RightBrace; self.outer.len()]].concat();
            return Repair::new(removed.start..self.stuck, &inserted, errors::file_ends_early(site.gap()));
        }
        let (removed, inserted) = self.abandon();
        let error = if self.level == Level::Accessors {
            errors::accessor_expected(site.found().0)
        } else {
            site.unexpected()
        };
        Repair::new(removed, inserted, error)
    }
}
