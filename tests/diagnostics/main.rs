//! Tests of what the compiler says about wrong programs and odd files.

mod catalogue;
mod files;
mod limits;
mod order;
mod recovery;
mod rendering;
#[path = "../support/mod.rs"]
mod support;
mod tables;

use minicsharp::{CompilerError, MiniCSharpCompiler};

/// The errors and warnings of a program of one file.
fn diagnose(source: &str) -> Vec<CompilerError> {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source("test.cs", source);
    compiler.compile();
    compiler.errors().to_vec()
}

fn error_codes(source: &str) -> Vec<String> {
    diagnose(source).iter().filter(|error| !error.is_warning()).map(|error| error.code().to_owned()).collect()
}
