//! The course languages and the REPL. Their programs are in tests/cases.

mod documents;
mod refusals;
mod repl;
mod shapes;
#[path = "../support/mod.rs"]
mod support;

use minicsharp::{Ending, MemoryHost, MiniCSharpCompiler, RunOptions};

/// The compiler after compiling `source` as the file `name`.
fn compiled(name: &str, source: &str) -> MiniCSharpCompiler {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source(name, source);
    compiler.compile();
    compiler
}

/// The output of a program that must compile, and how it ended.
fn run(name: &str, source: &str, input: &[u8]) -> (Vec<u8>, Ending) {
    let (compiler, mut host) = (compiled(name, source), MemoryHost::with_input(input));
    assert_eq!(compiler.errors(), [], "{source:.200}");
    let ending = compiler.interpret(&mut host, &RunOptions::default()).ending;
    (host.output, ending)
}
