//! What an editor asks about a program: named texts in, plain data out. The language server and
//! Studio share it. Offsets count bytes.

mod completion;
mod describe;
mod diagnostic;
mod doc_comment;
mod grouping;
mod model;
mod navigation;
mod offers;
mod outline;
pub mod reference;
mod unfinished;

use std::ops::Range;

pub use completion::{Completion, Completions};
pub use diagnostic::Diagnostic;
pub use grouping::{Reach, Summary, group};
pub use navigation::Hover;
pub use outline::OutlineItem;

use crate::MiniCSharpCompiler;
use crate::lang::common::{FrontEnd, Options};
use crate::lang::minicsharp::MiniCSharp;
use crate::source::{SourceMap, Span};

/// The files of one program at one moment. Each question is answered by analysing them afresh.
#[derive(Clone, Debug)]
pub struct Snapshot {
    files: Vec<(String, String)>,
    options: Options,
}

/// A range in one of the program's files.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub file: String,
    pub range: Range<usize>,
    /// Of the start, from 1, as `mcs` prints them.
    pub line: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Namespace,
    Class,
    Enum,
    EnumMember,
    Constant,
    Field,
    Property,
    Method,
    Constructor,
    Variable,
    Keyword,
}

/// The other languages have diagnostics only.
pub fn is_minicsharp(language: &dyn FrontEnd) -> bool {
    language.name() == MiniCSharp.name()
}

impl Place {
    /// None outside the user's files.
    fn new(span: Span, sources: &SourceMap) -> Option<Self> {
        let file = sources.file(span).filter(|file| !file.in_library())?;
        let start = file.locate(span.start);
        Some(Self { file: start.file, range: file.range(span), line: start.line, column: start.column })
    }
}

impl Snapshot {
    /// Takes each file as its name and its text.
    pub fn new(files: impl IntoIterator<Item = (String, String)>, options: Options) -> Self {
        Self { files: files.into_iter().collect(), options }
    }

    /// The errors and warnings of a real compilation, in any language.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut compiler = MiniCSharpCompiler::new();
        compiler.set_strict(self.options.strict);
        if let Some(class) = &self.options.main_class {
            compiler.set_main_class(class);
        }
        self.files.iter().for_each(|(name, text)| compiler.add_source(name, text));
        compiler.compile();
        compiler.errors().iter().map(|error| Diagnostic::new(error, compiler.sources())).collect()
    }
}
