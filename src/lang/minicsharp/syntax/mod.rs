//! From text to a syntax tree: the lexer of appendix A and the parser of appendix B.

pub mod ast;
mod contextual;
mod deferred;
mod dump;
pub mod errors;
mod lexer;
mod lexical_mistakes;
mod mistakes;
mod numbers;
mod parser;
mod plain;
mod strings;
mod token;
mod token_list;
mod tree_builder;
pub mod unsupported;

pub use dump::dump_items;
pub use lexer::tokenize;
pub use parser::{parse_declarations, parse_deferred_block, parse_file};
pub use token::Token;
pub use token_list::Tokens;
use tree_builder::{Gathered, TreeBuilder};
