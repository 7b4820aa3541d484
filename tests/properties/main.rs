//! Seeded property tests of the whole pipeline. `MCS_SEEDS=N` runs N seeds in place of the quick default.

mod corruption;
mod differential;
mod generator;
mod mutation;
mod random;

use std::ops::Range;
use std::path::Path;

use minicsharp::vm::LinkMode;
use minicsharp::{Ending, MemoryHost, MiniCSharpCompiler, RunOptions};

fn seeds(default: u64) -> Range<u64> {
    0..std::env::var("MCS_SEEDS").map_or(default, |count| count.parse().unwrap())
}

fn compile(source: &str) -> MiniCSharpCompiler {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source("generated.cs", source);
    let is_compiled = compiler.compile();
    let errors: Vec<String> =
        compiler.errors().iter().filter(|error| !error.is_warning()).map(ToString::to_string).collect();
    assert!(is_compiled, "{errors:#?}\n{source}");
    compiler
}

/// All that must not depend on how a program is run.
#[derive(Debug, PartialEq)]
struct Behaviour {
    output: String,
    ending: Ending,
    instructions: u64,
}

fn run(
    compiler: &MiniCSharpCompiler,
    link_mode: LinkMode,
    adjust: impl FnOnce(&mut RunOptions),
) -> Behaviour {
    let (mut host, mut options) = (MemoryHost::default(), RunOptions::default());
    options.link_mode = link_mode;
    adjust(&mut options);
    let run = compiler.interpret(&mut host, &options);
    Behaviour {
        output: String::from_utf8_lossy(&host.output).into_owned(),
        ending: run.ending,
        instructions: run.statistics.instructions,
    }
}

/// The name and the text of every program under tests/cases, in a fixed order.
fn case_sources() -> Vec<(String, String)> {
    let files =
        walkdir::WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).sort_by_file_name();
    let paths = files
        .into_iter()
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| minicsharp::lang::by_extension(path).is_some());
    paths
        .filter_map(|path| {
            Some((path.file_name()?.to_str()?.to_owned(), std::fs::read_to_string(&path).ok()?))
        })
        .collect()
}
