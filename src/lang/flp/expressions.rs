//! Checks and compiles expressions. One with an error has no type, and causes no further error.

use super::ast::{Expression, ExpressionKind, Type};
use super::declarations::Compiler;
use super::errors;
use crate::il::{Constant, Instruction, TypeId};
use crate::lang::common::course::{self, Operation, Operator, Word, chain, unescape};
use crate::source::Span;

/// What an expression has left on the stack.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Operand {
    Value(Type),
    /// An `int` that is still a comparison's `bool`, which a condition can branch on as it is.
    Truth,
}

const TO_DOUBLE: [Instruction; 1] = [Instruction::Convert(TypeId::DOUBLE)];

impl<'a> Compiler<'a, '_> {
    pub fn value(&mut self, expression: &'a Expression<'a>) -> Option<Type> {
        let operand = self.operand(expression);
        self.settle(operand, expression.span)
    }

    /// Compiles a value that is stored, passed or returned as a `wanted`.
    pub fn value_as(&mut self, expression: &'a Expression<'a>, wanted: Type) {
        match self.value(expression) {
            Some(Type::Int) if wanted == Type::Double => self.out.add(TO_DOUBLE, expression.span),
            Some(actual) if actual != wanted => {
                self.out.error(course::errors::wrong_type(expression.span, actual, wanted))
            }
            _ => {}
        }
    }

    pub fn condition(&mut self, expression: &'a Expression<'a>) {
        if let Some(Operand::Value(actual @ (Type::Double | Type::String))) = self.operand(expression) {
            self.out.error(course::errors::wrong_type(expression.span, actual, Type::Int));
        }
    }

    fn settle(&mut self, operand: Option<Operand>, span: Span) -> Option<Type> {
        match operand? {
            Operand::Value(ty) => Some(ty),
            Operand::Truth => {
                self.out.add([Instruction::Convert(TypeId::LONG)], span);
                Some(Type::Int)
            }
        }
    }

    fn operand(&mut self, expression: &'a Expression<'a>) -> Option<Operand> {
        self.out.enter(expression.span).then_some(())?;
        let operand = self.operand_by_kind(expression);
        self.out.leave();
        operand
    }

    fn operand_by_kind(&mut self, &Expression { ref kind, span }: &'a Expression<'a>) -> Option<Operand> {
        let ty = match *kind {
            ExpressionKind::Parenthesized(inner) => return self.operand(inner),
            ExpressionKind::Binary(last) => return self.operations(last),
            ExpressionKind::Integer(literal) => {
                let value = self.out.integer(literal, i64::MAX);
                self.out.constant(Constant::Long(value), span);
                Type::Int
            }
            ExpressionKind::Real(literal) => {
                self.out.constant(Constant::Double(literal.text.parse().unwrap_or_default()), span);
                Type::Double
            }
            ExpressionKind::Text(literal) => {
                self.out.string(&unescape(literal.text), span);
                Type::String
            }
            ExpressionKind::Name(name) => {
                let variable = self.variable(name)?;
                self.out.load(variable.slot, span);
                variable.ty
            }
            ExpressionKind::Call(name, arguments) => self.call(name, arguments, span)?,
            ExpressionKind::Negated(operand) => {
                self.out.error(errors::unary_minus(span));
                self.value(operand)?
            }
        };
        Some(Operand::Value(ty))
    }

    fn call(&mut self, name: Word<'a>, arguments: &[&'a Expression<'a>], span: Span) -> Option<Type> {
        let Some((function, method)) =
            self.functions.get(name.text).map(|callee| (callee.first, callee.method))
        else {
            self.out.unknown_name("function", name, self.functions.keys().copied());
            arguments.iter().for_each(|argument| _ = self.value(argument));
            return None;
        };
        let (wanted, given) = (function.parameters.len(), arguments.len());
        if wanted == given {
            arguments
                .iter()
                .zip(function.parameters)
                .for_each(|(argument, &(ty, _))| self.value_as(argument, ty));
        } else {
            let error = course::errors::wrong_argument_count(span, name.text, wanted, given);
            self.out.error(error.declared_at(function.name.span));
        }
        self.out.add([Instruction::Call(method)], span);
        Some(function.result)
    }

    fn operations(&mut self, last: &'a Operation<'a, ExpressionKind<'a>>) -> Option<Operand> {
        let (first, operations) = chain(last, |kind| match kind {
            ExpressionKind::Binary(operation) => Some(*operation),
            _ => None,
        });
        let mut result = self.operand(first);
        for operation in operations {
            let (left, right) = (self.settle(result, operation.left.span), self.value(operation.right));
            result = left.zip(right).and_then(|(left, right)| self.operate(operation, left, right));
        }
        result
    }

    fn operate(
        &mut self,
        operation: &Operation<'a, ExpressionKind<'a>>,
        left: Type,
        right: Type,
    ) -> Option<Operand> {
        let (operator, span) = (operation.operator.kind, operation.span());
        let computed_in = match (left, right) {
            (Type::String, Type::String) if operator == Operator::Add => {
                self.out.call("FlpRuntime.Join", span);
                return Some(Operand::Value(Type::String));
            }
            (Type::String, Type::String) if !operator.is_arithmetic() => {
                self.out.call("FlpRuntime.Compare", span);
                self.out.constant(Constant::Long(0), span);
                Type::Int
            }
            (Type::Int, Type::Int) | (Type::Double, Type::Double) => left,
            (Type::Double, Type::Int) if operator.is_arithmetic() => {
                self.out.add(TO_DOUBLE, span);
                Type::Double
            }
            (Type::Int, Type::Double) if operator.is_arithmetic() => {
                let right = self.out.set_aside(TypeId::DOUBLE, span);
                self.out.add(TO_DOUBLE, span);
                self.out.load(right, span);
                Type::Double
            }
            _ => {
                self.out.error(course::errors::wrong_operands(span, operation.operator.text, left, right));
                return None;
            }
        };
        let by_literal = matches!(operation.right.kind, ExpressionKind::Integer(_));
        self.out.operate(operator, computed_in.id(), by_literal, span);
        Some(if operator.is_arithmetic() { Operand::Value(computed_in) } else { Operand::Truth })
    }
}
