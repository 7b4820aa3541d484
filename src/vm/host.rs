//! The way from a running program to the world outside.

use std::io;
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Output,
    Error,
}

/// Everything a program can reach. Only [`write`](Host::write) is required: by default there is no
/// input, no file and no terminal, and the clock and the random seed are fixed.
pub trait Host {
    /// Takes UTF-8 text. The VM buffers, so this should pass the text on at once.
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()>;

    /// Reads standard input as [`io::Read::read`] does: 0 is the end.
    fn read(&mut self, _buffer: &mut [u8]) -> io::Result<usize> {
        Ok(0)
    }

    /// Reads key presses as a terminal sends them, without echo and without waiting for Enter; if none
    /// comes within `wait`, the error is [`TimedOut`](io::ErrorKind::TimedOut). `None` means that there
    /// is no keyboard, and `Console.ReadKey` then reads standard input.
    fn read_keys(&mut self, _buffer: &mut [u8], _wait: Duration) -> Option<io::Result<usize>> {
        None
    }

    /// Opens a file for reading.
    fn open_file(&mut self, _path: &str) -> io::Result<Box<dyn io::Read + '_>> {
        Err(io::ErrorKind::NotFound.into())
    }

    /// Replaces a file, or adds to its end, creating it if need be.
    fn write_file(&mut self, _path: &str, _contents: &[u8], _append: bool) -> io::Result<()> {
        Err(io::ErrorKind::PermissionDenied.into())
    }

    fn delete_file(&mut self, _path: &str) -> io::Result<()> {
        Err(io::ErrorKind::PermissionDenied.into())
    }

    /// The time since the start of 1970, UTC.
    fn now(&mut self) -> Duration {
        const START_OF_2000: Duration = Duration::from_secs(946_684_800);
        START_OF_2000
    }

    /// How many seconds local time is ahead of UTC.
    fn utc_offset(&mut self) -> i32 {
        0
    }

    /// A long `Thread.Sleep` comes as many short ones, with [`should_stop`](Host::should_stop) between.
    fn sleep(&mut self, _duration: Duration) {}

    /// The seed of generators that the program does not seed itself.
    fn random_seed(&mut self) -> u64 {
        0
    }

    /// The columns and rows of the terminal that standard output goes to, if it goes to one.
    /// Only then are colours and cursor movements written, as ANSI sequences.
    fn terminal_size(&mut self) -> Option<(u16, u16)> {
        None
    }

    /// Asked every few million instructions; true ends the run.
    fn should_stop(&mut self) -> bool {
        false
    }
}
