//! What an editor asks about a program: named texts in, plain data out. The language server and
//! Studio share it. Offsets count bytes.

mod diagnostic;

use std::ops::Range;

pub use diagnostic::Diagnostic;

use crate::MiniCSharpCompiler;
use crate::lang::common::Options;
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
