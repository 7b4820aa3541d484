//! `mcs repl`.

use std::ffi::OsString;

use super::CommandResult;

pub fn main(_words: &[OsString]) -> CommandResult {
    Err("'repl' is not available in this build".into())
}
