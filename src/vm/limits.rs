//! What a run may use.

/// The limits of a run. A program that passes one is stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Thesis instructions executed, with what natives charge. None by default.
    pub instructions: Option<u64>,
    /// Bytes of heap. 1 GiB by default.
    pub memory_bytes: u64,
    /// Calls in progress at one time. 200,000 by default.
    pub depth: u64,
    /// Bytes written to standard output, standard error and files. None by default.
    pub output_bytes: Option<u64>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { instructions: None, memory_bytes: 1 << 30, depth: 200_000, output_bytes: None }
    }
}

impl Limits {
    /// The name and the message of the error for passing `limit`.
    pub(super) fn describe(&self, limit: Limit) -> (&'static str, String) {
        match limit {
            Limit::Instructions => (
                "InstructionLimitExceeded",
                format!("the program passed the limit of {} instructions", self.instructions.unwrap_or(0)),
            ),
            Limit::Memory => (
                "OutOfMemoryException",
                format!("the program passed the memory limit of {} MiB", self.memory_bytes >> 20),
            ),
            Limit::Output => (
                "OutputLimitExceeded",
                format!("the program passed the output limit of {} bytes", self.output_bytes.unwrap_or(0)),
            ),
        }
    }
}

/// The limit that stopped a run. Passing the depth is not among them: that is a `StackOverflowException`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    Instructions,
    Memory,
    Output,
}
