//! Prints the compile errors and warnings.

use std::io::IsTerminal;

use super::print_error;
use crate::diagnostics::{CompilerError, ErrorFormat, ErrorList, Severity, render};
use crate::source::SourceMap;

#[derive(Debug, clap::Args)]
pub struct ReportOptions {
    /// How to print errors: pretty, short or json
    #[arg(long, value_name = "FORM", ignore_case = true, default_value = "pretty")]
    errorformat: ErrorForm,
    /// Do not print these warnings, such as 168,CS0219
    #[arg(long, value_name = "N,...", value_delimiter = ',', value_parser = parse_code)]
    nowarn: Vec<String>,
    /// Treat warnings as errors
    #[arg(long)]
    warnaserror: bool,
}

/// A bare number is one of C#'s codes.
fn parse_code(text: &str) -> Result<String, &'static str> {
    let text = text.trim().to_ascii_uppercase();
    let family = if text.starts_with("MC") { "MC" } else { "CS" };
    let number = text.strip_prefix(family).unwrap_or(&text).parse::<u16>();
    number
        .map(|number| format!("{family}{number:04}"))
        .or(Err("a warning is named by its code, such as 168 or CS0168"))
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
        let is_silenced =
            |error: &CompilerError| error.is_warning() && self.nowarn.iter().any(|code| code == error.code);
        let mut shown: Vec<CompilerError> =
            errors.iter().filter(|error| !is_silenced(error)).cloned().collect();
        if self.warnaserror {
            shown.iter_mut().for_each(|error| error.severity = Severity::Error);
        }
        shown.iter().for_each(|error| print_error(&render(error, sources, format)));
        let count = shown.iter().filter(|error| !error.is_warning()).count();
        if self.errorformat == ErrorForm::Pretty && count >= ErrorList::MAX_KEPT {
            print_error(&format!("Only the first {count} errors are shown.\n"));
        }
        count == 0
    }
}
