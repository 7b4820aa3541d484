//! What another thread can ask of a debugger while the program runs.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::lines::LineTable;
use crate::MiniCSharpCompiler;

/// A line to stop at, each time that the program comes to it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Breakpoint {
    /// As it was named to the compiler.
    pub file: String,
    pub line: usize,
}

impl Breakpoint {
    /// The line that the program will stop at, if any. Inside a statement of several lines that is
    /// the statement's first, and otherwise the next line of the method that has code.
    pub fn effective_line(&self, compiler: &MiniCSharpCompiler) -> Option<usize> {
        let (program, sources) = (compiler.program()?, compiler.sources());
        let line = LineTable::new(program, sources).resolve(self, program, sources)?;
        Some(sources.file(line)?.line_of(line.start))
    }
}

/// The buttons of one run. Its clones are the same buttons.
#[derive(Clone, Debug, Default)]
pub struct Controls {
    requests: Arc<Mutex<Requests>>,
    /// Set when the requests have changed. The VM looks at it before every instruction.
    pub(super) interrupt: Arc<AtomicBool>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Requests {
    pub pause: bool,
    pub stop: bool,
    pub breakpoints: Vec<Breakpoint>,
}

impl Controls {
    /// Pauses before the next of the program's own instructions.
    pub fn pause(&self) {
        self.request(|requests| requests.pause = true);
    }

    /// Ends the run. A host that is waiting for input has to return by itself.
    pub fn stop(&self) {
        self.request(|requests| requests.stop = true);
    }

    /// Replaces all the breakpoints.
    pub fn set_breakpoints(&self, breakpoints: Vec<Breakpoint>) {
        self.request(|requests| requests.breakpoints = breakpoints);
    }

    /// The requests as they are now. Any later one interrupts the run again.
    pub(super) fn read(&self) -> Requests {
        let requests = self.lock();
        self.interrupt.store(false, Ordering::Relaxed);
        requests.clone()
    }

    pub(super) fn note_paused(&self) {
        self.lock().pause = false;
    }

    fn request(&self, change: impl FnOnce(&mut Requests)) {
        let mut requests = self.lock();
        change(&mut requests);
        self.interrupt.store(true, Ordering::Relaxed);
    }

    fn lock(&self) -> MutexGuard<'_, Requests> {
        self.requests.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
