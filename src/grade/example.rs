//! `mcs grade init`: writes out the example assignment of the manual.

use std::fs;
use std::path::Path;

use super::{Fallible, cannot_write};

macro_rules! example_files {
    ($($path:literal,)*) => {
        &[$(($path, include_str!(concat!("../../docs/examples/assignment/", $path)))),*]
    };
}

const FILES: &[(&str, &str)] = example_files![
    "assignment.toml",
    "solution.cs",
    "tests/sample/three.in",
    "tests/sample/three.out",
    "tests/sample/repeats.in",
    "tests/sample/repeats.out",
    "tests/hidden/negative.in",
    "tests/hidden/negative.out",
    "tests/hidden/reversed.in",
    "tests/hidden/reversed.out",
    "submissions/Student 01.cs",
    "submissions/Student 02.cs",
    "submissions/Student 03.cs",
];

/// Writes nothing into a folder that already has something in it.
pub fn write(folder: &Path) -> Fallible<()> {
    let is_hidden = |entry: &fs::DirEntry| entry.file_name().as_encoded_bytes().starts_with(b".");
    if folder.read_dir().is_ok_and(|entries| entries.flatten().any(|entry| !is_hidden(&entry))) {
        return Err(format!("'{}' is not empty; name a new folder for the example", folder.display()));
    }
    FILES.iter().try_for_each(|(name, text)| {
        let path = folder.join(name);
        let written =
            fs::create_dir_all(path.parent().unwrap_or(folder)).and_then(|()| fs::write(&path, text));
        written.map_err(|error| cannot_write(&path, error))
    })
}
