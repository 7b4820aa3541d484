//! Recovery from syntax errors, by repairing the tokens.
//!
//! Where the parser is stuck, small edits are tried, and the one that lets it go furthest names
//! the mistake. The grammars need no error rules, and an editor still gets a tree.

mod site;

use std::convert::Infallible;
use std::ops::Range;

use lalrpop_util::ParseError;

pub use site::Site;

use crate::diagnostics::{CompilerError, ErrorList};
use crate::source::{SourceFile, Span};

/// A repair that carries the parser this many tokens on is as good as any.
const HORIZON: usize = 40;
/// A repair must carry the parser at least this many tokens on.
const LEAST_PROGRESS: usize = 3;
/// Each trial parses from the start of the file, so the tokens parsed in all are capped.
const TOKEN_BUDGET: usize = 10_000_000;
/// What thinking of repairs costs, in tokens of that budget.
const COST_OF_ROUND: usize = 10_000;
/// How many repairs in a row may leave the parser where it was.
const MOST_STALLS: usize = 8;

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

    /// The repairs to try, the likeliest first. A language that knows its users' mistakes adds to these.
    fn repairs(&self, site: &Site<'_, Self::Token>) -> Vec<Repair<Self::Token>> {
        let mut repairs = site.insertions::<Self>();
        repairs.extend(site.removals::<Self>());
        repairs
    }
}

/// An edit of the tokens, and the mistake that it stands for.
pub struct Repair<Token> {
    removed: Range<usize>,
    inserted: Vec<Token>,
    error: CompilerError,
    standing: Standing,
}

#[derive(Clone, Copy)]
enum Standing {
    OnTrial,
    LastResort,
    Certain,
}

impl<Token: Copy> Repair<Token> {
    pub fn new(removed: Range<usize>, inserted: &[Token], error: CompilerError) -> Self {
        Self { removed, inserted: inserted.to_vec(), error, standing: Standing::OnTrial }
    }

    /// Such a repair is made without a trial, unless an earlier one has passed its own.
    pub fn certain(self) -> Self {
        Self { standing: Standing::Certain, ..self }
    }

    /// Such a repair is tried only if no earlier one has passed its trial.
    fn last_resort(self) -> Self {
        Self { standing: Standing::LastResort, ..self }
    }

    /// One token in place of another keeps its span. Other made-up tokens have empty ones.
    fn apply(&self, tokens: &mut Vec<Lexeme<Token>>) {
        if let ([replaced], &[token]) = (&mut tokens[self.removed.clone()], &self.inserted[..]) {
            return replaced.token = token;
        }
        let before = self.removed.start.checked_sub(1).map(|last| tokens[last].span.end);
        let position = before.or(tokens.first().map(|first| first.span.start));
        let span = Span::at(position.unwrap_or(self.error.span.start));
        tokens.splice(self.removed.clone(), self.inserted.iter().map(|&token| Lexeme { token, span }));
    }
}

/// Reports the syntax errors in `tokens`, editing them until they parse. Tells whether they now do.
pub fn repair<G: Grammar>(
    grammar: &G,
    file: &SourceFile,
    tokens: &mut Vec<Lexeme<G::Token>>,
    errors: &mut ErrorList,
) -> bool {
    let lexical_errors = errors.error_positions();
    let (mut budget, mut furthest, mut stalls, mut last_error) = (TOKEN_BUDGET, None, 0, None);
    while let Err(Stuck { index }) = grammar.check(tokens) {
        let site = Site { file, tokens, stuck: index };
        let repair = best_repair(grammar, &site, &mut budget);
        let place = Some(site.found().0.start);
        (stalls, furthest) = if place > furthest { (0, place) } else { (stalls + 1, furthest) };
        // A lexical error spoils the tokens of its line, and a poor repair those of its statement.
        let is_echo = stalls > 0
            || lexical_errors.iter().any(|&position| site.lead_up().touches(position))
            || last_error.is_some_and(|position| site.is_in_statement_with::<G>(position));
        let error = repair.as_ref().map_or_else(|| site.unexpected(), |repair| repair.error.clone());
        last_error = Some(error.span.start);
        if !is_echo {
            errors.add(error);
        }
        budget = budget.saturating_sub(tokens.len() + COST_OF_ROUND);
        match repair {
            Some(repair) if budget > 0 && stalls < MOST_STALLS && !errors.is_full() => repair.apply(tokens),
            _ => return false,
        }
    }
    true
}

fn best_repair<G: Grammar>(
    grammar: &G,
    site: &Site<'_, G::Token>,
    budget: &mut usize,
) -> Option<Repair<G::Token>> {
    let mut best = (LEAST_PROGRESS - 1, None);
    for repair in grammar.repairs(site) {
        match repair.standing {
            Standing::Certain => return best.1.or(Some(repair)),
            Standing::LastResort if best.1.is_some() => break,
            _ => {}
        }
        *budget = budget.saturating_sub(site.stuck);
        let progress = if *budget > 0 { progress(grammar, site, &repair) } else { 0 };
        if progress > best.0 {
            best = (progress, Some(repair));
        }
        if progress >= HORIZON {
            break;
        }
    }
    best.1
}

/// How many tokens the parser takes past both `repair` and the place where it was stuck.
fn progress<G: Grammar>(grammar: &G, site: &Site<'_, G::Token>, repair: &Repair<G::Token>) -> usize {
    let resumed = repair.removed.end.max(site.stuck);
    let end = site.tokens.len().min(resumed + HORIZON);
    let mut trial = site.tokens[..end].to_vec();
    repair.apply(&mut trial);
    let Err(Stuck { index }) = grammar.check(&trial) else { return HORIZON };
    let taken = (end - resumed).saturating_sub(trial.len() - index);
    // The next statement may have a mistake of its own, so getting to the end of this one is enough.
    let is_boundary = |token: &G::Token| G::BOUNDARIES.contains(token);
    let ends_line = site.starts_line() && taken > 0 && repair.inserted.last().is_some_and(is_boundary);
    let ends_statement =
        site.tokens[resumed..resumed + taken].iter().any(|lexeme| is_boundary(&lexeme.token));
    if ends_line || (ends_statement && !repair.inserted.is_empty()) {
        taken.max(LEAST_PROGRESS)
    } else {
        taken
    }
}
