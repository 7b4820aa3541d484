//! Reads the `///` comment of a declaration in the user's code, plain or in C#'s XML style.

use crate::source::{SourceFile, Span};

/// The comment above the declaration whose name is at `position`, as one line; empty if there is none.
pub fn comment_above(file: &SourceFile, position: u32) -> String {
    let line = file.line_of(position);
    let start = file.line_span(line).start;
    // In `class A { int b; }` the comment is the class's.
    if file.slice(Span::new(start, position)).contains(['{', ';']) {
        return String::new();
    }
    let above = (1..line).rev().map(|line| file.slice(file.line_span(line)).trim_start());
    let mut lines: Vec<&str> = above.map_while(|line| line.strip_prefix("///")).collect();
    lines.reverse();
    let comment = lines.join(" ");
    let summary = comment.split_once("</summary>").map_or(&*comment, |(summary, _)| summary);
    let text = without_tags(summary);
    html_escape::decode_html_entities(&text).split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// An empty element, such as `<see cref="Shape"/>`, leaves the name that it refers to.
fn without_tags(markup: &str) -> String {
    let mut pieces = markup.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>') {
            Some((tag, rest)) if tag.trim_start_matches('/').starts_with(char::is_alphabetic) => {
                text.extend(tag.split('"').nth(1).filter(|_| tag.ends_with('/')));
                text += rest;
            }
            _ => text.extend(["<", piece]),
        }
    }
    text
}
