//! No source overflows the stack, hangs or fills the memory, and flat chains are not nesting.

use crate::support::{in_main, run_file};
use crate::{diagnose, error_codes};

/// Each way to nest: what goes before and after the innermost part, which is the middle one.
const NESTINGS: [(&str, &str, &str, &str, &str); 9] = [
    ("int x = ", "(", "1", ")", ";"),
    ("bool b = ", "!", "true", "", ";"),
    ("int x = ", "(int)", "1", "", ";"),
    ("int x; ", "x = ", "1", "", ";"),
    ("int x = ", "args == null ? 0 : ", "1", "", ";"),
    ("string s = \"\"", "", "", ".ToString()", ";"),
    ("string s = ", "$\"{", "1", "}\"", ";"),
    ("", "{", "", "}", ""),
    ("", "if (args != null) ", ";", "", ""),
];

fn nested(depth: usize) -> impl Iterator<Item = String> {
    NESTINGS.into_iter().map(move |(start, opener, middle, closer, end)| {
        in_main(&[start, &opener.repeat(depth), middle, &closer.repeat(depth), end].concat())
    })
}

fn numbered(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

#[test]
fn a_thousand_levels_compile() {
    for source in nested(1000) {
        assert_eq!(error_codes(&source), [""; 0], "{source:.100}");
    }
}

#[test]
fn deeper_nesting_is_one_error() {
    for source in nested(5000) {
        assert_eq!(error_codes(&source), ["CS8078"], "{source:.100}");
    }
}

#[test]
fn a_chain_of_constants_counts_as_nesting() {
    let chain = |length| {
        let constants = numbered(length, |n| format!("const int C{n} = C{};", n + 1));
        format!("class P {{ {constants} const int C{length} = 1; static void Main() {{ }} }}")
    };
    assert_eq!(error_codes(&chain(3900)), [""; 0]);
    assert_eq!(error_codes(&chain(5000)), ["CS8078"]);
}

/// Each `+` starts a new concatenation, which must not take room for the whole chain.
#[test]
fn a_long_wrong_chain_is_one_error() {
    let chain = format!("int n = 1; object o = n{};", " + \"a\" - n".repeat(300_000));
    assert_eq!(error_codes(&in_main(&chain)), ["CS0019"]);
}

#[test]
fn flat_chains_run() {
    let sum = format!("int n = args.Length + 1; Console.Write(n{});", " + n".repeat(9999));
    let text = format!("Console.Write((\"\"{}).Length);", " + n".repeat(10_000));
    let all = format!("Console.Write(true{});", " && n > 0".repeat(10_000));
    let choice = numbered(5000, |case| format!("if (n + 4998 == {case}) Console.Write({case}); else "));
    let output = run_file("a.cs", in_main(&[sum, text, all, choice, "{ }".into()].concat()), &[], b"");
    assert_eq!((&*output.stdout, &*output.stderr), ("1000010000True4999", ""));
}

#[test]
fn each_other_limit_is_one_error() {
    let doubling = numbered(40, |n| format!("const string S{} = S{n} + S{n};", n + 1));
    let classes = |count| numbered(count, |n| format!("class C{} : C{n} {{ }}", n + 1));
    let overloads = |count, header: &str| numbered(count, |n| format!("{header}(C{n} c) {{ }}"));
    let plain_classes = numbered(1001, |n| format!("class C{n} {{ }}"));
    let long_text = "a".repeat(100_000);
    let cases = [
        ("CS8095", in_main(&format!("const string S0 = \"ab\"; {doubling}"))),
        ("CS0645", in_main(&format!("int {long_text};"))),
        ("CS7013", format!("namespace {}N {{ }}", "N.".repeat(600))),
        ("MC1002", format!("class C0 {{ }} {}", classes(2100))),
        ("MC1006", format!("{plain_classes} class A {{ {} }}", overloads(1001, "void F"))),
        (
            "MC0003",
            format!("{plain_classes} class A {{ string s = \"{long_text}\"; {} }}", overloads(200, "A")),
        ),
        ("MC0003", " ".repeat(17 << 20)),
    ];
    for (code, source) in cases {
        assert_eq!(error_codes(&source), [code], "{source:.100}");
    }
}

#[test]
fn definite_assignment_tells_hundreds_of_variables_apart() {
    let declarations = numbered(300, |n| format!("int a{n};\n"));
    let branch =
        |skipped| numbered(300, |n| if n == skipped { String::new() } else { format!("a{n} = 1; ") });
    let uses = numbered(300, |n| format!("a{n}++;\n"));
    let source = in_main(&format!(
        "{declarations} if (args == null) {{ {} }} else {{ {} }} {uses}",
        branch(63),
        branch(256)
    ));
    let messages: Vec<String> = diagnose(&source).iter().map(|error| error.message().to_owned()).collect();
    assert_eq!(messages, ["'a63' may have no value yet", "'a256' may have no value yet"]);
}

#[test]
fn errors_stay_short_and_few() {
    let source =
        in_main(&format!("/* {0} */ int n = \"{0}\"; {1}", "a".repeat(1 << 19), "n = null; ".repeat(3)));
    for form in ["pretty", "short", "json"] {
        let output = run_file("a.cs", &source, &[&format!("/errorformat:{form}")], b"");
        assert!(output.status == Some(1) && output.stderr.len() < 3000, "{:.3000}", output.stderr);
    }
    assert_eq!(diagnose(&in_main(&numbered(500, |n| format!("a{n}++;\n")))).len(), 100);
}
