//! Expressions (thesis 2.9): the dispatch by kind, and the kinds that need no file of their own.

use super::Instance;
use super::names::{Meaning, MethodError};
use crate::il::{Constant, Primitive};
use crate::lang::common;
use crate::lang::minicsharp::semantics::typed::{Conversion, ExpressionKind, Node, Value};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, ExpressionKind as Syntax, Literal, UnaryOperator};
use crate::source::Span;

type SyntaxNode<'a> = &'a ast::Expression<'a>;

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_converted(&mut self, syntax: SyntaxNode<'a>, ty: Type) -> Node<'a> {
        let value = self.bind_value(syntax);
        self.convert(value, ty)
    }

    pub(super) fn bind_value(&mut self, syntax: SyntaxNode<'a>) -> Node<'a> {
        self.bind_value_or(syntax, errors::method_as_value)
    }

    pub(super) fn bind_value_or(&mut self, syntax: SyntaxNode<'a>, if_method: MethodError<'a>) -> Node<'a> {
        match syntax.kind {
            // The commonest expressions go the shortest way.
            Syntax::Name(name) if let Some(&local) = self.context.symbols.get(name.text) => {
                self.use_local(local, name)
            }
            Syntax::Literal(literal) => self.bind_literal(literal, false, syntax.span),
            _ if is_always_value(syntax) => self.bind_plain_value(syntax),
            _ => {
                let meaning = self.bind(syntax, false);
                self.value_or(meaning, syntax.span, if_method)
            }
        }
    }

    pub(super) fn bind_condition(&mut self, syntax: SyntaxNode<'a>) -> Node<'a> {
        let condition = self.bind_converted(syntax, Type::BOOL);
        self.inspect_condition(condition);
        condition
    }

    pub(super) fn bind(&mut self, syntax: SyntaxNode<'a>, is_called: bool) -> Meaning<'a> {
        match syntax.kind {
            Syntax::Name(name) => self.bind_simple_name(name, is_called),
            Syntax::PredefinedType(ty) => Meaning::Type(Type(ty.0)),
            Syntax::Member { target, name } => {
                self.nested_meaning(syntax, |this| this.bind_member_access(target, name, is_called))
            }
            Syntax::Element { target, indices } => {
                self.nested_meaning(syntax, |this| this.bind_element(target, indices, syntax.span))
            }
            Syntax::Parenthesized(inner) => {
                self.nested_meaning(syntax, |this| match this.bind(inner, false) {
                    property @ Meaning::Property(..) => property,
                    other => Meaning::Value(this.value_of(other, inner.span)),
                })
            }
            _ => Meaning::Value(self.bind_plain_value(syntax)),
        }
    }

    fn nested_meaning(
        &mut self,
        syntax: SyntaxNode<'a>,
        bind: impl FnOnce(&mut Self) -> Meaning<'a>,
    ) -> Meaning<'a> {
        self.nested(syntax.span, bind).unwrap_or_else(|| Meaning::Value(self.erroneous(syntax.span)))
    }

    fn bind_plain_value(&mut self, syntax: SyntaxNode<'a>) -> Node<'a> {
        self.nested(syntax.span, |this| this.bind_value_kind(syntax))
            .unwrap_or_else(|| self.erroneous(syntax.span))
    }

    fn bind_value_kind(&mut self, syntax: SyntaxNode<'a>) -> Node<'a> {
        let span = syntax.span;
        match syntax.kind {
            Syntax::Name(_)
            | Syntax::PredefinedType(_)
            | Syntax::Member { .. }
            | Syntax::Element { .. }
            | Syntax::Parenthesized(_) => self.bind_value(syntax),
            Syntax::Literal(literal) => self.bind_literal(literal, false, span),
            Syntax::Interpolation(parts) => self.bind_interpolation(parts, span),
            Syntax::This | Syntax::Base => self.bind_this(syntax),
            Syntax::Call { callee, arguments } => self.bind_call(callee, arguments, span),
            Syntax::NewObject { class, arguments } => self.bind_new_object(class, arguments, span),
            Syntax::NewArray(creation) => self.bind_new_array(creation, span),
            Syntax::ArrayInitializer(_) => self.fail(errors::misplaced_array_initializer(span)),
            Syntax::Unary(
                UnaryOperator::Minus,
                &ast::Expression {
                    kind: Syntax::Literal(literal @ Literal::Integer { is_decimal: true, .. }),
                    ..
                },
            ) => self.bind_literal(literal, true, span),
            Syntax::Unary(operator, operand) => self.bind_unary(operator, operand, span),
            Syntax::Step { operator, target, is_postfix } => {
                self.bind_step(operator, target, is_postfix, span)
            }
            Syntax::Cast(ty, operand) => {
                let (ty, operand) = (self.variable_type(ty), self.bind_value(operand));
                self.cast(operand, ty, span)
            }
            Syntax::Binary { .. } => self.bind_binary_chain(syntax),
            Syntax::Is(operand, ty) => self.bind_is(operand, ty, span),
            Syntax::As(operand, ty) => self.bind_as(operand, ty, span),
            Syntax::Conditional { condition, then, otherwise } => {
                self.bind_conditional(condition, then, otherwise, span)
            }
            Syntax::Assignment { operator, target, value } => {
                self.bind_assignment(operator, target, value, span)
            }
        }
    }

    fn bind_literal(&mut self, literal: &Literal<'a>, is_negated: bool, span: Span) -> Node<'a> {
        match *literal {
            Literal::Null => self.node(ExpressionKind::Constant(Value::Null), Type::NULL, span),
            Literal::String(text) => self.string(text, span),
            Literal::Number(constant) => self.constant(constant, span),
            Literal::Integer { magnitude, is_long: false, .. }
                if let Ok(value) = i32::try_from(magnitude) =>
            {
                self.constant(Constant::Int(if is_negated { -value } else { value }), span)
            }
            Literal::Integer { magnitude, is_long, .. } => {
                let value = if is_negated { -i128::from(magnitude) } else { magnitude.into() };
                let as_int = Constant::from_integer(value, Primitive::Int).filter(|_| !is_long);
                match as_int.or(Constant::from_integer(value, Primitive::Long)) {
                    Some(constant) => self.constant(constant, span),
                    None => self.fail(common::errors::integer_too_large(span)),
                }
            }
        }
    }

    pub(super) fn string(&self, text: &'a [u16], span: Span) -> Node<'a> {
        self.node(ExpressionKind::Constant(Value::String(text)), Type::STRING, span)
    }

    fn bind_this(&mut self, syntax: SyntaxNode<'a>) -> Node<'a> {
        let (span, owner) = (syntax.span, self.context.owner);
        match (self.context.instance, matches!(syntax.kind, Syntax::Base)) {
            (Instance::Present, false) => self.node(ExpressionKind::This, owner, span),
            (Instance::Present, true) => {
                self.node(ExpressionKind::This, self.types[owner].base.unwrap_or(owner), span)
            }
            (Instance::Static, false) => self.fail(errors::this_in_static(span)),
            (Instance::Static, true) => self.fail(errors::base_in_static(span)),
            (_, false) => self.fail(errors::this_too_early(span)),
            (_, true) => self.fail(errors::base_too_early(span)),
        }
    }

    fn bind_is(&mut self, operand: SyntaxNode<'a>, ty: &'a ast::TypeSyntax<'a>, span: Span) -> Node<'a> {
        let (operand, ty) =
            (self.bind_value(operand), self.analyzer.resolve_type(ty, self.analyzer.context.owner));
        let reference = self.convert(operand, Type::OBJECT);
        self.node(ExpressionKind::Is(reference, ty), Type::BOOL, span)
    }

    fn bind_as(&mut self, operand: SyntaxNode<'a>, ty: &'a ast::TypeSyntax<'a>, span: Span) -> Node<'a> {
        let (operand, ty) =
            (self.bind_value(operand), self.analyzer.resolve_type(ty, self.analyzer.context.owner));
        match self.explicit_between(operand.ty, ty) {
            _ if ty == Type::ERROR => self.erroneous(span),
            _ if !self.types.is_reference(ty) => {
                self.fail(errors::as_with_value_type(span, self.types.name(ty)))
            }
            Some(Conversion::Downcast) => self.node(ExpressionKind::As(operand), ty, span),
            Some(conversion) => self.node(ExpressionKind::Convert(conversion, operand), ty, span),
            None => {
                self.fail(errors::as_never_succeeds(span, self.types.name(operand.ty), self.types.name(ty)))
            }
        }
    }

    fn bind_conditional(
        &mut self,
        condition: SyntaxNode<'a>,
        then: SyntaxNode<'a>,
        otherwise: SyntaxNode<'a>,
        span: Span,
    ) -> Node<'a> {
        let condition = self.bind_condition(condition);
        let (then, otherwise) = (self.bind_value(then), self.bind_value(otherwise));
        if then.is_erroneous() || otherwise.is_erroneous() {
            return self.erroneous(span);
        }
        let Some(ty) = self.common_type(then, otherwise).filter(|&ty| ty != Type::VOID && ty != Type::NULL)
        else {
            return self.fail(errors::no_common_type(
                span,
                self.types.name(then.ty),
                self.types.name(otherwise.ty),
            ));
        };
        let (then, otherwise) = (self.convert(then, ty), self.convert(otherwise, ty));
        let kind = match (condition.truth(), then.value(), otherwise.value()) {
            (Some(truth), Some(first), Some(second)) => {
                ExpressionKind::Constant(if truth { first } else { second })
            }
            _ => ExpressionKind::Conditional { condition, then, otherwise },
        };
        self.node(kind, ty, span)
    }

    /// A conversion between the types decides before one that only a constant has.
    fn common_type(&self, first: Node<'a>, second: Node<'a>) -> Option<Type> {
        let pairs = [(first, second.ty), (second, first.ty)];
        let by_type = pairs.iter().find(|(from, to)| self.implicit_between(from.ty, *to).is_some());
        by_type
            .or_else(|| pairs.iter().find(|(from, to)| self.implicit_conversion(from, *to).is_some()))
            .map(|pair| pair.1)
    }
}

/// The other kinds can also mean a type, a namespace, methods or a property.
fn is_always_value(syntax: SyntaxNode<'_>) -> bool {
    use Syntax::{Element, Member, Name, Parenthesized, PredefinedType};
    !matches!(syntax.kind, Name(_) | PredefinedType(_) | Member { .. } | Element { .. } | Parenthesized(_))
}
