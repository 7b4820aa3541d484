//! Bodies are parsed late and analysed as they are reached, and no report shows that.

use crate::error_codes;
use crate::support::{in_main, run_file};

fn reports(source: &str) -> Vec<String> {
    run_file("a.cs", source, &["/errorformat:short"], b"").stderr.lines().map(str::to_owned).collect()
}

#[test]
fn a_method_that_nothing_calls_is_checked() {
    let program = |body| format!("class P {{ static void Main() {{ }} void Unused() {{ {body} }} }}");
    for (body, code) in
        [("int x = ;", "CS1525"), ("x = 1;", "CS0103"), ("int x;", "CS0168"), ("'ab';", "CS1012")]
    {
        let reports = reports(&program(body));
        assert!(matches!(&reports[..], [only] if only.contains(code)), "{body}: {reports:?}");
    }
}

#[test]
fn a_mistake_of_syntax_in_a_later_body_hides_the_other_errors() {
    let source = "class P { Unknown field; static void Main() { x = 1; } void Later() { int y = 1 } }";
    assert_eq!(error_codes(source), ["CS1002"]);
}

#[test]
fn the_warnings_kept_are_the_first_in_the_source() {
    let methods: String =
        (0..150).map(|number| format!("static void M{number}() {{ int v{number}; }}\n")).collect();
    let reports = reports(&format!("class P {{\n{methods}static void Main() {{ M149(); M120(); }} }}"));
    let lines: Vec<usize> =
        reports.iter().map(|report| report[5..].split(',').next().unwrap().parse().unwrap()).collect();
    assert_eq!(lines, (2..102).collect::<Vec<usize>>());
}

#[test]
fn a_body_ends_where_its_tokens_do_whatever_its_strings_hold() {
    let statements = [
        (r#"Console.Write($"{(args == null ? "{" : "}")}");"#, "}"),
        (r#"Console.Write($"{(args != null ? "{" : "'")}");"#, "{"),
        (r#"Console.Write($@"{"\\"}\" + '}'); // }"#, "\\\\}"),
        ("Console.Write(1); // }\u{2028} Console.Write(2);", "12"),
    ];
    for (statement, printed) in statements {
        let output = run_file("a.cs", in_main(&format!("{statement}\n")), &[], b"");
        assert_eq!((&*output.stdout, &*output.stderr), (printed, ""), "{statement}");
    }
}

#[test]
fn a_type_named_as_a_contextual_keyword_can_be_used_in_a_body() {
    let source = "class sealed { static void Main() { sealed x = new sealed(); Console.Write(x); } }";
    assert_eq!(run_file("a.cs", source, &[], b"").stdout, "sealed");
}

#[test]
fn the_errors_kept_are_those_of_the_first_members() {
    let constants: String =
        (0..150).map(|number| format!("const int C{number} = missing{number};\n")).collect();
    let reports = reports(&format!("class P {{ static void Main() {{ first = 1; }}\n{constants}}}"));
    assert!(reports[0].contains("'first'"), "{}", reports[0]);
}

/// Evaluated in the order of their declarations, the constants would nest too deeply.
#[test]
fn constants_are_evaluated_as_the_bodies_before_them_need_them() {
    let uses: String = (0..6000).rev().map(|number| format!("sum += C{number};")).collect();
    let constants: String =
        (0..6000).map(|number| format!("const int C{number} = C{};", number + 1)).collect();
    let main = format!("static void Main() {{ int unused, sum = 0; {uses} Console.Write(sum); }}");
    let source = format!("class P {{ {main} {constants} const int C6000 = 1; }}");
    let output = run_file("a.cs", source, &["/errorformat:short"], b"");
    assert_eq!((&*output.stdout, output.stderr.lines().count()), ("6000", 1));
}
