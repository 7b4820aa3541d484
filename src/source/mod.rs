//! Source text: files, and the spans that point into them.

mod decode;
mod file;
mod span;

pub use decode::{DecodeError, Decoded, MAX_FILE_BYTES, TextEncoding, decode, encoding_named};
pub use file::{Location, SourceFile, SourceMap, is_line_terminator};
pub use span::Span;
