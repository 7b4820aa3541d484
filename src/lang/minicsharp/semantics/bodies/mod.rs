//! The third pass: turns the executable code of members into typed trees.

mod arrays;
mod assignment;
mod calls;
mod concatenation;
mod expressions;
mod foreach;
mod functions;
mod locals;
mod names;
mod operators;
mod resize;
mod statements;
mod switch;

use super::typed::{Expression, ExpressionKind, Local, LocalId, Node, Value};
use super::{Analyzer, Member, MemberId, Type};
use crate::diagnostics::CompilerError;
use crate::il::Constant;
use crate::lang::common::SymbolTable;
use crate::source::Span;

/// Whether code has a `this`, and if not, why not.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Instance {
    Present,
    Static,
    FieldInitializer,
    ConstructorInitializer,
}

/// Where the code being analysed stands.
pub struct Context<'a> {
    pub owner: Type,
    member: Option<MemberId>,
    instance: Instance,
    pub(super) locals: Vec<Local<'a>>,
    pub(super) symbols: SymbolTable<'a, LocalId>,
    /// The span of the innermost scope.
    scope: Span,
    /// The name of the local constant whose value is being analysed.
    open_constant: Option<Span>,
    in_loop: bool,
    in_switch: bool,
}

impl Default for Context<'_> {
    fn default() -> Self {
        Self {
            owner: Type::OBJECT,
            member: None,
            instance: Instance::Static,
            locals: Vec::new(),
            symbols: SymbolTable::default(),
            scope: Span::NOWHERE,
            open_constant: None,
            in_loop: false,
            in_switch: false,
        }
    }
}

impl Context<'_> {
    /// For the initialiser of a field or a constant.
    pub fn of_initializer(id: MemberId, member: &Member<'_>) -> Self {
        Self::of_member(id, member, Instance::FieldInitializer)
    }

    fn of_member(id: MemberId, member: &Member<'_>, unless_static: Instance) -> Self {
        let instance = if member.is_static() { Instance::Static } else { unless_static };
        Self { owner: member.owner, member: Some(id), instance, ..Self::default() }
    }
}

impl<'a> Analyzer<'a> {
    pub(super) fn in_context<T>(&mut self, context: Context<'a>, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = work(self);
        self.context = outer;
        result
    }

    /// Runs `work` one level of nesting down, unless that is too deep.
    fn nested<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.nesting.enter(span, &mut self.errors).then(|| {
            let result = work(self);
            self.nesting.leave();
            result
        })
    }

    pub(super) fn node(&self, kind: ExpressionKind<'a>, ty: Type, span: Span) -> Node<'a> {
        self.arena.alloc(Expression { kind, ty, span })
    }

    fn list<T: Copy>(&self, items: &[T]) -> &'a [T] {
        self.arena.alloc_slice_copy(items)
    }

    /// The receiver, if there is one, and then the rest.
    fn operands(&self, receiver: Option<Node<'a>>, rest: &[Node<'a>]) -> &'a [Node<'a>] {
        let Some(receiver) = receiver else { return self.list(rest) };
        self.arena.alloc_slice_fill_with(rest.len() + 1, |position| {
            if position == 0 { receiver } else { rest[position - 1] }
        })
    }

    fn constant(&self, constant: Constant, span: Span) -> Node<'a> {
        self.node(ExpressionKind::Constant(Value::Simple(constant)), Type::of(constant.primitive()), span)
    }

    pub(super) fn erroneous(&self, span: Span) -> Node<'a> {
        self.node(ExpressionKind::Erroneous, Type::ERROR, span)
    }

    /// Reports `error`, and gives an expression that causes no more of them.
    pub(super) fn fail(&mut self, error: CompilerError) -> Node<'a> {
        let span = error.span;
        self.report(error);
        self.erroneous(span)
    }
}
