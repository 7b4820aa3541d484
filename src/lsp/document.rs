//! The text of a file, and the protocol's way to point into it: URIs, lines and UTF-16 units.

use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use lsp_types::Position;
use url::Url;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    pub text: String,
    line_starts: Vec<usize>,
}

impl Document {
    pub fn new(text: String) -> Self {
        // Unlike MiniC#, the protocol does not end a line at U+2028 or U+2029.
        let endings = text.match_indices(['\n', '\r']).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
        let line_starts = std::iter::once(0).chain(endings.map(|(at, _)| at + 1)).collect();
        Self { text, line_starts }
    }

    /// A position past the end of its line, or of the text, means that end.
    pub fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.line_starts.get(position.line as usize) else { return self.text.len() };
        let mut units = 0;
        let end = self.text[start..].find(|character: char| {
            units += character.len_utf16();
            units > position.character as usize || matches!(character, '\n' | '\r')
        });
        end.map_or(self.text.len(), |length| start + length)
    }

    fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        Position::new(line as u32, self.text[self.line_starts[line]..offset].encode_utf16().count() as u32)
    }

    pub fn range(&self, offsets: &Range<usize>) -> lsp_types::Range {
        lsp_types::Range::new(self.position(offsets.start), self.position(offsets.end))
    }

    /// The document with `text` in the place of `range`, or of everything.
    pub fn edited(&self, range: Option<lsp_types::Range>, text: String) -> Self {
        let Some(range) = range else { return Self::new(text) };
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        Self::new([&self.text[..start.min(end)], &text, &self.text[start.max(end)..]].concat())
    }
}

/// The path that `uri` names. A buffer that is no file keeps its URI, which is never an absolute path.
pub fn path_of(uri: &str) -> PathBuf {
    let file = Url::parse(uri).ok().filter(|url| url.scheme() == "file");
    file.and_then(|url| url.to_file_path().ok()).map_or_else(|| uri.into(), |path| without_dots(&path))
}

pub fn uri_of(path: &Path) -> String {
    Url::from_file_path(path).map_or_else(|()| path.display().to_string(), String::from)
}

/// Resolves `..` by spelling alone: following links would give paths that the editor does not know.
pub fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in path.components() {
        if component != Component::ParentDir || !plain.pop() {
            plain.push(component);
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_utf16_units_after_every_line_ending() {
        let document = Document::new("a\r\nb\rc\nž😀\u{2028}x".into());
        let x = document.text.len() - 1;
        assert_eq!(document.position(x), Position::new(3, 4));
        assert_eq!(document.offset(Position::new(3, 4)), x);
    }

    #[test]
    fn a_position_that_does_not_exist_moves_back() {
        let document = Document::new("ab\r\n😀".into());
        assert_eq!(document.offset(Position::new(0, 99)), 2);
        assert_eq!(document.offset(Position::new(1, 1)), 4);
        assert_eq!(document.offset(Position::new(99, 0)), 8);
    }
}
