//! The changes that Undo and Redo walk through.

use super::{Selection, is_word_character};

#[derive(Clone)]
pub struct Change {
    pub start: usize,
    pub removed: String,
    pub inserted: String,
    pub selection_before: Selection,
}

#[derive(Default)]
pub struct History {
    done: Vec<Change>,
    undone: Vec<Change>,
    /// Whether the last change was typed, and may grow.
    is_typing: bool,
}

impl History {
    /// Characters typed in a row become one change, up to the start of the next word.
    pub fn record(&mut self, change: Change) {
        let is_typed = change.inserted.chars().count() == 1 && !change.inserted.contains(['\r', '\n']);
        let continues = |last: &Change| {
            let starts_word = last.inserted.ends_with(' ') && change.inserted.starts_with(is_word_character);
            change.removed.is_empty() && last.start + last.inserted.len() == change.start && !starts_word
        };
        match self.done.last_mut() {
            Some(last) if self.is_typing && is_typed && continues(last) => last.inserted += &change.inserted,
            _ => self.done.push(change),
        }
        self.undone.clear();
        self.is_typing = is_typed;
    }

    pub fn undo(&mut self) -> Option<Change> {
        self.is_typing = false;
        self.done.pop().inspect(|change| self.undone.push(change.clone()))
    }

    pub fn redo(&mut self) -> Option<Change> {
        self.undone.pop().inspect(|change| self.done.push(change.clone()))
    }

    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }
}
