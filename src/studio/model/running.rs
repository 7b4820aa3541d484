//! Starts and steers a session, and shows the user what comes of it.

use std::sync::Arc;

use super::checker::Problems;
use super::{Focus, Studio, Tool, counted};
use crate::analysis::Diagnostic;
use crate::debug::{Breakpoint, Controls, Step, Stop};
use crate::project::Project;
use crate::studio::run::{Inspection, Mode, Phase, Report, Session, Voice};
use crate::{Ending, RuntimeError, Statistics};

impl Studio {
    pub(in crate::studio) fn phase(&self) -> Option<Phase> {
        self.session.as_ref().map(|session| session.phase)
    }

    /// While a program is being debugged, its source must stay as it was compiled.
    pub(in crate::studio) fn is_editable(&self) -> bool {
        !self.session.as_ref().is_some_and(Session::is_debugging)
    }

    pub(super) fn start(&mut self, mode: Mode) {
        let Some(program) = self.workspace.program() else { return };
        let sources = self.workspace.sources(&program);
        let Some(sources) = self.report(sources) else { return };
        let controls = Controls::default();
        controls.set_breakpoints(self.breakpoints(&program));
        self.session = Some(Session::start(program, sources, mode, controls));
        self.status = "Compiling…".into();
    }

    /// Takes a step, starting the debugger if need be.
    pub(super) fn step(&mut self, step: Step) {
        match &mut self.session {
            Some(session) => {
                session.resume(step);
                self.status = "Running…".into();
            }
            None => self.start(Mode::Debug(if step == Step::Continue { step } else { Step::Into })),
        }
    }

    pub(super) fn stop(&mut self) {
        // The compiler cannot be interrupted, so its thread is left to finish unheard.
        if self.session.take_if(|session| session.phase == Phase::Compiling).is_some() {
            self.status = "Compilation stopped".into();
        }
        self.session.iter_mut().for_each(Session::stop);
    }

    fn breakpoints(&self, program: &Project) -> Vec<Breakpoint> {
        let mut breakpoints = Vec::new();
        for document in &self.workspace.documents {
            if let Some(file) = self.workspace.name_in(program, document) {
                let lines = document.buffer.breakpoints.iter();
                breakpoints.extend(lines.map(|&line| Breakpoint { file: file.into(), line }));
            }
        }
        breakpoints
    }

    /// Tells a running debugger that the breakpoints have changed.
    pub(in crate::studio) fn send_breakpoints(&self) {
        if let Some(session) = &self.session {
            session.controls.set_breakpoints(self.breakpoints(&session.program));
        }
    }

    pub(super) fn is_newly_awaiting_input(&self) -> bool {
        self.console.awaits_input() && !self.was_awaiting_input
    }

    pub(in crate::studio) fn send_input(&mut self) {
        self.console.send_line(&std::mem::take(&mut self.console_input));
        self.was_awaiting_input = false;
        self.status = "Running…".into();
    }

    /// What has been typed but not sent goes first.
    pub(in crate::studio) fn end_input(&mut self) {
        if !self.console_input.is_empty() {
            self.send_input();
        }
        self.console.close_input();
        self.status = "Running…".into();
    }

    pub(super) fn follow_session(&mut self) {
        while let Some(report) = self.session.as_mut().and_then(Session::poll) {
            match report {
                Report::Compiled { diagnostics, will_run } => self.show_compilation(diagnostics, will_run),
                Report::Halted(stop) => self.show_halt(stop),
                Report::Inspected(inspection) => self.show_inspection(*inspection),
                Report::Ended(ending, statistics) => self.show_ending(ending, statistics),
                Report::Lost => {
                    self.alert = Some("The run was cut short by a fault in Studio itself.".into())
                }
            }
        }
        self.session.take_if(|session| session.phase == Phase::Over);
        if self.is_newly_awaiting_input() {
            self.was_awaiting_input = true;
            (self.layout.tool, self.focus) = (Some(Tool::Console), Some(Focus::Console));
            self.status = "The program is waiting for input".into();
        }
    }

    fn show_compilation(&mut self, diagnostics: Vec<Diagnostic>, will_run: bool) {
        let Some(session) = &mut self.session else { return };
        let (program, sources) = (session.program.clone(), std::mem::take(&mut session.sources));
        let problems = Problems { program, sources, diagnostics, obstacle: None };
        if will_run {
            (self.console, self.failure, self.was_awaiting_input) =
                (Arc::clone(&session.console), None, false);
            self.run_count += 1;
            self.layout.tool = Some(Tool::Console);
            self.status = "Running…".into();
        } else {
            let outcome = if problems.errors() > 0 { "failed" } else { "succeeded" };
            let (errors, warnings) =
                (counted(problems.errors(), "error"), counted(problems.warnings(), "warning"));
            self.status = format!("Compilation {outcome}: {errors}, {warnings}");
            if !problems.diagnostics.is_empty() {
                self.layout.tool = Some(Tool::ErrorList);
            }
        }
        self.checker.problems = problems;
    }

    fn show_halt(&mut self, stop: Stop) {
        self.status = match stop {
            Stop::Breakpoint => "Paused at a breakpoint".into(),
            Stop::Ended(Ending::Failed(error)) => {
                self.show_error(&error);
                format!("Paused at a run-time error: {}", error.name())
            }
            _ => "Paused".into(),
        };
    }

    /// Also goes to the source of the inspected frame, unless that is where the last inspection was.
    fn show_inspection(&mut self, inspection: Inspection) {
        let Some(session) = &mut self.session else { return };
        let has_moved =
            session.inspection.as_ref().map(Inspection::current_frame) != Some(inspection.current_frame());
        let place = inspection.current_frame().and_then(|frame| frame.location.clone());
        let folder = session.program.folder().to_owned();
        session.inspection = Some(inspection);
        if let Some(place) = place.filter(|_| has_moved) {
            self.show_place(&folder.join(place.file), place.line, place.column);
        }
    }

    fn show_error(&mut self, error: &RuntimeError) {
        let Some(session) = self.session.as_ref().filter(|_| self.failure.is_none()) else { return };
        self.console.with_transcript(|transcript| transcript.announce(Voice::Error, &error.to_string()));
        self.failure =
            error.location().map(|place| (session.program.folder().join(&place.file), place.clone()));
        self.layout.tool = Some(Tool::Console);
    }

    fn show_ending(&mut self, ending: Ending, statistics: Statistics) {
        // A program that ends by itself may surprise someone who is still typing its input.
        if self.console.is_stopped() || !self.is_editable() {
            self.focus = Some(Focus::Editor);
        }
        self.status = match ending {
            _ if self.console.is_stopped() => "The program was stopped".into(),
            Ending::Exited(code) => format!("The program ended with exit code {code}"),
            Ending::Failed(error) => {
                self.show_error(&error);
                format!("The program failed with {}", error.name())
            }
            Ending::Stopped => "The program was stopped".into(),
        };
        let summary =
            format!("[{} after {}]", self.status, counted(statistics.instructions as usize, "instruction"));
        self.console.with_transcript(|transcript| transcript.announce(Voice::Studio, &summary));
    }
}
