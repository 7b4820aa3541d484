//! What editors get: the analysis by itself, and `mcs lsp` as a process.

mod client;
mod completion;
mod navigation;
mod neovim;
mod programs;
mod protocol;
mod typing;

use minicsharp::analysis::Snapshot;
use minicsharp::lang::common::Options;

/// Marks the cursor in a test's text.
const CURSOR: char = '‸';
const FILE: &str = "Program.cs";

fn snapshot(text: &str) -> Snapshot {
    Snapshot::new([(FILE.to_owned(), text.to_owned())], Options::default())
}

/// The program without the cursor, and the cursor's offset.
fn at_cursor(marked: &str) -> (Snapshot, usize) {
    (snapshot(&marked.replace(CURSOR, "")), marked.find(CURSOR).expect("the text has a cursor"))
}
