//! The dialogs, and what confirming each of them does.

use std::path::PathBuf;

use super::paths::identity;
use super::{Browser, Concern, Purpose, Studio};
use crate::project::Project;

/// An action that would drop unsaved edits.
#[derive(Clone)]
pub enum Intent {
    CloseDocuments(Vec<PathBuf>),
    /// Closes everything, and opens the project if there is one.
    SwitchProject(Option<Project>),
    Exit,
}

/// Documents to save, each with its destination, and what to do once all are saved.
#[derive(Clone)]
pub struct Saving {
    pub files: Vec<(PathBuf, PathBuf)>,
    pub then: Option<Intent>,
}

/// A question that one line of text answers.
pub enum Question {
    NewFile,
    /// With the name that the project has for the file.
    Rename(String),
    Line,
}

pub enum Dialog {
    Browse(Browser),
    Ask {
        question: Question,
        answer: String,
    },
    Settings {
        arguments: String,
        main_class: String,
        strict: bool,
    },
    Unsaved {
        files: Vec<PathBuf>,
        intent: Intent,
    },
    /// The concern is about the first of the files.
    Consent {
        concern: Concern,
        saving: Saving,
    },
    Overwrite {
        target: PathBuf,
        saving: Saving,
    },
    Shortcuts,
    About,
}

impl Studio {
    /// Does what the dialog's main button says. If that fails, the dialog stays for another try.
    pub(in crate::studio) fn confirm(&mut self, mut dialog: Dialog) {
        let result = match &mut dialog {
            Dialog::Browse(browser) => match browser.choose() {
                Some(path) => self.use_chosen(browser.purpose, path),
                None => return self.dialog = Some(dialog),
            },
            Dialog::Ask { question: Question::NewFile, answer } => self.add_new_file(answer.trim()),
            Dialog::Ask { question: Question::Rename(file), answer } => self.rename_file(file, answer.trim()),
            Dialog::Ask { question: Question::Line, answer } => self.go_to_line(answer.trim()),
            Dialog::Settings { arguments, main_class, strict } => {
                self.apply_settings(arguments, main_class, *strict)
            }
            Dialog::Unsaved { files, intent } => return self.save(files, Some(intent.clone())),
            Dialog::Consent { concern, saving } => {
                if let Some(document) = self.workspace.document_mut(&saving.files[0].0) {
                    document.waive(*concern);
                }
                return self.continue_saving(saving.clone());
            }
            Dialog::Overwrite { saving, .. } => return self.continue_saving(saving.clone()),
            Dialog::Shortcuts | Dialog::About => Ok(()),
        };
        if self.report(result).is_none() {
            self.dialog = Some(dialog);
        }
    }

    fn use_chosen(&mut self, purpose: Purpose, path: PathBuf) -> Result<(), String> {
        match purpose {
            Purpose::NewProject(language) => self.create_project(&path, crate::lang::LANGUAGES[language]),
            Purpose::OpenProject => self.open_project(&path),
            Purpose::OpenFile => self.try_open(&path),
            Purpose::AddFile => self.add_existing_file(&identity(&path)),
            Purpose::SaveAs => self.save_as(identity(&path)),
        }
    }

    fn go_to_line(&mut self, answer: &str) -> Result<(), String> {
        let line = answer.parse().map_err(|_| format!("'{answer}' is not a line number."))?;
        if let Some(document) = self.workspace.active_mut() {
            document.buffer.place_caret(document.buffer.text().offset_of(line, 1));
        }
        Ok(())
    }
}
