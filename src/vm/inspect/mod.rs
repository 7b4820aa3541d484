//! A safe view of a program that runs in steps: what the debugger and the trace are built on.

mod pauses;

pub use pauses::Pauses;
