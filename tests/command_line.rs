//! The contract of the `mcs` command: spellings, exit statuses, limits and reports.

mod support;

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use support::{Output, in_main, mcs_in, run_file};

fn run(statements: &str, options: &[&str]) -> Output {
    run_file("p.cs", in_main(statements), options, b"")
}

#[track_caller]
fn assert_ends(output: &Output, status: i32, said: &str) {
    assert_eq!(output.status, Some(status), "{output:?}");
    assert!(output.stderr.contains(said), "no {said:?} in {output:?}");
}

#[test]
fn every_spelling_of_an_option_works() {
    let echo = "foreach (string word in args) Console.Write(\"[\" + word + \"]\");";
    for spelling in
        ["/args:a \"b c\" \"\"", "/ARGS:a \"b c\" \"\"", "-args:a \"b c\" \"\"", "--args=a \"b c\" \"\""]
    {
        assert_eq!(run(echo, &[spelling]).stdout, "[a][b c][]", "{spelling}");
    }
    assert_eq!(run(echo, &["/args:-1", "--", "/c", "x y"]).stdout, "[-1][/c][x y]");
    for spelling in ["/c", "/compileonly", "-C", "--compileonly"] {
        assert_eq!(
            run("Console.Write(1);", &[spelling]),
            Output { status: Some(0), stdout: String::new(), stderr: String::new() }
        );
    }
}

#[test]
fn a_path_that_starts_with_a_slash_is_a_file_and_the_banner_is_one_line() {
    let hello = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/examples/hello.cs");
    let output = mcs_in(Path::new("."), &[hello.to_str().unwrap()], b"");
    assert!(output.stdout.starts_with("MiniC#"));
    assert_eq!(output.stdout.split_once('\n').unwrap().1, "Hello, world!\n");
}

#[test]
fn help_lists_the_options_that_the_manual_does() {
    let manual = include_str!("../docs/command-line.md");
    for word in ["/help", "/?", "--help"] {
        let help = mcs_in(Path::new("."), &[word], b"");
        assert_eq!(help.status, Some(0));
        let options: Vec<&str> = help
            .stdout
            .lines()
            .filter_map(|line| line.strip_prefix("  /")?.split([' ', ':']).next())
            .collect();
        assert!(options.contains(&"nologo") && options.contains(&"maxdepth"), "{options:?}");
        options.iter().for_each(|option| {
            assert!(manual.contains(&format!("`/{option}")), "the manual lacks /{option}")
        });
    }
    assert!(mcs_in(Path::new("."), &["/version"], b"").stdout.contains(env!("CARGO_PKG_VERSION")));
}

#[test]
fn bad_usage_is_status_2() {
    assert_ends(&mcs_in(Path::new("."), &[], b""), 2, "no source file");
    assert_ends(&run("", &["/nolgo"]), 2, "did you mean /nologo?");
    assert_ends(&run("", &["/maxdepth"]), 2, "needs a value");
    assert_ends(&run("", &["/maxdepth:deep"]), 2, "'deep'");
    assert_ends(&run("", &["/errorformat:long"]), 2, "short");
    assert_ends(&run("", &["absent.cs"]), 2, "absent.cs");
}

#[test]
fn several_files_and_a_project_make_one_program() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("a.cs", "class A { static int Main() { return B.Seven; } }"),
        (
            "b.cs",
            "class B { public const int Seven = 7; static int Main(string[] args) { return args.Length; } }",
        ),
        (
            "p.mcsproj",
            "version = 1\nfiles = [\"a.cs\", \"b.cs\"]\nmain = \"B\"\narguments = [\"x\", \"y\"]\n",
        ),
    ];
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let status = |words: &[&str]| mcs_in(folder.path(), words, b"").status.unwrap();
    assert_eq!(status(&["a.cs", "b.cs"]), 1);
    assert_eq!(status(&["a.cs", "b.cs", "/main:A"]), 7);
    assert_eq!(status(&["p.mcsproj"]), 2);
    assert_eq!(status(&["p.mcsproj", "/args:1 2 3"]), 3);
    assert_eq!(status(&["p.mcsproj", "/main:A"]), 7);
}

#[test]
fn each_limit_stops_the_program_and_keeps_its_output() {
    let endless = run("Console.Write(1); while (true) { }", &["/maxinstructions:5000", "/stats"]);
    assert_ends(&endless, 75, "instructions: 5000\n");
    assert_eq!(endless.stdout, "1");
    let flood = run("while (true) Console.Write(\"abc\");", &["/maxoutput:7"]);
    assert_ends(&flood, 75, "output limit");
    assert_eq!(flood.stdout, "abcabca");
    for greedy in [
        "long[] big = new long[2000000000]; Console.Write(big.Length);",
        "string text = \"ab\"; while (true) text += text;",
        "Console.Write(new string('x', 2000000000));",
        "object[] chain = null; while (true) chain = new object[] { chain };",
    ] {
        assert_ends(&run(greedy, &["/maxmemory:2"]), 75, "memory limit");
    }
    assert_ends(&run("for (int i = 0; i < 100000; i++) args = new string[20];", &["/maxmemory:1"]), 0, "");
    assert_ends(
        &run("Console.Write(new string('x', 1000000).Length);", &["/maxinstructions:1000"]),
        75,
        "instructions",
    );
}

#[test]
fn the_depth_limit_is_exact_and_the_default_allows_100000_calls() {
    let recursion = |depth: u32| {
        format!(
            "class P {{ static int F(int n) {{ return n == 0 ? One() : F(n - 1); }} static int One() {{ return 1; }} static int Main() {{ return F({depth}); }} }}"
        )
    };
    assert_ends(&run_file("p.cs", recursion(7), &["/maxdepth:10"], b""), 1, "");
    assert_ends(&run_file("p.cs", recursion(8), &["/maxdepth:10"], b""), 70, "StackOverflowException");
    assert_ends(&run_file("p.cs", recursion(100_000), &[], b""), 1, "");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("p.cs"), in_main("while (true) Console.WriteLine(\"y\");")).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_mcs"));
    let mut child = command
        .args(["/nologo", "p.cs"])
        .current_dir(folder.path())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap(), "y");
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn the_examples_run() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/examples");
    let endings = [
        ("bank.cs", "total          4814.04\n"),
        ("primes.cs", "25 primes up to 100\n"),
        ("words.cs", "    2 be\n    1 not\n    1 or\n    2 to\n"),
    ];
    for (name, ending) in endings {
        let output = mcs_in(&folder, &["/nologo", name], b"To be, or not\nto be?");
        assert!(output.stdout.ends_with(ending) && output.stderr.is_empty(), "{output:?}");
    }
}
