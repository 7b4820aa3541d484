//! Find and replace.

use std::ops::Range;

use super::Buffer;

#[derive(Default)]
pub struct Search {
    pub query: String,
    pub replacement: String,
    pub matches_case: bool,
}

impl Search {
    /// The matches in `text`, in order and not overlapping.
    pub fn matches<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        text.char_indices().filter_map(move |(start, _)| {
            let length = (start >= end).then(|| self.match_length(&text[start..]))??;
            end = start + length;
            Some(start..end)
        })
    }

    /// The length of the match that `text` starts with.
    fn match_length(&self, text: &str) -> Option<usize> {
        let (mut characters, mut length) = (text.chars(), None);
        for wanted in self.query.chars() {
            let found = characters.next().filter(|&found| {
                found == wanted || !self.matches_case && found.to_lowercase().eq(wanted.to_lowercase())
            })?;
            *length.get_or_insert(0) += found.len_utf8();
        }
        length
    }

    /// Selects the first match that starts at `offset` or later, going round at the end.
    pub fn select_from(&self, buffer: &mut Buffer, offset: usize) {
        let text = buffer.text().as_str();
        let found =
            self.matches(text).find(|found| found.start >= offset).or_else(|| self.matches(text).next());
        found.into_iter().for_each(|found| buffer.select(found.start, found.end));
    }

    pub fn select_next(&self, buffer: &mut Buffer) {
        self.select_from(buffer, buffer.selection().range().end);
    }

    pub fn select_previous(&self, buffer: &mut Buffer) {
        let (text, start) = (buffer.text().as_str(), buffer.selection().range().start);
        let found = self.matches(&text[..start]).last().or_else(|| self.matches(text).last());
        found.into_iter().for_each(|found| buffer.select(found.start, found.end));
    }

    /// Replaces the selection if it is a match, and selects the next one.
    pub fn replace_one(&self, buffer: &mut Buffer) {
        if self.match_length(buffer.selected_text()) == Some(buffer.selected_text().len()) {
            buffer.paste(&self.replacement);
        }
        self.select_next(buffer);
    }

    /// Tells how many matches there were.
    pub fn replace_all(&self, buffer: &mut Buffer) -> usize {
        let text = buffer.text().as_str();
        let (mut changed, mut end, mut count) = (String::new(), 0, 0);
        for found in self.matches(text) {
            changed.extend([&text[end..found.start], &self.replacement]);
            (end, count) = (found.end, count + 1);
        }
        changed += &text[end..];
        buffer.replace_all(&changed);
        count
    }
}
