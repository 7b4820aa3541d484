//! The thread that compiles and runs a program.

use std::sync::mpsc::{Receiver, Sender};

use super::host::StudioHost;
use super::{Inspection, Mode, Report, Request, Sources};
use crate::analysis::Diagnostic;
use crate::debug::{Controls, Debugger, Step, Stop};
use crate::project::Project;
use crate::{Ending, MiniCSharpCompiler, RunOptions, Statistics};

pub struct Worker {
    pub program: Project,
    pub host: StudioHost,
    pub controls: Controls,
    pub requests: Receiver<Request>,
    pub reports: Sender<Report>,
}

impl Worker {
    /// Gives none if the window has lost interest.
    pub fn work(mut self, sources: Sources, mode: Mode) -> Option<()> {
        let mut compiler = MiniCSharpCompiler::new();
        compiler.set_strict(self.program.strict);
        self.program.main_class.iter().for_each(|class| compiler.set_main_class(class));
        sources.into_iter().for_each(|(name, text)| compiler.add_source(name, text));
        let will_run = compiler.compile() && mode != Mode::Compile;
        let diagnostics = compiler.errors().iter().map(|error| Diagnostic::new(error, compiler.sources()));
        self.report(Report::Compiled { diagnostics: diagnostics.collect(), will_run })?;
        if !will_run {
            return Some(());
        }
        let options = RunOptions { arguments: self.program.arguments.clone(), ..RunOptions::default() };
        let (ending, statistics) = match mode {
            Mode::Debug(step) => match Debugger::new(&compiler, &options, self.controls.clone()) {
                Ok(mut debugger) => (self.debug(&mut debugger, step)?, debugger.statistics()),
                Err(error) => (Ending::Failed(error), Statistics::default()),
            },
            _ => {
                let run = compiler.interpret(&mut self.host, &options);
                (run.ending, run.statistics)
            }
        };
        self.report(Report::Ended(ending, statistics))
    }

    /// A run-time error halts the program like a breakpoint; whatever step comes next ends it.
    fn debug(&mut self, debugger: &mut Debugger, mut step: Step) -> Option<Ending> {
        loop {
            let stop = debugger.resume(&mut self.host, step);
            let failure = match &stop {
                Stop::Ended(failure @ Ending::Failed(_)) => Some(failure.clone()),
                Stop::Ended(ending) => return Some(ending.clone()),
                _ => None,
            };
            self.report(Report::Halted(stop))?;
            step = self.answer_queries(debugger)?;
            if failure.is_some() {
                return failure;
            }
        }
    }

    fn answer_queries(&self, debugger: &Debugger) -> Option<Step> {
        loop {
            match self.requests.recv().ok()? {
                Request::Resume(step) => return Some(step),
                Request::Inspect(query) => {
                    self.report(Report::Inspected(Box::new(Inspection::new(debugger, &query))))?;
                }
            }
        }
    }

    fn report(&self, report: Report) -> Option<()> {
        self.reports.send(report).ok()
    }
}
