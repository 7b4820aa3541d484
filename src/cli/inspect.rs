//! The options that show a stage of the compiler or the machine.

use super::report::ReportOptions;
use super::{print, status};
use crate::diagnostics::ErrorList;
use crate::il::Program;
use crate::lang::common::{FrontEnd, TreeDump, errors, with_deep_stack};
use crate::source::{SourceMap, Span};
use crate::{Host, MiniCSharpCompiler, Run, RunOptions, debug, il, lang};

#[derive(Debug, clap::Args)]
pub struct InspectOptions {
    /// Print a form of the program instead of running it: tokens, ast, il, or cfg (for Graphviz)
    #[arg(long, value_name = "FORM", ignore_case = true)]
    pub dump: Option<Dump>,
    /// Print each instruction as it runs, with the evaluation stack, on standard error
    #[arg(long)]
    trace: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Dump {
    Tokens,
    Ast,
    Il,
    Cfg,
}

impl InspectOptions {
    /// Runs the compiled program.
    pub fn interpret(&self, compiler: &MiniCSharpCompiler, host: &mut dyn Host, options: &RunOptions) -> Run {
        if self.trace { debug::trace(compiler, host, options) } else { compiler.interpret(host, options) }
    }
}

impl Dump {
    /// Compiles as far as this form needs, prints it, and gives the exit status.
    pub fn print(self, compiler: &mut MiniCSharpCompiler, report: &ReportOptions) -> u8 {
        let is_clean = match self {
            Self::Tokens => print_syntax(compiler.sources(), report, tokens),
            Self::Ast => print_syntax(compiler.sources(), report, tree),
            Self::Il => print_code(compiler, report, il::listing),
            Self::Cfg => print_code(compiler, report, debug::flow_graph),
        };
        if is_clean { status::SUCCESS } else { status::COMPILE_ERROR }
    }
}

/// Prints as much as could be read, and then the errors that the reading has met.
fn print_syntax(
    sources: &SourceMap,
    report: &ReportOptions,
    form: fn(&dyn FrontEnd, &SourceMap, &mut ErrorList) -> String,
) -> bool {
    let mut found = ErrorList::default();
    match with_deep_stack(|| {
        lang::of_program(sources, &mut found).map(|language| form(language, sources, &mut found))
    }) {
        Ok(text) => print(&text.unwrap_or_default()),
        Err(error) => found.add(errors::internal(Span::NOWHERE, error.to_string())),
    }
    report.report(&found.finish(sources), sources)
}

fn tokens(language: &dyn FrontEnd, sources: &SourceMap, errors: &mut ErrorList) -> String {
    let has_several = sources.user_files().count() > 1;
    let listings = sources.user_files().map(|file| {
        let heading = if has_several { debug::file_heading(file) } else { String::new() };
        heading + &debug::token_listing(file, &language.tokens(file, errors))
    });
    listings.collect()
}

fn tree(language: &dyn FrontEnd, sources: &SourceMap, errors: &mut ErrorList) -> String {
    let mut tree = TreeDump::default();
    language.syntax_tree(sources, &mut tree, errors);
    debug::tree_listing(&tree, sources)
}

fn print_code(
    compiler: &mut MiniCSharpCompiler,
    report: &ReportOptions,
    form: fn(&Program, &SourceMap) -> String,
) -> bool {
    compiler.compile();
    let is_clean = report.report(compiler.errors(), compiler.sources());
    if let Some(program) = compiler.program().filter(|_| is_clean) {
        print(&form(program, compiler.sources()));
    }
    is_clean
}
