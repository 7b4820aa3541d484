//! Editing of text, apart from any screen. Offsets are bytes; lines count from 1, as the compiler's do.

mod buffer;
mod editing;
pub mod grid;
mod history;
mod lines;
mod motion;
mod search;

pub use buffer::{Buffer, Selection};
pub use lines::{Text, is_word_character};
pub use motion::Motion;
pub use search::Search;
