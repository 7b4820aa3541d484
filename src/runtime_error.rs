//! A run-time error as the user reads it: .NET's name for it, the place, and the call stack.

use std::fmt;

use crate::Ending;
use crate::il::Program;
use crate::source::{Location, SourceMap, Span};
use crate::vm::{Failure, Limit, Outcome, Position};

/// How many different calls are shown at each end of a long stack.
const SHOWN_AT_EACH_END: usize = 10;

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
    pub(crate) fn new(outcome: Outcome, program: &Program, sources: &SourceMap) -> Self {
        match outcome {
            Outcome::Exited(status) => Self::Exited(status),
            Outcome::Failed(failure) => Self::Failed(RuntimeError::new(failure, program, sources)),
            Outcome::Stopped => Self::Stopped,
        }
    }
}

impl RuntimeError {
    pub(crate) fn new(failure: Failure, program: &Program, sources: &SourceMap) -> Self {
        let Failure { name, message, limit, call_stack } = failure;
        let span_of = |at: &Position| {
            let method = &program[at.method];
            method.code().filter(|_| !method.in_library).map(|code| code.spans[at.instruction as usize])
        };
        let describe = |calls: &[Position]| {
            let place = span_of(&calls[0])
                .and_then(|span| sources.locate(span))
                .map_or(String::new(), |place| format!(" in {place}"));
            let repeats = if calls.len() > 1 { format!(", {} times", calls.len()) } else { String::new() };
            format!("   at {}{place}{repeats}", program.method_signature(calls[0].method))
        };
        // Of the library's calls, only the one that the program made is of use to its author.
        let first_own = call_stack.iter().position(|at| span_of(at).is_some()).unwrap_or(0);
        let runs: Vec<&[Position]> =
            call_stack[first_own.saturating_sub(1)..].chunk_by(PartialEq::eq).collect();
        let span = call_stack.get(first_own).and_then(span_of);
        let mut details = span.and_then(|span| excerpt(span, sources)).unwrap_or_default();
        let skipped = if runs.len() > 3 * SHOWN_AT_EACH_END {
            SHOWN_AT_EACH_END..runs.len() - SHOWN_AT_EACH_END
        } else {
            0..0
        };
        details.extend(runs[..skipped.start].iter().map(|calls| describe(calls)));
        if !skipped.is_empty() {
            details.push(format!(
                "   ... {} more calls ...",
                runs[skipped.clone()].iter().map(|calls| calls.len()).sum::<usize>()
            ));
        }
        details.extend(runs[skipped.end..].iter().map(|calls| describe(calls)));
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

/// The line that `span` starts in, and a mark under the span; none if the line is too long to help.
fn excerpt(span: Span, sources: &SourceMap) -> Option<Vec<String>> {
    const WIDEST: u32 = 160;
    let file = sources.file(span)?;
    let number = file.line_of(span.start);
    let line = Some(file.line_span(number))
        .filter(|line| line.end - line.start <= WIDEST && span.start <= line.end)?;
    let printable = |span: Span| file.slice(span).replace(char::is_control, " ");
    let indent = printable(Span::new(line.start, span.start)).trim_start().chars().count();
    let width = printable(Span::new(span.start, span.end.min(line.end))).chars().count().max(1);
    Some(vec![
        format!("{number:>5} | {}", printable(line).trim()),
        format!("      | {}{}", " ".repeat(indent), "^".repeat(width)),
    ])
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
