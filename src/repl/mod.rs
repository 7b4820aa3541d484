//! `mcs repl`: runs Monolog one entry at a time, keeping variables and functions.

mod entries;
mod evaluator;
mod terminal;

pub use entries::next_entry;
pub use evaluator::{Evaluation, Evaluator};
pub use terminal::Terminal;
