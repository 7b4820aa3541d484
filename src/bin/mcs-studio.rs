//! The `mcs-studio` command.

#![cfg_attr(windows, windows_subsystem = "windows")]

fn main() -> std::process::ExitCode {
    minicsharp::studio::main()
}
