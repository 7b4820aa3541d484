//! Programs of extreme shapes, and bytes that a case file cannot hold.

use minicsharp::lang::common::MAX_NESTING;

use crate::{compiled, run};

const LONG: usize = 2 * MAX_NESTING;

fn codes(name: &str, source: &str) -> Vec<String> {
    compiled(name, source).errors().iter().map(|error| error.code().to_owned()).collect()
}

#[test]
fn chains_of_operators_and_of_else_if_are_not_nesting() {
    let sum = "1 + ".repeat(LONG) + "0";
    let programs = [
        ("a.flp", format!("int main() {{ print({sum}); }}")),
        ("a.mono", format!("{} println($({sum}));", "if (0) ; else ".repeat(LONG))),
        (
            "a.pln",
            format!(
                "program(p); integer n := {sum}; begin {} write n; end.",
                "if false then n := 0; else then ".repeat(LONG)
            ),
        ),
        ("a.pl0", format!("! {sum}.")),
    ];
    for (name, source) in programs {
        assert_eq!(run(name, &source, b"").0, format!("{LONG}\n").as_bytes(), "{name}");
    }
}

#[test]
fn deep_nesting_runs_up_to_the_limit_and_is_one_error_beyond() {
    // The text before, what opens a level, the middle, what closes a level, and the text after.
    let shapes = [
        ("a.flp", ["int main() { print(", "(", "1", ")", "); }"]),
        ("a.flp", ["int f(int n) {} int main() { ", "f(", "1", ")", "; }"]),
        ("a.flp", ["int main() {", "while (0) {", "", "}", "}"]),
        ("a.mono", ["", "for (;0;) ", ";", "", ""]),
        ("a.mono", ["int n;", "n = ", "1", "", ""]),
        ("a.mono", ["[int, 1] a;", "a[", "0", "]", ""]),
        ("a.mono", ["", "[", "int", "]", "a; a = a;"]),
        ("a.mono", ["int", "", "", "?", "a; a == a;"]),
        ("a.pln", ["program(p); begin", " case 1 of 1 do ", "begin end;", "end;", "end."]),
        ("a.pln", ["program(p); integer n := ", "- ", "1", "", "; begin end."]),
        ("a.pl0", ["", "while 0 = 1 do ", "", "", "."]),
        ("a.pl0", ["", "procedure p; ", "", "; call p", "."]),
    ];
    for (name, [before, open, middle, close, after]) in shapes {
        let nested = |depth| format!("{before}{}{middle}{}{after}", open.repeat(depth), close.repeat(depth));
        assert_eq!(
            run(name, &nested(MAX_NESTING - 10), b"").1,
            minicsharp::Ending::Exited(0),
            "{open}{close}"
        );
        assert_eq!(codes(name, &nested(LONG)), ["CS8078"], "{open}{close}");
    }
}

#[test]
fn code_that_grows_faster_than_its_source_is_capped() {
    let parameters: String = (0..8).map(|index| format!("int p{index},")).collect();
    let call =
        |ways: u32| (0..8).map(|bit| if ways >> bit & 1 == 1 { "a[0]," } else { "0," }).collect::<String>();
    let calls: String = (0..256).map(|ways| format!("f({});", call(ways))).collect();
    let variants = format!("[int] a; void f({parameters}) {{ {} }} {calls}", "p0;".repeat(10_000));
    let (inner, uses) = ("procedure p;".repeat(2000), "x := x;".repeat(1100));
    let links = format!("procedure p; var x; {inner} begin {uses} end {}.", ";".repeat(2001));
    for (name, source) in [("a.mono", variants), ("a.pl0", links)] {
        assert_eq!(codes(name, &source), ["MC0102"]);
    }
}

#[test]
fn random_numbers_cover_their_range_evenly() {
    let source = "[int, 6] seen; for (int i; i < 6000; ++i) ++seen[random_range(-2, 3) + 2];
        for (int i; i < 6; ++i) print($(seen[i] > 900 && seen[i] < 1100));";
    assert_eq!(run("a.mono", source, b"").0, b"111111");
}

#[test]
fn monolog_strings_are_bytes_whatever_they_encode() {
    let (output, _) = run("a.mono", "print(chr(200) + *input_string() + \"a\r\nb\")", b"\xFF\x00\xC4\n");
    assert_eq!(output, b"\xC8\xFF\x00\xC4a\nb");
}

#[test]
fn input_may_start_with_a_byte_order_mark() {
    let programs = [
        ("a.flp", "int n; int main() { scan(n); print(n); }"),
        ("a.mono", "println($*input_int())"),
        ("a.pl0", "var n; begin ? n; ! n end."),
    ];
    for (name, source) in programs {
        assert_eq!(run(name, source, "\u{FEFF}5\r\n".as_bytes()).0, b"5\n", "{name}");
    }
}
