//! Runs the `mcs` binary for the tests.

// Each test crate uses its own part of this.
#![allow(dead_code)]

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    /// None if a signal ended the process.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// Runs `mcs` in `folder` with these words and this standard input.
pub fn mcs_in(folder: &Path, words: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mcs"));
    command
        .current_dir(folder)
        .args(words)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The program need not read its input.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Output { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
}

/// Saves `source` as `name` in a new folder, and runs it with `/nologo` and `options`.
pub fn run_file(name: &str, source: impl AsRef<[u8]>, options: &[&str], input: &[u8]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), source).unwrap();
    mcs_in(folder.path(), &[&["/nologo", name], options].concat(), input)
}

/// A MiniC# program whose `Main` has these statements.
pub fn in_main(statements: &str) -> String {
    format!("class Program {{ static void Main(string[] args) {{ {statements} }} }}")
}
