//! `InterpretationEnvironment`: one run of a program, from its start to its outcome.

use std::ptr::NonNull;
use std::sync::Arc;

use super::console::Console;
use super::exec::{Activation, Exit, Registers};
use super::fault::Failure;
use super::heap::Heap;
use super::layout::Layout;
use super::link::{LinkError, LinkMode, link};
use super::machine::{FRAME_GROWTH, Machine, Memory, Stacks, first_linking};
use super::{Host, Limits};
use crate::il::VerifiedProgram;

/// How to run a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// What `Main` gets.
    pub arguments: Vec<String>,
    pub limits: Limits,
    #[doc(hidden)]
    pub link_mode: LinkMode,
    /// Start with quick code whatever the program's size, and link again at this instruction count.
    #[doc(hidden)]
    pub relink_at: Option<u64>,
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
        let (mode, relink_at) = first_linking(&program, options);
        let code = link(&program, &layout, &mut memory, mode, None)?;
        let frame_room = code.largest_frame() + relink_at.map_or(0, |_| FRAME_GROWTH);
        let mut stacks = Stacks::new(options.limits.depth, frame_room)?;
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
            activation_limit: stacks.activation_limit(code.largest_frame()).ok_or(LinkError::NoMemory)?,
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
            relink_at,
            quick_code: None,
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
