//! Makes each stage of the compiler and the machine visible: the dumps, the trace and the debugger.
//!
//! All of it works on tokens, tree rows and instructions, and so for every language.
//! docs/debugging.md shows what it looks like.

mod controls;
mod debugger;
mod frames;
mod graph;
mod lines;
mod listings;
mod trace;
mod values;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use controls::{Breakpoint, Controls};
pub use debugger::{Debugger, Step, Stop};
pub use frames::{Frame, FrameState, ListingRow};
pub use graph::flow_graph;
pub use listings::{file_heading, token_listing, tree_listing};
pub use trace::trace;
pub use values::{Children, Handle, Value, Variable};

use crate::vm::inspect::Stepper;
use crate::{MiniCSharpCompiler, RunOptions, RuntimeError};

/// Links the compiled program to run in steps.
fn start(
    compiler: &MiniCSharpCompiler,
    options: &RunOptions,
    interrupt: Arc<AtomicBool>,
) -> Result<Stepper, RuntimeError> {
    let program = compiler.program().ok_or_else(RuntimeError::not_compiled)?;
    Stepper::new(Arc::clone(program), options, interrupt)
        .map_err(|error| RuntimeError::not_started(error.to_string()))
}
