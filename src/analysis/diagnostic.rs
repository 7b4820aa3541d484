//! A compile error with its ranges, free of the source map that it came from.

use super::Place;
use crate::diagnostics::{CompilerError, Severity};
use crate::source::SourceMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: &'static str,
    pub message: String,
    /// None if it concerns the whole program. The range is empty where something is missing.
    pub place: Option<Place>,
    /// Other places that explain it, such as "declared here".
    pub related: Vec<(Place, String)>,
    pub notes: Vec<String>,
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn new(error: &CompilerError, sources: &SourceMap) -> Self {
        let labels = error.labels.iter();
        Self {
            severity: error.severity,
            code: error.code,
            message: error.message.clone(),
            place: Place::new(error.span, sources),
            related: labels
                .filter_map(|(span, text)| Some((Place::new(*span, sources)?, text.clone())))
                .collect(),
            notes: error.notes.clone(),
            help: error.help.clone(),
        }
    }

    /// The message, the notes and the advice, each on a line.
    pub fn full_text(&self) -> String {
        let notes = self.notes.iter().map(|note| format!("\nnote: {note}"));
        let help = self.help.iter().map(|help| format!("\nhelp: {help}"));
        std::iter::once(self.message.clone()).chain(notes).chain(help).collect()
    }
}
