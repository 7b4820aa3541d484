//! The movements of the caret.

use unicode_segmentation::UnicodeSegmentation;

use super::{Buffer, grid, is_word_character};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Left,
    Right,
    WordLeft,
    WordRight,
    /// Down by so many lines; up if negative.
    Lines(isize),
    /// To the first character that is not a space, and from there to the very start.
    LineStart,
    LineEnd,
    TextStart,
    TextEnd,
}

impl Buffer {
    pub fn move_caret(&mut self, motion: Motion, extends: bool) {
        let (selected, cell) = (self.selection().range(), self.aimed_cell());
        let caret = match motion {
            Motion::Left if !extends && !selected.is_empty() => selected.start,
            Motion::Right if !extends && !selected.is_empty() => selected.end,
            _ => self.target(motion),
        };
        self.select(if extends { self.selection().anchor } else { caret }, caret);
        self.goal_cell = matches!(motion, Motion::Lines(_)).then_some(cell);
    }

    /// The cell of the caret in its line.
    pub fn caret_cell(&self) -> usize {
        let line = self.caret_line();
        grid::cell_of(self.text().line(line), self.caret() - self.text().line_range(line).start)
    }

    fn aimed_cell(&self) -> usize {
        self.goal_cell.unwrap_or_else(|| self.caret_cell())
    }

    pub(super) fn target(&self, motion: Motion) -> usize {
        let (text, caret, line) = (self.text(), self.caret(), self.caret_line());
        let (before, after) = text.as_str().split_at(caret);
        match motion {
            Motion::Left => caret - before.graphemes(true).next_back().map_or(0, str::len),
            Motion::Right => caret + after.graphemes(true).next().map_or(0, str::len),
            Motion::WordLeft => caret - word_length(before.graphemes(true).rev()),
            Motion::WordRight => caret + word_length(after.graphemes(true)),
            Motion::Lines(count) => match line.saturating_add_signed(count) {
                0 => 0,
                line if line > text.line_count() => text.as_str().len(),
                line => {
                    text.line_range(line).start + grid::offset_near(text.line(line), self.aimed_cell() as f32)
                }
            },
            Motion::LineStart => {
                let start = text.line_range(line).start;
                let code_start = start + text.indentation(line).len();
                if caret == code_start { start } else { code_start }
            }
            Motion::LineEnd => text.line_range(line).end,
            Motion::TextStart => 0,
            Motion::TextEnd => text.as_str().len(),
        }
    }
}

/// The length of any spaces and then of one word, or else of one other character.
fn word_length<'a>(characters: impl Iterator<Item = &'a str>) -> usize {
    let (mut length, mut is_in_word) = (0, false);
    for character in characters {
        if character.starts_with(is_word_character) {
            is_in_word = true;
        } else if is_in_word {
            break;
        } else if !matches!(character, " " | "\t") {
            return length + character.len();
        }
        length += character.len();
    }
    length
}
