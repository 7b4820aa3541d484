//! `mcs lsp`.

use std::ffi::OsString;
use std::io::{BufReader, stdin, stdout};

use super::{CommandResult, with_options};

/// Serves an editor over standard input and output, by the Language Server Protocol.
#[derive(Debug, clap::Parser)]
#[command(
    name = "mcs",
    version,
    override_usage = "mcs lsp",
    after_help = "An editor starts this command by itself; docs/editors.md has the set-up."
)]
struct Options {
    /// Use standard input and output, as always; some editors pass this
    #[arg(long)]
    stdio: bool,
}

pub fn main(words: &[OsString]) -> CommandResult {
    with_options(words, |_: Options| Ok(crate::lsp::serve(BufReader::new(stdin()), stdout().lock())))
}
