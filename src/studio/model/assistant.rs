//! Help at the caret and the pointer: completion, descriptions of names, and Go to Definition.

use std::path::PathBuf;

use super::task::Task;
use super::workspace::snapshot;
use super::{Document, Studio};
use crate::analysis::{Completion, Hover, Snapshot};
use crate::lang::common::TokenClass;
use crate::studio::text::is_word_character;

/// The start of a word in a document.
type Spot = (PathBuf, usize);

#[derive(Default)]
pub struct Assistant {
    /// Where the name being completed starts.
    completed: Option<Spot>,
    completions: Vec<Completion>,
    completion_task: Task<Vec<Completion>>,
    /// The highlighted one of the [`offers`](Self::offers).
    pub choice: usize,
    /// The word under the pointer, and the revision of its document.
    hovered: Option<(Spot, u64)>,
    description: Option<Hover>,
    description_task: Task<Option<Hover>>,
    definition_task: Task<Option<Spot>>,
}

impl Assistant {
    pub fn is_busy(&self) -> bool {
        self.completion_task.is_running()
            || self.description_task.is_running()
            || self.definition_task.is_running()
    }

    /// The part of the name that has been typed, while the caret is still in that name.
    fn typed<'a>(&self, document: &'a Document) -> Option<&'a str> {
        let (_, start) = self.completed.as_ref().filter(|(path, _)| *path == document.path)?;
        document
            .text()
            .get(*start..document.buffer.caret())
            .filter(|typed| typed.chars().all(is_word_character))
    }

    /// The completions that begin with what has been typed, in any letter case.
    pub fn offers(&self, document: &Document) -> Vec<&Completion> {
        let Some(typed) = self.typed(document).map(str::to_lowercase) else { return Vec::new() };
        let mut offers: Vec<_> =
            self.completions.iter().filter(|offer| offer.name.to_lowercase().starts_with(&typed)).collect();
        // Enter after a name typed in full must not turn it into a longer one.
        offers.sort_by_key(|offer| offer.name.len() != typed.len());
        offers
    }

    pub fn accept(&mut self, document: &mut Document) {
        if let (Some(offer), Some(typed)) = (self.offers(document).get(self.choice), self.typed(document)) {
            let caret = document.buffer.caret();
            document.buffer.replace(caret - typed.len()..caret, &offer.name);
        }
        self.dismiss();
    }

    pub fn dismiss(&mut self) {
        self.completed = None;
    }
}

impl Studio {
    /// Puts a question about the document in front to the analysis.
    fn analyse<T: Send + 'static>(&self, ask: impl FnOnce(&Snapshot, &str) -> T + Send + 'static) -> Task<T> {
        let start = || {
            let program = self.workspace.program()?;
            let file = self.workspace.name_in(&program, self.workspace.active()?)?.to_owned();
            let sources = self.workspace.sources(&program).ok()?;
            Some(Task::start(move || ask(&snapshot(&program, sources), &file)))
        };
        start().unwrap_or_default()
    }

    pub(in crate::studio) fn complete(&mut self) {
        let Some(Document { path, buffer, .. }) = self.workspace.active() else { return };
        let caret = buffer.caret();
        let class = buffer.text().class_at(caret.saturating_sub(1));
        if matches!(class, Some(TokenClass::Comment | TokenClass::Text | TokenClass::Number)) {
            return;
        }
        self.assistant.completed = Some((path.clone(), buffer.text().word_at(caret).start));
        self.assistant.completions.clear();
        self.assistant.choice = 0;
        self.assistant.completion_task =
            self.analyse(move |snapshot, file| snapshot.completions(file, caret).items);
    }

    /// What the name at `offset` is, once that is known.
    pub(in crate::studio) fn describe(&mut self, offset: usize) -> Option<&Hover> {
        let Document { path, buffer, .. } = self.workspace.active()?;
        let word = Some(buffer.text().word_at(offset)).filter(|word| !word.is_empty())?;
        let hovered = Some(((path.clone(), word.start), buffer.revision()));
        if hovered != self.assistant.hovered {
            (self.assistant.hovered, self.assistant.description) = (hovered, None);
            self.assistant.description_task =
                self.analyse(move |snapshot, file| snapshot.hover(file, word.start));
        }
        self.assistant.description.as_ref()
    }

    pub(super) fn go_to_definition(&mut self) {
        let (Some(document), Some(program)) = (self.workspace.active(), self.workspace.program()) else {
            return;
        };
        let caret = document.buffer.caret();
        self.assistant.definition_task = self.analyse(move |snapshot, file| {
            snapshot
                .definition(file, caret)
                .map(|place| (program.folder().join(place.file), place.range.start))
        });
    }

    pub(super) fn follow_assistant(&mut self) {
        let assistant = &mut self.assistant;
        if let Some(completions) = assistant.completion_task.poll() {
            assistant.completions = completions;
        }
        if self.workspace.active().and_then(|document| assistant.typed(document)).is_none() {
            assistant.dismiss();
        }
        if let Some(description) = assistant.description_task.poll() {
            assistant.description = description;
        }
        match assistant.definition_task.poll() {
            Some(Some((path, offset))) => {
                self.show_file(&path).into_iter().for_each(|buffer| buffer.place_caret(offset))
            }
            Some(None) => self.status = "Nothing at the caret is declared in this program".into(),
            None => {}
        }
    }
}
