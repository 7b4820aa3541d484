//! Opening, saving and closing. Every way to lose an edit passes through [`Studio::attempt`].

use std::path::{Path, PathBuf};

use super::dialog::Saving;
use super::paths::{cannot, file_name};
use super::{Browser, Dialog, Document, Effect, Focus, Intent, Purpose, Studio};
use crate::Location;
use crate::project::{Project, is_project_file};
use crate::studio::text::Buffer;

impl Studio {
    /// Opens a project, a folder with one project in it, or a source file.
    pub fn open(&mut self, path: &Path) {
        let result = self.try_open(path);
        self.report(result);
    }

    pub(super) fn try_open(&mut self, path: &Path) -> Result<(), String> {
        if let Ok(listing) = path.read_dir() {
            let paths = listing.flatten().map(|entry| entry.path());
            match &paths.filter(|path| is_project_file(path)).collect::<Vec<_>>()[..] {
                [project] => self.open_project(project)?,
                [] => self.dialog = Some(Dialog::Browse(Browser::new(Purpose::OpenFile, path, ""))),
                _ => self.dialog = Some(Dialog::Browse(Browser::new(Purpose::OpenProject, path, ""))),
            }
        } else if is_project_file(path) {
            self.open_project(path)?;
        } else {
            self.workspace.activate(path)?;
            self.focus = Some(Focus::Editor);
        }
        Ok(())
    }

    /// Brings a file to the front, and gives it the keyboard.
    pub(in crate::studio) fn show_file(&mut self, path: &Path) -> Option<&mut Buffer> {
        let result = self.workspace.activate(path).map(drop);
        self.report(result)?;
        self.focus = Some(Focus::Editor);
        Some(&mut self.workspace.active_mut()?.buffer)
    }

    pub(in crate::studio) fn show_place(&mut self, path: &Path, line: usize, column: usize) {
        if let Some(buffer) = self.show_file(path) {
            buffer.place_caret(buffer.text().offset_of(line, column));
        }
    }

    pub(in crate::studio) fn show_failure(&mut self) {
        if let Some((path, Location { line, column, .. })) = self.failure.clone() {
            self.show_place(&path, line, column);
        }
    }

    pub(super) fn browse(&mut self, purpose: Purpose, name: &str) {
        let program = self.workspace.program();
        let folder = match (purpose, self.workspace.active(), &program) {
            (Purpose::SaveAs, Some(document), _) => document.path.parent(),
            (Purpose::NewProject(_), ..) => {
                self.workspace.project().and_then(|project| project.folder().parent())
            }
            (_, _, program) => program.as_ref().map(Project::folder),
        };
        self.dialog = Some(Dialog::Browse(Browser::new(purpose, folder.unwrap_or(&self.start_folder), name)));
    }

    /// Follows what other programs have done to the files.
    pub(in crate::studio) fn refresh(&mut self) {
        if self.is_editable() {
            self.workspace.documents.iter_mut().for_each(Document::refresh);
            if let Some(Ok(project)) = self.workspace.project().map(|project| Project::load(&project.path)) {
                self.workspace.set_project(Some(project));
            }
            self.checker.check_soon();
        }
    }

    /// Carries out `intent`, after asking about the edits that it would drop.
    pub(in crate::studio) fn attempt(&mut self, intent: Intent) {
        let mut files = match &intent {
            Intent::CloseDocuments(paths) => paths.clone(),
            Intent::SwitchProject(_) | Intent::Exit => self.workspace.paths(),
        };
        files.retain(|path| self.workspace.document(path).is_some_and(Document::is_modified));
        if files.is_empty() {
            self.carry_out(intent);
        } else {
            self.dialog = Some(Dialog::Unsaved { files, intent });
        }
    }

    pub(in crate::studio) fn carry_out(&mut self, intent: Intent) {
        self.focus = Some(Focus::Editor);
        match intent {
            Intent::CloseDocuments(paths) => self.workspace.close(&paths),
            Intent::SwitchProject(project) => self.switch_project(project),
            Intent::Exit => {
                self.may_close = true;
                self.effects.push(Effect::Close);
            }
        }
    }

    /// Saves those of the documents that differ from their files, or whose files are gone.
    pub(super) fn save(&mut self, paths: &[PathBuf], then: Option<Intent>) {
        let is_due = |path: &&PathBuf| {
            self.workspace.document(path).is_some_and(Document::is_modified) || !path.exists()
        };
        let files = paths.iter().filter(is_due).map(|path| (path.clone(), path.clone())).collect();
        self.continue_saving(Saving { files, then });
    }

    pub(super) fn save_as(&mut self, mut target: PathBuf) -> Result<(), String> {
        let Some(path) = self.workspace.active().map(|document| document.path.clone()) else { return Ok(()) };
        if target.extension().is_none() {
            target.set_extension(path.extension().unwrap_or_default());
        }
        if target != path && self.workspace.document(&target).is_some() {
            return Err(cannot("replace", &target, "it is open in another tab"));
        }
        let replaces_another = target != path && target.exists();
        let saving = Saving { files: vec![(path, target.clone())], then: None };
        if replaces_another {
            self.dialog = Some(Dialog::Overwrite { target, saving });
        } else {
            self.continue_saving(saving);
        }
        Ok(())
    }

    /// Stops at the first file that needs the user's consent, or that fails.
    pub(super) fn continue_saving(&mut self, mut saving: Saving) {
        while let Some((path, target)) = saving.files.first().cloned() {
            if let Some(document) = self.workspace.document_mut(&path) {
                if let Some(concern) = document.concern(&target) {
                    return self.dialog = Some(Dialog::Consent { concern, saving });
                }
                let result = document.save(&target);
                if self.report(result).is_none() {
                    return;
                }
                self.status = format!("Saved {}", file_name(&target));
            }
            saving.files.remove(0);
        }
        saving.then.into_iter().for_each(|intent| self.carry_out(intent));
    }
}
