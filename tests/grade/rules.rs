//! Rules about a program's structure.

use crate::*;

/// Each source is the members of a class `P`, and then other classes.
#[track_caller]
fn check(rule: &str, keeping: &[&str], breaking: &[&str]) {
    let course = Course::doubling(&format!("[[rules]]\n{rule}"));
    let sources = [keeping, breaking].concat();
    for (index, source) in sources.iter().enumerate() {
        course.put(&format!("class/{index}.cs"), format!("class P {{ {source} }}"));
    }
    course.grade();
    for (index, source) in sources.iter().enumerate() {
        let result = &course.json("out/results.json")["submissions"][index];
        assert_ne!(result["tests"][0]["verdict"], "CE", "{result}");
        assert_eq!(result["rules"][0]["passed"], index < keeping.len(), "{rule}: {source}");
    }
}

#[test]
fn declarations() {
    check(
        "declares = 'Shape'",
        &["static void Main() { } } class Shape {"],
        &["static void Main() { } /* class Shape */"],
    );
    check(
        "declares = 'Math'",
        &["static void Main() { } } class Math {"],
        &["static void Main() { Math.Sqrt(2); }"],
    );
    check(
        "declares = 'P.Size'",
        &["static void Main() { } int Size { get { return 1; } }", "static void Main() { } public int Size;"],
        &["static void Main() { int Size = 1; } } class Q { public int Size;"],
    );
    check("declares = 'P'\nextends = 'P'", &[], &["static void Main() { } } class Q : P {"]);
    check(
        "declares = 'R'\nextends = 'P'",
        &["static void Main() { } } class Q : P { } class R : Q {"],
        &["static void Main() { } } class R {"],
    );
}

#[test]
fn overriding() {
    check(
        "overrides = 'P.ToString'",
        &["static void Main() { } public override string ToString() { return \"\"; }"],
        &["static void Main() { } public string ToString() { return \"\"; }", "static void Main() { }"],
    );
}

#[test]
fn recursion() {
    let list = "public P next; public string name;";
    check(
        "recursion = true",
        &[
            "static void Main() { F(3); } static void F(int n) { if (n > 0) F(n - 1); }",
            "static void Main() { F(3); } static void F(int n) { G(n); } static void G(int n) { if (n > 0) F(n - 1); }",
            "static void Main() { new Q().F(); } public virtual void F() { } } \
             class Q : P { P next = new P(); public override void F() { next.F(); }",
            &format!(
                "{list} static void Main() {{ Console.Write(new P()); }} \
                public override string ToString() {{ return name + \" \" + next; }}"
            ),
        ],
        &[
            "static void Main() { } static void Unused() { Unused(); }",
            "static void Main() { F(1); } static void F(int n) { F(); } static void F() { }",
            "static void Main() { new Q().F(); } public virtual void F() { } } \
             class Q : P { public override void F() { base.F(); }",
            &format!(
                "{list} static void Main() {{ Console.Write(new P()); }} \
                public override string ToString() {{ return name.ToString() + 1; }}"
            ),
        ],
    );
    check(
        "recursion = false",
        &["static void Main() { }"],
        &["static void Main() { } static void F() { F(); }"],
    );
    check(
        "recursive = 'F'",
        &["static void Main() { F(0); } static void F(int n) { if (n > 0) F(0); }"],
        &["static void Main() { F(0); } static void F(int n) { if (n > 0) G(); } static void G() { G(); }"],
    );
}

#[test]
fn calls() {
    let sorting = "static void Main() { System.Array.Sort(new int[1]); }";
    check(
        "never_calls = 'Array.Sort'",
        &["static void Main() { Sort(\"Array.Sort\"); } static void Sort(string s) { }"],
        &[sorting, "static void Main() { } P() { Array.Sort(new string[1]); }"],
    );
    check("never_calls = 'Math'", &[sorting], &["static void Main() { Math.Sqrt(2); }"]);
    check(
        "calls = 'Array.Sort'",
        &[sorting],
        &["static void Main() { } static void F() { Array.Sort(new int[1]); }"],
    );
}

#[test]
fn a_rule_is_worth_its_points_or_all_of_them() {
    let course =
        Course::doubling("[[rules]]\nrecursion = true\npoints = 2\n[[rules]]\nnever_calls = 'Math.*'");
    course.put("class/a.cs", RIGHT).put("class/b.cs", RIGHT.replace("2 *", "Math.Sqrt(4) *"));
    assert_eq!(course.grade(), ["a 2/4 AC AC", "b 0/4 AC AC"]);
    assert_has(&course.feedback("b"), "calls Math.Sqrt in b.cs(1,");
}

#[test]
fn the_teachers_code_neither_keeps_nor_breaks_a_rule() {
    let course = Course::doubling(
        "sources = ['T.cs']\n[[rules]]\nnever_calls = 'Math'\n[[rules]]\nrecursion = true\npoints = 1",
    );
    course.put(
        "task/T.cs",
        "class T { public static int Two(int n) { return n > 0 ? Two(0) : (int)Math.Sqrt(4); } }",
    );
    assert_eq!(course.put("class/a.cs", RIGHT.replace("2 *", "T.Two(1) *")).grade(), ["a 2/3 AC AC"]);
}
