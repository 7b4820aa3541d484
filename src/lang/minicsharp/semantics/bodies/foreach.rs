//! The `foreach` statement, rewritten as a plain loop over indices or over an enumerator.

use super::ArenaVec;
use super::statements::block;
use crate::il::Constant;
use crate::lang::minicsharp::semantics::lookup::Lookup;
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, LocalKind, Node, Statement, StatementKind};
use crate::lang::minicsharp::semantics::{Access, Binder, MemberId, MemberKind, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, BinaryOperator};
use crate::source::Span;

/// How to walk a collection.
struct Walk<'a> {
    has_more: Node<'a>,
    current: Node<'a>,
    advance: Option<Node<'a>>,
}

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_foreach(
        &mut self,
        header: &'a ast::ForeachHeader<'a>,
        body: &'a ast::Statement<'a>,
        span: Span,
    ) -> Statement<'a> {
        let collection = self.bind_value(header.collection);
        let mut statements = self.growing_list(4);
        let walk = if collection.ty == Type::STRING || self.types.as_array(collection.ty).is_some() {
            self.walk_by_index(collection, &mut statements)
        } else {
            let wrong = self.erroneous(collection.span);
            self.walk_by_enumerator(collection, &mut statements).unwrap_or(Walk {
                has_more: wrong,
                current: wrong,
                advance: None,
            })
        };
        let body = self.in_scope(span, |this| {
            let ty = this.local_type(header.ty).unwrap_or(walk.current.ty);
            let declared = header.ty.span.to(header.name.span);
            let current = this.cast(walk.current, ty, declared);
            this.reserve_local(header.name);
            let variable = this.define_local(header.name, ty, LocalKind::Iteration);
            let body = this.bind_loop_body(body);
            let declaration =
                Statement { kind: StatementKind::Declare(variable, Some(current)), span: declared };
            Statement { kind: StatementKind::Block(this.list(&[declaration, body])), span: body.span }
        });
        statements.push(self.looping(walk.has_more, body, self.list(walk.advance.as_slice()), span));
        block(statements, span)
    }

    fn walk_by_index(
        &mut self,
        collection: Node<'a>,
        statements: &mut ArenaVec<'a, Statement<'a>>,
    ) -> Walk<'a> {
        let span = collection.span;
        let collection = self.temporary(collection, statements);
        let index = self.temporary(self.constant(Constant::Int(0), span), statements);
        let (owner, current) = match self.types.as_array(collection.ty) {
            Some((element, rank)) => {
                let operands = self.element_operands(collection, index, rank);
                (Type::ARRAY, self.node(ExpressionKind::Element(operands), element, span))
            }
            None => (
                Type::STRING,
                self.call_library(Type::STRING, "get_Item", &[Type::INT], &[collection, index], span),
            ),
        };
        let length = self.call_library(owner, "get_Length", &[], &[collection], span);
        let length = self.temporary(length, statements);
        let has_more = self.binary(BinaryOperator::Less, index, length, span);
        Walk { has_more, current, advance: Some(self.step(BinaryOperator::Add, index, false, span)) }
    }

    /// The array, and the indices of its element number `position` in row order.
    fn element_operands(&mut self, array: Node<'a>, mut position: Node<'a>, rank: u32) -> &'a [Node<'a>] {
        let (mut operands, span) = (Vec::new(), array.span);
        for dimension in (1..rank as i32).rev() {
            let dimension = self.constant(Constant::Int(dimension), span);
            let length = self.call_library(Type::ARRAY, "GetLength", &[Type::INT], &[array, dimension], span);
            operands.push(self.binary(BinaryOperator::Remainder, position, length, span));
            position = self.binary(BinaryOperator::Divide, position, length, span);
        }
        operands.extend([position, array]);
        operands.reverse();
        self.list(&operands)
    }

    fn walk_by_enumerator(
        &mut self,
        collection: Node<'a>,
        statements: &mut ArenaVec<'a, Statement<'a>>,
    ) -> Option<Walk<'a>> {
        let span = collection.span;
        let Some(get_enumerator) = self.pattern_member(collection.ty, "GetEnumerator", true) else {
            if collection.ty == Type::NULL {
                self.report(errors::null_collection(span));
            } else if !collection.is_erroneous() {
                self.report(errors::not_a_collection(span, self.types.name(collection.ty)));
            }
            return None;
        };
        let enumerator = self.call_on(collection, get_enumerator, &[], span);
        let move_next = self
            .pattern_member(enumerator.ty, "MoveNext", true)
            .filter(|&id| self.types[id].ty == Type::BOOL);
        let Some((move_next, current)) = move_next.zip(self.pattern_member(enumerator.ty, "Current", false))
        else {
            self.report(errors::not_an_enumerator(span, self.types.name(enumerator.ty)));
            return None;
        };
        let enumerator = self.temporary(enumerator, statements);
        let (has_more, current) =
            (self.call_on(enumerator, move_next, &[], span), self.call_on(enumerator, current, &[], span));
        Some(Walk { has_more, current, advance: None })
    }

    /// The public instance method, or property getter, that has no parameters.
    fn pattern_member(&mut self, ty: Type, name: &str, is_method: bool) -> Option<MemberId> {
        let found = match self.analyzer.member_lookup(ty, name, self.analyzer.context.owner, is_method) {
            Lookup::Methods(methods) if is_method => {
                *methods.iter().find(|&&id| self.types[id].parameters.is_empty())?
            }
            Lookup::One(id) => match self.types[id].kind {
                MemberKind::Property { getter, .. } if !is_method => getter?,
                _ => return None,
            },
            _ => return None,
        };
        (self.types[found].access == Access::Public && !self.types[found].is_static()).then_some(found)
    }
}
