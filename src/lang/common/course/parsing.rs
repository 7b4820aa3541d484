//! Runs a course language's generated parser, with recovery.

use std::convert::Infallible;
use std::marker::PhantomData;

use bumpalo::Bump;
use lalrpop_util::ParseError;

use super::{Scanned, Token, TreeBuilder};
use crate::diagnostics::ErrorList;
use crate::lang::common::{Grammar, Lexeme, ParserInput, Repair, Site, Stuck, repair, run_parser};
use crate::source::SourceFile;

pub type ParseResult<Tree> = Result<Tree, ParseError<u32, Token, Infallible>>;

/// A symbol that people write where others, or none, belong.
pub struct Confusion {
    pub written: &'static str,
    pub meant: &'static [Token],
    pub help: &'static str,
}

/// A grammar in grammar/, and what [`Grammar`] needs to know of it.
pub trait Syntax {
    type Tree<'a>;

    const FORGOTTEN: &'static [(Token, &'static str)];
    const BOUNDARIES: &'static [Token];
    const CONFUSIONS: &'static [Confusion] = &[];

    fn parse<'a>(tree: &TreeBuilder<'a>, input: &mut ParserInput<'_, Token>) -> ParseResult<Self::Tree<'a>>;
}

/// Each of `symbols` as a token, with its spelling.
pub const fn spelled<const N: usize>(symbols: [&'static str; N]) -> [(Token, &'static str); N] {
    let (mut tokens, mut index) = ([(Token::Name, ""); N], 0);
    while index < N {
        tokens[index] = (Token::Symbol(symbols[index]), symbols[index]);
        index += 1;
    }
    tokens
}

/// The tree of `lexemes`, with no attempt at recovery.
pub fn try_parse<'a, S: Syntax>(
    file: &'a SourceFile,
    lexemes: &[Lexeme<Token>],
    arena: &'a Bump,
) -> Result<S::Tree<'a>, Stuck> {
    run_parser(lexemes, |input| S::parse(&TreeBuilder { arena, file }, input))
}

/// Reports the lexical and syntax errors of a file. After any, the tree is that of the repaired text.
pub fn parse<'a, S: Syntax>(
    file: &'a SourceFile,
    scanned: Scanned,
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> Option<S::Tree<'a>> {
    let mut lexemes = scanned.lexemes;
    scanned.errors.into_iter().for_each(|error| errors.add(error));
    try_parse::<S>(file, &lexemes, arena).ok().or_else(|| {
        repair(&Recognizer::<S>(file, PhantomData), file, &mut lexemes, errors)
            .then(|| try_parse::<S>(file, &lexemes, arena).ok())?
    })
}

struct Recognizer<'a, S>(&'a SourceFile, PhantomData<S>);

impl<S: Syntax> Grammar for Recognizer<'_, S> {
    type Token = Token;

    const NAME: Token = Token::Name;
    const VALUE: Token = Token::Integer;
    const FORGOTTEN: &'static [(Token, &'static str)] = S::FORGOTTEN;
    const BOUNDARIES: &'static [Token] = S::BOUNDARIES;

    fn check(&self, tokens: &[Lexeme<Token>]) -> Result<(), Stuck> {
        try_parse::<S>(self.0, tokens, &Bump::new()).map(drop)
    }

    fn repairs(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        let found = site.tokens.get(site.stuck).map(|lexeme| lexeme.token);
        let confusions = S::CONFUSIONS.iter().filter(|one| found == Some(Token::Symbol(one.written)));
        let corrections = confusions.map(|one| {
            Repair::new(site.stuck..site.stuck + 1, one.meant, site.unexpected().with_help(one.help))
        });
        corrections.chain(site.insertions::<Self>()).chain(site.removals::<Self>()).collect()
    }
}
