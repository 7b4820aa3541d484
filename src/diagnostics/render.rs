//! The three forms of `/errorformat`.

use serde_json::{Value, json};

use super::{CompilerError, pretty};
use crate::source::{SourceMap, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorFormat {
    /// The source lines with labels, drawn by ariadne.
    Pretty { colour: bool },
    /// `file(line,col): error CS0103: text`
    Short,
    /// One JSON object on a line.
    Json,
}

/// The text of `error`, ending in a line end.
pub fn render(error: &CompilerError, sources: &SourceMap, format: ErrorFormat) -> String {
    match format {
        ErrorFormat::Pretty { colour } => pretty::draw(error, sources, colour),
        ErrorFormat::Short => format!("{error}\n"),
        ErrorFormat::Json => format!("{}\n", to_json(error, sources)),
    }
}

fn to_json(error: &CompilerError, sources: &SourceMap) -> Value {
    let mut object = placed_message(error.span, &error.message, sources);
    object["severity"] = json!(error.severity.to_string());
    object["code"] = json!(error.code);
    object["labels"] = error.labels.iter().map(|(span, text)| placed_message(*span, text, sources)).collect();
    object["notes"] = json!(error.notes);
    object["help"] = json!(error.help);
    object
}

fn placed_message(span: Span, message: &str, sources: &SourceMap) -> Value {
    let (start, end) = (sources.locate(span), sources.locate(Span::at(span.end)));
    json!({
        "file": start.as_ref().map(|start| &start.file),
        "line": start.as_ref().map(|start| start.line),
        "column": start.as_ref().map(|start| start.column),
        "end_line": end.as_ref().map(|end| end.line),
        "end_column": end.as_ref().map(|end| end.column),
        "message": message,
    })
}
