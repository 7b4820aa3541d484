//! Names and paths of files.

use std::path::{Component, Path, PathBuf};

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// The one path by which a file is known, however it was reached.
pub fn identity(path: &Path) -> PathBuf {
    path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.into())
}

/// The way from `folder` to `path`, as a project file spells it.
pub fn relative(path: &Path, folder: &Path) -> String {
    let shared = path.components().zip(folder.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return path.to_string_lossy().into_owned();
    }
    let ups = folder.components().skip(shared).map(|_| Component::ParentDir);
    let parts = ups.chain(path.components().skip(shared)).map(|part| part.as_os_str().to_string_lossy());
    parts.collect::<Vec<_>>().join("/")
}

/// Accepts a name for a new file or folder only if it will work on Windows too.
pub fn check_name(name: &str) -> Result<(), String> {
    if name.is_empty() {
        return Err("Type a name.".into());
    }
    if let Some(character) = name.chars().find(|&c| crate::project::is_illegal_in_file_name(c)) {
        return Err(format!("A name cannot contain {character:?}."));
    }
    if name.ends_with('.') { Err("A name cannot end with a dot.".into()) } else { Ok(()) }
}

pub fn cannot(action: &str, path: &Path, reason: impl std::fmt::Display) -> String {
    format!("Cannot {action} '{}': {reason}.", path.display())
}
