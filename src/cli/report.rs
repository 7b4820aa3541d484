//! Prints the compile errors and warnings.

use std::io::IsTerminal;

use super::print_error;
use crate::diagnostics::{CompilerError, ErrorFormat, render};
use crate::source::SourceMap;

#[derive(Debug, clap::Args)]
pub struct ReportOptions {
    /// How to print errors: pretty, short or json
    #[arg(long, value_name = "FORM", ignore_case = true, default_value = "pretty")]
    errorformat: ErrorForm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum ErrorForm {
    Pretty,
    Short,
    Json,
}

impl ReportOptions {
    /// Prints `errors`, and tells whether the program may go on to run.
    pub fn report(&self, errors: &[CompilerError], sources: &SourceMap) -> bool {
        let colour = std::io::stderr().is_terminal()
            && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let format = match self.errorformat {
            ErrorForm::Pretty => ErrorFormat::Pretty { colour },
            ErrorForm::Short => ErrorFormat::Short,
            ErrorForm::Json => ErrorFormat::Json,
        };
        errors.iter().for_each(|error| print_error(&render(error, sources, format)));
        errors.iter().all(CompilerError::is_warning)
    }
}
