//! `/dump` and `/trace`, through the command line.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::support::{in_main, mcs_in, run_file};

const EXAMPLE: &str = include_str!("../../docs/examples/gcd.cs");

/// The standard output of a dump that succeeds.
fn dump(form: &str, source: &str) -> String {
    let output = run_file("test.cs", source, &[&format!("/dump:{form}"), "/errorformat:short"], b"");
    assert_eq!(output.status, Some(0), "{}", output.stderr);
    output.stdout
}

fn trace(source: &str) -> String {
    run_file("test.cs", source, &["/trace", "/errorformat:short"], b"").stderr
}

#[test]
fn each_form_of_the_example() {
    for form in ["tokens", "ast", "il", "cfg"] {
        insta::assert_snapshot!(form, dump(form, EXAMPLE));
    }
    insta::assert_snapshot!("trace", trace(EXAMPLE));
}

#[test]
fn tokens_and_trees_need_no_meaning() {
    let source = "class Č : Missing { int ž = \"a\"; }";
    assert!(dump("tokens", source).contains("1:29  text         \"a\"\n"));
    assert!(dump("ast", source).contains("Class Č"));
    for form in ["/dump:il", "/dump:cfg"] {
        let output = run_file("test.cs", source, &[form], b"");
        assert_eq!((output.status, output.stdout.as_str()), (Some(1), ""));
    }
}

#[test]
fn what_can_be_read_is_shown_with_the_errors() {
    let source = "/* two\nlines */ class A { char c = 'ab'; void F() { } }";
    for (form, row) in
        [("/dump:tokens", "1:1   comment      /* two\\nlines */\n"), ("/dump:ast", "Method void F")]
    {
        let output = run_file("test.cs", source, &[form, "/errorformat:short"], b"");
        assert_eq!(output.status, Some(1));
        assert!(output.stdout.contains(row), "{}", output.stdout);
        assert!(output.stderr.starts_with("test.cs(2,29): error"), "{}", output.stderr);
    }
}

#[test]
fn several_files_are_each_under_their_name() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.cs"), "class A {}").unwrap();
    std::fs::write(folder.path().join("b.cs"), "\n class B {}").unwrap();
    let dump = |form| mcs_in(folder.path(), &[form, "a.cs", "b.cs"], b"").stdout;
    assert_eq!(dump("/dump:ast"), "// a.cs\n   1:1   Class A\n// b.cs\n   2:2   Class B\n");
    assert!(dump("/dump:tokens").contains("}\n// b.cs\n   2:2   keyword      class\n"));
}

#[test]
fn rows_stay_short_however_deep_or_long_the_program_is() {
    let (nested, chain) = (format!("{}1{}", "-(".repeat(1000), ")".repeat(1000)), "+ n ".repeat(10_000));
    let source = in_main(&format!("int n = {nested}; n = 1 {chain}; string s = \"{}\";", "x".repeat(50_000)));
    for form in ["tokens", "ast", "cfg"] {
        let text = dump(form, &source);
        assert!(text.lines().count() > 10_000 && text.lines().all(|row| row.len() < 320), "in {form}");
    }
    assert!(dump("ast", &source).contains(" [900] "));
}

#[test]
fn graphviz_draws_the_graph_with_the_programs_text_as_it_is() {
    let padding = "n++; ".repeat(400);
    let source =
        in_main(&format!("int n = 0;\nif (n < 1) Console.Write(\"&lt; \\\\N \\\" {{|}} ž\");\n{padding}"));
    let dot = Command::new("dot")
        .arg("-Tsvg")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn();
    let mut dot = dot.expect("this test needs Graphviz");
    dot.stdin.take().unwrap().write_all(dump("cfg", &source).as_bytes()).unwrap();
    let drawn = dot.wait_with_output().unwrap();
    assert_eq!((drawn.status.success(), String::from_utf8_lossy(&drawn.stderr)), (true, "".into()));
    let picture = String::from_utf8(drawn.stdout).unwrap();
    assert!(html_escape::decode_html_entities(&picture).contains(r#"LoadString "&lt; \\N \" {|} ž""#));
    assert_eq!(picture.matches("class=\"edge\"").count(), 3);
}

#[test]
fn the_trace_follows_objects_addresses_and_calls_from_the_library() {
    let source = "class Point {
            public float x;
            static Point() {}
            public override string ToString() { return \"p\"; }
        }
        class Program {
            static void Bump(ref float x) { x += 1; }
            static void Main() {
                Point point = new Point();
                Bump(ref point.x);
                object[] all = { point };
                Console.WriteLine(all[0]);
                point = null;
                point.x = 2;
            }
        }";
    insta::assert_snapshot!("trace_of_objects", trace(source));
}

#[test]
fn the_trace_shows_only_the_top_of_a_deep_stack() {
    let source = in_main(&format!("int n = 1; n = {}n{};", "n + (".repeat(20), ")".repeat(20)));
    assert!(trace(&source).contains(&format!("[13 more{}]", ", int 1".repeat(8))));
}

#[test]
fn a_traced_run_is_the_same_run() {
    let source = "class P { static int Main() { Console.Write(Console.ReadLine()); return 3; } }";
    let [plain, traced] =
        [&["/stats"][..], &["/stats", "/trace"]].map(|options| run_file("test.cs", source, options, b"hi\n"));
    assert_eq!((traced.status, traced.stdout.as_str()), (Some(3), "hi"));
    assert!(traced.stderr.ends_with(&plain.stderr), "{}", traced.stderr);
    // As at any error, the last line is of the instruction that fails.
    let endless = run_file("test.cs", in_main("while (true) {}"), &["/trace", "/maxinstructions:50"], b"");
    assert_eq!((endless.status, endless.stderr.matches("0: Branch 0").count()), (Some(75), 51));
}
