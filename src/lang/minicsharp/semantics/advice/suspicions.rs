//! Warnings about code that is correct, and seldom what was meant.

use crate::lang::minicsharp::semantics::typed::{ExpressionKind, Node, Value};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, BinaryOperator, StatementKind};
use crate::source::Span;

impl<'a> Binder<'_, '_, 'a> {
    pub fn inspect_condition(&mut self, condition: Node<'a>) {
        if matches!(condition.kind, ExpressionKind::Assign { value, .. } if value.truth().is_some()) {
            self.report(errors::assignment_as_condition(condition.span));
        }
    }

    pub fn inspect_assignment(&mut self, target: Node<'a>, value: Node<'a>, span: Span) {
        if are_one_variable(target, value) {
            self.report(errors::assigned_to_itself(span));
        }
    }

    pub fn inspect_operands(
        &mut self,
        operator: BinaryOperator,
        left: Node<'a>,
        right: Node<'a>,
        span: Span,
    ) {
        if !operator.is_comparison() {
            return;
        }
        let is_null = matches!(left.value().or(right.value()), Some(Value::Null));
        self.report(match (left.ty, right.ty) {
            _ if are_one_variable(left, right) => errors::compared_with_itself(span),
            _ if !operator.is_equality() || is_null => return,
            (Type::OBJECT, Type::STRING) => errors::object_compared_with_string(span),
            (Type::STRING, Type::OBJECT) => errors::string_compared_with_object(span),
            _ => return,
        });
    }

    /// Finds each loop whose body is a `;`, with a block after it.
    pub fn inspect_statements(&mut self, statements: &[&'a ast::Statement<'a>]) {
        for pair in statements.windows(2) {
            if let StatementKind::While { body, .. }
            | StatementKind::For(_, body)
            | StatementKind::Foreach(_, body) = pair[0].kind
                && matches!((body.kind, pair[1].kind), (StatementKind::Empty, StatementKind::Block(_)))
            {
                self.report(errors::empty_loop(body.span));
            }
        }
    }
}

fn are_one_variable(first: Node<'_>, second: Node<'_>) -> bool {
    let is_own = |receiver: Option<Node<'_>>| {
        receiver.is_none_or(|object| matches!(object.kind, ExpressionKind::This))
    };
    match (first.kind, second.kind) {
        (ExpressionKind::Local(one), ExpressionKind::Local(other)) => one == other,
        (ExpressionKind::Field(of_one, one), ExpressionKind::Field(of_other, other)) => {
            one == other && is_own(of_one) && is_own(of_other)
        }
        _ => false,
    }
}
