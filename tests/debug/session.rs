//! Drives the debugger as a user does. A comment such as `// loop` gives a line of the program a name.

use minicsharp::debug::{Breakpoint, Controls, Debugger, FrameState, Step, Stop, Variable};
use minicsharp::source::SourceFile;
use minicsharp::{Ending, MemoryHost, MiniCSharpCompiler, RunOptions};

pub const FILE: &str = "test.cs";

pub fn compile(source: &str) -> MiniCSharpCompiler {
    compile_file(FILE, source)
}

pub fn compile_file(name: &str, source: &str) -> MiniCSharpCompiler {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source(name, source);
    assert!(compiler.compile(), "{:#?}", compiler.errors());
    compiler
}

pub struct Session<'c> {
    pub debugger: Debugger<'c>,
    pub controls: Controls,
    pub host: MemoryHost,
    file: &'c SourceFile,
}

impl<'c> Session<'c> {
    pub fn new(compiler: &'c MiniCSharpCompiler) -> Self {
        Self::with_options(compiler, &RunOptions::default())
    }

    pub fn with_options(compiler: &'c MiniCSharpCompiler, options: &RunOptions) -> Self {
        let (controls, file) = (Controls::default(), compiler.sources().user_files().next().unwrap());
        let debugger = Debugger::new(compiler, options, controls.clone()).unwrap();
        Self { debugger, controls, host: MemoryHost::default(), file }
    }

    pub fn breakpoint(&self, name: &str) -> Breakpoint {
        let index = self.file.text().lines().position(|line| line.ends_with(&format!("// {name}"))).unwrap();
        Breakpoint { file: self.file.name().into(), line: index + 1 }
    }

    pub fn break_at(&self, names: &[&str]) {
        self.controls.set_breakpoints(names.iter().map(|name| self.breakpoint(name)).collect());
    }

    pub fn run_to(&mut self, name: &str) {
        self.break_at(&[name]);
        assert_eq!(self.resume(Step::Continue), Stop::Breakpoint);
        self.break_at(&[]);
    }

    pub fn resume(&mut self, step: Step) -> Stop {
        self.debugger.resume(&mut self.host, step)
    }

    /// Gives the name of the error.
    pub fn run_to_error(&mut self) -> String {
        match self.resume(Step::Continue) {
            Stop::Ended(Ending::Failed(error)) => error.name().to_owned(),
            other => panic!("no error, but {other:?}"),
        }
    }

    /// The name of a line, or else its text.
    pub fn line_name(&self, line: usize) -> &'c str {
        self.file.text().lines().nth(line - 1).unwrap().rsplit("// ").next().unwrap().trim()
    }

    pub fn line(&self) -> &'c str {
        self.line_name(self.debugger.frames(0..1)[0].location.as_ref().unwrap().line)
    }

    /// The lines that `step` stops at, up to the end of the program.
    pub fn lines_by(&mut self, step: Step) -> String {
        let mut lines = Vec::new();
        while !matches!(self.resume(step), Stop::Ended(_)) {
            lines.push(self.line());
        }
        lines.join(" ")
    }

    pub fn state(&self, frame: usize) -> FrameState {
        self.debugger.frame_state(frame).unwrap()
    }

    pub fn stack(&self, frame: usize) -> Vec<String> {
        self.state(frame)
            .evaluation_stack
            .iter()
            .map(|value| format!("{} {}", value.type_name, value.text))
            .collect()
    }

    pub fn open(&self, variable: &Variable) -> Vec<Variable> {
        let children = variable.value.children.unwrap();
        self.debugger.children(children.handle, 0..children.count)
    }
}

/// `int count = 3; string name = "a"`
pub fn declarations(variables: &[Variable]) -> String {
    let declaration =
        |Variable { name, value }: &Variable| format!("{} {name} = {}", value.type_name, value.text);
    variables.iter().map(declaration).collect::<Vec<_>>().join("; ")
}
