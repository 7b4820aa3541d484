//! Snapshots of errors as they are printed. `cargo insta review` shows what a change does to them.

use minicsharp::MiniCSharpCompiler;
use minicsharp::diagnostics::{ErrorFormat, render};

use crate::support::{in_main, run_file};

fn rendered(source: &str, format: ErrorFormat) -> String {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source("Program.cs", source);
    compiler.compile();
    compiler.errors().iter().map(|error| render(error, compiler.sources(), format)).collect()
}

fn pretty(source: &str) -> String {
    rendered(source, ErrorFormat::Pretty { colour: false })
}

#[test]
fn syntax() {
    insta::assert_snapshot!(pretty(include_str!("programs/syntax.cs")));
}

#[test]
fn unsupported() {
    insta::assert_snapshot!(pretty(include_str!("programs/unsupported.cs")));
}

#[test]
fn semantics() {
    insta::assert_snapshot!(pretty(include_str!("programs/semantics.cs")));
}

#[test]
fn hostile_lines() {
    let filler = "1 + ".repeat(200);
    insta::assert_snapshot!(pretty(&in_main(&format!(
        "\n\tint a = \"\x1B[2J\u{202E}\";\nint b = {filler}c + {filler}1;\n"
    ))));
}

#[test]
fn json() {
    insta::assert_snapshot!(rendered(&in_main("\nint a = 1;\nint a = \"ž\";\n"), ErrorFormat::Json));
}

#[test]
fn colour_is_only_for_a_terminal() {
    let source = in_main("a++;");
    assert!(rendered(&source, ErrorFormat::Pretty { colour: true }).contains('\x1B'));
    let piped = run_file("Program.cs", &source, &[], b"");
    assert_eq!(piped.stderr, pretty(&source));
    assert!(!piped.stderr.contains('\x1B'));
}
