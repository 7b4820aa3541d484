//! `/trace`: each of the program's own instructions as it runs, with the evaluation stack that it finds.

use std::fmt::Write;
use std::sync::Arc;

use super::values::Describer;
use super::{Value, Variable};
use crate::il::excerpt::{LineComments, one_line};
use crate::il::{self, Instruction};
use crate::source::SourceMap;
use crate::vm::inspect::Call;
use crate::{Ending, Host, MiniCSharpCompiler, Run, RunOptions, Statistics, Stream};

/// The column of the instructions, and the most characters of one.
const INSTRUCTION_WIDTH: usize = 40;
const WIDEST_INSTRUCTION: usize = 100;
/// Of a deeper stack, only so many values at the top are shown.
const SHOWN_VALUES: usize = 8;

/// Runs the compiled program as `interpret` does, and writes the trace to the host's error stream.
pub fn trace(compiler: &MiniCSharpCompiler, host: &mut dyn Host, options: &RunOptions) -> Run {
    let mut stepper = match super::start(compiler, options, Arc::default()) {
        Ok(stepper) => stepper,
        Err(error) => return Run { ending: Ending::Failed(error), statistics: Statistics::default() },
    };
    let (program, sources) = (Arc::clone(stepper.program()), compiler.sources());
    stepper.pause_where(|at| if program[at.method].in_library { 0 } else { usize::MAX });
    let mut tracer = Tracer {
        describer: Describer::new(&program),
        sources,
        comments: LineComments::default(),
        depth: None,
    };
    let ending = loop {
        if let Some(outcome) = stepper.resume(host) {
            break Ending::new(outcome, &program, sources);
        }
        let text = stepper.calls().next().map_or(String::new(), |call| tracer.lines(&call, stepper.depth()));
        if host.write(Stream::Error, text.as_bytes()).is_err() {
            break Ending::Stopped;
        }
    };
    Run { ending, statistics: stepper.statistics() }
}

struct Tracer<'c> {
    describer: Describer,
    sources: &'c SourceMap,
    comments: LineComments,
    /// The depth of the call that the last instruction was in, unless that was its `Return`.
    depth: Option<usize>,
}

impl Tracer<'_> {
    /// The line of the instruction that `call` is about to run, under the headings that it needs.
    fn lines(&mut self, call: &Call<'_>, depth: usize) -> String {
        let (index, instruction) = (call.position.instruction, call.instruction());
        let mut text = String::new();
        if self.depth != Some(depth) {
            text = self.heading(call);
            self.comments = LineComments::default();
        }
        self.depth = (instruction != Instruction::Return).then_some(depth);
        if let Some(comment) = self.comments.before(call.code.spans[index as usize], self.sources) {
            let _ = writeln!(text, "  {comment}");
        }
        let instruction = il::instruction_text(self.describer.program(), call.position.method, instruction);
        let instruction = one_line(&instruction, WIDEST_INSTRUCTION);
        let _ = writeln!(text, "{index:>4}: {instruction:INSTRUCTION_WIDTH$} [{}]", self.stack(call));
        text
    }

    fn heading(&self, call: &Call<'_>) -> String {
        let program = self.describer.program();
        if call.position.instruction > 0 {
            return format!("back in {}\n", program.method_signature(call.position.method));
        }
        let declaration = |Variable { name, value }| format!("{} {name} = {}", value.type_name, value.text);
        let arguments: Vec<String> = self.describer.arguments(call).into_iter().map(declaration).collect();
        format!("enter {}({})\n", program.method_name(call.position.method), arguments.join(", "))
    }

    fn stack(&self, call: &Call<'_>) -> String {
        let stack = call.evaluation_stack();
        let left_out = stack.len().saturating_sub(SHOWN_VALUES);
        let values = stack.skip(left_out).map(|(ty, datum)| typed(self.describer.value(ty, datum)));
        let shown: Vec<String> =
            (left_out > 0).then(|| format!("{left_out} more")).into_iter().chain(values).collect();
        shown.join(", ")
    }
}

/// `int 5`, `Shape Circle#1`; but `Circle#1`, `int[3]#2` and `null` say their type themselves.
fn typed(Value { type_name, text, .. }: Value) -> String {
    let first_word = |text: &str| text.find(['#', '[', '.']).unwrap_or(text.len());
    if text[..first_word(&text)] == type_name[..first_word(&type_name)] {
        text
    } else {
        format!("{type_name} {text}")
    }
}
