//! Where the debugger stops.

use std::io;
use std::sync::mpsc;

use minicsharp::debug::{Breakpoint, Controls, Debugger, Step, Stop};
use minicsharp::{Ending, Host, MiniCSharpCompiler, RunOptions, Stream};

use crate::session::{FILE, Session, compile, declarations};

const CALLS: &str = r#"
class Program {
    static int Twice(int n) { // header
        // comment
        return 2 * n; // twice
    }
    // between
    static int Main() {
        int a = Twice(1) + Twice(2); // first
        Console.WriteLine( // print
            "a = " + // argument
            a);
        return a; // return
    }
} // end"#;

fn in_main(statements: &str) -> MiniCSharpCompiler {
    compile(&format!("class Program {{ static void Main() {{\n{statements}\n}} // end\n}}"))
}

#[test]
fn into_enters_the_programs_methods_but_not_the_librarys() {
    let lines = Session::new(&compile(CALLS)).lines_by(Step::Into);
    assert_eq!(lines, "first twice first twice first print return");
}

#[test]
fn over_stays_in_the_method_unless_a_breakpoint_is_met() {
    let compiler = compile(CALLS);
    assert_eq!(Session::new(&compiler).lines_by(Step::Over), "first print return");
    let mut session = Session::new(&compiler);
    session.break_at(&["twice"]);
    assert_eq!(session.lines_by(Step::Over), "first twice first twice first print return");
}

#[test]
fn out_stops_in_the_caller_with_the_result_on_the_stack() {
    let compiler = compile(CALLS);
    let mut session = Session::new(&compiler);
    session.run_to("twice");
    assert_eq!(session.resume(Step::Out), Stop::Stepped);
    assert_eq!((session.line(), session.stack(0)), ("first", vec!["int 2".to_owned()]));
    for _ in 0..2 {
        assert_eq!(session.resume(Step::Out), Stop::Ended(Ending::Exited(6)));
        assert_eq!(session.debugger.frame_count(), 0);
    }
}

#[test]
fn by_instruction_goes_through_the_listing() {
    let compiler = in_main("int x = 2;\nx = \"abc\"[x];");
    let (mut session, mut seen) = (Session::new(&compiler), Vec::new());
    while session.resume(Step::Instruction) == Stop::Stepped {
        let row = &session.state(0).listing[session.debugger.frames(0..1)[0].instruction];
        seen.push(format!("{} {} [{}]", row.line.unwrap(), row.text, session.stack(0).join(", ")));
    }
    let expected = [
        r#"2 LoadConstant 2 []"#,
        r#"2 StoreLocal 0 (x) [int 2]"#,
        r#"3 LoadString "abc" []"#,
        r#"3 LoadLocal 0 (x) [string "abc"]"#,
        r#"3 Call string.get_Item(int) [string "abc", int 2]"#,
        r#"3 StoreLocal 0 (x) [char 'c']"#,
        r#"4 Return []"#,
    ];
    assert_eq!(seen, expected);
}

#[test]
fn a_stop_has_its_statement_and_the_output_so_far() {
    let compiler = compile(CALLS);
    let mut session = Session::new(&compiler);
    session.run_to("return");
    assert_eq!(&CALLS[session.debugger.frames(0..1)[0].range.clone()], "return a;");
    assert_eq!(session.host.output, b"a = 6\n");
}

#[test]
fn a_breakpoint_moves_to_a_line_with_code() {
    let compiler = compile(CALLS);
    let session = Session::new(&compiler);
    let moved = |name| session.breakpoint(name).effective_line(&compiler).map(|line| session.line_name(line));
    let lines = ["twice", "header", "comment", "argument", "between", "end"].map(moved);
    assert_eq!(lines, [Some("twice"), Some("twice"), Some("twice"), Some("print"), None, None]);
    for (file, line) in [(FILE, 0), (FILE, 1000), ("other.cs", 5)] {
        assert_eq!(Breakpoint { file: file.into(), line }.effective_line(&compiler), None);
    }
}

#[test]
fn a_breakpoint_belongs_to_its_own_file() {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source(FILE, "class Program { static void Main() {\nOther.Run();\n} }");
    compiler.add_source("other.cs", "class Other { public static void Run() {\nConsole.WriteLine();\n} }");
    assert!(compiler.compile());
    let mut session = Session::new(&compiler);
    session.controls.set_breakpoints(vec![Breakpoint { file: "other.cs".into(), line: 2 }]);
    assert_eq!(session.resume(Step::Continue), Stop::Breakpoint);
    let places = session
        .debugger
        .frames(0..9)
        .into_iter()
        .map(|frame| format!("{} {}", frame.method, frame.location.unwrap()));
    assert_eq!(places.collect::<Vec<_>>(), ["Other.Run() other.cs(2,1)", "Program.Main() test.cs(2,1)"]);
}

#[test]
fn each_kind_of_statement_is_stepped_through_as_it_is_written() {
    let programs = [
        ("for (int i = 0; i < 2; i++) // for\nn++; // body", "for body for body for"),
        ("while (n < 2) // while\nn++; // body", "while body while body while"),
        ("do\nn++; // body\nwhile (n < 2); // test", "body test body test"),
        ("foreach (char c in \"ab\") // each\nn++; // body", "each body each body each"),
        ("while (true) { // while\nif (++n == 2) // if\nbreak; // break\n}", "if while if break"),
        ("if (n == 0) { // outer\nif (n == 1) // inner\nn++;\n}\nelse\nn--;", "outer inner"),
        ("switch (n) { // switch\ncase 1: break;\ncase 0: n++; break; // zero\n}", "switch zero"),
        ("n = // assign\nn == 0 &&\nn < 1\n? 5\n: 6;", "assign"),
        ("for (int i = 0; i < 3; i++) n++; // all", "all all all all"),
    ];
    for (statement, lines) in programs {
        let compiler = in_main(&format!("int n = 0; // start\n{statement}"));
        assert_eq!(
            Session::new(&compiler).lines_by(Step::Over),
            format!("start {lines} end"),
            "in {statement}"
        );
    }
}

#[test]
fn over_and_out_count_the_depth_of_a_recursion() {
    let compiler = compile(
        "class Program {
            static int Sum(int n) {
                if (n == 0) return 0;
                int rest = Sum(n - 1); // call
                return n + rest; // return
            }
            static void Main() { Sum(4); }
        }",
    );
    let mut session = Session::new(&compiler);
    session.run_to("call");
    session.run_to("call");
    session.resume(Step::Over);
    assert_eq!((session.line(), declarations(&session.state(0).locals)), ("return", "int rest = 3".into()));
    session.resume(Step::Out);
    assert_eq!((session.line(), declarations(&session.state(0).arguments)), ("call", "int n = 4".into()));
}

#[test]
fn into_finds_code_that_the_library_calls_and_passes_code_that_nobody_wrote() {
    let compiler = compile(
        r#"class Thing {
            public int Size { get; set; }
            public override string ToString() { return "thing"; } // text
        }
        class Program { static void Main() {
            Thing thing = new Thing(); // new
            thing.Size = 1; // set
            Console.WriteLine(thing); // print
        } // end
        }"#,
    );
    assert_eq!(Session::new(&compiler).lines_by(Step::Into), "new set print text end");
}

/// Tells another thread that the program is under way.
struct Signal(mpsc::Sender<()>);

impl Host for Signal {
    fn write(&mut self, _: Stream, _: &[u8]) -> io::Result<()> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.send(()).unwrap();
        Ok(0)
    }
}

/// Runs an endless loop, and uses the controls from another thread.
fn interrupted(looping: &str, request: impl FnOnce(&Controls) + Send) -> (Stop, usize) {
    let compiler = in_main(&format!("int n = 0; Console.ReadLine();\n{looping}"));
    let (controls, (sender, receiver)) = (Controls::default(), mpsc::channel());
    let mut debugger = Debugger::new(&compiler, &RunOptions::default(), controls.clone()).unwrap();
    let stop = std::thread::scope(|scope| {
        scope.spawn(move || receiver.recv().map(|()| request(&controls)));
        debugger.resume(&mut Signal(sender), Step::Continue)
    });
    (stop, debugger.frame_count())
}

#[test]
fn another_thread_can_pause_stop_and_set_a_breakpoint() {
    assert_eq!(interrupted("while (true) {}", Controls::pause), (Stop::Paused, 1));
    assert_eq!(interrupted("while (true) {}", Controls::stop), (Stop::Ended(Ending::Stopped), 0));
    let line_four =
        |controls: &Controls| controls.set_breakpoints(vec![Breakpoint { file: FILE.into(), line: 4 }]);
    assert_eq!(interrupted("while (true)\nn++;", line_four), (Stop::Breakpoint, 1));
}

#[test]
fn a_pause_is_used_up() {
    let compiler = compile(CALLS);
    let mut session = Session::new(&compiler);
    session.controls.pause();
    assert_eq!(session.resume(Step::Continue), Stop::Paused);
    assert_eq!(session.resume(Step::Continue), Stop::Ended(Ending::Exited(6)));
}

#[test]
fn there_is_no_debugger_without_a_program() {
    let compiler = MiniCSharpCompiler::new();
    let error = Debugger::new(&compiler, &RunOptions::default(), Controls::default()).err().unwrap();
    assert_eq!(error.message(), "no program has been compiled");
}
