//! The MiniC# front end: syntax, then semantics, then lowering, as in thesis 4.1.

pub mod lowering;
pub mod semantics;
pub mod syntax;

use bumpalo::Bump;

use super::common::{FrontEnd, Options, TokenClass, TreeDump};
use crate::diagnostics::ErrorList;
use crate::il::ProgramBuilder;
use crate::source::{SourceFile, SourceMap, Span};
use lowering::{Coverage, lower_library, lower_program};
use semantics::Analyzer;
use syntax::ast::Item;

pub struct MiniCSharp;

impl FrontEnd for MiniCSharp {
    fn name(&self) -> &'static str {
        "MiniC#"
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["cs"]
    }

    fn tokens(&self, file: &SourceFile, errors: &mut ErrorList) -> Vec<(TokenClass, Span)> {
        syntax::tokenize(file, &Bump::new(), errors).classified()
    }

    fn syntax_tree(&self, sources: &SourceMap, tree: &mut TreeDump, errors: &mut ErrorList) {
        let arena = Bump::new();
        for items in parse(sources, &Options::default(), &arena, errors) {
            syntax::dump_items(items, tree);
        }
    }

    fn compile(
        &self,
        sources: &SourceMap,
        options: &Options,
        errors: &mut ErrorList,
    ) -> Option<ProgramBuilder> {
        compile_body_by_body(sources, options, errors)
            .or_else(|| compile_phase_by_phase(sources, options, errors))
    }
}

/// The quick way, which parses each body only when its turn comes. It gives up at any error and
/// leaves `errors` as they were, because it meets mistakes in another order than people should.
fn compile_body_by_body(
    sources: &SourceMap,
    options: &Options,
    errors: &mut ErrorList,
) -> Option<ProgramBuilder> {
    // Only `parse` refuses directives.
    if options.strict {
        return None;
    }
    let arena = Bump::new();
    let files = sources.user_files().map(|file| syntax::parse_declarations(file, &[file.span()], &arena));
    let mut analyzer = Analyzer::new(sources, options, &arena, errors.clone());
    analyzer.analyze_declarations(&files.collect::<Option<Vec<_>>>()?);
    let coverage = if options.only_to_run { Coverage::Reachable } else { Coverage::Everything };
    let program = lower_if_sound(&mut analyzer, |analyzer| lower_program(analyzer, coverage))?;
    *errors = analyzer.errors;
    Some(program)
}

/// The way of thesis 4.1, in which a phase with errors is the last.
fn compile_phase_by_phase(
    sources: &SourceMap,
    options: &Options,
    errors: &mut ErrorList,
) -> Option<ProgramBuilder> {
    let arena = Bump::new();
    let files = parse(sources, options, &arena, errors);
    if errors.has_errors() {
        return None;
    }
    let mut analyzer = Analyzer::new(sources, options, &arena, std::mem::take(errors));
    analyzer.analyze_declarations(&files);
    if !analyzer.errors.has_errors() {
        analyzer.analyze_executable_code(|_| false);
        analyzer.conclude();
    }
    *errors = analyzer.restart_third_pass();
    if errors.has_errors() {
        return None;
    }
    // Lowering has each body analysed again, which only repeats the warnings.
    let program = lower_if_sound(&mut analyzer, |analyzer| lower_program(analyzer, Coverage::Everything));
    if program.is_none() {
        *errors = analyzer.errors;
    }
    program
}

/// Compiles whole types of the base library alone, such as another language's run-time support.
pub fn compile_library(
    sources: &SourceMap,
    type_names: &[&str],
    errors: &mut ErrorList,
) -> Option<ProgramBuilder> {
    let (arena, options) = (Bump::new(), Options::default());
    let mut analyzer = Analyzer::new(sources, &options, &arena, std::mem::take(errors));
    let types: Vec<semantics::Type> =
        type_names.iter().filter_map(|name| analyzer.library_type(name)).collect();
    types.iter().for_each(|&ty| analyzer.complete_with(ty, None));
    let program = lower_if_sound(&mut analyzer, |analyzer| lower_library(analyzer, &types));
    *errors = analyzer.errors;
    program
}

/// The syntax tree of each of the user's files.
pub fn parse<'a>(
    sources: &'a SourceMap,
    options: &Options,
    arena: &'a Bump,
    errors: &mut ErrorList,
) -> Vec<&'a [Item<'a>]> {
    let trees = sources.user_files().map(|file| {
        let tokens = syntax::tokenize(file, arena, errors);
        for &span in tokens.directives.iter().filter(|_| options.strict) {
            errors.add(syntax::errors::not_in_strict_mode(span, "a #region, #endregion or #pragma line"));
        }
        syntax::parse_file(file, tokens, arena, errors)
    });
    trees.collect()
}

/// Gives a program only if the analyzer has no errors, before or after.
fn lower_if_sound<'a>(
    analyzer: &mut Analyzer<'a>,
    lower: impl FnOnce(&mut Analyzer<'a>) -> ProgramBuilder,
) -> Option<ProgramBuilder> {
    let program = (!analyzer.errors.has_errors()).then(|| lower(analyzer));
    program.filter(|_| !analyzer.errors.has_errors())
}
