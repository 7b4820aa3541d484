//! Completion, mostly in code that does not compile yet.

use crate::{FILE, at_cursor};

const TYPES: &str = "
enum Colour { Red, Green }
class Shape {
    public static int Count;
    public Colour Colour;
    public Shape Next { get { return null; } }
    protected int sides;
    int secret;
    public virtual double Area() { return 0; }
    public void Move(int x) { }
    public void Move(int x, int y) { }
}
";

fn offered(marked: &str) -> Vec<String> {
    let (snapshot, offset) = at_cursor(marked);
    snapshot.completions(FILE, offset).items.into_iter().map(|item| item.name).collect()
}

/// `expected` lists names that must be offered, and after a `!` names that must not.
#[track_caller]
fn check(marked: &str, expected: &str) {
    let names = offered(marked);
    for word in expected.split(' ') {
        let is_offered = names.iter().any(|name| name == word.trim_start_matches('!'));
        assert_eq!(is_offered, !word.starts_with('!'), "{word} in {marked}\ngot {names:?}");
    }
}

fn in_main(code: &str) -> String {
    format!(
        "class Program {{\n    static void Main(string[] args) {{\n        Shape shape = new Shape();\n        \
         {code}\n        int later = 0;\n    }}\n    static Shape Make() {{ return null; }}\n}}\n{TYPES}"
    )
}

#[test]
fn members_follow_a_dot_in_any_unfinished_statement() {
    for code in [
        "shape.‸",
        "shape.Ar‸",
        "shape.Ar‸ea();",
        "shape.‸\nargs = null;",
        "shape.‸\nConsole.WriteLine(1);",
        "shape\n    .Next\n    .‸",
        "shape.Next.Next.‸",
        "Make().‸",
        "new Shape().‸",
        "((Shape)null).‸",
        "var other = shape; other.‸",
        "Shape first = shape, second = first.‸",
        "double area = 2 * (1 + shape.‸",
        "Console.WriteLine(shape.‸)",
        "Console.WriteLine(\"{0}\", shape.‸, 1",
        "if (shape.‸",
        "if (shape.‸) { } else { }",
        "if (true) shape.‸",
        "if (true) { } else shape.‸",
        "while (true) {\n shape.‸",
        "do { } while (shape.‸",
        "for (Shape s = shape; s.‸",
        "for (Shape s = shape; s != null; s = s.‸)",
        "foreach (var one in new Shape[0]) one.‸",
        "foreach (int one in shape.‸",
        "switch (shape.‸",
        "switch (1) { case 1: shape.‸ }",
        "int n = true ? shape.‸",
        "Shape[] all = { shape, shape.‸",
        "Shape[] all = new Shape[1]; all[0].‸",
        "args[shape.‸",
        "return shape.‸",
        "string text = $\"{shape.‸}\";",
        "string text = $\"area {shape.‸",
        "Console.\n        shape.‸",
        "if (args.\n        shape.‸",
        "shape.\n            Next.‸",
        "int missing = 1\n shape.‸",
        "int = ) 5 +;\n shape.‸",
        "Unknown(nothing, shape.‸",
        "string open = \"never closed;\n shape.‸",
    ] {
        check(&in_main(code), "Area Move Next Colour ToString !Count !secret !sides !shape !if");
    }
}

#[test]
fn members_depend_on_what_is_before_the_dot() {
    check(&in_main("Shape.‸"), "Count !Area");
    check(&in_main("Console.‸"), "WriteLine ReadLine !Put");
    check(&in_main("System.Console.Wr‸"), "WriteLine");
    check(&in_main("int.‸"), "Parse MaxValue !ToString");
    check(&in_main("args.‸"), "Length");
    check(&in_main("args[0].‸"), "Substring Length !this[] !New");
    check(&in_main("\"text\".‸"), "Substring");
    check(&in_main("2.5.‸"), "ToString");
    check(&in_main("System.‸"), "Console Math !Shape");
    check(&in_main("switch (shape.Colour) { case Colour.‸"), "Red Green");
    assert_eq!(offered(&in_main("Colour.‸")), ["Red", "Green"]);
}

#[test]
fn members_obey_access() {
    let in_square =
        |code| format!("{TYPES} class Square : Shape {{ int own; void F(Shape other) {{ {code} }} }}");
    check(&in_square("this.‸"), "own sides Area !secret !Count");
    check(&in_square("base.‸"), "sides Area !own");
    check(&in_square("other.‸"), "Area !sides");
    check(&in_square("Colour.‸"), "Red ToString");
}

#[test]
fn members_are_offered_outside_method_bodies() {
    check(&format!("class A {{\n Colour c = Colour.‸\n public void F() {{ }}\n}} {TYPES}"), "Red");
    check(&format!("{TYPES} class A : Shape {{ A(Shape s) : base(s.‸ }}"), "Area");
    check(&format!("{TYPES} class A {{ Shape S {{ set {{ value.‸ }} }} }}"), "Area");
    check("using System.‸\nclass A { }", "Console");
    check("namespace Shop.Stock { class Item { } } namespace Shop { class A { Stock.‸ } }", "Item !A");
}

#[test]
fn the_file_may_end_at_the_cursor() {
    check(&format!("{TYPES} class A {{ void F(Shape s) {{ if (true) {{ while (s.‸"), "Area");
    check("class A { int field; void F(int given) { for (int i = 0; ; ) { ‸", "field given i");
}

#[test]
fn overloads_are_one_offer() {
    let (snapshot, offset) = at_cursor(&in_main("shape.Mo‸"));
    let completions = snapshot.completions(FILE, offset);
    let moves: Vec<&str> =
        completions.items.iter().filter(|item| item.name == "Move").map(|item| &*item.detail).collect();
    assert_eq!(moves, ["public void Shape.Move(int x) (+ 1 overload)"]);
    assert_eq!(completions.replaced, offset - 2..offset);
}

#[test]
fn names_are_those_in_scope() {
    for code in ["‸", "sh‸", "in‸", "int n = sh‸", "Console.WriteLine(‸", "if (1 < ‸) { }", "$\"{‸}\""]
    {
        check(&in_main(code), "shape args Make Shape Console System int while !later !this !public !Runtime");
    }
    check(&in_main("{ int inner = 0; }‸"), "shape !inner");
    check(&in_main("for (int i = 0; i < 1; i++) { } ‸"), "!i");
    check(&in_main("for (int i = 0; ‸"), "i");
    check(&in_main("foreach (string word in args) w‸"), "word");
    assert_eq!(offered(&in_main("‸"))[..2], ["shape", "args"]);
}

#[test]
fn names_depend_on_the_kind_of_code() {
    let class = |member| format!("class A {{\n int own; static int shared;\n {member}\n}}");
    check(&class("void F() { ‸ }"), "own shared F this base ToString");
    check(&class("static void F() { ‸ }"), "shared !own !this");
    check(&class("int other = ‸"), "shared !own");
    check(&class("int P { set { ‸ } }"), "value own");
    check(&class("pub‸"), "public void int A !own !while");
    check(&class("void F() { object o = new ‸ }"), "A int !own !while");
    check("‸", "class using");
}

#[test]
fn nothing_is_offered_where_no_known_name_can_stand() {
    for code in [
        "// shape.‸",
        "/* shape.‸ */",
        "string s = \"shape.‸\";",
        "double d = 1.‸",
        "int cou‸",
        "Shape ‸",
        "nobody.‸",
    ] {
        assert_eq!(offered(&in_main(code)), [""; 0], "{code}");
    }
}
