//! The state of the file dialog. It is Studio's own, so it needs nothing of the desktop.

use std::path::{Path, PathBuf};

use super::paths::{cannot, file_name, identity};
use crate::{lang, project};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// With the index of the language.
    NewProject(usize),
    OpenProject,
    OpenFile,
    AddFile,
    SaveAs,
}

pub struct Entry {
    pub name: String,
    pub is_folder: bool,
}

pub struct Browser {
    pub purpose: Purpose,
    pub folder: PathBuf,
    /// The folders first; or why they cannot be listed.
    pub entries: Result<Vec<Entry>, String>,
    /// A name in the folder, or any path.
    pub name: String,
}

impl Browser {
    pub fn new(purpose: Purpose, folder: &Path, name: &str) -> Self {
        let mut browser =
            Self { purpose, folder: PathBuf::new(), entries: Ok(Vec::new()), name: name.into() };
        browser.enter(folder);
        browser
    }

    pub fn enter(&mut self, folder: &Path) {
        self.folder = identity(&self.folder.join(folder));
        let listing = self.folder.read_dir().map_err(|error| cannot("list", &self.folder, error));
        self.entries = listing.map(|listing| {
            let paths = listing.flatten().map(|entry| entry.path()).filter(|path| self.lists(path));
            let mut entries: Vec<_> =
                paths.map(|path| Entry { name: file_name(&path), is_folder: path.is_dir() }).collect();
            entries.sort_by_cached_key(|entry| (!entry.is_folder, entry.name.to_lowercase()));
            entries
        });
    }

    fn lists(&self, path: &Path) -> bool {
        let is_wanted = match self.purpose {
            Purpose::NewProject(_) => false,
            Purpose::OpenProject => project::is_project_file(path),
            Purpose::OpenFile | Purpose::AddFile | Purpose::SaveAs => lang::by_extension(path).is_some(),
        };
        !file_name(path).starts_with('.') && (is_wanted || path.is_dir())
    }

    /// The chosen path. The name of a folder chooses nothing, and enters it.
    pub fn choose(&mut self) -> Option<PathBuf> {
        let path = self.folder.join(self.name.trim());
        if !path.is_dir() {
            return Some(path);
        }
        self.enter(&path);
        self.name.clear();
        None
    }
}
