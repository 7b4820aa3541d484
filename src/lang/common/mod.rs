//! What all front ends share: scopes, syntax-error recovery and wording, and the nesting limit.

pub mod course;
pub mod errors;
mod front_end;
mod nesting;
mod parser_driver;
mod recovery;
mod symbol_table;
mod tree_dump;

pub use front_end::{FrontEnd, Options, TokenClass};
pub use nesting::{MAX_NESTING, Nesting, with_deep_stack};
pub use parser_driver::drive;
pub use recovery::{Grammar, Lexeme, ParserInput, Repair, Site, Stuck, repair, run_parser};
pub use symbol_table::SymbolTable;
pub use tree_dump::TreeDump;
