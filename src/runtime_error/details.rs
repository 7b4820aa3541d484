//! The lines of a report that show where the error was: the source, and the calls that led there.

use console::measure_text_width;

use super::own_span;
use crate::il::Program;
use crate::source::{SourceMap, Span};
use crate::vm::Position;

/// How many characters of a line are shown before the start of the place, and from it on.
const REACH: usize = 80;
/// How many different calls are shown at each end of a long stack.
const SHOWN_AT_EACH_END: usize = 10;

/// The line that `span` starts in, and a mark under the span.
pub fn excerpt(span: Span, sources: &SourceMap) -> Option<Vec<String>> {
    let file = sources.file(span)?;
    let number = file.line_of(span.start);
    let line = Some(file.line_span(number)).filter(|line| span.start <= line.end)?;
    let before = file.slice(Span::new(line.start, span.start)).trim_start();
    let before = match before.char_indices().nth_back(REACH) {
        Some((offset, _)) => format!("...{}", &before[offset..]),
        None => before.to_owned(),
    };
    let rest = file.slice(Span::new(span.start, line.end)).trim_end();
    let shown = &rest[..rest.char_indices().nth(REACH).map_or(rest.len(), |(offset, _)| offset)];
    let marked = &shown[..shown.len().min(file.range(span).len())];
    let [before, shown, marked] = [&before, shown, marked].map(|text| text.replace(char::is_control, " "));
    let more = if rest.chars().nth(REACH).is_some() { "..." } else { "" };
    let (indent, width) = (measure_text_width(&before), measure_text_width(&marked).max(1));
    let number = format!("{number:>5}");
    Some(vec![
        format!("{number} | {before}{shown}{more}"),
        format!("{} | {}{}", " ".repeat(number.len()), " ".repeat(indent), "^".repeat(width)),
    ])
}

/// A line for each call, the innermost first. A recursion is counted, and a long stack loses its middle.
pub fn call_lines(call_stack: &[Position], program: &Program, sources: &SourceMap) -> Vec<String> {
    // Of the library's calls, the author knows only those that the program made, and not a language's own support.
    let is_public = |at: Position| program[program[at.method].owner].namespace.starts_with("System");
    let is_own = |index: usize| call_stack.get(index).is_some_and(|&at| own_span(at, program).is_some());
    let shown = (0..call_stack.len())
        .filter(|&index| is_own(index) || (is_own(index + 1) && is_public(call_stack[index])));
    let calls: Vec<Position> = shown.map(|index| call_stack[index]).collect();
    let runs: Vec<&[Position]> = calls.chunk_by(PartialEq::eq).collect();
    let describe = |run: &&[Position]| {
        let place = own_span(run[0], program).and_then(|span| sources.locate(span));
        let place = place.map_or(String::new(), |place| format!(" in {place}"));
        let repeats = if run.len() > 1 { format!(", {} times", run.len()) } else { String::new() };
        format!("   at {}{place}{repeats}", program.method_signature(run[0].method))
    };
    if runs.len() <= 3 * SHOWN_AT_EACH_END {
        return runs.iter().map(describe).collect();
    }
    let (inner, rest) = runs.split_at(SHOWN_AT_EACH_END);
    let (middle, outer) = rest.split_at(rest.len() - SHOWN_AT_EACH_END);
    let gap = format!("   ... {} more calls ...", middle.iter().map(|run| run.len()).sum::<usize>());
    inner.iter().map(describe).chain([gap]).chain(outer.iter().map(describe)).collect()
}
