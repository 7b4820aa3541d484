//! Programs with one mistake each, and the one error that it must give.

use minicsharp::{Ending, MiniCSharpCompiler};

use crate::{compiled, run};

/// A code and a program. `@` before a piece of it stands for the language's smallest program around that.
pub type Table = &'static [(&'static str, &'static str)];

pub const FLP: Table = &[
    ("CS0019", "@print(1 == 1.0);"),
    ("CS0019", r#"@print("a" - "b");"#),
    ("CS0019", r#"@print("a" + 1);"#),
    ("CS0029", "@int n = 1.0;"),
    ("CS0029", "@if (1.0) {}"),
    ("CS0029", r#"@return 1; return "unreachable";"#),
    ("CS0100", "int f(int a, int a) {} int main() {}"),
    ("CS0103", "@int n = n;"),
    ("CS0103", "int n = f(); int f() {} int main() {}"),
    ("CS0111", "int f() {} int f(int n) {} int main() {}"),
    ("CS0118", "@scan(main);"),
    ("CS0128", "int main; int main() {}"),
    ("CS0128", "int f(int n) { int n; } int main() {}"),
    ("CS0128", "int n; double n; int main() {}"),
    ("CS0501", "int f(); int main() {}"),
    ("CS1009", r#"@print("\t");"#),
    ("CS1010", "@print(\"a);\n"),
    ("CS1021", "@print(9223372036854775808);"),
    ("CS1035", "int main() {} /*"),
    ("CS1056", "@int á;"),
    ("CS1501", "@main(1);"),
    ("CS5001", ""),
    ("MC0100", "@print(1e3);"),
    ("MC0100", "@print(1.);"),
    ("MC0100", "@print(.5);"),
    ("MC0101", "@print(\"a\tb\");"),
    ("MC2001", "@print(-1);"),
    ("MC2002", "int main() {} int late;"),
    ("MC2003", "@print(1); int late;"),
    ("MC2004", "int main(); int main(); int main() {}"),
    ("MC2005", "int f(int n); int f(double n) {} int main() {}"),
    ("MC2006", "double main() {}"),
    ("MC2006", "int main(int n) {}"),
];

pub const MONOLOG: Table = &[
    ("CS0019", "int? o; o == 1;"),
    ("CS0019", "[int]? a; a == a;"),
    ("CS0019", "[int] a; a == a;"),
    ("CS0019", "int? a; string? b; a == b;"),
    ("CS0019", r#""a" < "b";"#),
    ("CS0019", "1 == nil;"),
    ("CS0021", "1[0];"),
    ("CS0023", "*1;"),
    ("CS0023", r#"$"a";"#),
    ("CS0023", "string s; s++;"),
    ("CS0029", "int?? o = 1;"),
    ("CS0029", "int n = nil;"),
    ("CS0029", "[int] a; [int?] b = a;"),
    ("CS0029", "[int] a; int n = a += 1;"),
    ("CS0029", r#"[[int, "a"]] rows;"#),
    ("CS0029", "println(1);"),
    ("CS0100", "void f(int a, int a) {}"),
    ("CS0103", "int f() return late; int late;"),
    ("CS0103", "f(); void f() {}"),
    ("CS0103", "for (int i;;) {} i;"),
    ("CS0111", "void f() {} void f() {}"),
    ("CS0118", "random;"),
    ("CS0126", "int f() return;"),
    ("CS0127", r#"void f() return print("");"#),
    ("CS0131", "1 = 2;"),
    ("CS0131", "*input_int() = 2;"),
    ("CS0131", "int n; n++++;"),
    ("CS0139", "break;"),
    ("CS1021", "-9223372036854775808;"),
    ("CS1039", "print(\"a);\n"),
    ("CS1056", "int á;"),
    ("CS1501", "random(1);"),
    ("CS1547", "void v;"),
    ("CS1547", "void? f() {}"),
    ("CS1547", "void f([void] v) {}"),
    ("MC3001", "{ void f() {} }"),
    ("MC3001", "if (1) void f() {}"),
    ("MC3002", "void f();"),
    ("MC3003", "return;"),
    ("MC3004", "void print(int n) {}"),
    ("MC3005", r#"string s; s += "a";"#),
];

pub const PASCAL: Table = &[
    ("CS0019", "@boolean b := true = true; begin"),
    ("CS0019", "@real r := 7.5 % 2; begin"),
    ("CS0019", "@boolean b := 1 and 2; begin"),
    ("CS0023", "@boolean b := odd 1.0; begin"),
    ("CS0023", "@boolean b := not 1 = 2; begin"),
    ("CS0029", "@integer n := true; begin"),
    ("CS0029", "@begin while 1 do begin end;"),
    ("CS0029", "@const real r := 1; begin"),
    ("CS0103", "@integer a := b; integer b; begin"),
    ("CS0103", "@procedure p; begin call q; end; procedure q; begin end; begin"),
    ("CS0103", "@procedure p; begin write i; end; begin for i := 0 to 1 do call p;"),
    ("CS0103", "@begin for i := 0 to j do for j := 0 to 1 do write j;"),
    ("CS0118", "@integer n; begin call n;"),
    ("CS0118", "@procedure p; begin end; begin write p;"),
    ("CS0128", "@procedure p; begin end; integer p; begin"),
    ("CS0128", "var a, a; ."),
    ("CS0131", "@const integer c := 1; begin read c;"),
    ("CS0131", "const c = 1; c := 2."),
    ("CS0136", "@integer i; begin for i := 0 to 1 do write i;"),
    ("CS0136", "@begin for i := 0 to 1 do for i := 0 to 1 do write i;"),
    ("CS0140", "@label 1, 01; begin"),
    ("CS0151", "@begin case true of true do begin end; end;"),
    ("CS0152", "@begin case 1 of 1 do begin end; 01 do begin end; end;"),
    ("CS0152", "@integer n; begin case 1 of n, n do begin end; end;"),
    ("CS0159", "@label 1; procedure p; begin goto 1; end; begin 1: call p;"),
    ("CS0165", "@integer n; procedure p; integer n := n; begin end; begin"),
    ("CS0165", "@integer a, b := [1, b]; begin"),
    ("CS1021", "@integer n := -2147483648; begin"),
    ("CS1035", ". (*"),
    ("CS1056", "@integer _n; begin"),
    ("MC4001", "@use legacy; integer n; begin"),
    ("MC4001", "@use legacy; var n := 1.5; begin"),
    ("MC4001", "@use legacy; begin if not (1 = 2) then begin end;"),
    ("MC4002", "@var n; begin"),
    ("MC4003", "@use strict; real r := 1; begin"),
    ("MC4003", "@use strict; begin for i := 0 to 1.0 do write i;"),
    ("MC4003", "@use strict; begin case 1 of 1.0 do begin end; end;"),
    ("MC4004", "@integer a, b := [1]; begin"),
    ("MC4005", "@label 1; begin 1: begin end; 1: begin end;"),
    ("MC4006", "@label 1; begin goto 1;"),
    ("MC4007", "@label 1; begin for i := 0 to 1 do 1: write i;"),
];

fn check(name: &str, table: Table, around: impl Fn(&str) -> String) {
    let faults = table.iter().filter_map(|&(code, text)| {
        let compiler = compiled(name, &text.strip_prefix('@').map_or(text.into(), &around));
        let is_right =
            matches!(compiler.errors(), [only] if only.code() == code && only.location().is_some());
        let found: Vec<String> = compiler.errors().iter().map(ToString::to_string).collect();
        (!is_right).then(|| format!("{text} must give {code}, but gave {found:?}"))
    });
    assert_eq!(faults.collect::<Vec<String>>(), [""; 0]);
}

#[test]
fn each_mistake_gives_its_one_error() {
    check("a.flp", FLP, |body| format!("int main() {{ {body} }}"));
    check("a.mono", MONOLOG, str::to_owned);
    check("a.pln", PASCAL, |block| format!("program(p); {block} end."));
}

#[test]
fn files_must_fit_together() {
    let codes = |files: [(&str, &str); 2]| {
        let mut compiler = MiniCSharpCompiler::new();
        files.into_iter().for_each(|(name, text)| compiler.add_source(name, text));
        compiler.compile();
        compiler.errors().iter().map(|error| error.code().to_owned()).collect::<Vec<String>>()
    };
    assert_eq!(codes([("a.pl0", "."), ("b.pln", ".")]), ["MC4008"]);
    assert_eq!(codes([("a.mono", ""), ("b.flp", "")]), ["MC0002"]);
    assert_eq!(codes([("a.mono", "int n"), ("b.mono", "n++")]), [""; 0]);
    assert_eq!(codes([("a.flp", "int f() {}"), ("b.flp", "int n = f(); int main() {}")]), [""; 0]);
}

#[test]
fn bad_values_and_bad_input_are_run_time_errors() {
    let (scan_int, scan_double) = ("int n; int main() { scan(n); }", "double d; int main() { scan(d); }");
    let read_real = "program(p); real r; begin read r; end.";
    let table = [
        ("a.flp", scan_int, "+1", "FormatException"),
        ("a.flp", scan_int, "1.0", "FormatException"),
        ("a.flp", scan_int, "\n", "FormatException"),
        ("a.flp", scan_int, "9223372036854775808", "FormatException"),
        ("a.flp", scan_double, "1e3", "FormatException"),
        ("a.flp", scan_double, "1.", "FormatException"),
        ("a.flp", scan_double, "1.0e", "FormatException"),
        ("a.pln", read_real, ".", "FormatException"),
        ("a.pln", read_real, "NaN", "FormatException"),
        ("a.pln", read_real, " \n", "EndOfStreamException"),
        ("a.pl0", "var x; x := 1 % x.", "", "DivideByZeroException"),
        ("a.pl0", "procedure p; call p; call p.", "", "StackOverflowException"),
        ("a.mono", "[int] a; a += 1; a[1];", "", "IndexOutOfRangeException"),
        ("a.mono", "[string, 1] a; a[4294967296];", "", "IndexOutOfRangeException"),
        ("a.mono", r#""a"[-1];"#, "", "IndexOutOfRangeException"),
        ("a.mono", "void f(int n) {} [int] a; a += 1; f(a[1]);", "", "IndexOutOfRangeException"),
        ("a.mono", "int? o; *o = 1;", "", "NullReferenceException"),
        ("a.mono", "[int] a; a -= -1;", "", "ArgumentOutOfRangeException"),
        ("a.mono", "[string, -1] a;", "", "ArgumentOutOfRangeException"),
        ("a.mono", "[int, 4294967296] a;", "", "OutOfMemoryException"),
        ("a.mono", "random_range(2, 1);", "", "ArgumentOutOfRangeException"),
        ("a.mono", "string f() {} f();", "", "InvalidOperationException"),
    ];
    for (name, source, input, exception) in table {
        let (_, ending) = run(name, source, input.as_bytes());
        let is_right = matches!(&ending, Ending::Failed(error) if error.name() == exception && error.location().is_some());
        assert!(is_right, "{source} with {input:?}: {ending:?}");
    }
}
