//! Evaluates operators on constants, with the results that the VM would give.

use std::cmp::Ordering;

use rust_decimal::Decimal;

use crate::il::{Constant, Primitive, numeric};
use crate::lang::minicsharp::syntax::ast::BinaryOperator::{self, *};
use crate::lang::minicsharp::syntax::ast::UnaryOperator;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldError {
    Overflow,
    DivisionByZero,
}

type Folded = Result<Constant, FoldError>;

/// The operand has a type that the operator is defined for.
pub fn fold_unary(operator: UnaryOperator, operand: Constant) -> Folded {
    match (operator, operand) {
        (UnaryOperator::Plus, _) => Ok(operand),
        (_, Constant::Bool(value)) => Ok(Constant::Bool(!value)),
        (_, Constant::Float(value)) => Ok(Constant::Float(-value)),
        (_, Constant::Double(value)) => Ok(Constant::Double(-value)),
        (_, Constant::Decimal(value)) => Ok(Constant::Decimal(numeric::decimal_negate(value))),
        (UnaryOperator::Minus, _) => fit(-integer(operand), operand.primitive()),
        (_, _) => fit(!integer(operand), operand.primitive()),
    }
}

/// The operands have one type that the operator is defined for, but that a shift count is an `int`.
pub fn fold_binary(operator: BinaryOperator, left: Constant, right: Constant) -> Folded {
    if operator.is_comparison() {
        return Ok(Constant::Bool(holds(operator, order(left, right))));
    }
    match (left, right) {
        (Constant::Float(left), Constant::Float(right)) => {
            Ok(Constant::Float(real(operator, left.into(), right.into()) as f32))
        }
        (Constant::Double(left), Constant::Double(right)) => {
            Ok(Constant::Double(real(operator, left, right)))
        }
        (Constant::Decimal(left), Constant::Decimal(right)) => decimal(operator, left, right),
        _ => integral(operator, integer(left), integer(right), left.primitive()),
    }
}

fn integer(constant: Constant) -> i128 {
    constant.as_integer().unwrap_or((constant == Constant::Bool(true)).into()).into()
}

fn fit(value: i128, primitive: Primitive) -> Folded {
    Constant::from_integer(value, primitive).ok_or(FoldError::Overflow)
}

fn order(left: Constant, right: Constant) -> Option<Ordering> {
    match (left, right) {
        (Constant::Float(left), Constant::Float(right)) => left.partial_cmp(&right),
        (Constant::Double(left), Constant::Double(right)) => left.partial_cmp(&right),
        (Constant::Decimal(left), Constant::Decimal(right)) => left.partial_cmp(&right),
        _ => integer(left).partial_cmp(&integer(right)),
    }
}

fn holds(comparison: BinaryOperator, order: Option<Ordering>) -> bool {
    order.map_or(comparison == NotEqual, |order| match comparison {
        Less => order.is_lt(),
        Greater => order.is_gt(),
        LessOrEqual => order.is_le(),
        GreaterOrEqual => order.is_ge(),
        Equal => order.is_eq(),
        _ => order.is_ne(),
    })
}

fn integral(operator: BinaryOperator, left: i128, right: i128, primitive: Primitive) -> Folded {
    let is_long = primitive == Primitive::Long;
    let count = right & if is_long { 63 } else { 31 };
    let exact = match operator {
        Divide | Remainder if right == 0 => return Err(FoldError::DivisionByZero),
        Add => left + right,
        Subtract => left - right,
        Multiply => left * right,
        Divide => left / right,
        Remainder => left % right,
        ShiftLeft if is_long => ((left as i64) << count).into(),
        ShiftLeft => ((left as i32) << count).into(),
        ShiftRight => left >> count,
        And | ConditionalAnd => left & right,
        Or | ConditionalOr => left | right,
        _ => left ^ right,
    };
    fit(exact, primitive)
}

fn real(operator: BinaryOperator, left: f64, right: f64) -> f64 {
    match operator {
        Add => left + right,
        Subtract => left - right,
        Multiply => left * right,
        Divide => left / right,
        _ => left % right,
    }
}

fn decimal(operator: BinaryOperator, left: Decimal, right: Decimal) -> Folded {
    let operation = match operator {
        Divide | Remainder if right.is_zero() => return Err(FoldError::DivisionByZero),
        Add => numeric::decimal_add,
        Subtract => numeric::decimal_subtract,
        Multiply => numeric::decimal_multiply,
        Divide => numeric::decimal_divide,
        _ => numeric::decimal_remainder,
    };
    operation(left, right).map(Constant::Decimal).ok_or(FoldError::Overflow)
}
