//! The command line of `mcs`: the shell around the library that prints, reads files and exits.

mod files;
mod grade;
mod host;
mod inspect;
mod lsp;
mod options;
mod repl;
mod report;
mod run;
mod spelling;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

pub use host::SystemHost;
pub use spelling::split_arguments;

/// The exit statuses that are not a program's own.
pub mod status {
    pub const SUCCESS: u8 = 0;
    pub const COMPILE_ERROR: u8 = 1;
    /// Bad usage, or a file that cannot be read.
    pub const USAGE: u8 = 2;
    pub const RUNTIME_ERROR: u8 = 70;
    pub const LIMIT: u8 = 75;
}

/// An exit status, or the message of a usage error.
pub type CommandResult = Result<u8, String>;

/// Runs `mcs` with the words after its name.
pub fn main(words: Vec<OsString>) -> ExitCode {
    let result = match words.first().and_then(|word| word.to_str()) {
        Some("grade") => grade::main(&words[1..]),
        Some("lsp") => lsp::main(&words[1..]),
        Some("repl") => repl::main(&words[1..]),
        _ => with_options(&words, run::run),
    };
    ExitCode::from(result.unwrap_or_else(|message| {
        print_error(&format!("mcs: {message}\n"));
        status::USAGE
    }))
}

/// Parses `words` and runs `command`, unless they only ask for help or the version.
pub fn with_options<Options: clap::Parser>(
    words: &[OsString],
    command: impl FnOnce(Options) -> CommandResult,
) -> CommandResult {
    match spelling::parse(words)? {
        spelling::Parsed::Options(options) => command(options),
        spelling::Parsed::Text(text) => {
            print(&text);
            Ok(status::SUCCESS)
        }
    }
}

/// Unlike `print!`, these do not panic when nobody reads the stream.
pub fn print(text: &str) {
    let _ = std::io::stdout().write_all(text.as_bytes());
}

pub fn print_error(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}
