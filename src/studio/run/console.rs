//! The console that a running program and the window share.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::transcript::{Transcript, Voice};

#[derive(Default)]
pub struct Console {
    state: Mutex<State>,
    /// Wakes a program that reads or sleeps.
    changed: Condvar,
}

#[derive(Default)]
struct State {
    transcript: Transcript,
    input: VecDeque<u8>,
    is_input_closed: bool,
    is_reading: bool,
    is_stopped: bool,
}

impl State {
    fn awaits_input(&self) -> bool {
        self.is_reading && self.input.is_empty() && !self.is_input_closed && !self.is_stopped
    }
}

impl Console {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The program cannot write until `action` returns.
    pub fn with_transcript<T>(&self, action: impl FnOnce(&mut Transcript) -> T) -> T {
        action(&mut self.state().transcript)
    }

    /// Gives the program a line of input, and echoes it.
    pub fn send_line(&self, line: &str) {
        let (mut state, line) = (self.state(), format!("{line}\n"));
        state.transcript.write(Voice::Input, &line);
        state.input.extend(line.bytes());
        self.changed.notify_all();
    }

    pub fn close_input(&self) {
        self.state().is_input_closed = true;
        self.changed.notify_all();
    }

    pub fn stop(&self) {
        self.state().is_stopped = true;
        self.changed.notify_all();
    }

    pub fn is_stopped(&self) -> bool {
        self.state().is_stopped
    }

    pub fn accepts_input(&self) -> bool {
        let state = self.state();
        !state.is_input_closed && !state.is_stopped
    }

    pub fn awaits_input(&self) -> bool {
        self.state().awaits_input()
    }

    /// Waits for input. A stopped program gets an error, lest it go on as if the input had ended.
    pub(super) fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut state = self.state();
        state.is_reading = true;
        state = self
            .changed
            .wait_while(state, |state| state.awaits_input())
            .unwrap_or_else(PoisonError::into_inner);
        state.is_reading = false;
        if state.is_stopped { Err(io::ErrorKind::BrokenPipe.into()) } else { state.input.read(buffer) }
    }

    pub(super) fn sleep(&self, duration: Duration) {
        drop(self.changed.wait_timeout_while(self.state(), duration, |state| !state.is_stopped));
    }
}
