//! The first two passes: the headers of members, and each type as a whole.

mod entry_point;
mod inheritance;
mod members;
mod modifiers;
mod properties;
mod types;
