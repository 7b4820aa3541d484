//! `mcs grade`: runs a class's submissions against an assignment's tests.
//!
//! `assignment` reads the teacher's folder and `submissions` finds the students' work. `pool` hands
//! each submission to a `worker` process, where `judge` gives it its part of the `results`.
//! Everything in `output` is made from those results alone, which is why shards can be merged.
//!
//! No result depends on a clock, an absolute path or the order in which workers finish.

pub mod assignment;
mod compare;
mod diff;
pub mod example;
mod judge;
pub mod output;
mod points;
pub mod pool;
pub mod reference;
pub mod results;
pub mod shard;
pub mod submissions;
pub mod text;
pub mod worker;

use std::fmt::Display;
use std::path::Path;

/// What stops a run is worded for the teacher where it is found.
pub type Fallible<T> = Result<T, String>;

/// What the teacher should know, but does not stop the run.
pub type Warnings = Vec<String>;

fn cannot_read(path: &Path, reason: impl Display) -> String {
    format!("cannot read '{}': {reason}", path.display())
}

fn cannot_write(path: &Path, reason: impl Display) -> String {
    format!("cannot write '{}': {reason}", path.display())
}
