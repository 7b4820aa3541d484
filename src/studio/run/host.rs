//! The host of a program run in Studio: the Console Window, the real clock, and the project's folder.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::{Console, Voice};
use crate::cli::SystemHost;
use crate::{Host, Stream};

/// A flood is written in pieces with a pause between, or the window might never get the console's lock.
const LONGEST_PIECE: usize = 4096;
const BREATHER: Duration = Duration::from_micros(50);

pub struct StudioHost {
    console: Arc<Console>,
    folder: PathBuf,
    system: SystemHost,
}

impl StudioHost {
    pub fn new(console: Arc<Console>, folder: &Path) -> Self {
        Self { console, folder: folder.into(), system: SystemHost::new() }
    }

    /// A program that was stopped while it waited may run on a little, and must touch nothing.
    fn ensure_running(&self) -> io::Result<()> {
        if self.console.is_stopped() { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) }
    }

    fn resolve(&self, path: &str) -> io::Result<String> {
        self.ensure_running()?;
        let resolved = self.folder.join(path).into_os_string();
        resolved.into_string().map_err(|_| io::ErrorKind::InvalidFilename.into())
    }
}

impl Host for StudioHost {
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()> {
        let voice = if stream == Stream::Error { Voice::Error } else { Voice::Output };
        let mut rest = &*String::from_utf8_lossy(text);
        while !rest.is_empty() {
            self.ensure_running()?;
            let piece;
            (piece, rest) = rest.split_at(rest.floor_char_boundary(LONGEST_PIECE));
            self.console.with_transcript(|transcript| transcript.write(voice, piece));
            if !rest.is_empty() {
                std::thread::sleep(BREATHER);
            }
        }
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.console.read(buffer)
    }

    fn open_file(&mut self, path: &str) -> io::Result<Box<dyn io::Read + '_>> {
        self.system.open_file(&self.resolve(path)?)
    }

    fn write_file(&mut self, path: &str, contents: &[u8], append: bool) -> io::Result<()> {
        self.system.write_file(&self.resolve(path)?, contents, append)
    }

    fn delete_file(&mut self, path: &str) -> io::Result<()> {
        self.system.delete_file(&self.resolve(path)?)
    }

    fn now(&mut self) -> Duration {
        self.system.now()
    }

    fn utc_offset(&mut self) -> i32 {
        self.system.utc_offset()
    }

    fn sleep(&mut self, duration: Duration) {
        self.console.sleep(duration);
    }

    fn random_seed(&mut self) -> u64 {
        self.system.random_seed()
    }

    fn should_stop(&mut self) -> bool {
        self.console.is_stopped()
    }
}
