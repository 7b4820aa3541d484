//! What the rest of the project asks of a language.

use super::TreeDump;
use crate::diagnostics::ErrorList;
use crate::il::ProgramBuilder;
use crate::source::{SourceFile, SourceMap, Span};

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Only the thesis's syntax.
    pub strict: bool,
    /// The class whose `Main` starts the program.
    pub main_class: Option<String>,
    /// Nothing will list or inspect the program, so a method that nothing calls needs no instructions.
    pub only_to_run: bool,
}

/// The kinds of token that a listing names and an editor colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenClass {
    Keyword,
    Name,
    Number,
    /// A string or a character.
    Text,
    Punctuation,
    Comment,
}

/// The methods that walk a tree need [`with_deep_stack`](super::with_deep_stack).
pub trait FrontEnd: Sync {
    fn name(&self) -> &'static str;

    /// In lower case, without the dot.
    fn extensions(&self) -> &'static [&'static str];

    /// The tokens and comments of a file, in order, whatever errors it has.
    fn tokens(&self, file: &SourceFile, errors: &mut ErrorList) -> Vec<(TokenClass, Span)>;

    /// Writes the syntax trees of the user's files.
    fn syntax_tree(&self, sources: &SourceMap, tree: &mut TreeDump, errors: &mut ErrorList);

    /// Compiles the user's files. Gives a program only if there were no errors.
    fn compile(
        &self,
        sources: &SourceMap,
        options: &Options,
        errors: &mut ErrorList,
    ) -> Option<ProgramBuilder>;
}
