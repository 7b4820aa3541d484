//! The loop around the handlers, which does what they leave to it: limits, deep calls, and the end of a run.

use super::Machine;
use crate::il::{Instruction, TypeId};
use crate::vm::Outcome;
use crate::vm::exec::{self, Exit};
use crate::vm::fault::{Failure, Fault, FaultKind, Trap, exception};
use crate::vm::link::MAX_INLINE_DEPTH;

/// The instructions between two looks at the limit and at the host: a few milliseconds.
const FUEL_SLICE: u64 = 1 << 23;

impl Machine {
    /// Runs the handlers until they pause. Every end of the run, the normal one too, comes as a fault.
    pub fn drive(&mut self) -> Result<(), Fault> {
        if self.exit == Exit::Entered {
            self.check_call()?;
        }
        loop {
            // SAFETY: the registers are as the handlers left them, or at a checked entry of linked code.
            unsafe { exec::run(self) };
            let site = || self.code_at(self.current).site_before(self.current);
            self.uncharged = match self.exit {
                Exit::Finished | Exit::Entered | Exit::OutOfFuel => 0,
                Exit::Paused => site().map_or(0, |site| site.count - 1),
                Exit::Refill | Exit::Trapped(_) | Exit::Faulted => site().map_or(0, |site| site.count),
            };
            match self.exit {
                Exit::Paused => return self.flush().and_then(|()| self.check_fuel()),
                Exit::OutOfFuel => self.check_fuel()?,
                Exit::Entered => self.check_call()?,
                Exit::Refill => self.refill(self.detail[0] as usize)?,
                Exit::Trapped(trap) => return Err(self.describe(trap)),
                Exit::Faulted => return self.fault.take().map_or(Ok(()), Err),
                Exit::Finished => {
                    let has_status =
                        self.program.entry_point.is_some_and(|main| self.program[main].result.is_some());
                    return Err(Box::new(FaultKind::Exit(if has_status {
                        self.registers.integer as i32
                    } else {
                        0
                    })));
                }
            }
        }
    }

    fn flush(&mut self) -> Result<(), Fault> {
        let (console, host) = self.console_and_host();
        console.flush(host)
    }

    fn check_fuel(&mut self) -> Result<(), Fault> {
        self.charge(0)?;
        if self.registers.fuel < 0 {
            self.flush()?;
            if self.host().should_stop() {
                return Err(Box::new(FaultKind::Stopped));
            }
            let count = self.instruction_count();
            if self.relink_at.take_if(|due| *due <= count).is_some() {
                self.relink();
            }
            // The fuel runs out no later than the limit does, or than relinking is due.
            let allowed =
                [self.limits.instructions, self.relink_at].into_iter().flatten().map(|end| end - count);
            let slice = allowed.fold(FUEL_SLICE, u64::min) as i64;
            self.granted += slice.abs_diff(self.registers.fuel);
            self.registers.fuel = slice;
        }
        Ok(())
    }

    /// The checks that the call just made has left out.
    fn check_call(&mut self) -> Result<(), Fault> {
        self.current = std::ptr::null();
        self.check_fuel()?;
        // An inlined call has no record, so near the limit the code without any takes over.
        if self.depth() + MAX_INLINE_DEPTH > self.stacks.max_depth && self.code.mode().fuses() {
            self.enter_exact_code()?;
        }
        let frame_size = self.code_at(self.registers.next).entry_at(self.registers.next).frame_size;
        if self.depth() > self.stacks.max_depth || !self.stacks.has_room(self.registers.frame, frame_size) {
            let message =
                format!("the calls nest more than {} deep; is a recursion endless?", self.depth() - 1);
            return Err(exception("StackOverflowException", message));
        }
        Ok(())
    }

    fn describe(&self, trap: Trap) -> Fault {
        let position = self.frames().next().map(|frame| frame.site.position);
        let instruction =
            position.and_then(|at| self.program[at.method].code()?.instructions.get(at.instruction as usize));
        match (trap, instruction) {
            (Trap::InvalidCast, Some(&(Instruction::CastClass(wanted) | Instruction::Unbox(wanted)))) => {
                let [actual, wanted] =
                    [TypeId(self.detail[0] as u32), wanted].map(|ty| self.program.type_name(ty));
                exception("InvalidCastException", format!("the object is of type '{actual}', not '{wanted}'"))
            }
            _ => trap.fault(self.detail),
        }
    }

    pub fn conclude(&mut self, fault: FaultKind) -> Outcome {
        // The count is checked only now and then, but whatever happens past the limit never happened.
        let fault = self.charge(0).err().map_or(fault, |limit| *limit);
        let fault = match (self.flush(), fault) {
            (Err(unwritten), FaultKind::Exit(_)) => *unwritten,
            (_, fault) => fault,
        };
        let (name, message, limit) = match fault {
            FaultKind::Exit(status) => return Outcome::Exited(status),
            FaultKind::Stopped => return Outcome::Stopped,
            FaultKind::Exception { name, message } => (name, message, None),
            FaultKind::Limit(limit) => {
                let (name, message) = self.limits.describe(limit);
                (name.to_owned(), message, Some(limit))
            }
        };
        Outcome::Failed(Failure { name, message, limit, call_stack: self.call_stack() })
    }
}
