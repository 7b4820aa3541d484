//! Numbers as text and text as numbers, with the results of .NET's invariant culture.

mod custom;
mod digits;
pub mod parse;
mod standard;
pub mod text;
