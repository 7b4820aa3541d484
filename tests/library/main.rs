//! The base library as a whole: it compiles, its reference is true, and it keeps to the host and the limits.
//!
//! What each member computes is tested by the programs in tests/cases/library.

mod completeness;
mod failures;
mod host;
mod limits;
mod scripted_host;
#[path = "../support/mod.rs"]
mod support;
