//! The options that show a stage of the compiler or the machine.

use super::report::ReportOptions;
use super::{print, status};
use crate::{Host, MiniCSharpCompiler, Run, RunOptions, il};

#[derive(Debug, clap::Args)]
pub struct InspectOptions {
    /// Print a form of the program instead of running it: il
    #[arg(long, value_name = "FORM", ignore_case = true)]
    pub dump: Option<Dump>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Dump {
    Il,
}

impl InspectOptions {
    /// Runs the compiled program.
    pub fn interpret(&self, compiler: &MiniCSharpCompiler, host: &mut dyn Host, options: &RunOptions) -> Run {
        compiler.interpret(host, options)
    }
}

impl Dump {
    /// Compiles as far as this form needs, prints it, and gives the exit status.
    pub fn print(self, compiler: &mut MiniCSharpCompiler, report: &ReportOptions) -> u8 {
        compiler.compile();
        let is_clean = report.report(compiler.errors(), compiler.sources());
        let Some(program) = compiler.program().filter(|_| is_clean) else { return status::COMPILE_ERROR };
        print(&il::listing(program, compiler.sources()));
        status::SUCCESS
    }
}
