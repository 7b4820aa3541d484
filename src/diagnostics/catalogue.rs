//! The macro that words a family of diagnostics in one table.

use super::Severity;

/// One row of a table of diagnostics, for the documentation and its test.
#[derive(Clone, Copy, Debug)]
pub struct CatalogueEntry {
    pub code: &'static str,
    pub severity: Severity,
    /// The message, with `{placeholders}`.
    pub message: &'static str,
}

/// Turns each row `Severity CODE name(arguments) "message" help "advice";` into a function
/// `name(span, arguments) -> CompilerError`, and lists the rows in `CATALOGUE`.
macro_rules! catalogue {
    ($($severity:ident $code:ident $name:ident($($argument:ident),*) $message:literal $(help $help:literal)?;)*) => {
        $(pub fn $name(
            span: $crate::source::Span,
            $($argument: impl std::fmt::Display),*
        ) -> $crate::diagnostics::CompilerError {
            let severity = $crate::diagnostics::Severity::$severity;
            $crate::diagnostics::CompilerError::new(severity, stringify!($code), span, format!($message))
                $(.with_help(format!($help)))?
        })*

        pub const CATALOGUE: &[$crate::diagnostics::CatalogueEntry] = &[$($crate::diagnostics::CatalogueEntry {
            code: stringify!($code),
            severity: $crate::diagnostics::Severity::$severity,
            message: $message,
        }),*];
    };
}

pub(crate) use catalogue;
