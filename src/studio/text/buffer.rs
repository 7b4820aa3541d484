//! A text being edited, with its selection, its history and its breakpoints.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Text;
use super::history::{Change, History};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// The end that stays while the selection is extended.
    pub anchor: usize,
    pub caret: usize,
}

impl Selection {
    pub fn range(self) -> Range<usize> {
        self.anchor.min(self.caret)..self.anchor.max(self.caret)
    }
}

pub struct Buffer {
    /// With the line ends that the file has, so that untouched lines are saved as they were.
    text: Text,
    selection: Selection,
    history: History,
    revision: u64,
    /// The cell that movements up and down aim for, across shorter lines.
    pub(super) goal_cell: Option<usize>,
    pub breakpoints: BTreeSet<usize>,
    /// Set when the caret has moved, until the view has scrolled to it.
    pub should_reveal_caret: bool,
}

impl Buffer {
    pub fn new(name: &str, text: String) -> Self {
        Self {
            text: Text::new(name, text),
            selection: Selection::default(),
            history: History::default(),
            revision: 0,
            goal_cell: None,
            breakpoints: BTreeSet::new(),
            should_reveal_caret: true,
        }
    }

    pub fn rename(&mut self, name: &str) {
        self.text = Text::new(name, self.text.as_str().into());
    }

    pub fn text(&self) -> &Text {
        &self.text
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    /// Grows with every change of the text.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn selection(&self) -> Selection {
        self.selection
    }

    pub fn caret(&self) -> usize {
        self.selection.caret
    }

    pub fn caret_line(&self) -> usize {
        self.text.line_of(self.caret())
    }

    pub fn selected_text(&self) -> &str {
        &self.text.as_str()[self.selection.range()]
    }

    /// Accepts any offsets, such as those of an error found in an older text.
    pub fn select(&mut self, anchor: usize, caret: usize) {
        let [anchor, caret] = [anchor, caret].map(|offset| self.text.as_str().floor_char_boundary(offset));
        self.selection = Selection { anchor, caret };
        self.goal_cell = None;
        self.should_reveal_caret = true;
    }

    pub fn place_caret(&mut self, offset: usize) {
        self.select(offset, offset);
    }

    pub fn toggle_breakpoint(&mut self, line: usize) {
        if !self.breakpoints.remove(&line) {
            self.breakpoints.insert(line);
        }
    }

    /// Makes one change that Undo takes back, and puts the caret after it.
    pub fn replace(&mut self, range: Range<usize>, inserted: &str) {
        let removed = self.text.as_str()[range.clone()].to_owned();
        if removed != inserted {
            let selection_before = self.selection;
            let change = Change { start: range.start, removed, inserted: inserted.into(), selection_before };
            self.history.record(change);
            self.splice(range.clone(), inserted);
        }
        self.place_caret(range.start + inserted.len());
    }

    /// Replaces the whole text as one change, and keeps the caret in its line and column.
    pub fn replace_all(&mut self, text: &str) {
        let (line, column) = (self.caret_line(), self.text.column_of(self.caret()));
        self.replace(0..self.text.as_str().len(), text);
        self.place_caret(self.text.offset_of(line, column));
    }

    pub fn undo(&mut self) {
        if let Some(Change { start, removed, inserted, selection_before }) = self.history.undo() {
            self.splice(start..start + inserted.len(), &removed);
            self.select(selection_before.anchor, selection_before.caret);
        }
    }

    pub fn redo(&mut self) {
        if let Some(Change { start, removed, inserted, .. }) = self.history.redo() {
            self.splice(start..start + removed.len(), &inserted);
            self.place_caret(start + inserted.len());
        }
    }

    /// Changes the text, and moves each breakpoint with the code of its line.
    fn splice(&mut self, range: Range<usize>, inserted: &str) {
        let mut changed = self.text.as_str().to_owned();
        changed.replace_range(range.clone(), inserted);
        let new = Text::new(self.text.name(), changed);
        let old = std::mem::replace(&mut self.text, new);
        let added_lines = self.text.line_count() as isize - old.line_count() as isize;
        let follow = |&line: &usize| {
            let code_start = old.line_range(line).start + old.indentation(line).len();
            if code_start >= range.end {
                line.checked_add_signed(added_lines)
            } else {
                (code_start < range.start || added_lines == 0).then_some(line)
            }
        };
        self.breakpoints = self.breakpoints.iter().filter_map(follow).collect();
        self.revision += 1;
    }
}
