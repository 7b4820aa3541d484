//! An open source file, and its way to and from the disk.

use std::path::{Path, PathBuf};

use super::paths::{cannot, file_name};
use crate::project::{read_bytes, write_atomically};
use crate::source::{TextEncoding, decode};
use crate::studio::text::Buffer;

pub struct Document {
    pub path: PathBuf,
    pub buffer: Buffer,
    stored: Stored,
}

/// The file as it was last read or written.
struct Stored {
    bytes: Vec<u8>,
    text: String,
    encoding: TextEncoding,
    is_damaged: bool,
}

/// Why saving would lose something, unless the user agrees.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concern {
    ChangedOnDisk,
    /// The file's encoding lacks a character of the text.
    Unencodable,
    /// Some bytes of the file were not valid in its encoding.
    Undecodable,
}

impl Stored {
    fn read(path: &Path) -> Result<Self, String> {
        let bytes = read_bytes(path).map_err(|error| cannot("open", path, error))?;
        let decoded = decode(&bytes, None).map_err(|error| cannot("open", path, error))?;
        Ok(Self { bytes, text: decoded.text, encoding: decoded.encoding, is_damaged: decoded.is_damaged })
    }
}

impl Document {
    pub fn open(path: PathBuf) -> Result<Self, String> {
        let stored = Stored::read(&path)?;
        Ok(Self { buffer: Buffer::new(&file_name(&path), stored.text.clone()), path, stored })
    }

    pub fn name(&self) -> &str {
        self.buffer.text().name()
    }

    pub fn text(&self) -> &str {
        self.buffer.text().as_str()
    }

    pub fn encoding(&self) -> TextEncoding {
        self.stored.encoding
    }

    pub fn is_modified(&self) -> bool {
        self.text() != self.stored.text
    }

    pub fn set_path(&mut self, path: PathBuf) {
        self.buffer.rename(&file_name(&path));
        self.path = path;
    }

    /// Follows a change that another program has made, unless there are edits here. Undo takes it back.
    pub fn refresh(&mut self) {
        if !self.is_modified()
            && let Ok(stored) = Stored::read(&self.path)
        {
            if stored.text != self.stored.text {
                self.buffer.replace_all(&stored.text);
            }
            self.stored = stored;
        }
    }

    /// What stands against saving to `target`.
    pub fn concern(&self, target: &Path) -> Option<Concern> {
        if target == self.path && read_bytes(target).is_ok_and(|bytes| bytes != self.stored.bytes) {
            Some(Concern::ChangedOnDisk)
        } else if self.stored.is_damaged {
            Some(Concern::Undecodable)
        } else {
            self.encoding().encode(self.text()).is_none().then_some(Concern::Unencodable)
        }
    }

    pub fn waive(&mut self, concern: Concern) {
        match concern {
            Concern::ChangedOnDisk => self.stored.bytes = read_bytes(&self.path).unwrap_or_default(),
            Concern::Unencodable => self.stored.encoding = TextEncoding::UTF_8,
            Concern::Undecodable => self.stored.is_damaged = false,
        }
    }

    pub fn save(&mut self, target: &Path) -> Result<(), String> {
        let encoding = self.encoding();
        let bytes = encoding
            .encode(self.text())
            .ok_or_else(|| cannot("save", target, "its encoding lacks a character"))?;
        write_atomically(target, &bytes).map_err(|error| cannot("save", target, error))?;
        self.stored = Stored { bytes, text: self.text().into(), encoding, is_damaged: false };
        if target != self.path {
            self.set_path(super::paths::identity(target));
        }
        Ok(())
    }
}
