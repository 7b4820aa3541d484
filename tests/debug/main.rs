//! Tests of the debugger, the dumps, the trace and the report of a run-time error.

mod dumps;
mod every_case;
mod languages;
mod reports;
mod session;
mod state;
mod stepping;
#[path = "../support/mod.rs"]
mod support;
