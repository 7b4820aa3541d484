//! Assignment in all its forms, and what can be assigned or passed by reference.

use super::Instance;
use super::names::{Meaning, Receiver};
use crate::diagnostics::CompilerError;
use crate::il::{Constant, Primitive};
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, LocalKind, Node};
use crate::lang::minicsharp::semantics::{Access, Binder, MemberId, MemberKind, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, BinaryOperator, ModifierKind, Passing};
use crate::source::Span;

type SyntaxNode<'a> = &'a ast::Expression<'a>;

/// What is done to a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    Assign,
    Compound,
    Step,
    Reference,
}

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_assignment(
        &mut self,
        operator: Option<BinaryOperator>,
        target: SyntaxNode<'a>,
        value: SyntaxNode<'a>,
        span: Span,
    ) -> Node<'a> {
        let target =
            self.bind_target(target, if operator.is_some() { Change::Compound } else { Change::Assign });
        let Some(operator) = operator else {
            let value = self.bind_converted(value, target.ty);
            self.inspect_assignment(target, value, span);
            return self.node(ExpressionKind::Assign { target, value }, target.ty, span);
        };
        let (old, operand) =
            (self.node(ExpressionKind::OldValue, target.ty, target.span), self.bind_value(value));
        let result = self.binary(operator, old, operand, span);
        // `b += 10` narrows the `int` result again, provided that the operand alone would fit.
        let narrows = result.ty.simple().is_some()
            && self.explicit_between(result.ty, target.ty).is_some()
            && (operator.is_shift() || self.implicit_conversion(operand, target.ty).is_some());
        // Where the operand alone does not fit, it is the one to blame.
        let is_numeric = [result.ty, operand.ty, target.ty].iter().all(|ty| ty.simple().is_some());
        let unconverted = if is_numeric && result.ty != target.ty { operand } else { result };
        let value =
            if narrows { self.cast(result, target.ty, span) } else { self.convert(unconverted, target.ty) };
        self.node(ExpressionKind::Update { target, value, yields_old: false }, target.ty, span)
    }

    pub(super) fn bind_step(
        &mut self,
        operator: BinaryOperator,
        target: SyntaxNode<'a>,
        is_postfix: bool,
        span: Span,
    ) -> Node<'a> {
        let target = self.bind_target(target, Change::Step);
        let is_number = target.ty.simple().is_some_and(|primitive| primitive != Primitive::Bool);
        if is_number || self.types.is_enum(target.ty) || target.is_erroneous() {
            return self.step(operator, target, is_postfix, span);
        }
        self.fail(errors::wrong_operand(span, operator.symbol().repeat(2), self.types.name(target.ty)))
    }

    pub(super) fn step(
        &mut self,
        operator: BinaryOperator,
        target: Node<'a>,
        yields_old: bool,
        span: Span,
    ) -> Node<'a> {
        let old = self.node(ExpressionKind::OldValue, target.ty, target.span);
        let result = self.binary(operator, old, self.constant(Constant::Int(1), span), span);
        let value = self.cast(result, target.ty, span);
        self.node(ExpressionKind::Update { target, value, yields_old }, target.ty, span)
    }

    pub(super) fn bind_reference_argument(&mut self, passing: Passing, syntax: SyntaxNode<'a>) -> Node<'a> {
        let target = self.bind_target(syntax, Change::Reference);
        self.node(ExpressionKind::AddressOf(passing, target), target.ty, syntax.span)
    }

    fn bind_target(&mut self, syntax: SyntaxNode<'a>, change: Change) -> Node<'a> {
        let span = syntax.span;
        match self.bind(syntax, false) {
            Meaning::Property(..) if change == Change::Reference => {
                self.fail(errors::property_by_reference(span))
            }
            Meaning::Property(receiver, id, arguments) => {
                self.property_target(receiver, id, arguments, change, span)
            }
            other => {
                let target = self.value_or(other, span, errors::method_assigned);
                self.unchangeable(target, change).map_or(target, |error| self.fail(error))
            }
        }
    }

    /// Why `target` cannot be changed, if it cannot.
    fn unchangeable(&self, target: Node<'a>, change: Change) -> Option<CompilerError> {
        let (span, by_reference) = (target.span, change == Change::Reference);
        match target.kind {
            _ if target.is_erroneous() => None,
            ExpressionKind::Element(_) => None,
            ExpressionKind::Local(id) => {
                let local = &self.context.locals[id.0];
                let error = if by_reference {
                    errors::iteration_variable_by_reference
                } else {
                    errors::iteration_variable_assigned
                };
                (local.kind == LocalKind::Iteration).then(|| error(span, local.name.text))
            }
            ExpressionKind::Field(instance, id) => {
                let field = &self.types[id];
                if !field.modifiers.has(ModifierKind::Readonly) || self.is_initializing(id, instance) {
                    return None;
                }
                let error = match (field.is_static(), by_reference) {
                    (false, false) => errors::readonly_assigned,
                    (false, true) => errors::readonly_by_reference,
                    (true, false) => errors::static_readonly_assigned,
                    (true, true) => errors::static_readonly_by_reference,
                };
                Some(self.with_declaration(error(span, self.types.member_name(id)), id))
            }
            ExpressionKind::This if by_reference => Some(errors::this_by_reference(span)),
            ExpressionKind::This => Some(errors::this_assigned(span)),
            _ if by_reference => Some(errors::value_by_reference(span)),
            _ if change == Change::Step => Some(errors::value_stepped(span)),
            ExpressionKind::Constant(_) => {
                Some(errors::value_assigned(span).with_help("this is a constant, which never changes"))
            }
            _ => Some(errors::value_assigned(span)),
        }
    }

    /// Whether this code is building the object, or the class, that member `id` is part of.
    fn is_initializing(&self, id: MemberId, instance: Option<Node<'a>>) -> bool {
        let (member, Some(current)) =
            (&self.types[id], self.context.member.map(|current| &self.types[current]))
        else {
            return false;
        };
        matches!(current.kind, MemberKind::Constructor(_) | MemberKind::Field { .. })
            && current.owner == member.owner
            && (self.context.instance == Instance::Static) == member.is_static()
            && instance.is_none_or(|instance| matches!(instance.kind, ExpressionKind::This))
    }

    fn property_target(
        &mut self,
        receiver: Receiver<'a>,
        id: MemberId,
        arguments: &[Node<'a>],
        change: Change,
        span: Span,
    ) -> Node<'a> {
        let (property, instance) = (self.types[id], self.instance_for(receiver, id, span));
        let MemberKind::Property { getter, setter, backing } = property.kind else {
            return self.erroneous(span);
        };
        let name = || self.types.member_name(id);
        let is_usable = |accessor: MemberId| {
            let through_other =
                instance.is_some_and(|instance| !self.types.inherits(instance.ty, self.context.owner));
            self.is_accessible(accessor, self.context.owner)
                && !(self.types[accessor].access == Access::Protected
                    && through_other
                    && matches!(receiver, Receiver::Value(_)))
        };
        let getter = getter.filter(|_| change != Change::Assign);
        let error = match (setter, backing) {
            _ if instance.is_some_and(|instance| instance.is_erroneous()) => return self.erroneous(span),
            (None, Some(backing)) if self.is_initializing(id, instance) => {
                return self.own_field(backing, span);
            }
            (None, _) if property.owner == Type::STRING && !arguments.is_empty() => {
                errors::string_element_assigned(span)
            }
            (None, _) => errors::property_without_setter(span, name()),
            (Some(setter), _) if !is_usable(setter) => errors::inaccessible_setter(span, name()),
            _ if change != Change::Assign && getter.is_none() => {
                errors::property_without_getter(span, name())
            }
            _ if getter.is_some_and(|getter| !is_usable(getter)) => errors::inaccessible_getter(span, name()),
            (Some(setter), _) => {
                let getter = getter.map(|getter| self.dispatch(receiver, instance, getter, span).0);
                let (setter, instance) = self.dispatch(receiver, instance, setter, span);
                let operands = self.operands(instance, arguments);
                return self.node(ExpressionKind::Property { operands, getter, setter }, property.ty, span);
            }
        };
        self.fail(self.with_declaration(error, id))
    }
}
