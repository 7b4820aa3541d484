//! The linker: turns the instructions of a verified program into code for the handlers.
//!
//! For each method, `translate` follows the evaluation stack and writes operations that name slots
//! directly, specialised by the verifier's types. Unless the mode is one to one, it leaves out the
//! moves through the stack and inlines small methods; then `branches` tidies the control flow and
//! `accumulate` keeps intermediate values in registers. Last, `encode` picks the handlers.

mod accumulate;
mod branches;
mod code;
mod encode;
mod forward;
mod op;
mod pairing;
mod plan;
mod select;
mod translate;

pub use code::{Code, Site};
pub use plan::MAX_INLINE_DEPTH;

use super::layout::Layout;
use super::machine::Memory;
use crate::il::{Body, MethodKind, VerifiedProgram};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LinkMode {
    #[default]
    Fused,
    /// Each instruction on its own, with the evaluation stack as the thesis has it.
    OneToOne,
    /// One to one, with a pause before each instruction.
    Stepping,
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

/// `memory` must have loaded `program`.
pub(super) fn link(
    program: &VerifiedProgram,
    layout: &Layout,
    memory: &mut Memory,
    mode: LinkMode,
) -> Result<Code, LinkError> {
    let plan = plan::Plan::new(program, mode);
    let mut encoder = encode::Encoder::new(Code::new(mode, program.methods.len()));
    let mut nodes = Vec::new();
    for id in program.method_ids().filter(|&id| !matches!(program[id].body, Body::Native)) {
        // A virtual call finds a value type's method with the value still in its box.
        let method = &program[id];
        let is_boxable =
            matches!(method.kind, MethodKind::Override(_)) && !program[method.owner].is_reference();
        for key in [false, true]
            .into_iter()
            .take(1 + usize::from(is_boxable))
            .map(|is_boxed| code::EntryKey::new(id, is_boxed))
        {
            let mut function = translate::translate(&plan, layout, memory, &mut encoder.code, key, nodes)?;
            if mode == LinkMode::Fused {
                branches::simplify(&mut function);
                forward::forward_moves(&mut function.nodes);
                accumulate::use_accumulators(&mut function.nodes);
            }
            encoder.encode(key, &function);
            nodes = function.nodes;
        }
    }
    Ok(encoder.finish(&plan))
}
