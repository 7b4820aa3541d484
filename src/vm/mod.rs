//! The virtual machine: links a verified program and runs it (thesis 4.6).
//!
//! `link` turns instructions into operations, `exec` holds the handlers of those, `heap` the
//! objects, and `natives` what the base library cannot write in MiniC#. All `unsafe` code of the
//! project is in here. It rests on the verifier: a slot holds what the verifier says it holds.

#![allow(unsafe_code)]

#[cfg(not(all(target_endian = "little", target_pointer_width = "64")))]
compile_error!("the VM's slots and headers assume a 64-bit little-endian machine");

mod allocator;
mod console;
mod continuation;
mod environment;
mod exec;
mod fault;
mod heap;
mod host;
pub mod inspect;
mod layout;
mod limits;
mod link;
mod machine;
mod natives;

pub use allocator::tune_allocator;
pub use environment::{InterpretationEnvironment, Outcome, RunOptions, Statistics};
pub use fault::{Failure, Position};
pub use host::{Host, Stream};
pub use limits::{Limit, Limits};
pub use link::{LinkError, LinkMode};
