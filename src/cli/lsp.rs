//! `mcs lsp`.

use std::ffi::OsString;

use super::CommandResult;

pub fn main(_words: &[OsString]) -> CommandResult {
    Err("'lsp' is not available in this build".into())
}
