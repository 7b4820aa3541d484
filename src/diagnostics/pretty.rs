//! Draws an error with its source lines. ariadne is given one tamed line for each label, never a file.

use std::fmt::{self, Display};
use std::ops::Range;

use ariadne::{Color, Config, Label, Report, ReportKind};

use super::CompilerError;
use super::text::printable;
use crate::source::{Location, SourceMap, Span};

/// How many characters of a line are shown before the start of a label, and from it on.
const REACH: usize = 100;
/// ariadne counts lines itself, so the lines before an excerpt are there, empty. They cost time.
const LAST_DRAWN_LINE: usize = 200_000;
/// ariadne underlines only a label that has a text. The row with this one is taken out again.
const NO_TEXT: &str = "\0";

/// The line on which a label starts.
struct Excerpt {
    id: ExcerptId,
    location: Location,
    text: String,
    /// In characters of `text`.
    marked: Range<usize>,
}

/// Tells ariadne the excerpts of one file apart, and displays as the name of that file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct ExcerptId(usize, String);

impl Display for ExcerptId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.1)
    }
}

pub fn draw(error: &CompilerError, sources: &SourceMap, colour: bool) -> String {
    with_source(error, sources, colour).unwrap_or_else(|| {
        let notes = error.notes.iter().map(|note| format!("  Note: {note}\n"));
        let help = error.help.iter().map(|help| format!("  Help: {help}\n"));
        std::iter::once(format!("{error}\n")).chain(help).chain(notes).collect()
    })
}

fn with_source(error: &CompilerError, sources: &SourceMap, colour: bool) -> Option<String> {
    let tint = if error.is_warning() { Color::Yellow } else { Color::Red };
    let mut labels = vec![(Excerpt::new(0, error.span, sources)?, NO_TEXT, tint)];
    for (number, (span, text)) in (1..).zip(&error.labels) {
        labels.extend(Excerpt::new(number, *span, sources).map(|excerpt| (excerpt, &**text, Color::Cyan)));
    }
    // ariadne paints a heading of ours even with colour off, so that row is written below.
    let mut report =
        Report::build(ReportKind::Error, labels[0].0.place())
            .with_config(Config::new().with_color(colour))
            .with_labels(labels.iter().map(|(excerpt, text, tint)| {
                Label::new(excerpt.place()).with_message(text).with_color(*tint)
            }));
    report.with_helps(&error.help);
    report.with_notes((!error.notes.is_empty()).then(|| error.notes.join("\n")));
    let texts = labels.iter().map(|(excerpt, ..)| (excerpt.id.clone(), excerpt.text.clone()));
    let mut drawn = Vec::new();
    report.finish().write(ariadne::sources(texts), &mut drawn).ok()?;

    let mut drawn = String::from_utf8(drawn).ok()?;
    for (excerpt, ..) in &labels {
        drawn = excerpt.with_true_column(&drawn);
    }
    let heading = console::style(format!("{} {}", error.severity, error.code)).force_styling(colour).bold();
    let heading = if error.is_warning() { heading.yellow() } else { heading.red() };
    let mut rows: Vec<String> = drawn.lines().map(|row| row.trim_end().to_owned()).collect();
    rows[0] = format!("{heading}: {}", error.message);
    let arrow = rows.iter().position(|row| row.contains(NO_TEXT))?;
    rows.remove(arrow);
    rows[arrow - 1] = rows[arrow - 1].replace(['─', '┬', '▲'], "^");
    Some(rows.join("\n") + "\n")
}

impl Excerpt {
    fn new(number: usize, span: Span, sources: &SourceMap) -> Option<Self> {
        let file = sources.file(span).filter(|file| !file.in_library())?;
        let location = Some(file.locate(span.start)).filter(|location| location.line <= LAST_DRAWN_LINE)?;
        let line = file.line_span(location.line);
        let start = span.start.min(line.end);
        let before = file.slice(Span::new(line.start, start));
        let inside = file.slice(Span::new(start, span.end.min(line.end)));
        let from_start = file.slice(Span::new(start, line.end));

        let mut text = "\n".repeat(location.line - 1);
        let cut = before.char_indices().nth_back(REACH - 1).map_or(0, |(offset, _)| offset);
        text.extend((cut > 0).then_some('…').into_iter().chain(before[cut..].chars().map(printable)));
        let first = text.chars().count();
        text.extend(from_start.chars().take(REACH).map(printable));
        text.extend(from_start.chars().nth(REACH).map(|_| '…'));
        // A mark just past the end of the line needs something to stand under; spaces would be trimmed.
        text.extend(from_start.trim().is_empty().then_some('\u{2800}'));
        let marked = first..first + inside.chars().take(REACH).count().max(1);
        Some(Self {
            id: ExcerptId(number, location.file.chars().map(printable).collect()),
            location,
            text,
            marked,
        })
    }

    fn place(&self) -> (ExcerptId, Range<usize>) {
        (self.id.clone(), self.marked.clone())
    }

    /// Corrects the column that ariadne counted in a shortened line, and drops the filler.
    fn with_true_column(&self, drawn: &str) -> String {
        let Location { line, column, .. } = self.location;
        let reference = |column: usize| format!("{}:{line}:{column} ", self.id);
        drawn
            .replacen(&reference(self.marked.start + 2 - line), &reference(column), 1)
            .replace('\u{2800}', "")
    }
}
