//! The teacher's side: test files, assignment.toml, drivers, `init` and `/reference`.

use crate::*;

#[test]
fn the_example_works() {
    let course = Course::empty();
    course.run("init task", 0);
    assert_has(
        &course.run("task task/submissions /out:out /reference:task/solution.cs", 0),
        "passes 4 tests",
    );
    let expected =
        ["Student 01 10/10 AC AC AC AC", "Student 02 5/10 RTE AC WA AC", "Student 03 0/10 CE CE CE CE"];
    assert_eq!(course.rows(), expected);
    assert_has(&course.run("init task", 2), "is not empty");
}

#[test]
fn tests_are_found_in_counting_order_in_any_encoding() {
    let course = Course::empty();
    course.put("task/assignment.toml", utf16("title = 'Úloha'\r\n[limits]\r\ndepth = 99\r\n"));
    course.put("task/tests/deep/10.in", utf16("žluť\r\n")).put("task/tests/deep/10.ans", utf16("žluť\r\n"));
    course.put("task/tests/deep/9.IN", "\u{FEFF}x\n").put("task/tests/deep/9.out", "\u{FEFF}x|a b|c\r\n");
    course
        .put("task/tests/deep/9.args", "\"a b\" c\r\n")
        .put("task/tests/._9.in", [0])
        .put("task/tests/notes.md", "");
    course.put(
        "class/a.cs",
        program(r#"Console.Write(Console.ReadLine()); foreach (string a in args) Console.Write("|" + a);"#),
    );
    assert_eq!(course.grade(), ["a 2/2 AC AC"]);
    let results = course.json("out/results.json");
    assert_eq!([&results["title"], &results["tests"][0]["name"]], ["Úloha", "deep/9"]);
}

#[test]
fn a_kattis_package_works_unchanged() {
    let course = Course::empty();
    course.put("task/problem.yaml", "name: Halves\nvalidator_flags: float_tolerance 1e-3\n");
    course.put("task/data/sample/1.in", "").put("task/data/sample/1.ans", "HALF\n0.5001\n");
    course.put("task/data/secret/group/1.in", "").put("task/data/secret/group/1.ans", "half 0.6\n");
    assert_eq!(
        course.put("class/a.cs", program(r#"Console.WriteLine("half 0.5");"#)).grade(),
        ["a 1/2 AC WA"]
    );
    assert!(!course.feedback("a").contains("secret"));
}

#[test]
fn points_groups_and_comparisons() {
    let course = Course::doubling(
        "[[tests]]\nmatch = 'o*'\npoints = 0.5\n\
         [[tests]]\nmatch = ['shared/a']\ncompare = { tolerance = 0.1 }\n\
         [[groups]]\nname = 'shared'\npoints = 1\n\
         [[groups]]\nname = 'whole'\npoints = 4\nall_or_nothing = true",
    );
    course.test("shared/a", "1", "2.05").test("shared/b", "1", "2.05").test("shared/c", "1", "2");
    course.test("whole/a", "1", "2").test("whole/b", "1", "3");
    assert_eq!(course.put("class/a.cs", RIGHT).grade(), ["a 2.167/6.5 AC AC WA AC AC AC WA"]);
}

#[test]
fn a_slip_in_the_configuration_is_a_located_error() {
    let slips = [
        ("\n[limits]\ninstructons = 5", "(3,1): unknown key 'instructons'; did you mean 'instructions'?"),
        ("colour = 1", "(1,1): unknown key 'colour'; the keys here are version, title,"),
        ("[limits]\nmemory_mib = 0", "(2,14): this must be from 1 to"),
        ("[limits]\ninstructions = 'many'", "(2,16): invalid type"),
        ("version = 2\nnew_key = 1", "(1,11): this mcs knows only version 1"),
        ("[compare]\nmode = 'word'", "(2,8): unknown value 'word'"),
        ("[[tests]]\npoints = -1", "(2,10): points must be"),
        ("[[tests]]\nmatch = 'tow'", "(2,9): no test matches 'tow'; did you mean 'two'?"),
        (
            "[[groups]]\nname = 'one'\n[[groups]]\nname = 'b'\nmatch = '*'",
            "(3,1): test 'one' is already in group",
        ),
        ("sources = ['Driver.cs']", "(1,12): cannot read"),
        ("files = ['../class']", "(1,10): "),
        ("[[rules]]\npoints = 1", "(1,1): a rule has exactly one of"),
        ("[[rules]]\nnever_calls = 'Array.getlength'", "(1,1): neither the library nor"),
    ];
    for (config, message) in slips {
        let course = Course::doubling(config);
        assert_has(
            &course.put("class/a.cs", RIGHT).run("task class /out:out", 2),
            &format!("assignment.toml{message}"),
        );
        assert!(!course.path("out").exists());
    }
}

#[test]
fn the_reference_writes_only_missing_outputs() {
    let course = Course::doubling("");
    course
        .put("task/tests/three.in", "3")
        .put("class/a.cs", RIGHT)
        .put("wrong.cs", program("Console.Write(2);"));
    assert_has(&course.run("task class /out:out", 2), "test 'three' has no expected output");
    assert_has(&course.run("task /reference:class/a.cs", 0), "[limits]\ninstructions = ");
    assert_eq!(course.read("task/tests/three.out"), "6\n");
    assert_has(&course.run("task class /out:out /reference:wrong.cs", 1), "Test two: WA");
    assert_eq!(course.read("task/tests/two.out"), "4\n");
    assert!(!course.path("out/results.json").exists());
}

#[test]
fn a_driver_cannot_be_replaced_subverted_or_read() {
    let driver = "class Driver { static void Main() {\n\
        Console.WriteLine(Sums.Twice(int.Parse(Console.ReadLine()))); /* private */ } }";
    let sums = "class Sums { public static int Twice(int n) { return 2 * n; } }";
    let course = Course::doubling("sources = ['Driver.cs']");
    course
        .put("task/Driver.cs", utf16(driver))
        .put("class/copy/Sums.cs", sums)
        .put("class/copy/Driver.cs", "class Driver { static void Main() { } }")
        .put("class/hider.cs", format!("{sums} class Console {{ }}"))
        .put("class/misnamed.cs", sums.replace("Twice", "Double"))
        .put("class/own main.cs", format!("{sums} {}", program("Console.WriteLine(0);")));
    assert_eq!(
        course.grade(),
        ["copy 2/2 AC AC", "hider 0/2 CE CE", "misnamed 0/2 CE CE", "own main 2/2 AC AC"]
    );
    assert_has(&course.feedback("hider"), "would hide the library's 'Console'");
    assert_has(&course.feedback("misnamed"), "assignment/Driver.cs(2,");
    assert!(!course.feedback("misnamed").contains("private"));
}
