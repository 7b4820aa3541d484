//! The three forms of `/errorformat`.

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind};

use super::CompilerError;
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
        ErrorFormat::Pretty { colour } => {
            pretty(error, sources, colour).unwrap_or_else(|| format!("{error}\n"))
        }
        ErrorFormat::Short => format!("{error}\n"),
        ErrorFormat::Json => format!("{}\n", json(error)),
    }
}

fn json(error: &CompilerError) -> serde_json::Value {
    let location = error.location();
    serde_json::json!({
        "file": location.map(|location| &location.file),
        "line": location.map(|location| location.line),
        "column": location.map(|location| location.column),
        "severity": error.severity.to_string(),
        "code": error.code,
        "message": error.message,
        "notes": error.notes,
        "help": error.help,
    })
}

fn pretty(error: &CompilerError, sources: &SourceMap, colour: bool) -> Option<String> {
    let place = |span: Span| sources.file(span).map(|file| (file.name().to_owned(), file.range(span)));
    let (kind, tint) = if error.is_warning() {
        (ReportKind::Warning, Color::Yellow)
    } else {
        (ReportKind::Error, Color::Red)
    };
    let mut report = Report::build(kind, place(error.span)?)
        .with_config(Config::new().with_color(colour).with_index_type(IndexType::Byte))
        .with_code(error.code)
        .with_message(&error.message)
        .with_label(Label::new(place(error.span)?).with_message("here").with_color(tint));
    for (span, text) in &error.labels {
        report.add_label(Label::new(place(*span)?).with_message(text).with_color(Color::Blue));
    }
    report.with_notes(&error.notes);
    report.with_helps(&error.help);
    let spans = std::iter::once(error.span).chain(error.labels.iter().map(|label| label.0));
    let files = spans.filter_map(|span| sources.file(span)).map(|file| (file.name().to_owned(), file.text()));
    let mut text = Vec::new();
    report.finish().write(ariadne::sources(files), &mut text).ok()?;
    String::from_utf8(text).ok()
}
