//! The debugger and the dumps in the languages other than MiniC#.

use minicsharp::Ending;
use minicsharp::debug::{Step, Stop};

use crate::session::{Session, compile_file, declarations};
use crate::support::run_file;

const FLP: &str = "int total = 1; // global
int twice(int n) {
    return 2 * n; // twice
}
int main() {
    int i; // local
    while (i < 2) { // while
        if (i == 0) { // if
            total = twice(total); // then
        } else {
            print(total); // else
        }
        i = i + 1; // step
    }
    return 0; // return
}";

const MONOLOG: &str = "string word = \"žár\"; // word
[int] items; // list
for (int i = 0; i < 1; i++) { // for
    int n = 1; // outer
    {
        int n = 2; // inner
        items += n; // append
    }
}
println($items[3]); // fail";

const PASCAL: &str = "program (nested);
procedure outer;
    integer n := 2;
    procedure inner;
    begin
        n := n * n;
    end;
begin
    call inner;
end;
begin
    call outer;
end.";

#[test]
fn flp_steps_by_its_lines() {
    let compiler = compile_file("test.flp", FLP);
    let mut session = Session::new(&compiler);
    session.run_to("local");
    assert_eq!(declarations(&session.debugger.statics()), "long total = 1L");
    let lines = session.lines_by(Step::Into);
    assert!(lines.starts_with("while if then twice then step while if else step while return"), "{lines}");
}

#[test]
fn monolog_shows_its_strings_and_the_innermost_of_a_name() {
    let compiler = compile_file("test.mono", MONOLOG);
    let mut session = Session::new(&compiler);
    session.run_to("append");
    assert_eq!(declarations(&session.state(0).locals), "long i = 0L; long n = 2L");
    assert_eq!(session.debugger.statics()[0].value.text, "MonologString#1 \"žár\"");
    let Stop::Ended(Ending::Failed(error)) = session.resume(Step::Continue) else { panic!("no error") };
    assert!(error.to_string().ends_with("^\n   at <program>() in test.mono(10,10)"), "{error}");
}

#[test]
fn a_nested_procedure_reaches_the_variables_around_it() {
    let compiler = compile_file("test.pln", PASCAL);
    let mut session = Session::new(&compiler);
    let lines = [(); 5].map(|()| {
        session.resume(Step::Into);
        session.line()
    });
    assert_eq!(lines, ["call outer;", "integer n := 2;", "call inner;", "n := n * n;", "end;"]);
    assert_eq!(declarations(&session.open(&session.state(0).arguments[0])), "int n = 4");
}

#[test]
fn each_language_has_every_dump_and_the_trace() {
    for (name, source) in [("test.flp", FLP), ("test.mono", MONOLOG), ("test.pln", PASCAL)] {
        let signs = [
            ("tokens", " number       2\n"),
            ("ast", " Literal 2\n"),
            ("il", ": LoadConstant 2"),
            ("cfg", "digraph"),
        ];
        for (form, sign) in signs {
            let output = run_file(name, source, &[&format!("/dump:{form}")], b"");
            assert!(output.status == Some(0) && output.stdout.contains(sign), "{form} of {name}: {output:?}");
        }
        assert!(run_file(name, source, &["/trace"], b"").stderr.contains("enter <program>()\n"));
    }
}
