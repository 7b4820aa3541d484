//! Finds the submissions of a class. Only names are looked at here; a worker reads the contents.

mod moodle;
mod upload;

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fs::File;
use std::io::{BufReader, Read, Seek};
use std::path::Path;

use serde::{Deserialize, Serialize};
use zip::ZipArchive;

use super::results::Student;
use super::text::{composed, name_text};
use super::{Fallible, Warnings, cannot_read};
use crate::lang;
use moodle::MoodleName;
pub use upload::{Upload, UploadReader};

#[derive(Debug, Serialize, Deserialize)]
pub struct Submission {
    pub student: Student,
    parts: Vec<Part>,
}

/// A file or a folder of a submission.
#[derive(Debug, Serialize, Deserialize)]
struct Part {
    /// Its path in the submission; empty for the submission's own folder.
    name: String,
    /// Unlike a `PathBuf`, this can be sent to a worker even if it is not UTF-8.
    path: OsString,
    /// Its number, if `path` is the archive of the whole class.
    entry: Option<usize>,
}

/// The submissions found so far.
#[derive(Default)]
struct Class {
    by_moodle_id: BTreeMap<u64, Submission>,
    /// Each with the whole name of its entry.
    others: Vec<(String, Submission)>,
}

/// The submissions at `path` in the order of their ids. `excluded` folders are the run's own.
pub fn find(path: &Path, excluded: &[&Path], warnings: &mut Warnings) -> Fallible<Vec<Submission>> {
    let mut class = Class::default();
    if path.is_dir() {
        let excluded: Vec<_> = excluded.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let entries =
            path.canonicalize().and_then(|path| path.read_dir()?.map(|entry| Ok(entry?.path())).collect());
        let entries: BTreeSet<_> = entries.map_err(|error| cannot_read(path, error))?;
        entries
            .iter()
            .filter(|entry| !excluded.contains(entry))
            .for_each(|entry| class.add_entry(entry, warnings));
    } else if !class.add_moodle_archive(path, warnings)? {
        return Ok(vec![single(path)?]);
    }
    let submissions = class.finish(warnings);
    if submissions.is_empty() {
        return Err(format!("'{}' has no submission: no source file, folder or zip", path.display()));
    }
    Ok(submissions)
}

/// The one submission that the file or folder at `path` is. It was named on purpose, so it may be a link.
pub fn single(path: &Path) -> Fallible<Submission> {
    let target = path.canonicalize().map_err(|error| cannot_read(path, error))?;
    let name = name_text(path.file_name().or(target.file_name()).unwrap_or_default());
    if !target.is_dir() && !is_source(&name) && !is_archive(&name) {
        return Err(format!("'{}' is not a source file, a folder or a zip", path.display()));
    }
    Ok(plain_submission(&name, &target, target.is_dir()))
}

fn plain_submission(name: &str, path: &Path, is_folder: bool) -> Submission {
    let (id, name) =
        if is_folder { (name, "") } else { (name.rsplit_once('.').map_or(name, |split| split.0), name) };
    let parts = vec![Part { name: name.to_owned(), path: path.into(), entry: None }];
    Submission { student: Student { id: id.to_owned(), moodle_id: None }, parts }
}

impl Class {
    fn add_entry(&mut self, path: &Path, warnings: &mut Warnings) {
        let (name, is_folder) = (name_text(path.file_name().unwrap_or_default()), path.is_dir());
        if let Some(moodle) = MoodleName::parse(&name).filter(|_| !name.starts_with("._")) {
            self.add_moodle_part(
                &moodle,
                Part { name: moodle.file.to_owned(), path: path.into(), entry: None },
            );
        } else if is_skipped(&name) {
            // A student may well be called Bin.
            warnings.extend(
                (!is_litter(&name))
                    .then(|| format!("'{name}' is skipped: it has the name of a build product")),
            );
        } else if is_folder || is_source(&name) || is_archive(&name) {
            self.others.push((name.clone(), plain_submission(&name, path, is_folder)));
        } else {
            warnings.push(format!("'{name}' is skipped: it is not a source file, a folder or a zip"));
        }
    }

    /// Tells whether `path` is Moodle's download. Any other zip is one student's.
    fn add_moodle_archive(&mut self, path: &Path, warnings: &mut Warnings) -> Fallible<bool> {
        if !path.is_file() || !is_archive(&path.to_string_lossy()) {
            return Ok(false);
        }
        let archive = open_archive(path).map_err(|error| cannot_read(path, error))?;
        let mut strays = Vec::new();
        for index in 0..archive.len() {
            let name = entry_name(&archive, index);
            if name.split('/').any(|step| step == "__MACOSX" || step.starts_with("._")) {
                continue;
            }
            // The download may have been unpacked and zipped again inside a folder.
            let mut steps = name.split('/');
            match steps.by_ref().find_map(MoodleName::parse) {
                Some(moodle) => {
                    let inner: Vec<&str> =
                        [moodle.file].into_iter().chain(steps).filter(|step| !step.is_empty()).collect();
                    self.add_moodle_part(
                        &moodle,
                        Part { name: inner.join("/"), path: path.into(), entry: Some(index) },
                    );
                }
                None if name.ends_with('/') || name.split('/').any(is_litter) => {}
                None => strays
                    .push(format!("'{name}' is skipped: it belongs to no student of the Moodle download")),
            }
        }
        let is_moodle = !self.by_moodle_id.is_empty();
        warnings.extend(strays.into_iter().filter(|_| is_moodle));
        Ok(is_moodle)
    }

    fn add_moodle_part(&mut self, moodle: &MoodleName<'_>, part: Part) {
        let student = Student { id: format!("{}_{}", moodle.student, moodle.id), moodle_id: Some(moodle.id) };
        self.by_moodle_id
            .entry(moodle.id)
            .or_insert(Submission { student, parts: Vec::new() })
            .parts
            .push(part);
    }

    /// Entries that would share an id are all graded, under their whole names.
    fn finish(self, warnings: &mut Warnings) -> Vec<Submission> {
        let mut uses: BTreeMap<String, usize> = BTreeMap::new();
        for submission in self.by_moodle_id.values().chain(self.others.iter().map(|other| &other.1)) {
            *uses.entry(submission.student.id.clone()).or_default() += 1;
        }
        let mut by_id: BTreeMap<String, Submission> = self
            .by_moodle_id
            .into_values()
            .map(|submission| (submission.student.id.clone(), submission))
            .collect();
        for (name, mut submission) in self.others {
            let id = &mut submission.student.id;
            if uses[id] > 1 || by_id.contains_key(id) {
                let numbered = (2..).map(|number| format!("{name} ({number})"));
                let free = [name.clone()].into_iter().chain(numbered).find(|id| !by_id.contains_key(id));
                let shared = std::mem::replace(id, free.unwrap_or_default());
                warnings
                    .push(format!("several entries have the id '{shared}'; '{name}' is graded as '{id}'"));
            }
            by_id.insert(id.clone(), submission);
        }
        by_id.into_values().collect()
    }
}

fn open_archive(path: &Path) -> Fallible<ZipArchive<BufReader<File>>> {
    list_archive(BufReader::new(File::open(path).map_err(|error| error.kind().to_string())?))
}

/// The zip crate's own words for a failure name parts of the format, which tell a student nothing.
fn list_archive<Reader: Read + Seek>(contents: Reader) -> Fallible<ZipArchive<Reader>> {
    ZipArchive::new(contents).map_err(|_| "it is damaged, cut short or not a zip".into())
}

/// Some Windows archivers separate folders with a backslash, and write names in a legacy code page.
fn entry_name<Reader: Read + Seek>(archive: &ZipArchive<Reader>, index: usize) -> String {
    let Ok(entry) = archive.by_index_data(index) else { return String::new() };
    let unicode = str::from_utf8(entry.name_raw()).ok().map(Into::into);
    let name =
        unicode.or_else(|| entry.name().ok()).unwrap_or_else(|| String::from_utf8_lossy(entry.name_raw()));
    composed(&name.replace('\\', "/"))
}

fn is_source(name: &str) -> bool {
    lang::by_extension(Path::new(name)).is_some()
}

fn is_archive(name: &str) -> bool {
    Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// What operating systems and editors leave behind.
fn is_litter(name: &str) -> bool {
    name == "__MACOSX" || name.starts_with('.') && name != "." && name != ".."
}

/// Whether a file or folder of this name is no part of a program.
fn is_skipped(name: &str) -> bool {
    is_litter(name)
        || ["bin", "obj", "AssemblyInfo.cs"].iter().any(|product| name.eq_ignore_ascii_case(product))
}
