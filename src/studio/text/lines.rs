//! One version of a file's text, with the lines and the tokens that the compiler sees in it.

use std::cell::OnceCell;
use std::ops::Range;

use super::grid::TAB_WIDTH;
use crate::diagnostics::ErrorList;
use crate::lang::{self, common::TokenClass};
use crate::source::{SourceFile, SourceMap};

/// Every keystroke lexes the file again, so a larger one goes without colours.
const MAX_LEXED_BYTES: usize = 2 << 20;

pub type Token = (TokenClass, Range<usize>);

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

pub struct Text {
    file: SourceFile,
    tokens: OnceCell<Vec<Token>>,
    widest: OnceCell<usize>,
}

impl Text {
    /// The extension of `name` picks the lexer.
    pub fn new(name: &str, text: String) -> Self {
        let file = SourceMap::default().add(name.into(), text).clone();
        Self { file, tokens: OnceCell::new(), widest: OnceCell::new() }
    }

    pub fn name(&self) -> &str {
        self.file.name()
    }

    pub fn as_str(&self) -> &str {
        self.file.text()
    }

    pub fn line_count(&self) -> usize {
        self.file.line_count()
    }

    pub fn line_of(&self, offset: usize) -> usize {
        self.file.line_of(self.file.span().start + offset as u32)
    }

    /// The column as error messages count it.
    pub fn column_of(&self, offset: usize) -> usize {
        self.file.locate(self.file.span().start + offset as u32).column
    }

    /// The offset of the place nearest to a line and column.
    pub fn offset_of(&self, line: usize, column: usize) -> usize {
        let found = self.line(line).char_indices().nth(column.saturating_sub(1));
        found.map_or(self.line_range(line).end, |(offset, _)| self.line_range(line).start + offset)
    }

    /// The nearest line to number `line`, without its ending.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        self.file.range(self.file.line_span(line.clamp(1, self.line_count())))
    }

    pub fn line(&self, line: usize) -> &str {
        &self.as_str()[self.line_range(line)]
    }

    pub fn indentation(&self, line: usize) -> &str {
        let text = self.line(line);
        &text[..text.len() - text.trim_start_matches([' ', '\t']).len()]
    }

    /// The ending of the first line, which new lines follow.
    pub fn line_ending(&self) -> &'static str {
        let rest = &self.as_str()[self.line_range(1).end..];
        ["\r\n", "\r"].into_iter().find(|ending| rest.starts_with(ending)).unwrap_or("\n")
    }

    /// Enough cells for the widest line.
    pub fn width(&self) -> usize {
        let bound = |line: &str| line.len() + line.matches('\t').count() * (TAB_WIDTH - 1);
        let lines = 1..=self.line_count();
        *self.widest.get_or_init(|| lines.map(|line| bound(self.line(line))).max().unwrap_or(0))
    }

    /// The word that touches `offset`; empty if there is none.
    pub fn word_at(&self, offset: usize) -> Range<usize> {
        let (before, after) = self.as_str().split_at(offset);
        let end = self.as_str().len() - after.trim_start_matches(is_word_character).len();
        before.trim_end_matches(is_word_character).len()..end
    }

    fn tokens(&self) -> &[Token] {
        self.tokens.get_or_init(|| {
            if self.as_str().len() > MAX_LEXED_BYTES {
                return Vec::new();
            }
            let tokens = lang::of_file(self.name()).tokens(&self.file, &mut ErrorList::default());
            tokens.into_iter().map(|(class, span)| (class, self.file.range(span))).collect()
        })
    }

    /// The index of the token that holds the byte at `offset`.
    fn token_index(&self, offset: usize) -> Option<usize> {
        let index = self.tokens().partition_point(|(_, range)| range.end <= offset);
        self.tokens().get(index)?.1.contains(&offset).then_some(index)
    }

    pub fn class_at(&self, offset: usize) -> Option<TokenClass> {
        self.token_index(offset).map(|index| self.tokens()[index].0)
    }

    /// The last token before `offset` in its line, comments aside.
    pub fn code_before(&self, offset: usize) -> Option<&str> {
        let line_start = self.line_range(self.line_of(offset)).start;
        let earlier = &self.tokens()[..self.tokens().partition_point(|(_, range)| range.end <= offset)];
        let (_, range) = earlier.iter().rfind(|(class, _)| *class != TokenClass::Comment)?;
        (range.start >= line_start).then(|| &self.as_str()[range.clone()])
    }

    /// Where the partner of the bracket at `offset` is. Brackets in strings and comments do not count.
    pub fn partner(&self, offset: usize) -> Option<usize> {
        let (tokens, index) = (self.tokens(), self.token_index(offset)?);
        let spelling = |index: usize| &self.as_str()[tokens[index].1.clone()];
        let own = spelling(index);
        let (open, close) =
            [("(", ")"), ("[", "]"), ("{", "}")].into_iter().find(|pair| own == pair.0 || own == pair.1)?;
        let mut depth = 0;
        let is_balanced = |&index: &usize| {
            depth += i32::from(spelling(index) == open) - i32::from(spelling(index) == close);
            depth == 0
        };
        let found = if own == open {
            (index..tokens.len()).find(is_balanced)
        } else {
            (0..=index).rfind(is_balanced)
        };
        found.map(|index| tokens[index].1.start)
    }
}
