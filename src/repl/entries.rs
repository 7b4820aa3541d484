//! Gathers lines into entries.

use std::io;

use super::Terminal;
use crate::lang::monolog::{Completeness, completeness, starts_with_else};
use crate::source::decode;

/// The next entry; none at the end of the input. Ctrl-C gives an [`io::ErrorKind::Interrupted`].
pub fn next_entry(terminal: &mut Terminal) -> io::Result<Option<String>> {
    let (mut entry, mut state) = (String::new(), Completeness::Unfinished);
    while let Some(line) = terminal.read_line(if entry.is_empty() { "> " } else { ". " })? {
        let text =
            decode(&line, None).map_err(|error| io::Error::new(io::ErrorKind::InvalidData, error))?.text;
        if state == Completeness::MayTakeElse && !starts_with_else(&text) {
            terminal.put_back(line);
            break;
        }
        // Who types a whole `if` on one line wants it run.
        let is_impatient = terminal.is_interactive() && entry.is_empty();
        entry += &text;
        state = completeness(&entry);
        if state == Completeness::Finished || (state == Completeness::MayTakeElse && is_impatient) {
            break;
        }
    }
    terminal.remember(entry.trim_end());
    Ok(Some(entry).filter(|entry| !entry.is_empty()))
}
