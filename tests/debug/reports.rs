//! The report of a run-time error.

use minicsharp::{Ending, MemoryHost, RunOptions, RuntimeError};

use crate::session::compile;

fn error_of(source: &str) -> RuntimeError {
    let mut options = RunOptions::default();
    options.limits.depth = 100;
    match compile(source).interpret(&mut MemoryHost::default(), &options).ending {
        Ending::Failed(error) => error,
        other => panic!("no error, but {other:?}"),
    }
}

#[test]
fn a_null_reference_is_named_where_that_is_certain() {
    let statements = [
        ("n = node.next.size;", Some("node.next")),
        ("none.size = n > 0 ? node.size : 2;", Some("none")),
        ("node.next.size += n++;", Some("node.next")),
        ("node.Follow(1, node).Follow(n = 2, node);", Some("node.Follow(1, node)")),
        ("node.items[n] = 1;", Some("node.items")),
        ("node.grid[n, n]++;", Some("node.grid")),
        ("n = node.items.Length;", Some("node.items")),
        ("n = (int)node.tag;", Some("node.tag")),
        ("node.tag.ToString();", Some("node.tag")),
        ("n = (n == 0 ? none : node).size;", None),
        ("node.names[n] += \"a\";", None),
    ];
    for (statement, culprit) in statements {
        let error = error_of(&format!(
            "class Node {{
                Node next; int size; int[] items; int[,] grid; string[] names; object tag;
                Node Follow(int steps, Node other) {{ return next; }}
                static void Main() {{ Node node = new Node(), none = null; int n = 0; {statement} }}
            }}"
        ));
        let named = error.message().strip_prefix('\'').and_then(|rest| Some(rest.split_once("' is null")?.0));
        assert_eq!((error.name(), named), ("NullReferenceException", culprit), "in {statement}");
    }
}

#[test]
fn the_report_shows_the_place_and_of_the_library_only_what_the_program_called() {
    let error = error_of(
        "class Share {
\tint parts;
\tpublic override string ToString() { return \"份额 \" + 100 / parts; }
\tstatic void Show(int n) { if (n > 0) Show(n - 1); else Console.WriteLine(\"{0}\", new Share(), n, n, n, n); }
\tstatic void Main() { Show(3); }
}",
    );
    insta::assert_snapshot!("through_the_library", error);
}

#[test]
fn a_long_line_and_a_long_stack_are_cut() {
    let padding = "/* a remark */ ".repeat(1000);
    let error = error_of(&format!(
        "class Program {{ static void Main() {{ Ping(); }} {padding} static void Ping() {{ Pong(); }} \
         static void Pong() {{ Ping(); }} {padding} }}"
    ));
    insta::assert_snapshot!("long", error);
}
