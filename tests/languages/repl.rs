//! `mcs repl` with its input from a pipe.

use std::path::Path;

use crate::support::{Output, mcs_in};

fn repl(lines: &[&str]) -> Output {
    mcs_in(Path::new("."), &["repl", "/errorformat:short"], lines.join("\n").as_bytes())
}

fn check(lines: &[&str], stdout: &str) {
    assert_eq!(repl(lines), Output { status: Some(0), stdout: stdout.into(), stderr: String::new() });
}

#[test]
fn variables_and_functions_are_kept() {
    check(
        &[
            "[string] words; [int, 1] counts",
            "void add(string word, int count) { words += word; ++count; }",
            "",
            r#"add("a", counts[0])"#,
            "for (int i; i < 3000; ++i) [int, 100] garbage;",
            r#"add("b", counts[0]); int words = #words"#,
            "println($words + $counts[0])",
        ],
        "22\n",
    );
}

#[test]
fn an_entry_goes_on_until_it_is_whole() {
    let function = ["int twice(int n)", "{", "return 2 *", "n; // }", "}"];
    let branches = ["if (0) print(\"no\");", "else if (0) {", "}", "else", "print(\"two", "lines\");"];
    check(
        &[&function[..], &branches, &["int n;", "while (n < 3)", "++n;", "print($twice(n))"]].concat(),
        "two\nlines6",
    );
}

#[test]
fn a_program_reads_the_lines_after_its_entry() {
    check(&["int? n = input_int();", "41", "if (1) n = *n + *input_int();", "1", "println($*n);"], "42\n");
}

#[test]
fn an_entry_with_compile_errors_changes_nothing() {
    let output = repl(&["int n = 1;", "n = 2; int m = oops;", "m;", "n = ) 3;", "println($n);", "{"]);
    assert_eq!((output.status, output.stdout.as_str()), (Some(0), "1\n"));
    let places: Vec<&str> = output.stderr.lines().filter_map(|line| Some(line.split_once('(')?.0)).collect();
    assert_eq!(places, ["entry 2", "entry 3", "entry 4", "entry 6"]);
}

#[test]
fn a_run_time_error_keeps_what_came_before_it() {
    let output = repl(&[
        r#"string s = "old";"#,
        "int kept = 1; string s = $(1 / 0); void lost() {}",
        "int forever() return forever();",
        "forever();",
        "lost();",
        "println(s + $kept);",
    ]);
    assert_eq!(output.stdout, "old1\n");
    for text in ["DivideByZeroException", "StackOverflowException", "no function named 'lost'"] {
        assert!(output.stderr.contains(text), "{}", output.stderr);
    }
}

#[test]
fn a_line_that_is_not_text_is_dropped() {
    let output = repl(&["int n = 1;", "\0\x01\0\0\x02", "println($n);"]);
    assert_eq!((output.status, output.stdout.as_str()), (Some(0), "1\n"));
    assert_ne!(output.stderr, "");
}

#[test]
fn exit_ends_the_session() {
    assert_eq!(repl(&["exit(3);"]).status, Some(3));
    check(&["exit(0);", "println(\"not reached\");"], "");
}
