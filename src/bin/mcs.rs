//! The `mcs` command.

#[global_allocator]
static ALLOCATOR: minicsharp::vm::HugePages = minicsharp::vm::HugePages;

fn main() -> std::process::ExitCode {
    minicsharp::cli::main(std::env::args_os().skip(1).collect())
}
