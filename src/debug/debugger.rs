//! Runs a program from one stop to the next.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::controls::Requests;
use super::lines::LineTable;
use super::values::Describer;
use super::{Controls, Frame, FrameState, Handle, Variable};
use crate::source::{SourceMap, Span};
use crate::vm::Position;
use crate::vm::inspect::{Call, Stepper};
use crate::{Ending, Host, MiniCSharpCompiler, RunOptions, RuntimeError, Statistics};

/// How far to run. A breakpoint on the way stops any step, and none stops in the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Continue,
    /// To the next line, in whichever method.
    Into,
    /// To the next line of this call, or back to the caller.
    Over,
    /// Back to the caller.
    Out,
    Instruction,
}

/// Why [`Debugger::resume`] has returned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Stepped,
    Breakpoint,
    Paused,
    /// After a run-time error, the frames and the objects are still there to look at.
    Ended(Ending),
}

/// One run of a program, which can be looked into whenever it is stopped.
pub struct Debugger<'c> {
    stepper: Stepper,
    describer: Describer,
    sources: &'c SourceMap,
    lines: LineTable,
    controls: Controls,
    ending: Option<Ending>,
    /// Whether the last stop was for a line, so that the whole statement is what runs next.
    is_at_statement: bool,
}

const NEVER: usize = 0;
const AT_ANY_DEPTH: usize = usize::MAX;

/// The reasons to stop, as they were when the controls were last read.
struct Goal {
    step: Step,
    /// The depth of calls at which the step began.
    depth: usize,
    wants_pause: bool,
    breakpoints: FxHashSet<Span>,
}

impl Goal {
    /// The reason to stop before the instruction `at`, and the greatest depth at which it holds.
    fn reason(&self, at: Position, is_own: bool, lines: &LineTable) -> (Stop, usize) {
        let point = lines.point(at);
        let entered_line = point.filter(|point| point.enters_line).map(|point| point.line);
        match self.step {
            _ if entered_line.is_some_and(|line| self.breakpoints.contains(&line)) => {
                (Stop::Breakpoint, AT_ANY_DEPTH)
            }
            _ if is_own && self.wants_pause => (Stop::Paused, AT_ANY_DEPTH),
            Step::Instruction if is_own => (Stop::Stepped, AT_ANY_DEPTH),
            Step::Into if entered_line.is_some() => (Stop::Stepped, AT_ANY_DEPTH),
            Step::Over if entered_line.is_some() => (Stop::Stepped, self.depth),
            Step::Into | Step::Over | Step::Out if point.is_some() => (Stop::Stepped, self.depth - 1),
            _ => (Stop::Stepped, NEVER),
        }
    }
}

impl<'c> Debugger<'c> {
    /// Nothing has run yet, and there are no frames: [`Step::Into`] goes to the first line.
    pub fn new(
        compiler: &'c MiniCSharpCompiler,
        options: &RunOptions,
        controls: Controls,
    ) -> Result<Self, RuntimeError> {
        let stepper = super::start(compiler, options, Arc::clone(&controls.interrupt))?;
        let (program, sources) = (stepper.program(), compiler.sources());
        let (describer, lines) = (Describer::new(program), LineTable::new(program, sources));
        Ok(Self { stepper, describer, sources, lines, controls, ending: None, is_at_statement: false })
    }

    /// Runs until the next stop. By then the host has all the output so far.
    pub fn resume(&mut self, host: &mut dyn Host, step: Step) -> Stop {
        let stop = self.ending.clone().map_or_else(|| self.run(host, step), Stop::Ended);
        self.controls.note_paused();
        self.is_at_statement = step != Step::Instruction && matches!(stop, Stop::Stepped | Stop::Breakpoint);
        if let Stop::Ended(ending) = &stop {
            self.ending = Some(ending.clone());
        }
        stop
    }

    /// The VM itself passes the instructions that are no reason to stop, so this goes round only
    /// when the controls interrupt it.
    fn run(&mut self, host: &mut dyn Host, step: Step) -> Stop {
        let (program, depth) = (Arc::clone(self.stepper.program()), self.stepper.depth());
        let (mut has_run, mut outcome) = (false, None);
        loop {
            let Requests { pause, stop, breakpoints } = self.controls.read();
            if stop {
                return Stop::Ended(Ending::Stopped);
            }
            if let Some(outcome) = outcome {
                return Stop::Ended(Ending::new(outcome, &program, self.sources));
            }
            let lines =
                breakpoints.iter().filter_map(|line| self.lines.resolve(line, &program, self.sources));
            let goal = Goal { step, depth, wants_pause: pause, breakpoints: lines.collect() };
            let reason = |at: Position| goal.reason(at, !program[at.method].in_library, &self.lines);
            if let Some((stop, deepest)) = self.stepper.position().filter(|_| has_run).map(reason)
                && self.stepper.depth() <= deepest
            {
                return stop;
            }
            self.stepper.pause_where(|at| reason(at).1);
            (has_run, outcome) = (true, self.stepper.resume(host));
        }
    }

    pub fn statistics(&self) -> Statistics {
        self.stepper.statistics()
    }

    /// How many calls of the program's own methods are in progress.
    pub fn frame_count(&self) -> usize {
        self.calls().count()
    }

    /// A part of the activation stack, on which the innermost call is number 0.
    pub fn frames(&self, range: Range<usize>) -> Vec<Frame> {
        let calls = self.calls().take(range.end).skip(range.start);
        calls.map(|(call, span)| Frame::new(&call, span, self.stepper.program(), self.sources)).collect()
    }

    pub fn frame_state(&self, frame: usize) -> Option<FrameState> {
        let (call, span) = self.calls().nth(frame)?;
        Some(FrameState::new(&call, span, &self.describer, self.sources))
    }

    /// The static fields of the program's own classes, or its global variables.
    pub fn statics(&self) -> Vec<Variable> {
        self.describer.statics(&self.stepper)
    }

    /// Some of the fields or elements of an object. A handle from before the last
    /// [`resume`](Self::resume) gives those of the same object, or nothing.
    pub fn children(&self, handle: Handle, range: Range<usize>) -> Vec<Variable> {
        self.stepper.object(handle).map_or(Vec::new(), |object| self.describer.children(object, range))
    }

    /// The calls in progress, each with the source that it has come to.
    fn calls(&self) -> impl Iterator<Item = (Call<'_>, Span)> {
        let calls = self.stepper.calls().take_while(|_| self.ending != Some(Ending::Stopped));
        calls.enumerate().map(|(number, call)| {
            let point = self.lines.point(call.position).filter(|_| number == 0 && self.is_at_statement);
            let span =
                point.map_or(call.code.spans[call.position.instruction as usize], |point| point.statement);
            (call, span)
        })
    }
}
