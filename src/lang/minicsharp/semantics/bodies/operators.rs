//! Unary and binary operators: which of the predefined ones applies, and its value on constants.

use crate::il::{Constant, Primitive};
use crate::lang::minicsharp::semantics::advice::with_operator_help;
use crate::lang::minicsharp::semantics::conversions::widens;
use crate::lang::minicsharp::semantics::folding::{FoldError, fold_binary, fold_unary};
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, Node, Value};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::BinaryOperator::{self, *};
use crate::lang::minicsharp::syntax::ast::{self, UnaryOperator};
use crate::source::Span;

/// The operand types and the result type of a predefined operator.
type Signature = (Type, Type, Type);

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_unary(
        &mut self,
        operator: UnaryOperator,
        operand: &'a ast::Expression<'a>,
        span: Span,
    ) -> Node<'a> {
        let operand = self.bind_value(operand);
        let promoted = operand.ty.simple().map(Primitive::promoted).filter(|&primitive| match operator {
            UnaryOperator::Plus | UnaryOperator::Minus => primitive != Primitive::Bool,
            UnaryOperator::Not => primitive == Primitive::Bool,
            UnaryOperator::Complement => primitive.is_integral(),
        });
        let operand = match promoted {
            Some(primitive) => self.convert(operand, Type::of(primitive)),
            None if operand.is_erroneous() => return operand,
            None if operator == UnaryOperator::Complement && self.types.is_enum(operand.ty) => operand,
            None => {
                let negated = (operator == UnaryOperator::Minus)
                    .then(|| self.library_operator("op_UnaryNegation", &[operand], span));
                return negated.flatten().unwrap_or_else(|| {
                    self.fail(errors::wrong_operand(span, operator.symbol(), self.types.name(operand.ty)))
                });
            }
        };
        match operand.constant() {
            Some(constant) => self.folded(fold_unary(operator, constant), operand.ty, span),
            None => self.node(ExpressionKind::Unary(operator, operand), operand.ty, span),
        }
    }

    /// Binds `a + b - c ...` in a loop, because such a chain can be far longer than anything nests.
    #[inline(never)]
    pub(super) fn bind_binary_chain(&mut self, mut first: &'a ast::Expression<'a>) -> Node<'a> {
        let of_outer_chains = self.pending_operations.len();
        while let ast::ExpressionKind::Binary { operator, left, right } = first.kind {
            self.pending_operations.push((operator, right, first.span));
            first = left;
        }
        let (mut left, mut nested_calls) = (self.bind_value_or(first, errors::method_as_operand), 0);
        let next_if = |this: &mut Self, is_wanted: fn(BinaryOperator) -> bool| {
            this.pending_operations[of_outer_chains..].last().filter(|next| is_wanted(next.0))?;
            this.pending_operations.pop()
        };
        while let Some((operator, right, mut span)) = next_if(self, |_| true) {
            let right = self.bind_value_or(right, errors::method_as_operand);
            self.inspect_operands(operator, left, right, span);
            if operator == Add && (left.ty == Type::STRING || right.ty == Type::STRING) {
                let mut parts = self.growing_list(4);
                parts.extend([left, right]);
                while let Some((_, next, whole)) = next_if(self, |operator| operator == Add) {
                    parts.push(self.bind_value_or(next, errors::method_as_operand));
                    span = whole;
                }
                left = self.concatenate(&parts, span);
                continue;
            }
            left = self.binary(operator, left, right, span);
            // An operator of a library type is a call, and calls do nest.
            if let ExpressionKind::Call(..) = left.kind {
                if self.enter_nesting(span) { nested_calls += 1 } else { left = self.erroneous(span) }
            }
        }
        (0..nested_calls).for_each(|_| self.nesting.leave());
        left
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOperator,
        left: Node<'a>,
        right: Node<'a>,
        span: Span,
    ) -> Node<'a> {
        if left.is_erroneous() || right.is_erroneous() {
            return self.erroneous(span);
        }
        if operator == Add && (left.ty == Type::STRING || right.ty == Type::STRING) {
            return self.concatenate(&[left, right], span);
        }
        let predefined = self
            .simple_signature(operator, left.ty, right.ty)
            .or_else(|| self.enum_signature(operator, left, right));
        let Some((left_type, right_type, result)) = predefined else {
            let found = self.reference_equality(operator, left, right, span);
            return found
                .or_else(|| self.library_operator(operator_method(operator)?, &[left, right], span))
                .unwrap_or_else(|| {
                    let [first, second] = [left.ty, right.ty].map(|ty| self.types.name(ty));
                    let error = errors::wrong_operands(span, operator.symbol(), first, second);
                    self.fail(with_operator_help(error, operator, [left.ty, right.ty]))
                });
        };
        let (left, right) = (self.convert(left, left_type), self.convert(right, right_type));
        match (left.constant(), right.constant()) {
            (Some(left), Some(right)) => self.folded(fold_binary(operator, left, right), result, span),
            _ => self.node(ExpressionKind::Binary(operator, left, right), result, span),
        }
    }

    fn simple_signature(&self, operator: BinaryOperator, left: Type, right: Type) -> Option<Signature> {
        if (left, right) == (Type::INT, Type::INT) && !matches!(operator, ConditionalAnd | ConditionalOr) {
            return Some((left, right, if operator.is_comparison() { Type::BOOL } else { left }));
        }
        let (left, right) = (left.simple()?.promoted(), right.simple()?.promoted());
        if operator.is_shift() {
            return (left.is_integral() && right == Primitive::Int).then_some((
                Type::of(left),
                Type::INT,
                Type::of(left),
            ));
        }
        let common =
            if left == right || widens(right, left) { left } else { widens(left, right).then_some(right)? };
        let is_defined = match operator {
            Equal | NotEqual => true,
            ConditionalAnd | ConditionalOr => common == Primitive::Bool,
            And | Or | Xor => common == Primitive::Bool || common.is_integral(),
            _ => common != Primitive::Bool,
        };
        let operand = Type::of(common);
        is_defined.then_some((operand, operand, if operator.is_comparison() { Type::BOOL } else { operand }))
    }

    fn enum_signature(&self, operator: BinaryOperator, left: Node<'a>, right: Node<'a>) -> Option<Signature> {
        let (e, int) = ([left.ty, right.ty].into_iter().find(|&ty| self.types.is_enum(ty))?, Type::INT);
        let signatures: &[Signature] = match operator {
            Add => &[(e, int, e), (int, e, e), (e, e, e)],
            Subtract => &[(e, int, e), (e, e, int)],
            _ if operator.is_bitwise() => &[(e, e, e)],
            _ if operator.is_comparison() => &[(e, e, Type::BOOL)],
            _ => &[],
        };
        let takes = |operand, ty| self.implicit_conversion(operand, ty).is_some();
        signatures.iter().copied().find(|signature| takes(left, signature.0) && takes(right, signature.1))
    }

    fn reference_equality(
        &mut self,
        operator: BinaryOperator,
        left: Node<'a>,
        right: Node<'a>,
        span: Span,
    ) -> Option<Node<'a>> {
        let are_related =
            self.implicit_between(left.ty, right.ty).or(self.implicit_between(right.ty, left.ty)).is_some();
        if !(operator.is_equality()
            && are_related
            && self.types.is_reference(left.ty)
            && self.types.is_reference(right.ty))
        {
            return None;
        }
        if let (Some(left), Some(right)) = (left.value(), right.value()) {
            return Some(self.constant(Constant::Bool((left == right) == (operator == Equal)), span));
        }
        if (left.ty, right.ty) != (Type::STRING, Type::STRING) {
            return Some(self.node(ExpressionKind::Binary(operator, left, right), Type::BOOL, span));
        }
        let equal = self.call_library(Type::STRING, "op_Equality", &[Type::STRING; 2], &[left, right], span);
        Some(if operator == Equal {
            equal
        } else {
            self.node(ExpressionKind::Unary(UnaryOperator::Not, equal), Type::BOOL, span)
        })
    }

    /// A library type gives an operator a meaning with a static method under .NET's name for it.
    fn library_operator(&mut self, name: &str, operands: &[Node<'a>], span: Span) -> Option<Node<'a>> {
        let owner = operands
            .iter()
            .map(|operand| operand.ty)
            .find(|&ty| ty > Type::ERROR && self.types[ty].in_library)?;
        self.complete(owner);
        let method = self.types[owner].by_name.get(name)?.iter().copied().find(|&id| {
            let mut pairs = operands.iter().zip(self.types[id].parameters);
            pairs.all(|(operand, parameter)| self.implicit_conversion(operand, parameter.ty).is_some())
        })?;
        let pairs = operands.iter().zip(self.types[method].parameters);
        let converted: Vec<Node<'a>> =
            pairs.map(|(operand, parameter)| self.convert(operand, parameter.ty)).collect();
        Some(self.call(method, &converted, span))
    }

    fn folded(&mut self, result: Result<Constant, FoldError>, ty: Type, span: Span) -> Node<'a> {
        match result {
            Ok(constant) => self.node(ExpressionKind::Constant(Value::Simple(constant)), ty, span),
            Err(FoldError::DivisionByZero) => self.fail(errors::constant_division_by_zero(span)),
            Err(FoldError::Overflow) if ty.simple() == Some(Primitive::Decimal) => {
                self.fail(errors::decimal_constant_overflow(span))
            }
            Err(FoldError::Overflow) => self.fail(errors::constant_overflow(span, self.types.name(ty))),
        }
    }
}

fn operator_method(operator: BinaryOperator) -> Option<&'static str> {
    Some(match operator {
        Add => "op_Addition",
        Subtract => "op_Subtraction",
        Multiply => "op_Multiply",
        Divide => "op_Division",
        Equal => "op_Equality",
        NotEqual => "op_Inequality",
        Less => "op_LessThan",
        Greater => "op_GreaterThan",
        LessOrEqual => "op_LessThanOrEqual",
        GreaterOrEqual => "op_GreaterThanOrEqual",
        _ => return None,
    })
}
