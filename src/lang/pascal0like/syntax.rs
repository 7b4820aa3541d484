//! Tells Pascal0Like from classic PL/0, and parses either.

use bumpalo::Bump;

use super::ast::{Block, Mode, Program};
use crate::diagnostics::{CompilerError, ErrorList};
use crate::lang::common::course::{
    self, Confusion, Lexicon, ParseResult, Reals, Scanned, Strings, Syntax, Token, TreeBuilder, spelled,
    try_parse,
};
use crate::lang::common::{Lexeme, ParserInput};
use crate::source::{SourceFile, SourceMap};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    modern,
    "/pascal0like.rs"
);
lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    classic,
    "/pl0.rs"
);

const MODERN: Lexicon = Lexicon {
    keywords: "and begin boolean call case const default do downto else end false for goto if integer label \
        legacy not odd of or procedure program read real repeat strict then to true until use var while write",
    keywords_ignore_case: true,
    punctuation: "( ) [ ] , ; : . := ? ! + - * / % = <> < <= > >=",
    underscore_starts_name: false,
    line_comment: None,
    block_comment: Some(("(*", "*)")),
    reals: Reals::WithBarePoint,
    strings: Strings::None,
};

const CLASSIC: Lexicon = Lexicon {
    keywords: "begin call const do end if odd procedure read then var while write",
    punctuation: "( ) , ; . := ? ! + - * / % = # <> < <= > >=",
    reals: Reals::None,
    ..MODERN
};

const LEGACY_HEADER: [Token; 8] = {
    use Token::{Name, Symbol};
    [
        Symbol("program"),
        Symbol("("),
        Name,
        Symbol(")"),
        Symbol(";"),
        Symbol("use"),
        Symbol("legacy"),
        Symbol(";"),
    ]
};

const BOUNDARIES: &[Token] = &[Token::Symbol(";"), Token::Symbol("begin")];

const EQUALS_FOR_ASSIGN: Confusion =
    Confusion { written: "=", meant: &[Token::Symbol(":=")], help: "a value is given with ':='" };
const ASSIGN_FOR_EQUALS: Confusion =
    Confusion { written: ":=", meant: &[Token::Symbol("=")], help: "write '=' here; ':=' is for assigning" };
const STRAY_SEMICOLON: Confusion = Confusion {
    written: ";",
    meant: &[],
    help: "no ';' follows a condition, not even that of 'do' or 'repeat', and none stands alone",
};

struct Modern;

impl Syntax for Modern {
    type Tree<'a> = Program<'a>;

    const FORGOTTEN: &'static [(Token, &'static str)] =
        &spelled([";", ")", "then", "do", "]", ",", ".", "end", "begin", "of", ":=", "call"]);
    const BOUNDARIES: &'static [Token] = BOUNDARIES;
    const CONFUSIONS: &'static [Confusion] = &[EQUALS_FOR_ASSIGN, ASSIGN_FOR_EQUALS, STRAY_SEMICOLON];

    fn parse<'a>(tree: &TreeBuilder<'a>, input: &mut ParserInput<'_, Token>) -> ParseResult<Program<'a>> {
        modern::ProgramParser::new().parse(tree, input)
    }
}

struct Classic;

impl Syntax for Classic {
    type Tree<'a> = &'a Block<'a>;

    const FORGOTTEN: &'static [(Token, &'static str)] =
        &spelled([";", ")", "then", "do", ",", ".", "end", "begin", ":=", "call"]);
    const BOUNDARIES: &'static [Token] = BOUNDARIES;
    const CONFUSIONS: &'static [Confusion] = &[EQUALS_FOR_ASSIGN, ASSIGN_FOR_EQUALS];

    fn parse<'a>(tree: &TreeBuilder<'a>, input: &mut ParserInput<'_, Token>) -> ParseResult<&'a Block<'a>> {
        classic::ProgramParser::new().parse(tree, input)
    }
}

/// The tokens of a file, and for classic PL/0 the number of the token where that starts.
pub fn scan(file: &SourceFile) -> (Scanned, Option<usize>) {
    let mut modern = MODERN.scan(file);
    let starts_with =
        |header: &[Token]| modern.lexemes.iter().map(|one| one.token).take(header.len()).eq(header.to_vec());
    if !starts_with(&LEGACY_HEADER[..1]) {
        return (CLASSIC.scan(file), Some(0));
    }
    let is_legacy = starts_with(&LEGACY_HEADER);
    mark_else_of_case(&mut modern.lexemes);
    if is_legacy {
        // Either grammar may follow. If neither fits, the one that gets further is the one that was meant.
        let (mut classic, header) = (CLASSIC.scan(file), LEGACY_HEADER.len());
        if reach::<Classic>(file, &classic, header) > reach::<Modern>(file, &modern, 0) {
            classic.lexemes[..header].copy_from_slice(&modern.lexemes[..header]);
            return (classic, Some(header));
        }
    }
    (modern, None)
}

/// `else do` ends a `case` and `else then` goes on with an `if`: one token more than LALR(1) looks ahead.
fn mark_else_of_case(lexemes: &mut [Lexeme<Token>]) {
    for index in 1..lexemes.len() {
        if [lexemes[index - 1].token, lexemes[index].token] == ["else", "do"].map(Token::Symbol) {
            lexemes[index - 1].token = Token::Symbol("else of case");
        }
    }
}

/// The position of the first error, if the tokens from number `start` on are read as an `S`.
fn reach<S: Syntax>(file: &SourceFile, scanned: &Scanned, start: usize) -> u32 {
    let lexemes = &scanned.lexemes[start..];
    let stuck = try_parse::<S>(file, lexemes, &Bump::new()).err();
    let stuck = stuck.map(|stuck| lexemes.get(stuck.index).map_or(file.span().end, |one| one.span.start));
    scanned.errors.iter().map(|error| error.span.start).chain(stuck).min().unwrap_or(u32::MAX)
}

pub fn parse<'a>(file: &'a SourceFile, arena: &'a Bump, errors: &mut ErrorList) -> Option<Program<'a>> {
    let (mut scanned, classic_start) = scan(file);
    let Some(start) = classic_start else { return course::parse::<Modern>(file, scanned, arena, errors) };
    scanned.lexemes.drain(..start);
    let mut found = ErrorList::default();
    let block = course::parse::<Classic>(file, scanned, arena, &mut found);
    let mut note =
        (start == 0).then_some("this is read as classic PL/0, as it does not start with 'program(name);'");
    for error in found.finish(&SourceMap::default()) {
        errors.add(note.take().into_iter().fold(error, CompilerError::with_note));
    }
    block.map(|block| Program { mode: Mode::Legacy, block })
}
