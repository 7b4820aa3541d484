//! Runs the generated LALR(1) parser, with recovery.

use bumpalo::Bump;

use super::ast::{Item, Literal, Root, Statement};
use super::lexer::{Bodies, Lexer};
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

/// The items of a file as if it had only these parts, with the bodies of methods deferred.
/// None at any mistake, which [`parse_file`] can explain.
pub fn parse_declarations<'a>(
    file: &'a SourceFile,
    parts: &[Span],
    arena: &'a Bump,
) -> Option<&'a [Item<'a>]> {
    let (mut tokens, mut errors) = (Tokens::default(), ErrorList::default());
    for &part in parts {
        Lexer::new(file, part, &mut tokens, arena, &mut errors).run(Bodies::Deferred);
    }
    match parse_flawless(file, &mut tokens, arena, &errors)? {
        Root::File(items) => Some(items),
        Root::Body(_) => None,
    }
}

/// Parses a body that [`parse_declarations`] deferred. None at any mistake, and unless the block fills `span`.
pub fn parse_deferred_block<'a>(
    file: &'a SourceFile,
    span: Span,
    arena: &'a Bump,
) -> Option<&'a Statement<'a>> {
    let (mut tokens, mut errors) = (Tokens::with_room_for(span), ErrorList::default());
    tokens.lexemes.push(Lexeme { token: Token::DeferredBlock, span: Span::at(span.start) });
    Lexer::new(file, span, &mut tokens, arena, &mut errors).run(Bodies::Read);
    match parse_flawless(file, &mut tokens, arena, &errors)? {
        Root::Body(block) => (block.span == span).then_some(block),
        Root::File(_) => None,
    }
}

fn parse_flawless<'a>(
    file: &'a SourceFile,
    tokens: &mut Tokens<'a>,
    arena: &'a Bump,
    lexical_errors: &ErrorList,
) -> Option<Root<'a>> {
    if lexical_errors.has_errors() {
        return None;
    }
    contextual::mark_keywords(file, tokens);
    Syntax::new(file, tokens, arena).parse(&tokens.lexemes, arena).ok()
}

fn parse<'a>(
    file: &'a SourceFile,
    mut tokens: Tokens<'a>,
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> Option<Root<'a>> {
    let syntax = Syntax::new(file, &tokens, arena);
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
    fn new(file: &'a SourceFile, tokens: &Tokens<'a>, arena: &'a Bump) -> Self {
        Self { file, literals: arena.alloc_slice_copy(&tokens.literals) }
    }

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
