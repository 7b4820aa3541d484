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

use std::ops::{Deref, DerefMut};

use bumpalo::Bump;
pub(super) use bumpalo::collections::Vec as ArenaVec;

use super::typed::{Expression, ExpressionKind, Local, LocalId, Node, Value};
use super::{Analyzer, Member, MemberId, Type};
use crate::diagnostics::CompilerError;
use crate::il::Constant;
use crate::lang::common::SymbolTable;
use crate::lang::minicsharp::syntax::ast::{self, BinaryOperator};
use crate::source::{SourceFile, Span};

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
    /// Where the names of the locals are.
    file: Option<&'a SourceFile>,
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
            file: None,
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
    fn of_member(id: MemberId, member: &Member<'_>, unless_static: Instance) -> Self {
        let instance = if member.is_static() { Instance::Static } else { unless_static };
        Self { owner: member.owner, member: Some(id), instance, ..Self::default() }
    }
}

/// An [`Analyzer`] of the program `'p`, at work on code whose trees last only for `'a`.
pub struct Binder<'s, 'p: 'a, 'a> {
    analyzer: &'s mut Analyzer<'p>,
    pub(super) arena: &'a Bump,
    /// The operations of the binary chains being analysed that are still to come, innermost last.
    pending_operations: ArenaVec<'a, (BinaryOperator, &'a ast::Expression<'a>, Span)>,
}

impl<'p> Deref for Binder<'_, 'p, '_> {
    type Target = Analyzer<'p>;

    fn deref(&self) -> &Analyzer<'p> {
        self.analyzer
    }
}

impl<'p> DerefMut for Binder<'_, 'p, '_> {
    fn deref_mut(&mut self) -> &mut Analyzer<'p> {
        self.analyzer
    }
}

impl<'p> Analyzer<'p> {
    /// Runs `work` in the initialiser of the field or constant `id`. Its trees last, since other code shares them.
    pub(super) fn in_initializer<T>(
        &mut self,
        id: MemberId,
        work: impl FnOnce(&mut Binder<'_, 'p, 'p>) -> T,
    ) -> T {
        let context = Context::of_member(id, &self.types[id], Instance::FieldInitializer);
        let outer = std::mem::replace(&mut self.context, context);
        let result = work(&mut self.binder(self.arena));
        self.context = outer;
        result
    }

    fn binder<'a>(&mut self, arena: &'a Bump) -> Binder<'_, 'p, 'a> {
        Binder { analyzer: self, arena, pending_operations: ArenaVec::new_in(arena) }
    }
}

impl<'a> Binder<'_, '_, 'a> {
    /// Unlike the analyzer's own, this lets `error` be made from `self` in the same expression.
    pub(super) fn report(&mut self, error: CompilerError) {
        self.analyzer.report(error);
    }

    /// Runs `work` one level of nesting down, unless that is too deep.
    #[inline(always)]
    fn nested<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.enter_nesting(span).then(|| {
            let result = work(self);
            self.nesting.leave();
            result
        })
    }

    fn enter_nesting(&mut self, span: Span) -> bool {
        self.analyzer.nesting.enter(span, &mut self.analyzer.errors)
    }

    #[inline(always)]
    pub(super) fn node(&self, kind: ExpressionKind<'a>, ty: Type, span: Span) -> Node<'a> {
        self.arena.alloc(Expression { kind, ty, span })
    }

    fn list<T: Copy>(&self, items: &[T]) -> &'a [T] {
        self.arena.alloc_slice_copy(items)
    }

    /// Room in the arena for a list that will probably have `length` items.
    pub(super) fn growing_list<T>(&self, length: usize) -> ArenaVec<'a, T> {
        ArenaVec::with_capacity_in(length, self.arena)
    }

    /// The receiver, if there is one, and then the rest.
    fn operands(&self, receiver: Option<Node<'a>>, rest: &[Node<'a>]) -> &'a [Node<'a>] {
        let Some(receiver) = receiver else { return self.list(rest) };
        self.arena.alloc_slice_fill_with(rest.len() + 1, |position| {
            if position == 0 { receiver } else { rest[position - 1] }
        })
    }

    #[inline]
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
