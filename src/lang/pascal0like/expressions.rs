//! Checks and compiles expressions. One with an error has no type, and causes no further error.

use super::ast::{Expression, ExpressionKind, Mode, Prefix, Type};
use super::compiler::Compiler;
use super::errors;
use crate::il::{Constant, Instruction, TypeId};
use crate::lang::common::course::{self, Operation, Operator, Sign, Word, chain};
use crate::source::Span;

impl<'a> Compiler<'a, '_> {
    /// Compiles a value that meets the type `wanted`.
    pub fn value_as(&mut self, expression: &'a Expression<'a>, wanted: Type) {
        if let Some(actual) = self.value(expression) {
            self.convert(actual, wanted, expression.span, expression.span);
        }
    }

    /// An error is reported at `value`, and the code belongs to `span`.
    pub fn convert(&mut self, actual: Type, wanted: Type, value: Span, span: Span) {
        match (actual, wanted) {
            _ if actual == wanted => {}
            (Type::Boolean, _) | (_, Type::Boolean) => {
                self.out.error(course::errors::wrong_type(value, actual, wanted))
            }
            _ if self.mode == Mode::Strict => {
                self.out.error(errors::conversion_in_strict_mode(value, actual, wanted))
            }
            (_, Type::Real) => self.out.add([Instruction::Convert(TypeId::FLOAT)], span),
            (_, Type::Integer) => self.out.call("PascalRuntime.Truncate", span),
        }
    }

    pub fn value(&mut self, expression: &'a Expression<'a>) -> Option<Type> {
        let span = expression.span;
        self.out.enter(span).then_some(())?;
        let ty = match expression.kind {
            ExpressionKind::Literal(_) | ExpressionKind::Name(_) => self.atom(expression, span),
            ExpressionKind::Parenthesized(inner) => self.value(inner),
            ExpressionKind::Unary(operator, operand) => {
                self.value(operand).and_then(|ty| self.unary(operator, ty, span))
            }
            ExpressionKind::Binary(last) => self.operations(last),
        };
        self.out.leave();
        ty
    }

    /// Loads a literal or a name, with code that belongs to the source at `span`.
    pub fn atom(&mut self, atom: &'a Expression<'a>, span: Span) -> Option<Type> {
        match atom.kind {
            ExpressionKind::Literal(literal) => {
                let value = self.literal(literal);
                self.out.constant(value, span);
                self.literal_type(literal)
            }
            ExpressionKind::Name(name) => {
                let variable = self.variable(name)?;
                self.load(variable, span);
                Some(variable.ty)
            }
            _ => self.value(atom),
        }
    }

    pub fn literal(&mut self, Sign { kind, text, span }: Sign<'a, Type>) -> Constant {
        match kind {
            Type::Integer => Constant::Int(self.out.integer(Word { kind: (), text, span }, i32::MAX)),
            Type::Real => Constant::Float(text.parse().unwrap_or_default()),
            Type::Boolean => Constant::Bool(text.eq_ignore_ascii_case("true")),
        }
    }

    pub fn literal_type(&mut self, literal: Sign<'a, Type>) -> Option<Type> {
        (literal.kind == Type::Integer || self.allows(literal)).then_some(literal.kind)
    }

    /// Whether the mode has `sign`, which is one that legacy mode does not.
    fn allows<Kind>(&mut self, sign: Sign<'a, Kind>) -> bool {
        if self.mode == Mode::Legacy {
            self.out.error(errors::not_in_legacy_mode(sign.span, sign.text));
        }
        self.mode != Mode::Legacy
    }

    fn unary(&mut self, operator: Sign<'a, Prefix>, ty: Type, span: Span) -> Option<Type> {
        use Instruction::{And, Equal, Negate, Not};
        let one = self.out.constant_load(Constant::Int(1));
        match (operator.kind, ty) {
            (Prefix::Not, _) if !self.allows(operator) => return None,
            (Prefix::Not, Type::Boolean) => self.out.add([Not], span),
            (Prefix::Minus, Type::Integer | Type::Real) => self.out.add([Negate], span),
            (Prefix::Odd, Type::Integer) => self.out.add([one, And, one, Equal], span),
            _ => {
                self.out.error(course::errors::wrong_operand(span, operator.text, ty));
                return None;
            }
        }
        Some(if operator.kind == Prefix::Minus { ty } else { Type::Boolean })
    }

    fn operations(&mut self, last: &'a Operation<'a, ExpressionKind<'a>>) -> Option<Type> {
        let (first, operations) = chain(last, |kind| match kind {
            ExpressionKind::Binary(operation) => Some(*operation),
            _ => None,
        });
        let mut result = self.value(first);
        for operation in operations {
            let right = self.value(operation.right);
            result = result.zip(right).and_then(|(left, right)| self.operate(operation, left, right));
        }
        result
    }

    /// The left operand decides the type that the operation is done in.
    fn operate(
        &mut self,
        operation: &Operation<'a, ExpressionKind<'a>>,
        left: Type,
        right: Type,
    ) -> Option<Type> {
        let (operator, span) = (operation.operator.kind, operation.span());
        let fits = match operator {
            Operator::And | Operator::Or if !self.allows(operation.operator) => return None,
            Operator::And | Operator::Or => left == Type::Boolean && right == Type::Boolean,
            Operator::Remainder => left == Type::Integer && right != Type::Boolean,
            _ => left != Type::Boolean && right != Type::Boolean,
        };
        if !fits {
            self.out.error(course::errors::wrong_operands(span, operation.operator.text, left, right));
            return None;
        }
        self.convert(right, left, operation.right.span, span);
        self.out.operate(
            operator,
            left.id(),
            matches!(operation.right.kind, ExpressionKind::Literal(_)),
            span,
        );
        Some(if operator.is_arithmetic() { left } else { Type::Boolean })
    }
}
