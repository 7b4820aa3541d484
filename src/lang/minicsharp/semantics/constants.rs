//! Evaluates declared constants and enum members, each when it is first used.

use super::typed::{Node, Value};
use super::{Analyzer, Binder, ConstantState, MemberId, MemberKind, Type, errors, intern};
use crate::il::Constant;
use crate::lang::minicsharp::syntax::ast;

impl<'a> Analyzer<'a> {
    /// None if the constant is wrong, which has then been reported.
    pub fn constant_value(&mut self, id: MemberId) -> Option<Value<'a>> {
        let member = self.types[id];
        let MemberKind::Constant(state) = member.kind else { return None };
        let value = match state {
            ConstantState::Known(value) => return Some(value),
            ConstantState::Erroneous => return None,
            ConstantState::Evaluating => {
                self.report(errors::constant_cycle(member.span, self.types.member_name(id)));
                None
            }
            ConstantState::Counted { from, steps } => {
                self.types[id].kind = MemberKind::Constant(ConstantState::Evaluating);
                self.count_enum_member(id, from, steps)
            }
            ConstantState::Written(syntax) => {
                self.types[id].kind = MemberKind::Constant(ConstantState::Evaluating);
                let ty = if self.types.is_enum(member.owner) { Type::INT } else { member.ty };
                self.in_initializer(id, |binder| binder.bind_constant(syntax, ty, member.name))
            }
        };
        self.types[id].kind =
            MemberKind::Constant(value.map_or(ConstantState::Erroneous, ConstantState::Known));
        value
    }

    fn count_enum_member(&mut self, id: MemberId, from: Option<MemberId>, steps: i32) -> Option<Value<'a>> {
        let Some(from) = from else { return Some(Value::Simple(Constant::Int(steps))) };
        let Value::Simple(Constant::Int(start)) = self.constant_value(from)? else { return None };
        let value = start.checked_add(steps);
        if value.is_none() {
            self.report(errors::enum_member_overflow(self.types[id].span, self.types.member_name(id)));
        }
        value.map(|value| Value::Simple(Constant::Int(value)))
    }

    /// `value`, with a text that lasts as long as the program's declarations.
    pub(super) fn lasting_value(&mut self, value: Value<'_>) -> Value<'a> {
        match value {
            Value::Null => Value::Null,
            Value::Simple(constant) => Value::Simple(constant),
            Value::String(text) => Value::String(intern(&mut self.constant_texts, text, self.arena)),
        }
    }
}

impl<'a> Binder<'_, '_, 'a> {
    /// The value of the constant `name`, of type `ty`.
    pub(super) fn bind_constant(
        &mut self,
        syntax: &'a ast::Expression<'a>,
        ty: Type,
        name: &str,
    ) -> Option<Value<'a>> {
        let bound: Node<'a> = self.bind_initializer(syntax, ty);
        if bound.value().is_none() && !bound.is_erroneous() {
            let takes_only_null = self.types.is_reference(ty) && ty != Type::STRING;
            let error =
                if takes_only_null { errors::reference_constant } else { errors::constant_not_constant };
            self.report(error(syntax.span, name));
        }
        bound.value()
    }
}
