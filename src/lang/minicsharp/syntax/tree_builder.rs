//! The actions of the grammar: they put syntax nodes in an arena.

use bumpalo::Bump;

use super::ast::{
    ArrayCreation, BinaryOperator, Expression, ExpressionKind, Literal, Name, Statement, StatementKind,
    TypeSyntax, UnaryOperator,
};
use crate::source::{SourceFile, Span};

pub struct TreeBuilder<'a> {
    pub arena: &'a Bump,
    pub file: &'a SourceFile,
    pub literals: &'a [Literal<'a>],
}

/// A list that is still being parsed. Unlike a `Vec`, it leaves the parser's stack nothing to drop.
#[derive(Clone, Copy)]
pub struct Gathered<'a, T> {
    earlier: Option<&'a Self>,
    last: T,
}

type Node<'a> = &'a Expression<'a>;

impl<'a> TreeBuilder<'a> {
    pub fn alloc<T: Copy>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    pub fn gather<T: Copy>(&self, earlier: Option<&'a Gathered<'a, T>>, last: T) -> &'a Gathered<'a, T> {
        self.alloc(Gathered { earlier, last })
    }

    pub fn list<T: Copy>(&self, items: &'a Gathered<'a, T>) -> &'a [T] {
        if items.earlier.is_none() {
            return std::slice::from_ref(&items.last);
        }
        let backwards = || std::iter::successors(Some(items), |rest| rest.earlier);
        let list = self.arena.alloc_slice_fill_copy(backwards().count(), items.last);
        list.iter_mut().rev().zip(backwards()).for_each(|(place, rest)| *place = rest.last);
        list
    }

    pub fn name(&self, start: u32, end: u32) -> Name<'a> {
        let span = Span::new(start, end);
        Name { text: self.file.slice(span), span }
    }

    #[inline]
    pub fn simple_name(&self, start: u32, end: u32) -> Node<'a> {
        self.expression(start, ExpressionKind::Name(self.name(start, end)), end)
    }

    pub fn literal(&self, start: u32, index: u32, end: u32) -> Node<'a> {
        self.expression(start, ExpressionKind::Literal(&self.literals[index as usize]), end)
    }

    pub fn text(&self, index: u32) -> &'a [u16] {
        if let Literal::String(text) = self.literals[index as usize] { text } else { &[] }
    }

    pub fn type_syntax(&self, element: Node<'a>, rank: usize, end: u32) -> &'a TypeSyntax<'a> {
        self.alloc(TypeSyntax { element, rank: rank as u32, span: Span::new(element.span.start, end) })
    }

    pub fn statement(&self, start: u32, kind: StatementKind<'a>, end: u32) -> &'a Statement<'a> {
        self.alloc(Statement { kind, span: Span::new(start, end) })
    }

    pub fn expression(&self, start: u32, kind: ExpressionKind<'a>, end: u32) -> Node<'a> {
        self.alloc(Expression { kind, span: Span::new(start, end) })
    }

    pub fn member_access(&self, target: Node<'a>, name: Name<'a>) -> Node<'a> {
        self.expression(target.span.start, ExpressionKind::Member { target, name }, name.span.end)
    }

    pub fn unary(&self, start: u32, operator: UnaryOperator, operand: Node<'a>) -> Node<'a> {
        self.expression(start, ExpressionKind::Unary(operator, operand), operand.span.end)
    }

    pub fn binary(&self, left: Node<'a>, operator: BinaryOperator, right: Node<'a>) -> Node<'a> {
        self.expression(left.span.start, ExpressionKind::Binary { operator, left, right }, right.span.end)
    }

    pub fn cast(&self, start: u32, ty: &'a TypeSyntax<'a>, operand: Node<'a>) -> Node<'a> {
        self.expression(start, ExpressionKind::Cast(ty, operand), operand.span.end)
    }

    pub fn new_array(
        &self,
        start: u32,
        ty: &'a TypeSyntax<'a>,
        lengths: &'a [Node<'a>],
        initializer: Option<Node<'a>>,
    ) -> Node<'a> {
        let creation = self.alloc(ArrayCreation { ty, lengths, initializer });
        self.expression(
            start,
            ExpressionKind::NewArray(creation),
            initializer.map_or(ty.span, |list| list.span).end,
        )
    }
}
