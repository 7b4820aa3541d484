//! Changes the code of a running program: from quick to fused once it has run long, and to exact
//! near the depth limit.

use super::Machine;
use crate::il::Program;
use crate::vm::RunOptions;
use crate::vm::exec::Word;
use crate::vm::fault::{Fault, exception};
use crate::vm::link::{Code, LinkMode, link};

/// A smaller program is fully linked within about a millisecond.
const LARGE_PROGRAM: usize = 20_000;
/// Linking an instruction takes about as long as running so many in quick code.
const RUNS_PER_LINKING: u64 = 50;

/// The slots that each frame has room to grow by, when methods are inlined into it.
pub const FRAME_GROWTH: usize = 32;

/// How to link a program at first, and the instruction count at which to link it again.
pub fn first_linking(program: &Program, options: &RunOptions) -> (LinkMode, Option<u64>) {
    let size = program.instruction_count();
    let is_large = options.link_mode == LinkMode::Fused && size >= LARGE_PROGRAM;
    match options.relink_at.or(is_large.then_some(RUNS_PER_LINKING * size as u64)) {
        None => (options.link_mode, None),
        count => (LinkMode::Quick, count),
    }
}

impl Machine {
    /// The linked code that `address` is in.
    pub fn code_at(&self, address: *const Word) -> &Code {
        let mut others = self.exact_code.iter().chain(&self.quick_code);
        others.find(|code| code.contains(address)).unwrap_or(&self.code)
    }

    /// Replaces the quick code with the best whose frames have room. This is tried once.
    pub(super) fn relink(&mut self) {
        for mode in [LinkMode::Fused, LinkMode::Uninlined] {
            if let Ok(new) = link(&self.program, &self.layout, &mut self.memory, mode, Some(&self.code))
                && let Some(limit) =
                    self.stacks.activation_limit(new.largest_frame().max(self.code.largest_frame()))
            {
                self.code.redirect_to(&new);
                (self.activation_limit, self.virtual_tables) = (limit, new.virtual_tables());
                self.quick_code = Some(std::mem::replace(&mut self.code, new));
                return;
            }
        }
    }

    /// Moves the method that has just been entered to code in which every call has a record.
    pub(super) fn enter_exact_code(&mut self) -> Result<(), Fault> {
        let key = self.code_at(self.registers.next).entry_at(self.registers.next).key;
        if self.exact_code.is_none() {
            let linked = link(&self.program, &self.layout, &mut self.memory, LinkMode::OneToOne, None);
            self.exact_code =
                Some(linked.map_err(|error| exception("OutOfMemoryException", error.to_string()))?);
        }
        self.registers.next =
            self.exact_code.as_ref().map_or(self.registers.next, |code| code.entry_by_key(key));
        Ok(())
    }
}
