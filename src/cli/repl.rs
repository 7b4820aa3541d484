//! `mcs repl`: reads an entry, runs it, reports on it, and goes on.

use std::error::Error;
use std::ffi::OsString;
use std::io::ErrorKind;

use super::report::ReportOptions;
use super::{CommandResult, SystemHost, print, print_error, status, with_options};
use crate::Ending;
use crate::repl::{Evaluation, Evaluator, Terminal, next_entry};

/// Runs Monolog one entry at a time, keeping variables and functions.
#[derive(Debug, clap::Parser)]
#[command(name = "mcs repl", override_usage = "mcs repl [options]")]
struct Options {
    /// Do not print the banner on a terminal
    #[arg(long)]
    nologo: bool,
    #[command(flatten)]
    report: ReportOptions,
}

pub fn main(words: &[OsString]) -> CommandResult {
    with_options(words, |options| converse(&options).map_err(|error| error.to_string()))
}

fn converse(options: &Options) -> Result<u8, Box<dyn Error>> {
    let (mut terminal, mut evaluator) = (Terminal::new(Box::new(SystemHost::new()))?, Evaluator::new()?);
    if terminal.is_interactive() && !options.nologo {
        print("Monolog. Try println($(6 * 7));  Ctrl-C stops an entry, and Ctrl-D leaves.\n");
    }
    loop {
        let entry = match next_entry(&mut terminal) {
            Ok(Some(entry)) => entry,
            Ok(None) => return Ok(status::SUCCESS),
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Err(error) if error.kind() == ErrorKind::InvalidData => {
                print_error(&format!("mcs: the entry is dropped: {error}\n"));
                continue;
            }
            Err(error) => return Err(format!("the input cannot be read: {error}").into()),
        };
        let evaluation = evaluator.evaluate(entry, &mut terminal)?;
        terminal.close_line()?;
        match evaluation {
            Evaluation::Done => {}
            Evaluation::Rejected(errors) => drop(options.report.report(&errors, evaluator.sources())),
            Evaluation::Ended(Ending::Exited(status)) => return Ok(status as u8),
            Evaluation::Ended(Ending::Failed(error)) => print_error(&format!("{error}\n")),
            Evaluation::Ended(Ending::Stopped) if terminal.is_interactive() => print_error("Stopped.\n"),
            // Nobody reads the output any more.
            Evaluation::Ended(Ending::Stopped) => return Ok(status::SUCCESS),
        }
    }
}
