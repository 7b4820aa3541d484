//! The host of a program run from the command line: the real console.

use std::io::{self, Read, Write};

use crate::vm::{Host, Stream};

#[derive(Debug, Default)]
pub struct SystemHost;

impl SystemHost {
    pub fn new() -> Self {
        Self
    }
}

impl Host for SystemHost {
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()> {
        match stream {
            Stream::Output => io::stdout().write_all(text).and_then(|()| io::stdout().flush()),
            Stream::Error => io::stderr().write_all(text),
        }
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        io::stdin().read(buffer)
    }
}
