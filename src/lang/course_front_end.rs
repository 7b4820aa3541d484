//! Joins a course language to its run-time support, which MiniC#'s front end compiles.
//!
//! This is done here, above the front ends, so that none of them knows another.

use super::common::course::{Language, Module};
use super::common::{FrontEnd, Options, TokenClass, TreeDump};
use super::minicsharp::compile_library;
use crate::diagnostics::ErrorList;
use crate::il::ProgramBuilder;
use crate::source::{SourceFile, SourceMap, Span};

pub struct CourseFrontEnd<L>(pub L);

/// A module that holds nothing but the run-time support of `L`.
pub fn support_module<L: Language>(sources: &SourceMap, errors: &mut ErrorList) -> Option<Module> {
    compile_library(sources, L::SUPPORT, errors).map(Module::new)
}

impl<L: Language> FrontEnd for CourseFrontEnd<L> {
    fn name(&self) -> &'static str {
        L::NAME
    }

    fn extensions(&self) -> &'static [&'static str] {
        L::EXTENSIONS
    }

    fn tokens(&self, file: &SourceFile, errors: &mut ErrorList) -> Vec<(TokenClass, Span)> {
        let mut scanned = L::scan(file);
        scanned.errors.drain(..).for_each(|error| errors.add(error));
        scanned.classified()
    }

    fn syntax_tree(&self, sources: &SourceMap, tree: &mut TreeDump, errors: &mut ErrorList) {
        sources.user_files().for_each(|file| L::syntax_tree(file, tree, errors));
    }

    fn compile(&self, sources: &SourceMap, _: &Options, errors: &mut ErrorList) -> Option<ProgramBuilder> {
        let mut module = support_module::<L>(sources, errors)?;
        L::compile(sources, &mut module, errors);
        (!errors.has_errors()).then_some(module.builder)
    }
}
