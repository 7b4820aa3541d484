//! The `switch` statement, which compares its value with each label in turn.

use rustc_hash::FxHashMap;

use super::statements::block;
use crate::il::Primitive;
use crate::lang::minicsharp::semantics::typed::{Node, Statement, StatementKind, SwitchSection, Value};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, BinaryOperator};
use crate::source::Span;

#[derive(PartialEq, Eq, Hash)]
enum LabelKey<'a> {
    Default,
    Null,
    Integer(Option<i64>),
    String(&'a [u16]),
}

type SeenLabels<'a> = FxHashMap<LabelKey<'a>, Span>;

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_switch(
        &mut self,
        syntax: &'a ast::Expression<'a>,
        sections: &'a [ast::SwitchSection<'a>],
        span: Span,
    ) -> Statement<'a> {
        let mut value = self.bind_value(syntax);
        let is_integral =
            value.ty.simple().is_some_and(Primitive::is_integral) || self.types.is_enum(value.ty);
        if !is_integral && !matches!(value.ty, Type::STRING | Type::ERROR) {
            value = self.fail(errors::wrong_switch_type(syntax.span, self.types.name(value.ty)));
        }
        let mut statements = self.growing_list(2);
        // A constant stays one, so that its tests fold and the other sections count as unreachable.
        if value.value().is_none() {
            value = self.temporary(value, &mut statements);
        }
        let outer = std::mem::replace(&mut self.context.in_switch, true);
        let sections: Vec<SwitchSection<'a>> = self.in_scope(span, |this| {
            sections.iter().for_each(|section| this.reserve_locals(section.statements));
            let mut seen = SeenLabels::default();
            sections.iter().map(|section| this.bind_section(section, value, &mut seen)).collect()
        });
        self.context.in_switch = outer;
        statements.push(Statement { kind: StatementKind::Switch(self.list(&sections)), span });
        block(statements, span)
    }

    fn bind_section(
        &mut self,
        syntax: &ast::SwitchSection<'a>,
        value: Node<'a>,
        seen: &mut SeenLabels<'a>,
    ) -> SwitchSection<'a> {
        let mut tests = self.growing_list(syntax.labels.len());
        for label in syntax.labels {
            let constant = label.value.map(|constant| self.bind_converted(constant, value.ty));
            let key = match constant.map(|constant| (constant.value(), constant.is_erroneous())) {
                None => LabelKey::Default,
                Some((Some(Value::Null), _)) => LabelKey::Null,
                Some((Some(Value::Simple(number)), _)) => LabelKey::Integer(number.as_integer()),
                Some((Some(Value::String(text)), _)) => LabelKey::String(text),
                Some((None, is_reported)) => {
                    tests.push(if is_reported {
                        self.erroneous(label.span)
                    } else {
                        self.fail(errors::constant_expected(label.span))
                    });
                    continue;
                }
            };
            if let Some(first) = seen.insert(key, label.span) {
                self.report(errors::duplicate_label(label.span).with_label(first, "first used here"));
            }
            // The tests all run before any section, so they belong to the line of the value.
            let constant = constant.map(|constant| self.node(constant.kind, constant.ty, value.span));
            tests.extend(
                constant.map(|constant| self.binary(BinaryOperator::Equal, value, constant, value.span)),
            );
        }
        SwitchSection {
            tests: tests.into_bump_slice(),
            is_default: syntax.labels.iter().any(|label| label.value.is_none()),
            statements: self.bind_statements(syntax.statements),
            last_label: syntax.labels[syntax.labels.len() - 1].span,
        }
    }
}
