//! Runs the generated LALR(1) parser, with recovery.

use bumpalo::Bump;

use super::ast::{Item, Literal, Root, Statement};
use super::lexer::Lexer;
use super::{Token, Tokens, TreeBuilder, contextual, mistakes};
use crate::diagnostics::ErrorList;
use crate::lang::common::{self, Grammar, Lexeme, MAX_NESTING, Repair, Site, Stuck, repair, run_parser};
use crate::source::{SourceFile, Span};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    generated,
    "/minicsharp.rs"
);

/// The items of a file. After syntax errors they are those of the repaired text, or none.
pub fn parse_file<'a>(
    file: &'a SourceFile,
    tokens: Tokens<'a>,
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> &'a [Item<'a>] {
    match parse(file, tokens, arena, errors) {
        Some(Root::File(items)) => items,
        _ => &[],
    }
}

/// The items of a file of the base library, as if it had only these parts.
pub fn parse_excerpt<'a>(
    file: &'a SourceFile,
    parts: &[Span],
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> &'a [Item<'a>] {
    let mut tokens = Tokens::default();
    for &part in parts {
        let mut lexer = Lexer::new(file, part, arena, errors);
        lexer.tokens = tokens;
        tokens = lexer.run(true);
    }
    contextual::mark_keywords(file, &mut tokens.lexemes);
    parse_file(file, tokens, arena, errors)
}

/// Parses a method body of the base library that [`parse_file`] skipped.
pub fn parse_deferred_block<'a>(
    file: &'a SourceFile,
    span: Span,
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> Option<&'a Statement<'a>> {
    let mut lexer = Lexer::new(file, span, arena, errors);
    lexer.push(Token::DeferredBlock, span.start);
    let tokens = lexer.run(false);
    match parse(file, tokens, arena, errors)? {
        Root::Body(block) => Some(block),
        Root::File(_) => None,
    }
}

fn parse<'a>(
    file: &'a SourceFile,
    mut tokens: Tokens<'a>,
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> Option<Root<'a>> {
    let syntax = Syntax { file, literals: arena.alloc_slice_copy(&tokens.literals) };
    syntax.parse(&tokens.lexemes, arena).ok().or_else(|| {
        if let Some(bracket) = too_deep(&tokens.lexemes) {
            errors.add(common::errors::nested_too_deeply(bracket, MAX_NESTING));
            return None;
        }
        repair(&syntax, file, &mut tokens.lexemes, errors)
            .then(|| syntax.parse(&tokens.lexemes, arena).ok())?
    })
}

/// The first bracket past the nesting limit. In a file that parses, semantic analysis counts the levels.
fn too_deep(lexemes: &[Lexeme<Token>]) -> Option<Span> {
    let mut depth = 0;
    let deepest = lexemes.iter().find(|lexeme| {
        depth = usize::saturating_add_signed(depth, lexeme.token.nesting());
        depth > MAX_NESTING
    });
    deepest.map(|lexeme| lexeme.span)
}

struct Syntax<'a> {
    file: &'a SourceFile,
    literals: &'a [Literal<'a>],
}

impl<'a> Syntax<'a> {
    fn parse(&self, lexemes: &[Lexeme<Token>], arena: &'a Bump) -> Result<Root<'a>, Stuck> {
        let tree = TreeBuilder { arena, file: self.file, literals: self.literals };
        run_parser(lexemes, |input| generated::RootParser::new().parse(&tree, input))
    }
}

impl Grammar for Syntax<'_> {
    type Token = Token;

    const NAME: Token = Token::Identifier;
    const VALUE: Token = Token::Null;
    const FORGOTTEN: &'static [(Token, &'static str)] = &[
        (Token::Semicolon, ";"),
        (Token::RightParen, ")"),
        (Token::RightBracket, "]"),
        (Token::Comma, ","),
        (Token::Colon, ":"),
        (Token::LeftParen, "("),
    ];
    const BOUNDARIES: &'static [Token] = &[Token::Semicolon, Token::LeftBrace, Token::RightBrace];

    fn check(&self, tokens: &[Lexeme<Token>]) -> Result<(), Stuck> {
        Syntax { file: self.file, literals: self.literals }.parse(tokens, &Bump::new()).map(drop)
    }

    fn repairs(&self, site: &Site<'_, Token>) -> Vec<Repair<Token>> {
        mistakes::repairs(site, site.insertions::<Self>())
    }
}
