//! A MiniC# program analysed in spite of its errors, for a question about one of its files.

use bumpalo::Bump;

use super::{Snapshot, is_minicsharp};
use crate::diagnostics::ErrorList;
use crate::lang;
use crate::lang::common::{Lexeme, Options, with_deep_stack};
use crate::lang::minicsharp::semantics::{Analyzer, Index, Type};
use crate::lang::minicsharp::syntax::ast::Item;
use crate::lang::minicsharp::syntax::{Token, Tokens, parse_file, tokenize};
use crate::source::{SourceFile, SourceMap};

/// The file that a question is about, within its program.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub sources: &'a SourceMap,
    pub file: &'a SourceFile,
    options: &'a Options,
    arena: &'a Bump,
}

/// What the names of the program mean.
pub struct Model<'a> {
    pub analyzer: Analyzer<'a>,
    pub index: Index<'a>,
    pub sources: &'a SourceMap,
    /// Whether the subject's tokens parsed as they were, without a guess by error recovery.
    pub is_well_formed: bool,
}

impl Snapshot {
    /// Runs `question` on the MiniC# file called `name`, if there is one.
    pub(super) fn ask<Answer: Send>(
        &self,
        name: &str,
        question: impl FnOnce(Subject<'_>) -> Option<Answer> + Send,
    ) -> Option<Answer> {
        let mut sources = lang::library_sources();
        for (name, text) in self.files.iter().filter(|(name, _)| is_minicsharp(lang::of_file(name))) {
            sources.add(name.clone(), text.clone());
        }
        let file = sources.user_files().find(|file| file.name() == name)?;
        with_deep_stack(|| {
            question(Subject { sources: &sources, file, options: &self.options, arena: &Bump::new() })
        })
        .ok()?
    }
}

impl<'a> Subject<'a> {
    /// The position of `offset`, or of the nearest place before it that exists.
    pub fn position(self, offset: usize) -> u32 {
        self.file.span().start + self.file.text().floor_char_boundary(offset) as u32
    }

    pub fn tokens(self) -> Tokens<'a> {
        tokenize(self.file, self.arena, &mut ErrorList::default())
    }

    pub fn items(self) -> &'a [Item<'a>] {
        parse_file(self.file, self.tokens(), self.arena, &mut ErrorList::default())
    }

    /// Analyses the program with `lexemes` in the place of this file's own.
    pub fn analyze(self, lexemes: Vec<Lexeme<Token>>) -> Model<'a> {
        let mut syntax_errors = ErrorList::default();
        let own = parse_file(self.file, Tokens { lexemes, ..self.tokens() }, self.arena, &mut syntax_errors);
        let items_of = |file: &'a SourceFile| {
            if std::ptr::eq(file, self.file) { own } else { Self { file, ..self }.items() }
        };
        let files: Vec<&[Item<'a>]> = self.sources.user_files().map(items_of).collect();
        let mut analyzer = Analyzer::new(self.sources, self.options, self.arena, ErrorList::default());
        analyzer.index = Some(Index::default());
        analyzer.analyze_declarations(&files);
        analyzer.analyze_executable_code(|_| false);
        let index = analyzer.index.take().unwrap_or_default();
        Model { analyzer, index, sources: self.sources, is_well_formed: !syntax_errors.has_errors() }
    }
}

impl Model<'_> {
    /// The type whose declaration holds `position`.
    pub fn type_around(&self, position: u32) -> Option<Type> {
        let holds =
            |&ty: &Type| self.analyzer.types[ty].declaration.is_some_and(|it| it.span.touches(position));
        self.analyzer.user_types().iter().copied().find(holds)
    }
}
