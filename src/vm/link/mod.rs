//! The linker: turns the instructions of a verified program into code for the handlers.
//!
//! For each method, `translate` follows the evaluation stack and writes operations that name slots
//! directly, specialised by the verifier's types. Unless the mode is one to one, it leaves out the
//! moves through the stack and inlines small methods; then `branches` tidies the control flow, and
//! `forward` and `accumulate` keep intermediate values in registers. Last, `encode` picks the handlers.
//!
//! A large program is first linked without those passes. If it runs long it is linked again, and
//! `redirect` leads from the quick code into the new.

mod accumulate;
mod branches;
mod code;
mod encode;
mod forward;
mod function;
mod op;
mod pairing;
mod plan;
mod redirect;
mod select;
mod translate;

use code::EntryKey;
pub use code::{Code, Site};
pub use plan::MAX_INLINE_DEPTH;

use super::layout::Layout;
use super::machine::Memory;
use crate::il::VerifiedProgram;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LinkMode {
    #[default]
    Fused,
    /// Fused, but with nothing inlined, so that no frame grows.
    Uninlined,
    /// As that, and with no pass after `translate`. It takes half as long to link.
    Quick,
    /// Each instruction on its own, with the evaluation stack as the thesis has it.
    OneToOne,
    /// One to one, with a pause before each instruction.
    Stepping,
}

impl LinkMode {
    /// Whether values skip the evaluation stack where they can.
    pub fn fuses(self) -> bool {
        self.optimizes() || self == Self::Quick
    }

    fn optimizes(self) -> bool {
        matches!(self, Self::Fused | Self::Uninlined)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("the program has no entry point")]
    NoEntryPoint,
    #[error("the VM has no native {0}")]
    UnknownNative(String),
    #[error("there is not enough memory to start the program")]
    NoMemory,
}

/// `memory` must have loaded `program`. The new code can take over from `earlier` at any call or loop.
pub(super) fn link(
    program: &VerifiedProgram,
    layout: &Layout,
    memory: &mut Memory,
    mode: LinkMode,
    earlier: Option<&Code>,
) -> Result<Code, LinkError> {
    let lists_loops = mode == LinkMode::Quick || earlier.is_some();
    let plan = plan::Plan::new(program, mode, lists_loops);
    let (mut code, mut encoder) = (Code::new(mode), encode::Encoder::new(&plan));
    let mut translator = translate::Translator::new(&plan, layout, memory, &mut code);
    let mut simplifier = branches::Simplifier::default();
    // Fused code has only the methods that it calls, and so none that is always inlined.
    let mut pending: Vec<EntryKey> =
        plan.virtual_entries().chain(program.entry_point.map(EntryKey::direct)).collect();
    pending.extend(earlier.into_iter().flat_map(Code::linked_entries));
    if !mode.fuses() {
        pending.extend(program.method_ids().filter(|&id| program[id].code().is_some()).map(EntryKey::direct));
    }
    while let Some(key) = pending.pop() {
        if encoder.has_encoded(key) {
            continue;
        }
        let function = translator.translate(key)?;
        if mode.optimizes() {
            simplifier.simplify(function);
            forward::forward_moves(&mut function.nodes);
            accumulate::use_accumulators(&mut function.nodes);
        }
        pending.extend(encoder.encode(key, function).map(EntryKey::direct));
    }
    encoder.finish(&plan, &mut code);
    Ok(code)
}
