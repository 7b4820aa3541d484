//! The implicit and explicit conversions of thesis 2.8.

use super::typed::{Conversion, Expression, ExpressionKind, Node, Value};
use super::{Binder, Type, TypeKind, errors};
use crate::diagnostics::CompilerError;
use crate::il::{Constant, Primitive};
use crate::source::Span;

/// Whether every value of `from` is a value of the other type `to`, though perhaps a rounded one.
pub fn widens(from: Primitive, to: Primitive) -> bool {
    use Primitive::*;
    match from {
        Byte => matches!(to, Short | Int | Long | Float | Double | Decimal),
        Short | Char => matches!(to, Int | Long | Float | Double | Decimal),
        Int => matches!(to, Long | Float | Double | Decimal),
        Long => matches!(to, Float | Double | Decimal),
        Float => to == Double,
        Bool | Double | Decimal => false,
    }
}

impl<'a> Binder<'_, '_, 'a> {
    /// The implicit conversion that any expression of type `from` has.
    pub(super) fn implicit_between(&self, from: Type, to: Type) -> Option<Conversion> {
        if from == to || from == Type::ERROR || to == Type::ERROR {
            return Some(Conversion::Retype);
        }
        if let (Some(from), Some(to)) = (from.simple(), to.simple()) {
            return widens(from, to).then_some(Conversion::Numeric);
        }
        match (self.types.as_array(from), self.types.as_array(to)) {
            (Some((from, from_rank)), Some((to, to_rank))) => {
                let is_covariant =
                    from_rank == to_rank && self.types.is_reference(from) && self.types.inherits(from, to);
                is_covariant.then_some(Conversion::Retype)
            }
            _ if from == Type::NULL => self.types.is_reference(to).then_some(Conversion::Retype),
            _ if !self.types.inherits(from, to) => None,
            _ if self.types.is_reference(from) => Some(Conversion::Retype),
            _ => Some(Conversion::Box),
        }
    }

    /// Adds the conversions that only constants have: an `int` that fits, and zero to an enum.
    pub(super) fn implicit_conversion(&self, from: &Expression<'a>, to: Type) -> Option<Conversion> {
        self.implicit_between(from.ty, to).or_else(|| {
            let constant = from
                .constant()
                .filter(|_| from.ty.simple().is_some_and(|simple| simple != Primitive::Char))?;
            let fits = match to.simple() {
                Some(target @ (Primitive::Byte | Primitive::Short)) => {
                    from.ty == Type::INT && constant.convert(target).is_some()
                }
                _ => self.types.is_enum(to) && constant.as_integer() == Some(0),
            };
            fits.then_some(Conversion::Numeric)
        })
    }

    pub(super) fn explicit_between(&self, from: Type, to: Type) -> Option<Conversion> {
        // The library may also look inside its own value types.
        let is_number = |ty: Type| match self.types[ty].kind {
            TypeKind::Value(primitive) if ty.simple().is_some() => primitive != Primitive::Bool,
            TypeKind::Value(_) => self.types[self.context.owner].in_library,
            kind => kind == TypeKind::Enum,
        };
        self.implicit_between(from, to).or_else(|| match self.implicit_between(to, from) {
            _ if is_number(from) && is_number(to) => Some(Conversion::Numeric),
            Some(Conversion::Retype) => Some(Conversion::Downcast),
            Some(Conversion::Box) => Some(Conversion::Unbox),
            _ => None,
        })
    }

    /// Converts implicitly, or reports why that cannot be.
    #[inline(always)]
    pub(super) fn convert(&mut self, from: Node<'a>, to: Type) -> Node<'a> {
        if from.ty == to { from } else { self.convert_to_other(from, to) }
    }

    fn convert_to_other(&mut self, from: Node<'a>, to: Type) -> Node<'a> {
        match self.implicit_conversion(from, to) {
            Some(conversion) => self.apply_conversion(conversion, from, to, from.span),
            None => self.fail(self.implicit_conversion_error(from, to)),
        }
    }

    fn implicit_conversion_error(&self, from: Node<'a>, to: Type) -> CompilerError {
        let (span, from_name, to_name) = (from.span, self.types.name(from.ty), self.types.name(to));
        let is_literal =
            || self.sources.file(span).is_some_and(|file| file.slice(span).parse::<f64>().is_ok());
        match (from.constant(), to.simple()) {
            _ if from.ty == Type::NULL => errors::null_to_value_type(span, to_name),
            (Some(value @ Constant::Int(_)), Some(Primitive::Byte | Primitive::Short))
                if from.ty == Type::INT =>
            {
                errors::constant_does_not_fit(span, value, to_name)
            }
            (Some(Constant::Double(_)), Some(Primitive::Float)) if is_literal() => {
                errors::literal_needs_suffix(span, to_name, "f")
            }
            (Some(Constant::Double(_)), Some(Primitive::Decimal)) if is_literal() => {
                errors::literal_needs_suffix(span, to_name, "m")
            }
            _ if self.explicit_between(from.ty, to).is_some() => errors::needs_cast(span, from_name, to_name),
            _ => {
                self.with_conversion_help(errors::no_implicit_conversion(span, from_name, to_name), from, to)
            }
        }
    }

    /// Converts explicitly, or reports why that cannot be.
    pub(super) fn cast(&mut self, from: Node<'a>, to: Type, span: Span) -> Node<'a> {
        match self.explicit_between(from.ty, to) {
            Some(conversion) => self.apply_conversion(conversion, from, to, span),
            None if from.ty == Type::NULL => self.fail(errors::null_to_value_type(span, self.types.name(to))),
            None => {
                let error = errors::no_conversion(span, self.types.name(from.ty), self.types.name(to));
                self.fail(self.with_conversion_help(error, from, to))
            }
        }
    }

    fn apply_conversion(&mut self, conversion: Conversion, from: Node<'a>, to: Type, span: Span) -> Node<'a> {
        let kind = match (conversion, from.value(), self.types.primitive(to)) {
            _ if from.is_erroneous() || to == Type::ERROR => return self.erroneous(span),
            (Conversion::Numeric, Some(Value::Simple(constant)), Some(target)) => {
                match constant.convert(target) {
                    Some(converted) => ExpressionKind::Constant(Value::Simple(converted)),
                    None if target == Primitive::Decimal || constant.primitive() == Primitive::Decimal => {
                        return self.fail(errors::constant_does_not_fit(span, constant, self.types.name(to)));
                    }
                    None => {
                        return self.fail(errors::constant_cast_overflow(
                            span,
                            constant,
                            self.types.name(to),
                        ));
                    }
                }
            }
            (Conversion::Retype | Conversion::Downcast, Some(value), _)
                if value == Value::Null || from.ty == to =>
            {
                from.kind
            }
            _ => ExpressionKind::Convert(conversion, from),
        };
        self.node(kind, to, span)
    }
}
