//! A compilation, a run or a debugging session on a worker thread, as the window sees it.

mod console;
mod host;
mod inspection;
mod transcript;
mod worker;

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};

pub use console::Console;
pub use inspection::{Inspection, PAGE, Query, Row, RowKind};
pub use transcript::{Line, Voice};

use crate::analysis::Diagnostic;
use crate::debug::{Controls, Step, Stop};
use crate::project::Project;
use crate::{Ending, Statistics};

/// The name and the text of each file of a program.
pub type Sources = Vec<(String, String)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Compile,
    Run,
    /// With the first step to take.
    Debug(Step),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Compiling,
    Running,
    /// The debugger waits for the user.
    Halted,
    Over,
}

/// From the window to a halted worker.
enum Request {
    Resume(Step),
    Inspect(Query),
}

/// From the worker to the window.
pub enum Report {
    Compiled {
        diagnostics: Vec<Diagnostic>,
        will_run: bool,
    },
    Halted(Stop),
    Inspected(Box<Inspection>),
    Ended(Ending, Statistics),
    /// The worker is gone without a word, which is a fault of ours.
    Lost,
}

pub struct Session {
    pub program: Project,
    pub sources: Sources,
    pub mode: Mode,
    pub phase: Phase,
    pub console: Arc<Console>,
    pub controls: Controls,
    /// What the user has chosen to see of the halted program, and the latest answer.
    pub query: Query,
    pub inspection: Option<Inspection>,
    unanswered_queries: usize,
    requests: Sender<Request>,
    reports: Receiver<Report>,
}

impl Session {
    pub fn start(program: Project, sources: Sources, mode: Mode, controls: Controls) -> Self {
        let (requests, worker_requests) = mpsc::channel();
        let (worker_reports, reports) = mpsc::channel();
        let console = Arc::new(Console::default());
        let worker = worker::Worker {
            program: program.clone(),
            host: host::StudioHost::new(Arc::clone(&console), program.folder()),
            controls: controls.clone(),
            requests: worker_requests,
            reports: worker_reports,
        };
        let worker_sources = sources.clone();
        std::thread::spawn(move || worker.work(worker_sources, mode));
        Self {
            program,
            sources,
            mode,
            phase: Phase::Compiling,
            console,
            controls,
            query: Query::default(),
            inspection: None,
            unanswered_queries: 0,
            requests,
            reports,
        }
    }

    pub fn is_debugging(&self) -> bool {
        matches!(self.mode, Mode::Debug(_))
    }

    /// Whether news may come without the user doing anything.
    pub fn is_busy(&self) -> bool {
        match self.phase {
            Phase::Halted => self.unanswered_queries > 0,
            _ => !self.console.awaits_input(),
        }
    }

    /// Takes the worker's next report, and follows it with the phase.
    pub fn poll(&mut self) -> Option<Report> {
        let report = match self.reports.try_recv() {
            Ok(report) => report,
            Err(TryRecvError::Disconnected) if self.phase != Phase::Over => Report::Lost,
            Err(_) => return None,
        };
        match report {
            Report::Compiled { will_run: true, .. } => self.phase = Phase::Running,
            Report::Compiled { .. } | Report::Ended(..) | Report::Lost => self.phase = Phase::Over,
            Report::Halted(_) => {
                self.phase = Phase::Halted;
                self.query.return_to_top();
                self.inspect();
                // The halt and the Stop command have crossed.
                if self.console.is_stopped() {
                    self.stop();
                }
            }
            Report::Inspected(_) => self.unanswered_queries -= 1,
        }
        Some(report)
    }

    /// Asks the halted worker for what `query` names.
    pub fn inspect(&mut self) {
        if self.phase == Phase::Halted && self.requests.send(Request::Inspect(self.query.clone())).is_ok() {
            self.unanswered_queries += 1;
        }
    }

    pub fn resume(&mut self, step: Step) {
        if self.phase == Phase::Halted && self.requests.send(Request::Resume(step)).is_ok() {
            self.phase = Phase::Running;
        }
    }

    /// Ends the program, whether it computes, sleeps, reads or is halted.
    pub fn stop(&mut self) {
        self.controls.stop();
        self.console.stop();
        self.resume(Step::Continue);
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.stop();
    }
}
