//! The state of a running program, and what handlers and natives can do with it.

mod allocation;
mod driver;
mod relinking;
mod stacks;

use std::ptr::NonNull;
use std::sync::Arc;

pub use allocation::Memory;
pub use relinking::{FRAME_GROWTH, first_linking};
pub use stacks::Stacks;

use super::console::Console;
use super::exec::{Exit, Registers, Word};
use super::fault::Fault;
use super::inspect::Pauses;
use super::layout::{Layout, TypeLayout};
use super::link::Code;
use super::{Host, Limit, Limits};
use crate::il::VerifiedProgram;

/// The fields that handlers read come first, where their offsets are short.
#[repr(C)]
pub struct Machine {
    /// A call that takes the activation stack past this leaves the handlers for closer checks.
    pub activation_limit: *mut super::exec::Activation,
    /// The start of `layout.types`, and of the virtual tables; both are indexed by type.
    pub type_layouts: *const TypeLayout,
    pub virtual_tables: *const *const *const Word,
    /// The registers, while no handler has them.
    pub registers: Registers,
    /// Why the handlers stopped.
    pub exit: Exit,
    /// Numbers for the message of a trap.
    pub detail: [i64; 2],
    /// Inside the operation that is running a native, or that stopped the handlers.
    pub current: *const Word,
    pub memory: Memory,
    pub fault: Option<Fault>,
    pub program: Arc<VerifiedProgram>,
    pub layout: Layout,
    pub code: Code,
    /// The program linked without inlining, once the depth limit is so near that it matters.
    pub exact_code: Option<Code>,
    /// The instruction count at which `code`, being quick, is to be replaced.
    pub relink_at: Option<u64>,
    /// What `code` has replaced. The calls that were then in progress return to it.
    pub quick_code: Option<Code>,
    pub stacks: Stacks,
    pub console: Console,
    pub limits: Limits,
    /// All the fuel ever put in the register. An instruction burns one unit.
    pub granted: u64,
    /// How many instructions of the current activation the fuel register does not show yet.
    pub uncharged: i32,
    pub pauses: Pauses,
    /// Present only while the environment runs.
    pub host: Option<NonNull<dyn Host>>,
}

impl Machine {
    pub fn instruction_count(&self) -> u64 {
        self.granted.wrapping_add_signed(i64::from(self.uncharged) - self.registers.fuel)
    }

    /// Counts `work` more instructions. A native calls this before it does that much work.
    #[inline]
    pub fn charge(&mut self, work: usize) -> Result<(), Fault> {
        self.registers.fuel -= work as i64;
        match self.limits.instructions {
            Some(limit) if self.instruction_count() > limit => Err(Limit::Instructions.into()),
            _ => Ok(()),
        }
    }

    /// Charges for copying, comparing or clearing so many bytes.
    #[inline]
    pub fn charge_bytes(&mut self, bytes: usize) -> Result<(), Fault> {
        const BYTES_PER_INSTRUCTION: usize = 8;
        self.charge(bytes / BYTES_PER_INSTRUCTION)
    }

    pub fn console_and_host(&mut self) -> (&mut Console, &mut dyn Host) {
        let mut host = self.host.expect("only a running machine reaches its host");
        // SAFETY: the environment holds the host's unique borrow for as long as the pointer is set.
        (&mut self.console, unsafe { host.as_mut() })
    }

    pub fn host(&mut self) -> &mut dyn Host {
        self.console_and_host().1
    }
}
