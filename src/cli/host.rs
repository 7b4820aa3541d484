//! The host of a program run from the command line: the real console, files and clock.

mod terminal;

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read, Write};
use std::time::{Duration, SystemTime};

use terminal::Terminal;

use crate::vm::{Host, Stream};

/// Dropping it puts the terminal back as it was.
#[derive(Debug, Default)]
pub struct SystemHost {
    terminal: Terminal,
}

impl SystemHost {
    pub fn new() -> Self {
        Self::default()
    }
}

impl Host for SystemHost {
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()> {
        match stream {
            Stream::Output => {
                self.terminal.notice(text);
                io::stdout().write_all(text).and_then(|()| io::stdout().flush())
            }
            Stream::Error => io::stderr().write_all(text),
        }
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.terminal.enter_line_mode();
        io::stdin().read(buffer)
    }

    fn read_keys(&mut self, buffer: &mut [u8], wait: Duration) -> Option<io::Result<usize>> {
        self.terminal.read_keys(buffer, wait)
    }

    fn open_file(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>> {
        if fs::metadata(path)?.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        Ok(Box::new(File::open(path)?))
    }

    fn write_file(&mut self, path: &str, contents: &[u8], append: bool) -> io::Result<()> {
        File::options()
            .create(true)
            .write(true)
            .append(append)
            .truncate(!append)
            .open(path)?
            .write_all(contents)
    }

    fn delete_file(&mut self, path: &str) -> io::Result<()> {
        fs::remove_file(path)
    }

    fn now(&mut self) -> Duration {
        SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
    }

    fn utc_offset(&mut self) -> i32 {
        chrono::Local::now().offset().local_minus_utc()
    }

    fn sleep(&mut self, duration: Duration) {
        std::thread::sleep(duration);
    }

    fn random_seed(&mut self) -> u64 {
        // The standard library keys each such hasher from the system's source of randomness.
        RandomState::new().hash_one(())
    }

    fn terminal_size(&mut self) -> Option<(u16, u16)> {
        self.terminal.size()
    }
}
