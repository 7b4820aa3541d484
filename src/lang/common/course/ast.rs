//! The parts that the syntax trees of the course languages are made of.
//!
//! Nodes live in an arena, so dropping a tree of any depth takes no recursion.

use bumpalo::Bump;

use crate::source::{SourceFile, Span};

#[derive(Clone, Copy, Debug)]
pub struct Node<Kind> {
    pub kind: Kind,
    pub span: Span,
}

/// A token as it is written, and what it means.
#[derive(Clone, Copy, Debug)]
pub struct Sign<'a, Kind> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

/// A name or a literal, which means nothing but its text.
pub type Word<'a> = Sign<'a, ()>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
}

impl Operator {
    pub fn is_arithmetic(self) -> bool {
        matches!(self, Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Remainder)
    }

    pub fn is_logical(self) -> bool {
        matches!(self, Self::And | Self::Or)
    }
}

/// A binary operator between two expressions.
#[derive(Debug)]
pub struct Operation<'a, Kind> {
    pub left: &'a Node<Kind>,
    pub operator: Sign<'a, Operator>,
    pub right: &'a Node<Kind>,
}

impl<Kind> Operation<'_, Kind> {
    pub fn span(&self) -> Span {
        self.left.span.to(self.right.span)
    }
}

/// Takes `a + b - c` apart into `a` and the operations in the order they are done, so that a chain
/// of any length is walked in a loop.
pub fn chain<'a, Kind>(
    last: &'a Operation<'a, Kind>,
    as_operation: impl Fn(&Kind) -> Option<&'a Operation<'a, Kind>>,
) -> (&'a Node<Kind>, impl Iterator<Item = &'a Operation<'a, Kind>>) {
    let operations: Vec<_> = std::iter::successors(Some(last), |one| as_operation(&one.left.kind)).collect();
    (operations[operations.len() - 1].left, operations.into_iter().rev())
}

/// What the actions of a grammar build a tree with.
pub struct TreeBuilder<'a> {
    pub arena: &'a Bump,
    pub file: &'a SourceFile,
}

impl<'a> TreeBuilder<'a> {
    pub fn alloc<T>(&self, value: T) -> &'a T {
        self.arena.alloc(value)
    }

    pub fn list<T>(&self, items: Vec<T>) -> &'a [T] {
        self.arena.alloc_slice_fill_iter(items)
    }

    pub fn node<Kind>(&self, start: u32, kind: Kind, end: u32) -> &'a Node<Kind> {
        self.alloc(Node { kind, span: Span::new(start, end) })
    }

    pub fn sign<Kind>(&self, start: u32, kind: Kind, end: u32) -> Sign<'a, Kind> {
        let span = Span::new(start, end);
        Sign { kind, text: self.file.slice(span), span }
    }

    /// The node that `wrap` makes of an operation.
    pub fn operation<Kind>(
        &self,
        wrap: fn(&'a Operation<'a, Kind>) -> Kind,
        left: &'a Node<Kind>,
        operator: Sign<'a, Operator>,
        right: &'a Node<Kind>,
    ) -> &'a Node<Kind> {
        self.node(left.span.start, wrap(self.alloc(Operation { left, operator, right })), right.span.end)
    }
}
