//! Checks and compiles expressions.

use super::ast::{Expression, ExpressionKind, Prefix};
use super::compiler::Compiler;
use super::places::Usage;
use super::types::{Form, Operand, Type};
use crate::il::{Constant, Instruction, TypeId};
use crate::lang::common::course::{self, Operation, Operator, Sign, chain};
use crate::source::Span;

const TRUTH: Operand = Operand { ty: Type::Int, form: Form::Truth };

impl<'a> Compiler<'a, '_> {
    pub fn operand(&mut self, expression: &'a Expression<'a>) -> Operand {
        self.evaluate(expression, Usage::Value)
    }

    /// Compiles an expression whose value is not wanted.
    pub fn effect(&mut self, expression: &'a Expression<'a>) {
        if !matches!(self.evaluate(expression, Usage::Effect).ty, Type::Void | Type::Nil) {
            self.out.add([Instruction::Pop], expression.span);
        }
    }

    pub fn condition(&mut self, expression: &'a Expression<'a>) {
        let operand = self.operand(expression);
        if operand.form != Form::Truth {
            self.convert(operand, &Type::Int, expression.span);
        }
    }

    fn evaluate(&mut self, expression: &'a Expression<'a>, usage: Usage) -> Operand {
        use ExpressionKind::*;
        let span = expression.span;
        if !self.out.enter(span) {
            return Type::Error.into();
        }
        let operand = match expression.kind {
            Integer(literal) => {
                let value = self.out.integer(literal, i64::MAX);
                self.out.constant(Constant::Long(value), span);
                Type::Int.into()
            }
            Text(literal) => self.text(literal.text, span),
            Nil => Type::Nil.into(),
            Name(_) | Element(..) | Content(_) => {
                let place = self.locate(expression);
                self.read(place, span)
            }
            Parenthesized(inner) => self.evaluate(inner, usage),
            Call(name, arguments) => self.call(name, arguments, span).into(),
            Unary(operator, operand) => self.unary(operator, operand, span),
            Binary(last) => self.operations(last),
            StepBefore(step, place) => self.step(place, step, usage, span).into(),
            StepAfter(place, step) if usage == Usage::Effect => self.step(place, step, usage, span).into(),
            StepAfter(place, step) => self.step(place, step, Usage::OldValue, span).into(),
            Assign(place, value) => self.assign(place, value, usage, span).into(),
            ChangeList(place, operator, value) => self.change_list(place, operator, value, span).into(),
        };
        self.out.leave();
        operand
    }

    fn text(&mut self, literal: &str, span: Span) -> Operand {
        // A program means the same whatever line ends it was saved with.
        self.out.string(&literal[1..literal.len() - 1].replace("\r\n", "\n"), span);
        self.call_member(&Type::String, "Of", span);
        Type::String.into()
    }

    /// Turns the `int` on the stack into a `bool`.
    fn test(&mut self, form: Form, span: Span) {
        if form != Form::Truth {
            self.out.constant(Constant::Long(0), span);
            self.out.operate(Operator::NotEqual, TypeId::LONG, true, span);
        }
    }

    fn unary(&mut self, operator: Sign<'a, Prefix>, expression: &'a Expression<'a>, span: Span) -> Operand {
        let operand = self.operand(expression);
        match (operator.kind, &operand.ty) {
            (_, Type::Error) | (Prefix::Plus, Type::Int) => operand,
            (Prefix::Not, Type::Int) => {
                self.test(operand.form, span);
                self.out.add([Instruction::Not], span);
                TRUTH
            }
            (Prefix::Minus, Type::Int) => {
                self.own(operand, span);
                self.out.add([Instruction::Negate], span);
                Type::Int.into()
            }
            (Prefix::Text, Type::Int) => {
                self.own(operand, span);
                self.call_member(&Type::String, "OfNumber", span);
                Type::String.into()
            }
            (Prefix::Length, ty @ (Type::String | Type::List(_))) => {
                self.call_member(ty, "Length", span);
                Type::Int.into()
            }
            (_, ty) => self.refuse(course::errors::wrong_operand(span, operator.text, ty)).into(),
        }
    }

    fn operations(&mut self, last: &'a Operation<'a, ExpressionKind<'a>>) -> Operand {
        let (first, operations) = chain(last, |kind| match kind {
            ExpressionKind::Binary(operation) => Some(*operation),
            _ => None,
        });
        let mut result = self.operand(first);
        for operation in operations {
            let operator = operation.operator.kind;
            // The left operand is the value that it has now, whatever the right one does to its place.
            let must_copy = result.form == Form::Borrowed && operation.right.may_change_places();
            let left = self.prepare(result, operator, must_copy, operation.left.span);
            let right = self.operand(operation.right);
            let right = self.prepare(right, operator, false, operation.right.span);
            result = self.operate(operation, &left, &right);
        }
        result
    }

    /// Gives an operand the form that `operator` takes.
    fn prepare(&mut self, operand: Operand, operator: Operator, must_copy: bool, span: Span) -> Type {
        if operand.ty == Type::Int && operator.is_logical() {
            self.test(operand.form, span);
        } else if operand.ty == Type::Int || must_copy {
            return self.own(operand, span);
        }
        operand.ty
    }

    fn operate(
        &mut self,
        operation: &Operation<'a, ExpressionKind<'a>>,
        left: &Type,
        right: &Type,
    ) -> Operand {
        let (operator, span) = (operation.operator.kind, operation.span());
        let is_equality = matches!(operator, Operator::Equal | Operator::NotEqual);
        match (left, right) {
            (Type::Error, _) | (_, Type::Error) => return Type::Error.into(),
            (Type::Int, Type::Int) => {
                let by_literal = matches!(operation.right.kind, ExpressionKind::Integer(_));
                self.out.operate(operator, TypeId::LONG, by_literal, span);
                return if operator.is_arithmetic() { Type::Int.into() } else { TRUTH };
            }
            (Type::String, Type::String) if operator == Operator::Add => {
                self.call_member(left, "Join", span);
                return Type::String.into();
            }
            (Type::Nil, Type::Nil) if is_equality => self.out.constant(Constant::Bool(true), span),
            (Type::Nil, option @ Type::Option(_)) | (option @ Type::Option(_), Type::Nil) if is_equality => {
                self.call_member(option, "IsNil", span)
            }
            (Type::String | Type::Option(_), _) if is_equality && left == right && !left.holds_list() => {
                self.call_member(left, "IsSame", span)
            }
            _ => {
                return self
                    .refuse(course::errors::wrong_operands(span, operation.operator.text, left, right))
                    .into();
            }
        }
        self.out.add((operator == Operator::NotEqual).then_some(Instruction::Not), span);
        TRUTH
    }
}
