//! The flow of control through expressions, and their reads and writes of variables.

use std::mem::{replace, swap};

use super::{Flow, State};
use crate::lang::minicsharp::semantics::typed::{ExpressionKind::*, LocalId, LocalKind, Node, Operations};
use crate::lang::minicsharp::semantics::{MemberId, MemberKind, errors};
use crate::lang::minicsharp::syntax::ast::BinaryOperator::{ConditionalAnd, ConditionalOr};
use crate::lang::minicsharp::syntax::ast::{Passing, UnaryOperator};

impl<'a> Flow<'_, '_, 'a> {
    pub fn expression(&mut self, expression: Node<'a>) {
        match expression.kind {
            Constant(_) | This | OldValue | Erroneous => {}
            Local(local) => self.read_local(local, expression),
            Field(_, field) => {
                self.target_operands(expression);
                self.mark_field(field, true);
            }
            Element(operands) | Property { operands, .. } => self.expressions(operands),
            AddressOf(Passing::Out, target) => self.target_operands(target),
            AddressOf(_, operand)
            | Unary(_, operand)
            | Convert(_, operand)
            | Is(operand, _)
            | As(operand) => self.expression(operand),
            Call(_, arguments) | NewObject(_, arguments) => {
                self.expressions(arguments);
                for argument in arguments {
                    if let AddressOf(_, target) = argument.kind {
                        self.write(target, None);
                    }
                }
            }
            NewArray { lengths, elements } => {
                self.expressions(lengths);
                self.expressions(elements);
            }
            Binary(ConditionalAnd | ConditionalOr, ..) | Conditional { .. } => {
                let when_false = self.condition(expression);
                self.state.join(when_false);
            }
            Binary(_, left, right) if !expression.is_long_chain() => {
                self.expression(left);
                self.expression(right);
            }
            Binary(..) => {
                let mut operations = Operations::new();
                self.expression(expression.chain(&mut operations));
                operations.iter().for_each(|operation| self.expression(operation.1));
            }
            Assign { target, value } => {
                self.target_operands(target);
                self.expression(value);
                self.write(target, Some(value));
            }
            Update { target, value, .. } => {
                self.expression(target);
                self.expression(value);
                self.write(target, None);
            }
        }
    }

    fn expressions(&mut self, expressions: &[Node<'a>]) {
        expressions.iter().for_each(|expression| self.expression(expression));
    }

    /// Goes on where `condition` is true, and gives the state where it is false.
    pub fn condition(&mut self, condition: Node<'a>) -> State {
        match condition.kind {
            Constant(_) if condition.truth() == Some(true) => self.state.with_all_assigned(),
            Constant(_) if condition.truth() == Some(false) => {
                let impossible = self.state.with_all_assigned();
                replace(&mut self.state, impossible)
            }
            Unary(UnaryOperator::Not, operand) => {
                let when_false = self.condition(operand);
                replace(&mut self.state, when_false)
            }
            Binary(operator @ (ConditionalAnd | ConditionalOr), ..) => {
                let mut operations = Operations::new();
                let first = condition.chain(&mut operations);
                let mut cut_short = State::unreachable();
                for operand in std::iter::once(first).chain(operations.iter().map(|operation| operation.1)) {
                    let mut decided = self.condition(operand);
                    if operator == ConditionalOr {
                        swap(&mut self.state, &mut decided);
                    }
                    cut_short.join(decided);
                }
                if operator == ConditionalOr { replace(&mut self.state, cut_short) } else { cut_short }
            }
            Conditional { condition, then, otherwise } => {
                let before_otherwise = self.condition(condition);
                let mut when_false = self.condition(then);
                let when_true = replace(&mut self.state, before_otherwise);
                when_false.join(self.condition(otherwise));
                self.state.join(when_true);
                when_false
            }
            _ => {
                self.expression(condition);
                self.state.clone()
            }
        }
    }

    /// What is evaluated to find the variable `target`, without reading it.
    fn target_operands(&mut self, target: Node<'a>) {
        match target.kind {
            Field(Some(instance), _) => self.expression(instance),
            Element(operands) | Property { operands, .. } => self.expressions(operands),
            _ => {}
        }
    }

    fn read_local(&mut self, id: LocalId, place: Node<'a>) {
        self.usage[id.0].is_read = true;
        if self.is_first_use_unassigned(id) {
            let local = &self.locals[id.0];
            let error = if local.kind == LocalKind::Variable {
                errors::unassigned_local
            } else {
                errors::unassigned_out
            };
            self.analyzer
                .report(error(place.span, local.name.text).with_label(local.name.span, "declared here"));
        }
    }

    fn write(&mut self, target: Node<'a>, value: Option<Node<'a>>) {
        match target.kind {
            Local(local) => self.assign_local(local, value),
            Field(_, field) => self.mark_field(field, false),
            _ => {}
        }
    }

    pub fn assign_local(&mut self, local: LocalId, value: Option<Node<'a>>) {
        self.state.assign(local);
        self.usage[local.0].is_written = true;
        self.usage[local.0].holds_result |= value.is_none_or(|value| value.value().is_none());
    }

    fn mark_field(&mut self, field: MemberId, as_read: bool) {
        if let MemberKind::Field { is_read, is_written, .. } = &mut self.analyzer.types[field].kind {
            *(if as_read { is_read } else { is_written }) = true;
        }
    }
}
