//! Keeps what listings and the trace quote from a program short, and on one line.

use crate::source::{SourceMap, Span, is_line_terminator};

/// At most `widest` characters of `text`, with escapes for those that would not print.
pub fn one_line(text: &str, widest: usize) -> String {
    let (mut line, mut characters) = (String::new(), text.chars());
    for character in characters.by_ref().take(widest) {
        if character.is_control() || is_line_terminator(character) {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    if characters.next().is_some() { line + "..." } else { line }
}

/// Quotes the source line above the first of the instructions that come from it.
#[derive(Default)]
pub struct LineComments {
    last: Option<Span>,
}

impl LineComments {
    /// `// line 7: sum += i;`, unless `span` is in the line of the last comment.
    pub fn before(&mut self, span: Span, sources: &SourceMap) -> Option<String> {
        const WIDEST: usize = 160;
        let file = sources.file(span)?;
        let number = file.line_of(span.start);
        let line = file.line_span(number);
        (self.last.replace(line) != Some(line))
            .then(|| format!("// line {number}: {}", one_line(file.slice(line).trim(), WIDEST)))
    }
}
