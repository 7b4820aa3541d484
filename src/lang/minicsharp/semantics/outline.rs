//! Finds the members of a library type by the layout of its file, without parsing it.
//!
//! A member starts on a line indented by four spaces, and all its further lines are indented more
//! or start with a brace.

use crate::source::{SourceFile, Span};

pub struct Outline<'a> {
    file: &'a SourceFile,
    /// From the modifiers of the type to its `{`.
    pub header: Span,
    /// The last `}`.
    pub end: Span,
}

impl<'a> Outline<'a> {
    pub fn new(file: &'a SourceFile) -> Option<Self> {
        let text = file.text();
        let comments = text.split_inclusive('\n').take_while(|line| line.starts_with("//"));
        let start: usize = comments.map(str::len).sum();
        let (opening, closing) = (start + text[start..].find('{')?, text.rfind('}')?);
        let span = |from: usize, to: usize| {
            Span::new(file.span().start + from as u32, file.span().start + to as u32)
        };
        Some(Self { file, header: span(start, opening + 1), end: span(closing, closing + 1) })
    }

    /// The source of each member. A method or a property that can wait until it is looked up has its name.
    pub fn members(&self, type_name: &str) -> Vec<(Option<&'a str>, Span)> {
        // A class that derives from this one would have to see all of it.
        let header = self.file.slice(self.header);
        let can_wait =
            header.contains("sealed class") || header.contains("static class") || type_name == "Array";
        let mut members = vec![(None, Span::at(self.header.end))];
        let mut start = self.header.end;
        for line in self.file.slice(Span::new(start, self.end.start)).split_inclusive('\n') {
            let span = Span::new(start, start + line.len() as u32);
            start = span.end;
            match (line.strip_prefix("    ").and_then(|rest| rest.bytes().next()), members.last_mut()) {
                (Some(b'/'), _) => {}
                (Some(first), _) if first.is_ascii_alphabetic() => {
                    members.push((
                        can_wait.then(|| waiting_name(line)).flatten().filter(|&name| name != type_name),
                        span,
                    ));
                }
                (_, Some((_, last))) if line.len() > 1 => last.end = span.end,
                _ => {}
            }
        }
        members
    }
}

fn waiting_name(line: &str) -> Option<&str> {
    let end = line.bytes().position(|byte| matches!(byte, b'(' | b'{' | b'=' | b';' | b'\n'))?;
    let name = line[..end].trim_end().rsplit(' ').next()?;
    let words = || line[..end].split_ascii_whitespace();
    let is_variable = matches!(line.as_bytes()[end], b'=' | b';');
    let is_virtual = words().any(|word| matches!(word, "virtual" | "override" | "abstract"));
    // Indexers, operators and the constructors of value types are found without a lookup.
    let is_special = name.ends_with(']') || name.starts_with("op_") || name == "New";
    (!(is_variable || is_virtual || is_special)).then_some(name)
}
