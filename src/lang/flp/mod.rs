//! The front end of FLP-2014-C, a small C with `int`, `double` and `string`. docs/flp.md describes it.

mod ast;
mod declarations;
mod dump;
pub mod errors;
mod expressions;
mod statements;

use bumpalo::Bump;

use super::common::course::{
    self, Language, Lexicon, Module, ParseResult, Reals, Scanned, Strings, Syntax, Token, TreeBuilder,
    spelled,
};
use super::common::{ParserInput, TreeDump};
use crate::diagnostics::ErrorList;
use crate::source::{SourceFile, SourceMap, Span};
use ast::Item;
use declarations::Compiler;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    generated,
    "/flp.rs"
);

const LEXICON: Lexicon = Lexicon {
    keywords: "double else if int print return scan string while",
    keywords_ignore_case: false,
    punctuation: "( ) { } , ; = + - * / < <= > >= == !=",
    underscore_starts_name: true,
    line_comment: Some("//"),
    block_comment: Some(("/*", "*/")),
    reals: Reals::WithExponent,
    strings: Strings::Escaped,
};

pub struct Flp;

impl Syntax for Flp {
    type Tree<'a> = &'a [Item<'a>];

    const FORGOTTEN: &'static [(Token, &'static str)] = &spelled([";", ")", ",", "}", "{", "("]);
    const BOUNDARIES: &'static [Token] = &[Token::Symbol(";"), Token::Symbol("{"), Token::Symbol("}")];

    fn parse<'a>(tree: &TreeBuilder<'a>, input: &mut ParserInput<'_, Token>) -> ParseResult<Self::Tree<'a>> {
        generated::ProgramParser::new().parse(tree, input)
    }
}

impl Language for Flp {
    const NAME: &'static str = "FLP-2014-C";
    const EXTENSIONS: &'static [&'static str] = &["flp"];
    const SUPPORT: &'static [&'static str] = &["FlpRuntime", "Wrapping"];

    fn scan(file: &SourceFile) -> Scanned {
        LEXICON.scan(file)
    }

    fn syntax_tree(file: &SourceFile, tree: &mut TreeDump, errors: &mut ErrorList) {
        parse(file, &Bump::new(), errors).iter().for_each(|item| dump::item(item, tree));
    }

    fn compile(sources: &SourceMap, module: &mut Module, errors: &mut ErrorList) {
        let arena = Bump::new();
        let files: Vec<_> = sources.user_files().map(|file| parse(file, &arena, errors)).collect();
        if !errors.has_errors() {
            let start = sources.user_files().next().map_or(Span::NOWHERE, |file| Span::at(file.span().start));
            Compiler::new(module, errors).program(&files, start);
        }
    }
}

fn parse<'a>(file: &'a SourceFile, arena: &'a Bump, errors: &mut ErrorList) -> &'a [Item<'a>] {
    course::parse::<Flp>(file, Flp::scan(file), arena, errors).unwrap_or_default()
}
