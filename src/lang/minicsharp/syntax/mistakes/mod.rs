//! Works out what the writer meant where the parser is stuck, as repairs for recovery to try.

mod braces;
mod constructs;
mod pattern;
mod rules;
mod slips;
mod surroundings;

use surroundings::{Level, Surroundings};

use super::Token::{self, *};
use super::{errors, unsupported};
use crate::diagnostics::{CompilerError, closest};
use crate::lang::common::{self, Repair, Site};

/// How many tokens, at each end of what the parser took of a statement, may be a misspelt keyword.
const SUSPECTED_WORDS: usize = 4;
/// How far before an `else` its `if` is looked for, in tokens.
const LONGEST_BRANCH: usize = 500;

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
];

/// The repairs to try, the likeliest first. `insertions` are those that any language would try.
pub fn repairs(site: &Site<'_, Token>, insertions: Vec<Repair<Token>>) -> Vec<Repair<Token>> {
    let around = Surroundings::of(site);
    let construct = |rules| around.apply(rules, unsupported::Construct::at);
    let slip = |rules| around.apply(rules, |wording: fn(_) -> _, span| wording(span));
    let mut repairs = around.brace_repairs(site);
    repairs.extend(slip(slips::LOOKALIKES).or_else(|| construct(constructs::CONSTRUCTS)));
    repairs.extend(around.misspelt_keywords());
    repairs.extend(
        around.misplaced(site).or_else(|| slip(slips::SLIPS)).or_else(|| construct(constructs::LABELS)),
    );
    repairs.extend(around.outside_types().or_else(|| slip(slips::STRAYS)));
    repairs.extend(insertions);
    repairs.extend(around.completions(site));
    repairs.extend(around.keywords_as_names());
    repairs.extend(around.single_token_edits(site));
    repairs.push(around.last_resort(site).certain());
    repairs
}

impl Surroundings<'_> {
    fn misspelt_keywords(&self) -> Vec<Repair<Token>> {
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
            let keyword =
                Token::keyword(meant).or(Token::contextual_keyword(meant)).filter(|_| !is_variable)?;
            let error = errors::misspelt_keyword(self.tokens[index].span, word, meant);
            Some(Repair::new(index..index + 1, &[keyword], error))
        });
        repairs.collect()
    }

    /// The mistakes that show only in what stands before the statement.
    fn misplaced(&self, site: &Site<'_, Token>) -> Option<Repair<Token>> {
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
                Repair::new(stuck..stuck, &[Class], site.missing("class"))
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
    fn outside_types(&self) -> Option<Repair<Token>> {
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

    /// Ways to finish a statement that breaks off, such as `Console.WriteLine(text.` does.
    fn completions(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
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
            repairs.push(Repair::new(self.stuck..self.stuck, &condition, site.missing("while")));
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

    /// A keyword is taken for a name where one is declared, and from then on everywhere.
    fn keywords_as_names(&self) -> Vec<Repair<Token>> {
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

    fn single_token_edits(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        let Some(found) = self.token(self.stuck) else { return Vec::new() };
        let (span, text) = site.found();
        let surplus = self.brace_surplus();
        let keeps_braces = |removed: Token, inserted: Option<Token>| match (removed, inserted) {
            (LeftBrace, _) | (_, Some(RightBrace)) => surplus > 0,
            (RightBrace, _) => surplus < 0,
            _ => true,
        };
        let swaps =
            MIX_UPS.iter().filter(|&&(wrong, right, _)| wrong == found && keeps_braces(wrong, Some(right)));
        let mut edits: Vec<(Option<Token>, CompilerError)> = Vec::new();
        edits.extend(keeps_braces(found, None).then(|| (None, site.unexpected())));
        edits.extend(swaps.map(|&(_, right, spelling)| {
            let error = if right == Semicolon {
                errors::wrong_terminator(span, &text)
            } else {
                errors::wrong_token(span, spelling, &text)
            };
            (Some(right), error)
        }));
        edits
            .into_iter()
            .map(|(token, error)| Repair::new(self.stuck..self.stuck + 1, token.as_slice(), error))
            .collect()
    }

    fn last_resort(&self, site: &Site<'_, Token>) -> Repair<Token> {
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
