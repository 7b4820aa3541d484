//! Writes the files of a run, all of them made from its [`Results`].

pub mod feedback;
mod gradescope;
mod junit;
mod report;
mod spreadsheet;
mod summary;
mod worksheet;

use std::collections::BTreeSet;
use std::fs;
use std::io;
use std::path::PathBuf;

use super::results::{self, Results};
use super::{Fallible, Warnings, cannot_write};
use crate::project::is_illegal_in_file_name;
pub use summary::{summary, table};
pub use worksheet::Worksheet;

const JUNIT_FILE: &str = "junit.xml";
const WORKSHEET_FILE: &str = "moodle.csv";

/// Where results go, and which are wanted beside the usual ones.
pub struct Output {
    pub folder: PathBuf,
    pub junit: bool,
    pub gradescope: bool,
    pub worksheet: Option<Worksheet>,
}

impl Output {
    /// Fails now, if the folder cannot be written, rather than after the grading.
    pub fn prepare(&self) -> Fallible<()> {
        if self.folder.is_file() {
            return Err(cannot_write(&self.folder, "it is a file, and /out names a folder"));
        }
        let tried = fs::create_dir_all(&self.folder).and_then(|()| tempfile::tempfile_in(&self.folder));
        tried.map(drop).map_err(|error| cannot_write(&self.folder, error.kind()))
    }

    /// Every file is written whole in a hidden folder first. Only then do they move, results.json last.
    pub fn write(&self, results: &Results, warnings: &mut Warnings) -> Fallible<()> {
        let in_folder = |error| cannot_write(&self.folder, error);
        let files = self.files(results, warnings).map_err(in_folder)?;
        let staging =
            tempfile::Builder::new().prefix(".unfinished-").tempdir_in(&self.folder).map_err(in_folder)?;
        let staged = |index: usize| staging.path().join(index.to_string());
        for (index, (name, contents)) in files.iter().enumerate() {
            fs::write(staged(index), contents).map_err(in_folder)?;
            let target = self.folder.join(name);
            fs::create_dir_all(target.parent().unwrap_or(&self.folder))
                .map_err(|error| cannot_write(&target, error))?;
        }
        self.remove_stale_files(&files.iter().map(|file| file.0.as_str()).collect(), warnings);
        for (index, (name, _)) in files.iter().enumerate() {
            let target = self.folder.join(name);
            fs::rename(staged(index), &target).map_err(|error| cannot_write(&target, error))?;
        }
        Ok(())
    }

    fn files(&self, results: &Results, warnings: &mut Warnings) -> io::Result<Vec<(String, Vec<u8>)>> {
        let mut files = vec![
            ("grades.csv".to_owned(), spreadsheet::grades(results)?),
            ("report.html".to_owned(), report::Report(results).to_string().into_bytes()),
        ];
        for (submission, [feedback, gradescope]) in results.submissions.iter().zip(students_files(results)) {
            files.push((feedback, feedback::for_student(results, submission).into_bytes()));
            if self.gradescope {
                files.push((gradescope, pretty_json(&gradescope::results(&results.tests, submission))?));
            }
        }
        if self.junit {
            files.push((JUNIT_FILE.to_owned(), junit::JUnit(results).to_string().into_bytes()));
        }
        if let Some(worksheet) = &self.worksheet {
            files.push((WORKSHEET_FILE.to_owned(), worksheet.filled(results, warnings)?));
        }
        files.push((results::FILE_NAME.to_owned(), pretty_json(results)?));
        Ok(files)
    }

    /// Removes what an earlier run wrote for students, if this one does not replace it, and nothing else.
    /// The teacher may have edited the other files, so of those it only warns.
    fn remove_stale_files(&self, fresh: &BTreeSet<&str>, warnings: &mut Warnings) {
        let Ok(earlier) = Results::read(&self.folder.join(results::FILE_NAME)) else { return };
        for name in students_files(&earlier).flatten().filter(|name| !fresh.contains(name.as_str())) {
            let path = self.folder.join(name);
            if fs::remove_file(&path).is_ok() {
                let mut folders = path.ancestors().skip(1).take_while(|folder| *folder != self.folder);
                // This fails at the first folder that is not empty.
                let _ = folders.try_for_each(fs::remove_dir);
            }
        }
        for (name, option) in [(JUNIT_FILE, "/junit"), (WORKSHEET_FILE, "/moodle")] {
            let path = self.folder.join(name);
            if !fresh.contains(name) && path.exists() {
                warnings
                    .push(format!("'{}' is from an earlier run; add {option} to renew it", path.display()));
            }
        }
    }
}

/// The paths of each student's feedback and Gradescope results: legal and distinct on every file system.
fn students_files(results: &Results) -> impl Iterator<Item = [String; 2]> {
    let mut taken = BTreeSet::new();
    results.submissions.iter().map(move |submission| {
        let stem = file_stem(&submission.student.id);
        let numbered = (2..).map(|number| format!("{stem} ({number})"));
        let free = [stem.clone()].into_iter().chain(numbered).find(|stem| taken.insert(stem.to_lowercase()));
        let stem = free.unwrap_or_default();
        [format!("feedback/{stem}.txt"), format!("gradescope/{stem}/results.json")]
    })
}

fn file_stem(id: &str) -> String {
    const MAX_BYTES: usize = 200;
    let stem = id[..id.floor_char_boundary(MAX_BYTES)].replace(is_illegal_in_file_name, "_");
    let stem = stem.trim_matches(['.', ' ']);
    let base = stem.split('.').next().unwrap_or(stem).to_uppercase();
    let is_device = ["CON", "PRN", "AUX", "NUL"].contains(&&*base)
        || ["COM", "LPT"].contains(&base.trim_end_matches(|last: char| last.is_ascii_digit()))
            && base.len() == 4;
    if stem.is_empty() || is_device { format!("_{stem}") } else { stem.to_owned() }
}

fn pretty_json(value: &impl serde::Serialize) -> io::Result<Vec<u8>> {
    let mut json = serde_json::to_vec_pretty(value)?;
    json.push(b'\n');
    Ok(json)
}
