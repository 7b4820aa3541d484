//! What Studio remembers between starts: the theme and the recent projects.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::project::{read_text, write_atomically};

const VERSION: u32 = 1;
const MAX_RECENT: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    version: u32,
    pub theme: Theme,
    pub recent_projects: Vec<PathBuf>,
    #[serde(skip)]
    file: Option<PathBuf>,
}

impl Preferences {
    /// A file that is damaged or from a newer release is neither used nor overwritten.
    pub fn load(file: Option<PathBuf>) -> Self {
        let Some(existing) = file.as_ref().filter(|file| file.exists()) else {
            return Self { version: VERSION, file, ..Self::default() };
        };
        let stored = read_text(existing).ok().and_then(|read| toml::from_str::<Self>(&read.text).ok());
        stored
            .filter(|stored| stored.version <= VERSION)
            .map_or_else(Self::default, |stored| Self { file, ..stored })
    }

    pub fn set_theme(&mut self, theme: Theme) {
        self.theme = theme;
        self.save();
    }

    pub fn remember_project(&mut self, path: &Path) {
        self.recent_projects.retain(|recent| recent != path);
        self.recent_projects.insert(0, path.into());
        self.recent_projects.truncate(MAX_RECENT);
        self.save();
    }

    /// A failure is not worth a dialog: a classroom's home folders are often read-only.
    fn save(&self) -> Option<()> {
        let file = self.file.as_ref()?;
        std::fs::create_dir_all(file.parent()?).ok()?;
        write_atomically(file, toml::to_string(self).ok()?.as_bytes()).ok()
    }
}
