//! A safe view of a program that runs in steps: what the debugger and the trace are built on.
//!
//! Slots have no tags, so every value is read by the type that the verifier found for it. Whatever
//! is read borrows the [`Stepper`], and so cannot be kept while the program runs and collects.

mod calls;
mod pauses;
mod values;

use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use calls::Call;
pub use pauses::Pauses;
pub use values::{Datum, ObjectId, ObjectView};

use super::exec::Activation;
use super::{
    Host, InterpretationEnvironment, LinkError, LinkMode, Outcome, Position, RunOptions, Statistics,
};
use crate::il::VerifiedProgram;

/// A run that pauses before chosen instructions, at first before all.
pub struct Stepper {
    environment: InterpretationEnvironment,
    objects: RefCell<values::ObjectTable>,
    /// False once the program has ended in any way but an error.
    has_calls: bool,
}

impl Stepper {
    /// While `interrupt` is set, the run pauses before every instruction, the library's too.
    pub fn new(
        program: Arc<VerifiedProgram>,
        options: &RunOptions,
        interrupt: Arc<AtomicBool>,
    ) -> Result<Self, LinkError> {
        let options = RunOptions { link_mode: LinkMode::Stepping, ..options.clone() };
        let mut environment = InterpretationEnvironment::new(program, &options)?;
        environment.machine.pauses.interrupt = interrupt;
        Ok(Self { environment, objects: RefCell::default(), has_calls: true })
    }

    pub fn program(&self) -> &Arc<VerifiedProgram> {
        &self.environment.machine.program
    }

    /// `deepest` gives for each instruction the greatest [`depth`](Self::depth) to pause at; 0 is never.
    pub fn pause_where(&mut self, deepest: impl Fn(Position) -> usize) {
        let machine = &mut *self.environment.machine;
        let bottom = machine.stacks.first_activation().addr();
        let highest = |at| bottom.saturating_add(deepest(at).saturating_mul(size_of::<Activation>()));
        let tables = machine.program.method_ids().map(|method| {
            let length = machine.program[method].code().map_or(0, |code| code.instructions.len() as u32);
            (0..length).map(|instruction| highest(Position { method, instruction })).collect()
        });
        machine.pauses.highest = tables.collect();
    }

    /// Runs to the next pause, or gives the end of the run.
    pub fn resume(&mut self, host: &mut dyn Host) -> Option<Outcome> {
        let collections = self.statistics().collections;
        let outcome = self.environment.step(host);
        if self.statistics().collections != collections {
            self.objects.get_mut().forget_all();
        }
        self.has_calls = matches!(outcome, None | Some(Outcome::Failed(_)));
        outcome
    }

    /// How many calls are in progress, with those of the library.
    pub fn depth(&self) -> usize {
        self.environment.machine.depth()
    }

    /// The instruction that the run has paused before, which may be the library's.
    pub fn position(&self) -> Option<Position> {
        self.environment.machine.frames().next().map(|frame| frame.site.position)
    }

    pub fn statistics(&self) -> Statistics {
        self.environment.statistics()
    }
}
