//! `mcs grade`.

use std::ffi::OsString;

use super::CommandResult;

pub fn main(_words: &[OsString]) -> CommandResult {
    Err("'grade' is not available in this build".into())
}
