//! The abstract syntax tree. Nodes live in an arena, so a tree of any depth is freed at once.

mod declarations;
mod expressions;
mod statements;

pub use declarations::*;
pub use expressions::*;
pub use statements::*;

use crate::source::Span;

/// What the parser was asked for.
#[derive(Clone, Copy, Debug)]
pub enum Root<'a> {
    File(&'a [Item<'a>]),
    Body(&'a Statement<'a>),
}

/// An identifier. Its text is empty where error recovery made it up.
#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeSyntax<'a> {
    /// A type keyword or a dotted name. In a cast it can be any expression (thesis 4.3).
    pub element: &'a Expression<'a>,
    /// Zero unless the type is an array.
    pub rank: u32,
    pub span: Span,
}
