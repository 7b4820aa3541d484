//! Each verdict, and what a program can and cannot see.

use crate::*;

#[test]
fn each_verdict() {
    let course =
        Course::doubling("[limits]\ninstructions = 200_000\nmemory_mib = 1\noutput_bytes = 50\ndepth = 50");
    course
        .put("class/ac.cs", RIGHT)
        .put("class/ce.cs", program("int x = y;"))
        .put("class/deep.cs", program("Main(args);"))
        .put("class/mle.cs", program("long[] big = new long[140000];"))
        .put("class/ole.cs", program("while (true) Console.Error.Write('x');"))
        .put("class/rte.cs", program("Console.WriteLine(1 / args.Length);"))
        .put("class/tle.cs", program("while (true) { }"))
        .put("class/wa.cs", program("Console.WriteLine(2);"));
    let expected = [
        "ac 2/2 AC AC",
        "ce 0/2 CE CE",
        "deep 0/2 RTE RTE",
        "mle 0/2 MLE MLE",
        "ole 0/2 OLE OLE",
        "rte 0/2 RTE RTE",
        "tle 0/2 TLE TLE",
        "wa 1/2 AC WA",
    ];
    assert_eq!(course.grade(), expected);
    assert_has(&course.feedback("ce"), "CS0103");
    assert_has(&course.feedback("rte"), "DivideByZeroException");
    assert_has(&course.feedback("wa"), r#"line 1: expected "4", but got "2""#);
}

#[test]
fn the_instruction_limit_is_exact() {
    let course = Course::doubling("");
    course.put("class/a.cs", RIGHT).grade();
    let used =
        course.json("out/results.json")["submissions"][0]["tests"][0]["instructions"].as_u64().unwrap();
    let limit =
        |limit: u64| course.put("task/assignment.toml", format!("[limits]\ninstructions = {limit}")).grade();
    assert_eq!(limit(used), ["a 2/2 AC AC"]);
    assert_eq!(limit(used - 1), ["a 0/2 TLE TLE"]);
}

#[test]
fn the_exit_status_must_be_the_expected_one() {
    let course = Course::doubling("[[tests]]\nmatch = 'two'\nexit_status = 3");
    let exiting = |status| RIGHT.replace("void", "int").replace("; }", &format!("; return {status}; }}"));
    course.put("class/three.cs", exiting(3)).put("class/zero.cs", exiting(0));
    assert_eq!(course.grade(), ["three 1/2 RTE AC", "zero 1/2 AC WA"]);
}

#[test]
fn each_test_starts_from_fresh_statics() {
    let course = Course::empty();
    course.test("a", "", "1").test("b", "", "1");
    course
        .put("class/a.cs", "class P { static int runs; static void Main() { Console.WriteLine(++runs); } }");
    assert_eq!(course.grade(), ["a 2/2 AC AC"]);
}

#[test]
fn a_program_sees_only_its_tests_files() {
    let course = Course::empty();
    course.put("task/assignment.toml", "files = ['data']").put("task/data/words.txt", utf16("žluť"));
    course.test("a", "", "žluť own False False").put("task/tests/a.files/own.txt", "own");
    course.test("b", "", "žluť - False False");
    let body = r#"
        string own = File.Exists("own.txt") ? File.ReadAllText("./own.txt") : "-";
        bool outside = File.Exists("task/tests/a.out") || File.Exists("tests/a.out") || File.Exists("../own.txt");
        Console.WriteLine(File.ReadAllText("data\\words.txt") + " " + own + " " + File.Exists("left.txt") + " " + outside);
        File.WriteAllText("left.txt", "x");
        File.Delete("data/words.txt");"#;
    assert_eq!(course.put("class/a.cs", program(body)).grade(), ["a 2/2 AC AC"]);
    assert!(!course.path("left.txt").exists() && course.path("task/data/words.txt").exists());
}

#[test]
fn the_clock_and_the_seed_are_fixed() {
    let course = Course::empty();
    let source = program(r#"Console.WriteLine(DateTime.Now.Year + " " + new Random().Next());"#);
    course.put("task/tests/a.in", "").put("class/a.cs", source).run("task /reference:class/a.cs", 0);
    assert!(course.read("task/tests/a.out").starts_with("2000 "));
    assert_eq!(course.grade(), ["a 1/1 AC"]);
}

#[test]
fn submissions_may_be_in_any_language() {
    let course = Course::doubling("");
    course.put("class/a.flp", "int main() { int n; scan(n); print(2 * n); return 0; }");
    course.put("class/b/one.cs", RIGHT).put("class/b/two.flp", "");
    assert_eq!(course.grade(), ["a 2/2 AC AC", "b 0/2 CE CE"]);
}
