//! The `mcs` command.

fn main() -> std::process::ExitCode {
    minicsharp::cli::main(std::env::args_os().skip(1).collect())
}
