//! `CompilerError`, and the list that the phases add to (thesis 4.5).

use super::text::tamed;
use crate::source::{Location, SourceMap, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

impl std::fmt::Display for Severity {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(if *self == Severity::Error { "error" } else { "warning" })
    }
}

/// An error or a warning found while compiling. It displays as `file(line,col): error CS0103: text`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompilerError {
    pub(crate) severity: Severity,
    pub(crate) code: &'static str,
    pub(crate) span: Span,
    pub(crate) message: String,
    /// Other places that explain the error, such as "declared here".
    pub(crate) labels: Vec<(Span, String)>,
    pub(crate) notes: Vec<String>,
    pub(crate) help: Option<String>,
    location: Option<Box<Location>>,
    /// Whether the same error in other places is this one again.
    is_said_once: bool,
}

impl CompilerError {
    pub(crate) fn new(severity: Severity, code: &'static str, span: Span, message: String) -> Self {
        Self {
            severity,
            code,
            span,
            message: tamed(&message),
            labels: Vec::new(),
            notes: Vec::new(),
            help: None,
            location: None,
            is_said_once: false,
        }
    }

    pub(crate) fn with_label(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push((span, tamed(&text.into())));
        self
    }

    pub(crate) fn with_note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(tamed(&text.into()));
        self
    }

    pub(crate) fn with_help(mut self, text: impl Into<String>) -> Self {
        self.help = Some(tamed(&text.into()));
        self
    }

    /// For what has one cause and one cure however often it occurs. Repeats become labels of the first.
    pub(crate) fn once(self) -> Self {
        Self { is_said_once: true, ..self }
    }

    /// Replaces the advice with "did you mean", if there is a name to offer.
    pub(crate) fn with_suggestion(self, name: Option<&str>) -> Self {
        match name {
            Some(name) => self.with_help(format!("did you mean '{name}'?")),
            None => self,
        }
    }

    /// C#'s code (`CS0165`) where C# has the same error, else `MC` and four digits.
    pub fn code(&self) -> &str {
        self.code
    }

    pub fn message(&self) -> &str {
        &self.message
    }

    pub fn is_warning(&self) -> bool {
        self.severity == Severity::Warning
    }

    /// Where the error is; none if it concerns no file.
    pub fn location(&self) -> Option<&Location> {
        self.location.as_deref()
    }
}

impl std::fmt::Display for CompilerError {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if let Some(location) = &self.location {
            write!(formatter, "{location}: ")?;
        }
        write!(formatter, "{} {}: {}", self.severity, self.code, self.message)
    }
}

impl std::error::Error for CompilerError {}

/// The errors and warnings of one compilation.
#[derive(Clone, Debug, Default)]
pub struct ErrorList {
    kept: Vec<CompilerError>,
    errors: usize,
    warnings: usize,
    repeats: usize,
}

impl ErrorList {
    /// How many errors, and how many warnings, are kept. Nobody reads more.
    pub const MAX_KEPT: usize = 100;

    const MAX_REPEATS_SHOWN: usize = 3;

    pub fn add(&mut self, error: CompilerError) {
        if error.is_said_once
            && let Some(first) = self.kept.iter_mut().find(|first| first.message == error.message)
        {
            // It still counts, so that no pass takes the code around it for sound.
            self.repeats += 1;
            if first.labels.len() < Self::MAX_REPEATS_SHOWN {
                first.labels.push((error.span, "and here".into()));
            }
            return;
        }
        let count = if error.is_warning() { &mut self.warnings } else { &mut self.errors };
        *count += 1;
        if *count <= Self::MAX_KEPT {
            self.kept.push(error);
        } else if error.is_warning() {
            // Methods are analysed in no fixed order, and the warnings to keep are the first in the source.
            let warnings = self.kept.iter_mut().filter(|kept| kept.is_warning());
            let last =
                warnings.max_by_key(|kept| kept.span.start).filter(|last| last.span.start > error.span.start);
            if let Some(last) = last {
                *last = error;
            }
        }
    }

    pub fn error_count(&self) -> usize {
        self.errors + self.repeats
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Where the errors so far start.
    pub fn error_positions(&self) -> Vec<u32> {
        self.kept.iter().filter(|error| !error.is_warning()).map(|error| error.span.start).collect()
    }

    /// Whether further errors are dropped, so that costly advice for them can be skipped.
    pub fn is_full(&self) -> bool {
        self.errors >= Self::MAX_KEPT
    }

    /// The errors in source order, each knowing its location, and without labels that would show nothing new.
    pub fn finish(mut self, sources: &SourceMap) -> Vec<CompilerError> {
        self.kept.sort_by_key(|error| error.span.start);
        let line_of = |span: Span| sources.file(span).map(|file| (file.span(), file.line_of(span.start)));
        let text_of = |span: Span| sources.file(span).map(|file| file.slice(span));
        // `Dog dog = new Dog();` names the unknown type twice.
        self.kept.dedup_by(|next, first| {
            let is_repeat = next.span.start < next.span.end && text_of(next.span) == text_of(first.span);
            next.message == first.message
                && line_of(next.span) == line_of(first.span)
                && (is_repeat || next.span == first.span)
        });
        for error in &mut self.kept {
            error.location = sources.locate(error.span).map(Box::new);
            let mut lines = vec![line_of(error.span)];
            error.labels.retain(|&(span, _)| {
                let is_new_line = !lines.contains(&line_of(span));
                lines.push(line_of(span));
                (is_new_line || !error.is_said_once)
                    && sources.file(span).is_some_and(|file| !file.in_library())
            });
        }
        self.kept
    }
}
