//! What FLP-2014-C, Monolog and Pascal0Like are built from.
//!
//! These languages are small enough for the classic scheme: a scanner, an LALR(1) parser, and then
//! one walk over the tree that checks names and types and emits the code as it goes.

mod ast;
mod emitter;
pub mod errors;
mod module;
mod parsing;
mod scanner;

pub use ast::{Node, Operation, Operator, Sign, TreeBuilder, Word, chain};
pub use emitter::{Emitter, Slot};
pub use module::Module;
pub use parsing::{Confusion, ParseResult, Syntax, parse, spelled, try_parse};
pub use scanner::{Lexicon, Reals, Scanned, Strings, Token, unescape};

use super::TreeDump;
use crate::diagnostics::ErrorList;
use crate::source::{SourceFile, SourceMap};

/// A language whose run-time support is in the base library. `lang` makes a `FrontEnd` of it.
pub trait Language: Sync {
    const NAME: &'static str;
    const EXTENSIONS: &'static [&'static str];
    /// The types of the base library that its code calls.
    const SUPPORT: &'static [&'static str];

    fn scan(file: &SourceFile) -> Scanned;

    fn syntax_tree(file: &SourceFile, tree: &mut TreeDump, errors: &mut ErrorList);

    /// Adds the user's files to `module`, which is of no use afterwards if there were errors.
    fn compile(sources: &SourceMap, module: &mut Module, errors: &mut ErrorList);
}
