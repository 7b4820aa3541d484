//! Projects: the `.mcsproj` file that gathers the source files and settings of one program (thesis 5.3).

mod disk;
mod format;

use std::io;
use std::path::{Path, PathBuf};

pub use disk::{is_illegal_in_file_name, read_bounded, read_bytes, read_text, write_atomically};

use crate::source::TextEncoding;

pub const EXTENSION: &str = "mcsproj";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Project {
    /// The project file itself.
    pub path: PathBuf,
    /// Relative to the project's folder, with `/` between the parts.
    pub files: Vec<String>,
    pub arguments: Vec<String>,
    pub main_class: Option<String>,
    pub strict: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum ProjectError {
    #[error("cannot read '{}': {reason}", path.display())]
    Unreadable { path: PathBuf, reason: io::Error },
    #[error("{location}: {message}")]
    Invalid { location: crate::Location, message: String },
    #[error(
        "'{}' is in version {version} of the project format, and this release reads up to version {}; \
         open it with a newer release",
        path.display(),
        format::VERSION
    )]
    TooNew { path: PathBuf, version: u32 },
}

/// Whether `path` has the extension of a project, in any letter case.
pub fn is_project_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
}

impl Project {
    pub fn load(path: &Path) -> Result<Self, ProjectError> {
        let unreadable = |reason| ProjectError::Unreadable { path: path.into(), reason };
        format::parse(path, &read_text(path).map_err(unreadable)?.text)
    }

    /// Writes the project file atomically. An existing one keeps its comments, layout and encoding.
    pub fn save(&self) -> io::Result<()> {
        let (text, encoding) = match read_text(&self.path) {
            Ok(old) => (format::update(self, &old.text).map_err(io::Error::other)?, old.encoding),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                (format::write(self), TextEncoding::UTF_8)
            }
            Err(error) => return Err(error),
        };
        write_atomically(&self.path, &encoding.encode(&text).unwrap_or_else(|| text.into_bytes()))
    }

    /// The folder that the files are relative to. It is empty for a project in the current folder.
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    pub fn file_paths(&self) -> impl Iterator<Item = PathBuf> {
        self.files.iter().map(|file| self.folder().join(file))
    }
}
