//! The front end of Monolog, a language of integers, strings, lists and options. docs/monolog.md describes it.
//!
//! An `int` is a `long`. Every other value is an object of the run-time support, and belongs to exactly
//! one place: a place keeps its object for life, and assigning to it replaces the object's contents. So
//! to pass the object is to pass the place by reference.

mod ast;
mod calls;
mod compiler;
mod dump;
pub mod errors;
mod expressions;
mod places;
mod session;
mod statements;
mod types;
mod variants;

use bumpalo::Bump;

use super::common::course::{
    self, Language, Lexicon, Module, ParseResult, Reals, Scanned, Strings, Syntax, Token, TreeBuilder,
    spelled,
};
use super::common::{Lexeme, ParserInput, TreeDump};
use crate::diagnostics::ErrorList;
use crate::source::{SourceFile, SourceMap, Span};
use ast::Block;
use compiler::Compiler;
pub use session::{Completeness, Session, completeness, starts_with_else};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    generated,
    "/monolog.rs"
);

const LEXICON: Lexicon = Lexicon {
    keywords: "break continue else for if int nil return string void while",
    keywords_ignore_case: false,
    punctuation: "( ) [ ] { } , ; ? = += -= #= + - * / % ! # $ ++ -- < <= > >= == != && ||",
    underscore_starts_name: true,
    line_comment: Some("//"),
    block_comment: None,
    reals: Reals::None,
    strings: Strings::Raw,
};

pub struct Monolog;

impl Syntax for Monolog {
    type Tree<'a> = Block<'a>;

    const FORGOTTEN: &'static [(Token, &'static str)] = &spelled([";", ")", "]", ",", "}", "{", "("]);
    const BOUNDARIES: &'static [Token] = &[Token::Symbol(";"), Token::Symbol("{"), Token::Symbol("}")];

    fn parse<'a>(tree: &TreeBuilder<'a>, input: &mut ParserInput<'_, Token>) -> ParseResult<Block<'a>> {
        generated::ProgramParser::new().parse(tree, input)
    }
}

impl Language for Monolog {
    const NAME: &'static str = "Monolog";
    const EXTENSIONS: &'static [&'static str] = &["mono"];
    const SUPPORT: &'static [&'static str] = &[
        "MonologRuntime",
        "MonologString",
        "MonologSequence",
        "MonologIntegers",
        "MonologList",
        "MonologOption",
        "Wrapping",
    ];

    fn scan(file: &SourceFile) -> Scanned {
        LEXICON.scan(file)
    }

    fn syntax_tree(file: &SourceFile, tree: &mut TreeDump, errors: &mut ErrorList) {
        parse(file, &Bump::new(), errors).iter().for_each(|statement| dump::statement(statement, tree));
    }

    fn compile(sources: &SourceMap, module: &mut Module, errors: &mut ErrorList) {
        let arena = Bump::new();
        let statements: Vec<_> =
            sources.user_files().flat_map(|file| parse(file, &arena, errors)).copied().collect();
        if !errors.has_errors() {
            Compiler::new(module, errors, &[]).program(&statements, None);
        }
    }
}

fn parse<'a>(file: &'a SourceFile, arena: &'a Bump, errors: &mut ErrorList) -> Block<'a> {
    let mut scanned = Monolog::scan(file);
    // The file's very last `;` may be left out.
    if scanned.lexemes.last().is_some_and(|last| !Monolog::BOUNDARIES.contains(&last.token)) {
        scanned.lexemes = followed_by(&scanned.lexemes, &[";"]);
    }
    course::parse::<Monolog>(file, scanned, arena, errors).unwrap_or_default()
}

/// `lexemes`, and then `symbols` that take no room in the source.
fn followed_by(lexemes: &[Lexeme<Token>], symbols: &[&'static str]) -> Vec<Lexeme<Token>> {
    let ends = lexemes.last().map(|last| Span::at(last.span.end));
    let added = ends
        .iter()
        .flat_map(|&span| symbols.iter().map(move |text| Lexeme { token: Token::Symbol(text), span }));
    lexemes.iter().copied().chain(added).collect()
}
