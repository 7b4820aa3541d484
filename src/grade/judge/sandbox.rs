//! The world of one test: its input and its files, all in memory. The clock and the seed are fixed.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, ErrorKind, Read};

use super::Heartbeat;
use crate::grade::assignment::{Assignment, Test};
use crate::grade::text::composed;
use crate::{Host, Stream};

/// The output limit counts what is in files; these two bound what their names can take.
const MAX_FILES: usize = 10_000;
const MAX_PATH_BYTES: usize = 1024;

pub struct Sandbox<'a> {
    input: &'a [u8],
    files: BTreeMap<String, Cow<'a, [u8]>>,
    heartbeat: Heartbeat<'a>,
    pub output: Vec<u8>,
    pub error_output: Vec<u8>,
}

impl<'a> Sandbox<'a> {
    pub fn new(assignment: &'a Assignment, test: &'a Test, heartbeat: Heartbeat<'a>) -> Self {
        let files = test.files.iter().map(|(path, key)| (path.clone(), Cow::from(&assignment.files[key])));
        let (output, error_output) = (Vec::new(), Vec::new());
        Self { input: test.input.as_bytes(), files: files.collect(), heartbeat, output, error_output }
    }
}

/// `.\data\..\words.txt` is `words.txt`. A path that leaves the folder is a name like any other.
fn normalised(path: &str) -> String {
    let mut parts: Vec<&str> = Vec::new();
    for (index, part) in path.split(['/', '\\']).enumerate() {
        match part {
            "." => {}
            "" if index > 0 => {}
            ".." if parts.last().is_some_and(|last| !["", ".."].contains(last)) => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    composed(&parts.join("/"))
}

impl Host for Sandbox<'_> {
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()> {
        match stream {
            Stream::Output => self.output.extend_from_slice(text),
            Stream::Error => self.error_output.extend_from_slice(text),
        }
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input.read(buffer)
    }

    fn open_file(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>> {
        Ok(Box::new(&**self.files.get(&normalised(path)).ok_or(ErrorKind::NotFound)?))
    }

    fn write_file(&mut self, path: &str, contents: &[u8], append: bool) -> io::Result<()> {
        if path.len() > MAX_PATH_BYTES {
            return Err(ErrorKind::InvalidFilename.into());
        }
        let path = normalised(path);
        if self.files.len() >= MAX_FILES && !self.files.contains_key(&path) {
            return Err(ErrorKind::StorageFull.into());
        }
        let file = self.files.entry(path).or_default();
        if !append {
            *file = Cow::default();
        }
        file.to_mut().extend_from_slice(contents);
        Ok(())
    }

    fn delete_file(&mut self, path: &str) -> io::Result<()> {
        self.files.remove(&normalised(path)).map(drop).ok_or(ErrorKind::NotFound.into())
    }

    fn should_stop(&mut self) -> bool {
        (self.heartbeat)();
        false
    }
}
