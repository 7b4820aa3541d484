//! A worker process, seen from the inside.
//!
//! It reads lines of JSON: first the assignment, then one submission at a time. It answers each
//! submission with a line of JSON, and while it works it writes empty lines as a sign of life.

use std::cell::Cell;
use std::io::{self, Write};
use std::time::{Duration, Instant};

use serde::Serialize;

use super::assignment::Assignment;
use super::judge::Judge;
use super::submissions::{Submission, UploadReader};

const HEARTBEAT_INTERVAL: Duration = Duration::from_millis(100);

/// Judges submissions until standard input ends.
pub fn serve() -> io::Result<()> {
    let mut lines = io::stdin().lines();
    let Some(first) = lines.next() else { return Ok(()) };
    let assignment: Assignment = serde_json::from_str(&first?)?;
    let last_beat = Cell::new(Instant::now());
    let heartbeat = || {
        if last_beat.get().elapsed() >= HEARTBEAT_INTERVAL {
            last_beat.set(Instant::now());
            if io::stdout().write_all(b"\n").is_err() {
                // The run was interrupted, and nobody waits for the result.
                std::process::exit(0);
            }
        }
    };
    let (judge, mut reader) = (Judge::new(&assignment, &heartbeat), UploadReader::default());
    for line in lines {
        let submission: Submission = serde_json::from_str(&line?)?;
        let upload = reader.read(&submission);
        io::stdout().write_all(&json_line(&judge.judge(submission.student, upload, &mut |_| {}))?)?;
    }
    Ok(())
}

pub(super) fn json_line(message: &impl Serialize) -> io::Result<Vec<u8>> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    Ok(line)
}
