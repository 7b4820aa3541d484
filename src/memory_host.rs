//! A host that keeps a program's input and output in memory.

use std::collections::VecDeque;
use std::io::{self, Read};

use crate::vm::{Host, Stream};

/// Gives a program its input and gathers its output. There are no files, and the clock is fixed.
#[derive(Clone, Debug, Default)]
pub struct MemoryHost {
    input: VecDeque<u8>,
    /// What the program wrote to standard output.
    pub output: Vec<u8>,
    /// What the program wrote to standard error.
    pub error_output: Vec<u8>,
}

impl MemoryHost {
    pub fn with_input(input: impl Into<Vec<u8>>) -> Self {
        Self { input: input.into().into(), ..Self::default() }
    }
}

impl Host for MemoryHost {
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()> {
        if stream == Stream::Output { &mut self.output } else { &mut self.error_output }
            .extend_from_slice(text);
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input.read(buffer)
    }
}
