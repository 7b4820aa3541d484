//! What a beginner probably meant: the help, labels and warnings that go beyond a broken rule.

mod absent;
mod names;
mod suspicions;
mod values;

pub use absent::{absent_name, is_interface_name};
pub use names::misread_generic;
pub use values::with_operator_help;
