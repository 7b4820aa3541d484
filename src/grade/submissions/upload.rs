//! Reads the source files of one submission into memory, under caps, whatever was uploaded.

use std::fmt::Display;
use std::fs::File;
use std::io::{BufReader, Cursor, Read, Seek};
use std::path::Path;

use walkdir::WalkDir;
use zip::ZipArchive;

use super::{Part, Submission, entry_name, is_archive, is_skipped, is_source, list_archive, open_archive};
use crate::grade::Fallible;
use crate::grade::text::{clipped, name_text};

const MAX_ENTRIES: usize = 20_000;
const MAX_SOURCES: usize = 1000;
const MAX_SOURCE_BYTES: u64 = 8 << 20;
const MAX_ARCHIVE_BYTES: u64 = 128 << 20;
const MAX_ARCHIVE_NESTING: usize = 3;
const MAX_NOTES: usize = 20;
const MAX_NAME_LENGTH: usize = 1000;

#[derive(Debug, Default)]
pub struct Upload {
    /// The name and contents of each source file, in the order of the names.
    pub sources: Vec<(String, Vec<u8>)>,
    /// What was left out, and why.
    pub notes: Vec<String>,
}

/// Reads the submissions of one class.
#[derive(Default)]
pub struct UploadReader {
    /// Moodle's download stays open, because listing it takes time in proportion to the class.
    class_archive: Option<ZipArchive<BufReader<File>>>,
}

/// Gathers the files of one submission, and counts them against the caps.
#[derive(Default)]
struct Collector {
    upload: Upload,
    /// Found, but not yet opened. One that cannot be read matters only if it is needed.
    archives: Vec<(String, Fallible<Vec<u8>>)>,
    entries: usize,
    source_bytes: u64,
    archive_bytes: u64,
}

impl UploadReader {
    /// Fails with the reason that the student is told.
    pub fn read(&mut self, submission: &Submission) -> Fallible<Upload> {
        let mut collector = Collector::default();
        for Part { name, path, entry } in &submission.parts {
            let Some(index) = *entry else {
                collector.add_tree(name, Path::new(path))?;
                continue;
            };
            let archive = self.class_archive.take().map_or_else(|| open_archive(Path::new(path)), Ok);
            let archive = archive.map_err(|error| unreadable(name, error))?;
            collector.add_entry(name, self.class_archive.insert(archive), index)?;
        }
        collector.finish()
    }
}

impl Collector {
    fn add_tree(&mut self, name: &str, root: &Path) -> Fallible<()> {
        let walker = WalkDir::new(root).follow_root_links(false).sort_by_file_name().into_iter();
        for entry in
            walker.filter_entry(|entry| entry.depth() == 0 || !is_skipped(&name_text(entry.file_name())))
        {
            // The error's own text has the absolute path, which differs between machines.
            let entry = entry.map_err(|error| {
                let reason =
                    error.io_error().map_or("it cannot be listed".into(), |error| error.kind().to_string());
                format!("cannot read a part of the submission: {reason}")
            })?;
            let inner = entry.path().strip_prefix(root).unwrap_or(Path::new("")).iter().map(name_text);
            let steps: Vec<String> =
                [name.to_owned()].into_iter().chain(inner).filter(|step| !step.is_empty()).collect();
            let name = if steps.is_empty() { name_text(entry.file_name()) } else { steps.join("/") };
            self.count_entry()?;
            if entry.file_type().is_file() {
                self.add_file(&name, || File::open(entry.path()).map_err(|error| error.kind()))?;
            } else if !entry.file_type().is_dir() {
                self.note(&name, "it is a link or a special file");
            }
        }
        Ok(())
    }

    fn add_entry<Reader: Read + Seek>(
        &mut self,
        name: &str,
        archive: &mut ZipArchive<Reader>,
        index: usize,
    ) -> Fallible<()> {
        self.count_entry()?;
        let entry = archive.by_index_data(index).map_err(|error| unreadable(name, error))?;
        if entry.is_symlink() {
            self.note(name, "it is a link");
        } else if entry.is_file() {
            self.add_file(name, || archive.by_index(index))?;
        }
        Ok(())
    }

    /// Only what may be a part of the program is opened at all.
    fn add_file<Contents: Read, Reason: Display>(
        &mut self,
        name: &str,
        open: impl FnOnce() -> Result<Contents, Reason>,
    ) -> Fallible<()> {
        if name.split('/').any(is_skipped) {
            return Ok(());
        }
        let open = || open().map_err(|reason| unreadable(name, reason));
        if is_source(name) {
            if self.upload.sources.len() == MAX_SOURCES || name.len() > MAX_NAME_LENGTH {
                return Err(format!(
                    "a submission may have {MAX_SOURCES} source files, with paths of {MAX_NAME_LENGTH} bytes"
                ));
            }
            let bytes = read_capped(name, open()?, &mut self.source_bytes, MAX_SOURCE_BYTES, "source files")?;
            self.upload.sources.push((name.to_owned(), bytes));
        } else if is_archive(name) {
            let bytes = open().and_then(|file| {
                read_capped(name, file, &mut self.archive_bytes, MAX_ARCHIVE_BYTES, "archives")
            });
            self.archives.push((name.to_owned(), bytes));
        } else if is_other_archive(name) {
            self.note(name, "of archives, only a zip can be read");
        }
        Ok(())
    }

    /// Archives are opened only until source files turn up: one that lies beside those is a backup.
    fn finish(mut self) -> Fallible<Upload> {
        for _ in 0..MAX_ARCHIVE_NESTING {
            if self.upload.sources.is_empty() {
                self.open_archives()?;
            }
        }
        let reason = if self.upload.sources.is_empty() {
            "it is inside too many archives"
        } else {
            "there are source files beside it"
        };
        std::mem::take(&mut self.archives).iter().for_each(|(name, _)| self.note(name, reason));
        self.upload.sources.sort();
        Ok(self.upload)
    }

    fn open_archives(&mut self) -> Fallible<()> {
        let archives = std::mem::take(&mut self.archives);
        let are_several = archives.len() > 1;
        for (name, bytes) in archives {
            let mut archive = list_archive(Cursor::new(bytes?)).map_err(|error| unreadable(&name, error))?;
            let prefix = if are_several { format!("{name}/") } else { String::new() };
            for index in 0..archive.len() {
                self.add_entry(&format!("{prefix}{}", entry_name(&archive, index)), &mut archive, index)?;
            }
        }
        Ok(())
    }

    fn count_entry(&mut self) -> Fallible<()> {
        self.entries += 1;
        if self.entries > MAX_ENTRIES {
            Err(format!("the submission has more than {MAX_ENTRIES} files"))
        } else {
            Ok(())
        }
    }

    fn note(&mut self, name: &str, reason: &str) {
        if self.upload.notes.len() < MAX_NOTES {
            self.upload.notes.push(format!("'{}' is left out: {reason}", clipped(name, MAX_NAME_LENGTH)));
        }
    }
}

/// Counts the bytes that really come, because the size that an archive declares may be a lie.
fn read_capped(name: &str, contents: impl Read, used: &mut u64, cap: u64, what: &str) -> Fallible<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = contents.take((cap + 1).saturating_sub(*used)).read_to_end(&mut bytes);
    *used += bytes.len() as u64;
    read.map_err(|error| unreadable(name, error))?;
    if *used > cap {
        Err(unreadable(name, format!("the {what} are larger than {} MiB", cap >> 20)))
    } else {
        Ok(bytes)
    }
}

fn is_other_archive(name: &str) -> bool {
    [".rar", ".7z", ".tar", ".gz", ".tgz", ".xz", ".bz2"].iter().any(|end| name.to_lowercase().ends_with(end))
}

fn unreadable(name: &str, reason: impl Display) -> String {
    format!("cannot read '{}': {reason}", clipped(name, MAX_NAME_LENGTH))
}
