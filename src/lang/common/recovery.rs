//! Recovery from syntax errors, by repairing the tokens.
//!
//! Where the parser is stuck, small edits are tried, and the one that lets it go furthest names
//! the mistake. The grammars need no error rules, and an editor still gets a tree.

use std::convert::Infallible;
use std::ops::Range;

use lalrpop_util::ParseError;

use super::errors;
use crate::diagnostics::{CompilerError, ErrorList};
use crate::source::{SourceFile, Span};

/// A repair that carries the parser this many tokens on is as good as any.
const HORIZON: usize = 40;
/// A repair must carry the parser at least this many tokens on.
const LEAST_PROGRESS: usize = 3;
/// Each trial parses from the start of the file, so the tokens parsed in all are capped.
const TOKEN_BUDGET: usize = 10_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lexeme<Token> {
    pub token: Token,
    pub span: Span,
}

/// Where a parser gave up.
#[derive(Debug)]
pub struct Stuck {
    /// The index of the token it could not take; the number of tokens if it wanted more.
    pub index: usize,
}

/// Tokens as a lalrpop parser takes them.
pub struct ParserInput<'t, Token>(std::slice::Iter<'t, Lexeme<Token>>);

impl<Token: Copy> Iterator for ParserInput<'_, Token> {
    type Item = (u32, Token, u32);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|lexeme| (lexeme.span.start, lexeme.token, lexeme.span.end))
    }
}

pub fn run_parser<Token: Copy, Tree>(
    tokens: &[Lexeme<Token>],
    parse: impl FnOnce(&mut ParserInput<'_, Token>) -> Result<Tree, ParseError<u32, Token, Infallible>>,
) -> Result<Tree, Stuck> {
    let mut input = ParserInput(tokens.iter());
    parse(&mut input).map_err(|error| match error {
        ParseError::UnrecognizedEof { .. } => Stuck { index: tokens.len() },
        _ => Stuck { index: tokens.len() - input.0.len() - 1 },
    })
}

/// What recovery needs to know of a language.
pub trait Grammar {
    type Token: Copy + PartialEq + 'static;

    const NAME: Self::Token;
    /// A token that stands only where a value can, such as a literal.
    const VALUE: Self::Token;
    /// The tokens that people forget, with their spelling, the likeliest first.
    const FORGOTTEN: &'static [(Self::Token, &'static str)];
    /// The tokens that a statement can start after.
    const BOUNDARIES: &'static [Self::Token];

    /// Parses `tokens` and throws the tree away.
    fn check(&self, tokens: &[Lexeme<Self::Token>]) -> Result<(), Stuck>;
}

struct Repair<Token> {
    removed: Range<usize>,
    inserted: Option<Token>,
    error: CompilerError,
}

/// Reports the syntax errors in `tokens`, editing them until they parse. Tells whether they now do.
pub fn repair<G: Grammar>(
    grammar: &G,
    file: &SourceFile,
    tokens: &mut Vec<Lexeme<G::Token>>,
    errors: &mut ErrorList,
) -> bool {
    let mut repairer = Repairer { grammar, file, tokens, budget: TOKEN_BUDGET };
    while let Err(Stuck { index }) = grammar.check(repairer.tokens) {
        let Some(repair) = repairer.best_repair(index) else {
            errors.add(repairer.unexpected(index));
            return false;
        };
        apply(repairer.tokens, &repair);
        errors.add(repair.error);
        if errors.is_full() {
            return false;
        }
    }
    true
}

fn apply<Token: Copy>(tokens: &mut Vec<Lexeme<Token>>, repair: &Repair<Token>) {
    let after_previous =
        repair.removed.start.checked_sub(1).map_or(repair.error.span.start, |last| tokens[last].span.end);
    let inserted = repair.inserted.map(|token| Lexeme { token, span: Span::at(after_previous) });
    tokens.splice(repair.removed.clone(), inserted);
}

struct Repairer<'a, G: Grammar> {
    grammar: &'a G,
    file: &'a SourceFile,
    tokens: &'a mut Vec<Lexeme<G::Token>>,
    budget: usize,
}

impl<G: Grammar> Repairer<'_, G> {
    fn best_repair(&mut self, stuck: usize) -> Option<Repair<G::Token>> {
        let mut best = (LEAST_PROGRESS - 1, None);
        for repair in self.candidates(stuck) {
            let Some(budget) = self.budget.checked_sub(stuck) else { break };
            self.budget = budget;
            let progress = self.progress(&repair);
            if progress > best.0 {
                best = (progress, Some(repair));
            }
            if progress >= HORIZON {
                break;
            }
        }
        best.1
    }

    fn candidates(&self, stuck: usize) -> Vec<Repair<G::Token>> {
        let (span, found) = self.found(stuck);
        let gap = Span::at(stuck.checked_sub(1).map_or(span.start, |last| self.tokens[last].span.end));
        let insert = |token, error| Repair { removed: stuck..stuck, inserted: Some(token), error };
        let mut repairs: Vec<_> =
            G::FORGOTTEN.iter().map(|&(token, text)| insert(token, missing(gap, text))).collect();
        repairs.push(insert(G::VALUE, errors::value_expected(span, &found)));
        repairs.push(insert(G::NAME, errors::name_expected(span, &found)));
        let is_boundary = |lexeme: &Lexeme<G::Token>| G::BOUNDARIES.contains(&lexeme.token);
        if stuck < self.tokens.len() {
            let start = self.tokens[..stuck].iter().rposition(is_boundary).map_or(0, |boundary| boundary + 1);
            let end = self.tokens[stuck..]
                .iter()
                .position(is_boundary)
                .map_or(self.tokens.len(), |n| stuck + n + 1);
            let remove = |removed| Repair { removed, inserted: None, error: self.unexpected(stuck) };
            repairs.extend([remove(stuck..stuck + 1), remove(start..end)]);
        }
        repairs
    }

    /// How many tokens past `repair` the parser takes.
    fn progress(&self, repair: &Repair<G::Token>) -> usize {
        let end = self.tokens.len().min(repair.removed.end + HORIZON);
        let mut trial = self.tokens[..end].to_vec();
        apply(&mut trial, repair);
        let resumed = repair.removed.start + usize::from(repair.inserted.is_some());
        self.grammar.check(&trial).map_or_else(|stuck| stuck.index.saturating_sub(resumed), |()| HORIZON)
    }

    fn found(&self, index: usize) -> (Span, String) {
        match self.tokens.get(index) {
            Some(lexeme) => (lexeme.span, format!("'{:.40}'", self.file.slice(lexeme.span))),
            None => {
                let end = self.tokens.last().map_or(self.file.span().start, |last| last.span.end);
                (Span::at(end), "the end of the file".into())
            }
        }
    }

    fn unexpected(&self, index: usize) -> CompilerError {
        let (span, found) = self.found(index);
        errors::unexpected(span, found)
    }
}

fn missing(span: Span, spelling: &str) -> CompilerError {
    match spelling {
        ";" => errors::semicolon_expected(span),
        ")" => errors::parenthesis_expected(span),
        "}" => errors::closing_brace_expected(span),
        "{" => errors::opening_brace_expected(span),
        _ => errors::token_expected(span, spelling),
    }
}
