//! `Array.Resize`, which is generic in .NET.
//!
//! The library declares it for `object[]`. For any other array the call becomes what that method
//! does, `array = (T[])Refill(array, new T[size])`, with the variable evaluated once.

use crate::lang::minicsharp::semantics::typed::{ExpressionKind, Node};
use crate::lang::minicsharp::semantics::{Binder, MemberId, Type};
use crate::lang::minicsharp::syntax::ast::Passing;
use crate::source::Span;

impl<'a> Binder<'_, '_, 'a> {
    /// The variable that a call of `method` resizes, if the library's method cannot take it. Its
    /// argument is given the declared type, so that the rest of the call is checked like any other.
    pub(super) fn take_resized_array(
        &self,
        method: MemberId,
        arguments: &mut [Node<'a>],
    ) -> Option<Node<'a>> {
        let method = &self.types[method];
        let argument =
            arguments.first_mut().filter(|_| method.owner == Type::ARRAY && method.name == "Resize")?;
        let ExpressionKind::AddressOf(Passing::Ref, variable) = argument.kind else { return None };
        let declared = method.parameters[0].ty;
        if variable.ty == declared || !matches!(self.types.as_array(variable.ty), Some((_, 1))) {
            return None;
        }
        *argument = self.node(argument.kind, declared, argument.span);
        Some(variable)
    }

    pub(super) fn resize(&mut self, target: Node<'a>, size: Node<'a>, span: Span) -> Node<'a> {
        let size = self.call_library(Type::ARRAY, "CheckedSize", &[Type::INT], &[size], span);
        let new = ExpressionKind::NewArray { lengths: self.list(&[size]), elements: &[] };
        let arrays = [ExpressionKind::OldValue, new].map(|kind| {
            let array = self.node(kind, target.ty, span);
            self.convert(array, Type::ARRAY)
        });
        let refilled = self.call_library(Type::ARRAY, "Refill", &[Type::ARRAY; 2], &arrays, span);
        let value = self.cast(refilled, target.ty, span);
        self.node(ExpressionKind::Update { target, value, yields_old: false }, Type::VOID, span)
    }
}
