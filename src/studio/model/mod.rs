//! The state of Studio, and everything that the user can do to it.

mod assistant;
mod browser;
mod checker;
mod command;
mod dialog;
mod document;
mod execute;
mod files;
mod paths;
mod preferences;
mod projects;
mod running;
mod task;
mod workspace;

use std::path::PathBuf;
use std::sync::Arc;

pub use assistant::Assistant;
pub use browser::{Browser, Purpose};
pub use command::Command;
pub use dialog::{Dialog, Intent, Question};
pub use document::{Concern, Document};
pub use paths::file_name;
pub use preferences::Theme;

use super::run::{Console, Session};
use super::text::Search;
use crate::Location;

/// The tool windows that share the bottom of the main window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    ErrorList,
    Console,
}

/// Which parts of the window are shown.
pub struct Layout {
    pub toolbar: bool,
    pub explorer: bool,
    pub tool: Option<Tool>,
    pub status_bar: bool,
    pub find_bar: bool,
    pub replace_bar: bool,
    pub reference: bool,
}

impl Default for Layout {
    fn default() -> Self {
        Self {
            toolbar: true,
            explorer: true,
            tool: Some(Tool::ErrorList),
            status_bar: true,
            find_bar: false,
            replace_bar: false,
            reference: false,
        }
    }
}

/// A place that takes typing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Editor,
    Search,
    Console,
    Reference,
}

/// What only the window system can do.
pub enum Effect {
    Copy(String),
    Paste,
    Close,
}

pub struct Studio {
    pub(super) workspace: workspace::Workspace,
    pub(super) checker: checker::Checker,
    pub(super) assistant: Assistant,
    pub(super) session: Option<Session>,
    /// Of the current run, or else of the last.
    pub(super) console: Arc<Console>,
    pub(super) console_input: String,
    pub(super) run_count: usize,
    /// Where the last run failed.
    pub(super) failure: Option<(PathBuf, Location)>,
    pub(super) search: Search,
    pub(super) layout: Layout,
    pub(super) preferences: preferences::Preferences,
    pub(super) dialog: Option<Dialog>,
    /// An error to acknowledge. It shows above the dialog, which keeps what was typed into it.
    pub(super) alert: Option<String>,
    pub(super) status: String,
    /// Where the keyboard should go next.
    pub(super) focus: Option<Focus>,
    pub(super) effects: Vec<Effect>,
    pub(super) may_close: bool,
    /// Where file dialogs start while nothing is open.
    start_folder: PathBuf,
    was_awaiting_input: bool,
}

impl Studio {
    /// Without a `preferences_file`, nothing is remembered.
    pub fn new(start_folder: PathBuf, preferences_file: Option<PathBuf>) -> Self {
        Self {
            workspace: Default::default(),
            checker: Default::default(),
            assistant: Default::default(),
            session: None,
            console: Default::default(),
            console_input: String::new(),
            run_count: 0,
            failure: None,
            search: Default::default(),
            layout: Default::default(),
            preferences: preferences::Preferences::load(preferences_file),
            dialog: None,
            alert: None,
            status: "Ready".into(),
            focus: None,
            effects: Vec::new(),
            may_close: false,
            start_folder,
            was_awaiting_input: false,
        }
    }

    /// Takes in what the background threads have finished, and starts what is due.
    pub(super) fn update(&mut self) {
        self.follow_session();
        self.checker.update(&self.workspace);
        self.follow_assistant();
    }

    /// Whether something will change without the user's doing.
    pub fn is_busy(&self) -> bool {
        self.checker.is_busy()
            || self.assistant.is_busy()
            || self
                .session
                .as_ref()
                .is_some_and(|session| session.is_busy() || self.is_newly_awaiting_input())
    }

    /// Whether a dialog or an error waits for an answer.
    pub(super) fn is_asking(&self) -> bool {
        self.dialog.is_some() || self.alert.is_some()
    }

    /// Shows the error of a failed action. Errors that come together are shown together.
    pub(super) fn report<T>(&mut self, result: Result<T, String>) -> Option<T> {
        let add = |error| {
            self.alert = Some(self.alert.take().into_iter().chain([error]).collect::<Vec<_>>().join("\n"))
        };
        result.map_err(add).ok()
    }
}

/// "1 error", "2 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
