//! `/dump:tokens` and `/dump:ast`: a row for each token or node, after its line and column.

use crate::il::excerpt::one_line;
use crate::lang::common::{TokenClass, TreeDump};
use crate::source::{SourceFile, SourceMap, Span};

/// The most characters of a token or a label.
const WIDEST: usize = 200;
/// Below this depth the rows stay where they are, and say their depth in figures.
const DEEPEST_INDENT: usize = 40;

pub fn token_listing(file: &SourceFile, tokens: &[(TokenClass, Span)]) -> String {
    let places = places(tokens.iter().map(|&(_, span)| Some((file, span.start))));
    let rows = tokens.iter().zip(places).map(|(&(class, span), place)| {
        let class = format!("{class:?}").to_lowercase();
        format!("{place} {class:<12} {}\n", one_line(file.slice(span), WIDEST))
    });
    rows.collect()
}

/// The trees of several files are each under the file's name.
pub fn tree_listing(tree: &TreeDump, sources: &SourceMap) -> String {
    let starts = tree.rows.iter().map(|&(_, _, span)| Some((sources.file(span)?, span.start)));
    let mut names = starts.clone().flatten().map(|(file, _)| file.name());
    let mut named = names.next().filter(|&first| names.all(|name| name == first));
    let mut text = String::new();
    for (((depth, label, _), start), place) in tree.rows.iter().zip(starts.clone()).zip(places(starts)) {
        if let Some((file, _)) = start
            && named.replace(file.name()) != Some(file.name())
        {
            text += &file_heading(file);
        }
        let indent = "  ".repeat(DEEPEST_INDENT.min(*depth));
        let depth = if *depth > DEEPEST_INDENT { format!("[{depth}] ") } else { String::new() };
        text += &format!("{place} {indent}{depth}{}\n", one_line(label, WIDEST));
    }
    text
}

pub fn file_heading(file: &SourceFile) -> String {
    format!("// {}\n", one_line(file.name(), usize::MAX))
}

/// `line:column` for each position. They are counted in the order of the text, so that even a
/// program on a single line is read only once.
fn places<'s>(positions: impl Iterator<Item = Option<(&'s SourceFile, u32)>>) -> Vec<String> {
    let positions: Vec<_> = positions.collect();
    let mut places = vec![format!("{:8}", ""); positions.len()];
    let mut in_order: Vec<_> =
        positions.into_iter().zip(&mut places).filter_map(|(at, place)| Some((at?, place))).collect();
    in_order.sort_by_key(|&((_, position), _)| position);
    let (mut counted_to, mut column) = (0, 1);
    for ((file, position), place) in in_order {
        let line = file.line_of(position);
        let line_start = file.line_span(line).start;
        if counted_to < line_start {
            (counted_to, column) = (line_start, 1);
        }
        column += file.slice(Span::new(counted_to, position)).chars().count();
        counted_to = position;
        *place = format!("{line:>4}:{column:<3}");
    }
    places
}
