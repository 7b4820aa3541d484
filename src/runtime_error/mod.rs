//! A run-time error as the user reads it: .NET's name for it, the place, and the call stack.

mod details;
mod null_operand;

use std::fmt;

use details::{call_lines, excerpt};
use null_operand::null_operand;

use crate::Ending;
use crate::il::{Program, VerifiedProgram};
use crate::source::{Location, SourceMap, Span};
use crate::vm::{Failure, Limit, Outcome, Position};

/// Why a run failed. It displays as the report that `mcs` prints, without a last line end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuntimeError {
    name: String,
    message: String,
    limit: Option<Limit>,
    location: Option<Location>,
    /// The source line with a mark under the place, and then the call stack.
    details: Vec<String>,
}

impl Ending {
    pub(crate) fn new(outcome: Outcome, program: &VerifiedProgram, sources: &SourceMap) -> Self {
        match outcome {
            Outcome::Exited(status) => Self::Exited(status),
            Outcome::Failed(failure) => Self::Failed(RuntimeError::new(failure, program, sources)),
            Outcome::Stopped => Self::Stopped,
        }
    }
}

impl RuntimeError {
    pub(crate) fn new(failure: Failure, program: &VerifiedProgram, sources: &SourceMap) -> Self {
        let Failure { name, message, limit, call_stack } = failure;
        let is_null = name == "NullReferenceException";
        let culprit =
            call_stack.first().filter(|_| is_null).and_then(|&at| null_operand(at, program, sources));
        let message =
            culprit.map_or(message, |text| format!("'{text}' is null, but an object is needed here"));
        let span = call_stack.iter().find_map(|&at| own_span(at, program));
        let mut details = span.and_then(|span| excerpt(span, sources)).unwrap_or_default();
        details.extend(call_lines(&call_stack, program, sources));
        Self { name, message, limit, location: span.and_then(|span| sources.locate(span)), details }
    }

    pub(crate) fn not_compiled() -> Self {
        Self::not_started("no program has been compiled".into())
    }

    pub(crate) fn not_started(message: String) -> Self {
        Self {
            name: "InvalidProgramException".into(),
            message,
            limit: None,
            location: None,
            details: Vec::new(),
        }
    }

    /// .NET's name of the exception, such as `DivideByZeroException`.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn message(&self) -> &str {
        &self.message
    }

    /// The limit that the program passed, if that is what ended it.
    pub fn limit(&self) -> Option<Limit> {
        self.limit
    }

    /// The innermost place in the program's own source.
    pub fn location(&self) -> Option<&Location> {
        self.location.as_ref()
    }
}

/// The source of an instruction, if it has one in the program's own files.
fn own_span(at: Position, program: &Program) -> Option<Span> {
    let method = &program[at.method];
    let span = method.code().filter(|_| !method.in_library)?.spans[at.instruction as usize];
    (span != Span::NOWHERE).then_some(span)
}

impl fmt::Display for RuntimeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.name, self.message)?;
        if let Some(location) = &self.location {
            write!(formatter, "\n  --> {location}")?;
        }
        self.details.iter().try_for_each(|line| write!(formatter, "\n{line}"))
    }
}

impl std::error::Error for RuntimeError {}
