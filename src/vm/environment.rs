//! `InterpretationEnvironment`: starts a program, and does what the handlers leave to it.

use std::ptr::NonNull;
use std::sync::Arc;

use super::console::Console;
use super::exec::{self, Activation, Exit, Registers};
use super::fault::{Failure, Fault, FaultKind, Trap, exception};
use super::heap::Heap;
use super::layout::Layout;
use super::link::{LinkError, LinkMode, MAX_INLINE_DEPTH, link};
use super::machine::{Machine, Memory, Stacks};
use super::{Host, Limits};
use crate::il::{Instruction, TypeId, VerifiedProgram};

/// The instructions between two looks at the limit and at the host: a few milliseconds.
const FUEL_SLICE: i64 = 1 << 23;

/// How to run a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// What `Main` gets.
    pub arguments: Vec<String>,
    pub limits: Limits,
    #[doc(hidden)]
    pub link_mode: LinkMode,
    /// Collect at every allocation.
    #[doc(hidden)]
    pub stress_collector: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// `Main` returned this, or the program gave it to `Environment.Exit`.
    Exited(i32),
    Failed(Failure),
    /// The host asked to stop, or closed the output.
    Stopped,
}

/// What a run has used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// The same on every machine, with and without fusion, and never more than the limit.
    pub instructions: u64,
    pub peak_heap_bytes: u64,
    pub collections: u64,
}

/// One run of a program, with its evaluation stack, activation stack and heap (thesis 4.6).
pub struct InterpretationEnvironment {
    /// Handlers point at the machine, so it must not move.
    pub(super) machine: Box<Machine>,
    outcome: Option<Outcome>,
}

impl InterpretationEnvironment {
    /// Links `program`, and stops just before its entry point.
    pub fn new(program: Arc<VerifiedProgram>, options: &RunOptions) -> Result<Self, LinkError> {
        let heap = Heap::new(options.limits.memory_bytes as usize, options.stress_collector);
        Self::with_state(program, options, Memory::new(heap), Console::new(options.limits.output_bytes))
    }

    /// `memory` is new, or from a program whose types, fields and strings this one only adds to.
    pub(super) fn with_state(
        program: Arc<VerifiedProgram>,
        options: &RunOptions,
        mut memory: Memory,
        console: Console,
    ) -> Result<Self, LinkError> {
        let entry_point = program.entry_point.ok_or(LinkError::NoEntryPoint)?;
        let layout = Layout::new(&program);
        memory.load(&program).map_err(|_| LinkError::NoMemory)?;
        let code = link(&program, &layout, &mut memory, options.link_mode)?;
        let mut stacks = Stacks::new(options.limits.depth, code.largest_frame())?;
        let (frame, first_activation) = (stacks.first_frame(), stacks.first_activation());
        if let [parameter] = program[entry_point].parameters.as_slice() {
            let arguments =
                memory.string_array(parameter.ty, &options.arguments).map_err(|_| LinkError::NoMemory)?;
            // SAFETY: the stack has room for the largest frame, and this is the first argument's slot.
            unsafe { frame.write(arguments.bits()) };
        }
        // SAFETY: the activation stack has room for one record more than the depth limit.
        unsafe { first_activation.write(Activation { return_to: code.finish(), frame }) };
        let registers = Registers::new(code.entry(entry_point), frame, first_activation.wrapping_add(1));
        let machine = Box::new(Machine {
            activation_limit: stacks.activation_limit(),
            type_layouts: layout.types.as_ptr(),
            virtual_tables: code.virtual_tables(),
            registers,
            exit: Exit::Entered,
            detail: [0; 2],
            current: std::ptr::null(),
            memory,
            fault: None,
            program,
            layout,
            code,
            exact_code: None,
            stacks,
            console,
            limits: options.limits,
            granted: 0,
            uncharged: 0,
            pauses: Default::default(),
            host: None,
        });
        Ok(Self { machine, outcome: None })
    }

    /// Runs the program to its end.
    pub fn run(&mut self, host: &mut dyn Host) -> Outcome {
        loop {
            if let Some(outcome) = self.step(host) {
                return outcome;
            }
        }
    }

    /// Runs to the end, or, if linked with [`LinkMode::Stepping`], to just before the next instruction.
    pub fn step(&mut self, host: &mut dyn Host) -> Option<Outcome> {
        if self.outcome.is_none() {
            // SAFETY: only the lifetime is erased, and the pointer is cleared before the borrow ends.
            self.machine.host = Some(unsafe {
                std::mem::transmute::<NonNull<dyn Host + '_>, NonNull<dyn Host>>(NonNull::from(host))
            });
            self.outcome = self.machine.drive().err().map(|fault| self.machine.conclude(*fault));
            self.machine.host = None;
        }
        self.outcome.clone()
    }

    pub fn statistics(&self) -> Statistics {
        let Machine { memory, limits, .. } = &*self.machine;
        Statistics {
            instructions: self.machine.instruction_count().min(limits.instructions.unwrap_or(u64::MAX)),
            peak_heap_bytes: memory.heap.peak as u64,
            collections: memory.heap.collections,
        }
    }
}

impl Machine {
    /// Runs the handlers until they pause. Every end of the run, the normal one too, comes as a fault.
    fn drive(&mut self) -> Result<(), Fault> {
        if self.exit == Exit::Entered {
            self.check_call()?;
        }
        loop {
            // SAFETY: the registers are as the handlers left them, or at a checked entry of linked code.
            unsafe { exec::run(self) };
            let site = self.code_at(self.current).site_before(self.current);
            self.uncharged = match self.exit {
                Exit::Finished | Exit::Entered | Exit::OutOfFuel => 0,
                Exit::Paused => site.map_or(0, |site| site.count - 1),
                Exit::Refill | Exit::Trapped(_) | Exit::Faulted => site.map_or(0, |site| site.count),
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
            // The fuel runs out no later than the limit does.
            let allowed = self.limits.instructions.map_or(u64::MAX, |limit| limit - self.instruction_count());
            let slice = allowed.min(FUEL_SLICE as u64) as i64;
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
        if self.depth() + MAX_INLINE_DEPTH > self.stacks.max_depth && self.code.mode() == LinkMode::Fused {
            let key = self.code_at(self.registers.next).entry_at(self.registers.next).key;
            if self.exact_code.is_none() {
                let linked = link(&self.program, &self.layout, &mut self.memory, LinkMode::OneToOne);
                self.exact_code =
                    Some(linked.map_err(|error| exception("OutOfMemoryException", error.to_string()))?);
            }
            self.registers.next =
                self.exact_code.as_ref().map_or(self.registers.next, |code| code.entry_by_key(key));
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

    fn conclude(&mut self, fault: FaultKind) -> Outcome {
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
