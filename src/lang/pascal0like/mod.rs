//! The front end of Pascal0Like and of classic PL/0. docs/pascal0like.md describes them.

mod ast;
mod blocks;
mod compiler;
mod dump;
pub mod errors;
mod expressions;
mod labels;
mod statements;
mod syntax;

use bumpalo::Bump;

use super::common::TreeDump;
use super::common::course::{Language, Module, Scanned};
use crate::diagnostics::ErrorList;
use crate::source::{SourceFile, SourceMap, Span};
use compiler::Compiler;

pub struct Pascal0Like;

impl Language for Pascal0Like {
    const NAME: &'static str = "Pascal0Like";
    const EXTENSIONS: &'static [&'static str] = &["pln", "pl0"];
    const SUPPORT: &'static [&'static str] = &["PascalRuntime", "Wrapping"];

    fn scan(file: &SourceFile) -> Scanned {
        syntax::scan(file).0
    }

    fn syntax_tree(file: &SourceFile, tree: &mut TreeDump, errors: &mut ErrorList) {
        if let Some(program) = syntax::parse(file, &Bump::new(), errors) {
            dump::block(format!("Program {:?}", program.mode), program.block, tree);
        }
    }

    fn compile(sources: &SourceMap, module: &mut Module, errors: &mut ErrorList) {
        let (arena, mut files) = (Bump::new(), sources.user_files());
        let program = files.next().and_then(|file| syntax::parse(file, &arena, errors));
        files.for_each(|file| errors.add(errors::second_file(Span::at(file.span().start))));
        if let Some(program) = program.filter(|_| !errors.has_errors()) {
            let start = module.start;
            Compiler::new(module, errors, program.mode).block(program.block, "", start);
        }
    }
}
