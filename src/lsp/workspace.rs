//! The files as the user sees them: the editor's buffers, and behind them the disk.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::SystemTime;

use super::document::{Document, path_of, uri_of};
use crate::analysis::Summary;
use crate::project;

/// One state of a file.
#[derive(Debug)]
pub struct File {
    pub path: PathBuf,
    pub document: Document,
    summary: OnceCell<Summary>,
}

impl File {
    fn new(path: PathBuf, document: Document) -> Rc<Self> {
        Rc::new(Self { path, document, summary: OnceCell::new() })
    }

    /// What analysis calls the file.
    pub fn name(&self) -> String {
        self.path.display().to_string()
    }

    pub fn summary(&self) -> &Summary {
        self.summary.get_or_init(|| Summary::of(&self.document.text))
    }
}

impl PartialEq for File {
    fn eq(&self, other: &Self) -> bool {
        self.path == other.path && self.document == other.document
    }
}

#[derive(Debug)]
struct Buffer {
    /// As the editor spells it.
    uri: String,
    version: Option<i64>,
    file: Rc<File>,
}

/// The time and the length by which a file is known to be unchanged.
type Stamp = (Option<SystemTime>, u64);

#[derive(Debug, Default)]
pub struct Workspace {
    buffers: BTreeMap<PathBuf, Buffer>,
    saved: RefCell<HashMap<PathBuf, (Stamp, Rc<File>)>>,
}

impl Workspace {
    pub fn set_buffer(&mut self, uri: String, version: Option<i64>, document: Document) {
        let path = path_of(&uri);
        self.buffers.insert(path.clone(), Buffer { uri, version, file: File::new(path, document) });
    }

    pub fn close_buffer(&mut self, path: &Path) {
        self.buffers.remove(path);
    }

    pub fn buffer(&self, path: &Path) -> Option<&Rc<File>> {
        self.buffers.get(path).map(|buffer| &buffer.file)
    }

    pub fn buffers(&self) -> impl Iterator<Item = &Rc<File>> {
        self.buffers.values().map(|buffer| &buffer.file)
    }

    pub fn version(&self, path: &Path) -> Option<i64> {
        self.buffers.get(path)?.version
    }

    pub fn uri(&self, path: &Path) -> String {
        self.buffers.get(path).map_or_else(|| uri_of(path), |buffer| buffer.uri.clone())
    }

    /// The buffer if the file is open, and else what is saved.
    pub fn file(&self, path: &Path) -> io::Result<Rc<File>> {
        if let Some(file) = self.buffer(path) {
            return Ok(Rc::clone(file));
        }
        let metadata = path.metadata()?;
        let stamp = (metadata.modified().ok(), metadata.len());
        let mut saved = self.saved.borrow_mut();
        if let Some((_, file)) = saved.get(path).filter(|known| known.0 == stamp) {
            return Ok(Rc::clone(file));
        }
        let file = File::new(path.into(), Document::new(project::read_text(path)?.text));
        saved.insert(path.into(), (stamp, Rc::clone(&file)));
        Ok(file)
    }

    /// Reads the disk anew from now on. A coarse clock can give two states of a file one stamp.
    pub fn forget_saved(&mut self) {
        self.saved.get_mut().clear();
    }

    /// The files of `folder` by name, with the buffers that are not saved yet and without hidden files.
    pub fn paths_in(&self, folder: &Path) -> BTreeSet<PathBuf> {
        let saved = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let open = self.buffers.keys().filter(|path| path.parent() == Some(folder)).cloned();
        let is_hidden =
            |path: &PathBuf| path.file_name().is_none_or(|name| name.as_encoded_bytes()[0] == b'.');
        saved.filter(|path| !is_hidden(path)).chain(open).collect()
    }
}
