//! Runs the generated LALR(1) parser, with recovery.

use bumpalo::Bump;

use super::ast::{Item, Literal, Root, Statement};
use super::lexer::Lexer;
use super::{Token, Tokens, TreeBuilder};
use crate::diagnostics::ErrorList;
use crate::lang::common::{Grammar, Lexeme, Stuck, repair, run_parser};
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
        repair(&syntax, file, &mut tokens.lexemes, errors)
            .then(|| syntax.parse(&tokens.lexemes, arena).ok())?
    })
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
        (Token::RightBrace, "}"),
        (Token::LeftBrace, "{"),
        (Token::Colon, ":"),
    ];
    const BOUNDARIES: &'static [Token] = &[Token::Semicolon, Token::LeftBrace, Token::RightBrace];

    fn check(&self, tokens: &[Lexeme<Token>]) -> Result<(), Stuck> {
        Syntax { file: self.file, literals: self.literals }.parse(tokens, &Bump::new()).map(drop)
    }
}
