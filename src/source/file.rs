//! The files of one compilation, and the way from a position to a line and column.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use super::Span;
use super::decode::CTRL_Z;

/// Whether `character` ends a line (appendix A).
pub fn is_line_terminator(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

/// A place as people name it. Lines and columns count from 1, columns in characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    pub file: String,
    pub line: usize,
    pub column: usize,
}

impl std::fmt::Display for Location {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}({},{})", self.file, self.line, self.column)
    }
}

/// One decoded file.
#[derive(Clone, Debug)]
pub struct SourceFile {
    name: Cow<'static, str>,
    text: Cow<'static, str>,
    start: u32,
    in_library: bool,
    line_starts: OnceLock<Vec<usize>>,
}

impl SourceFile {
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether the file belongs to the base library rather than to the user's program.
    pub fn in_library(&self) -> bool {
        self.in_library
    }

    /// The span of the whole text.
    pub fn span(&self) -> Span {
        Span::new(self.start, self.start + self.text.len() as u32)
    }

    /// The byte offsets of `span` in this file's text.
    pub fn range(&self, span: Span) -> Range<usize> {
        (span.start - self.start) as usize..(span.end - self.start) as usize
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[self.range(span)]
    }

    /// The line that holds `position`, from 1.
    pub fn line_of(&self, position: u32) -> usize {
        let offset = (position - self.start) as usize;
        self.line_starts().partition_point(|&start| start <= offset)
    }

    pub fn line_count(&self) -> usize {
        self.line_starts().len()
    }

    /// The span of line number `line`, without its ending.
    pub fn line_span(&self, line: usize) -> Span {
        let starts = self.line_starts();
        let (start, next) = (starts[line - 1], starts.get(line).copied().unwrap_or(self.text.len()));
        let length = self.text[start..next].trim_end_matches(is_line_terminator).len();
        Span::new(self.start + start as u32, self.start + (start + length) as u32)
    }

    pub fn locate(&self, position: u32) -> Location {
        let line = self.line_of(position);
        let before = &self.text[self.line_starts()[line - 1]..(position - self.start) as usize];
        Location { file: self.name.to_string(), line, column: before.chars().count() + 1 }
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            // The two terminators that are not ASCII begin with the same byte.
            let candidates =
                memchr::memchr3_iter(b'\n', b'\r', "\u{2028}".as_bytes()[0], self.text.as_bytes());
            let starts = candidates.filter_map(|offset| {
                let rest = &self.text[offset..];
                let next_line =
                    rest.strip_prefix(is_line_terminator).filter(|_| !rest.starts_with("\r\n"))?;
                Some(self.text.len() - next_line.len())
            });
            std::iter::once(0).chain(starts).collect()
        })
    }
}

/// Every file of a compilation, laid end to end in one run of positions.
#[derive(Clone, Debug, Default)]
pub struct SourceMap {
    files: Vec<SourceFile>,
}

impl SourceMap {
    /// Adds a file of the user's program.
    pub fn add(&mut self, name: String, mut text: String) -> &SourceFile {
        text.truncate(text.trim_end_matches(CTRL_Z).len());
        self.push(name.into(), text.into(), false)
    }

    pub fn add_library(&mut self, name: &'static str, text: &'static str) -> &SourceFile {
        self.push(name.into(), text.into(), true)
    }

    fn push(&mut self, name: Cow<'static, str>, text: Cow<'static, str>, in_library: bool) -> &SourceFile {
        // The gap keeps the end of a file apart from the next file, and position 0 free for NOWHERE.
        let start = self.files.last().map_or(0, |last| last.span().end) + 1;
        self.files.push(SourceFile { name, text, start, in_library, line_starts: OnceLock::new() });
        &self.files[self.files.len() - 1]
    }

    pub fn user_files(&self) -> impl Iterator<Item = &SourceFile> {
        self.files.iter().filter(|file| !file.in_library)
    }

    pub fn library_files(&self) -> impl Iterator<Item = &SourceFile> {
        self.files.iter().filter(|file| file.in_library)
    }

    /// The file that holds `span`; none for [`Span::NOWHERE`].
    pub fn file(&self, span: Span) -> Option<&SourceFile> {
        let following = self.files.partition_point(|file| file.start <= span.start);
        self.files[..following].last().filter(|file| span.end <= file.span().end)
    }

    pub fn locate(&self, span: Span) -> Option<Location> {
        Some(self.file(span)?.locate(span.start))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_ending_counts_once() {
        let mut sources = SourceMap::default();
        sources.add("first".into(), "x".into());
        let end = sources.add("second".into(), "a\r\nb\rc\nd\u{2028}ž€".into()).span().end;
        assert_eq!(sources.locate(Span::at(end)).unwrap().to_string(), "second(5,3)");
        assert_eq!(sources.locate(Span::NOWHERE), None);
    }
}
