//! Checks and compiles statements.

use super::ast::{Expression, Loop, Statement, StatementKind};
use super::compiler::{Compiler, Exits};
use super::errors;
use super::types::Type;
use crate::il::{Instruction, Label};
use crate::source::Span;

impl<'a> Compiler<'a, '_> {
    pub fn statement(&mut self, statement: &'a Statement<'a>) {
        let span = statement.span;
        if !self.out.enter(span) {
            return;
        }
        match statement.kind {
            StatementKind::Empty => {}
            StatementKind::Block(inner) => {
                self.in_scope(span, |this| inner.iter().for_each(|one| this.statement(one)))
            }
            StatementKind::Variable(ty, name, value) => self.variable(ty, name, value, span),
            StatementKind::Function(function) => self.function(function, span),
            StatementKind::Expression(expression) => self.effect(expression),
            StatementKind::Return(value) => self.give_back(value, span),
            StatementKind::Break => self.jump("break", self.exits.map(|exits| exits.end), span),
            // Unlike C's, this skips the step of a `for`.
            StatementKind::Continue => self.jump("continue", self.exits.map(|exits| exits.test), span),
            StatementKind::If(..) => self.choose(statement),
            StatementKind::Loop(repeated) => self.in_scope(span, |this| this.repeat(repeated, span)),
        }
        self.out.leave();
    }

    /// A branch or a loop's body, which is a scope even without braces.
    fn embedded(&mut self, statement: &'a Statement<'a>) {
        self.in_scope(statement.span, |this| this.statement(statement));
    }

    fn give_back(&mut self, value: Option<&'a Expression<'a>>, span: Span) {
        match (self.result.clone(), value) {
            (None, _) => self.out.error(errors::return_outside_function(span)),
            (Some(Type::Void | Type::Error), None) => {}
            (Some(Type::Void), Some(value)) => self.out.error(errors::return_with_value(value.span)),
            (Some(result), None) => self.out.error(errors::return_without_value(span, result)),
            (Some(result), Some(value)) => drop(self.value_as(value, &result)),
        }
        self.out.add([Instruction::Return], span);
    }

    fn jump(&mut self, keyword: &str, target: Option<Label>, span: Span) {
        match target {
            Some(label) => self.out.code.branch(label, span),
            None => self.out.error(errors::jump_outside_loop(span, keyword)),
        }
    }

    /// An `if`, with the whole chain of `else if` that follows it.
    fn choose(&mut self, first: &'a Statement<'a>) {
        let (mut rest, [end]) = (Some(first), self.out.labels());
        while let Some(&Statement { kind: StatementKind::If(condition, then, otherwise), .. }) = rest {
            let [skipped] = self.out.labels();
            self.condition(condition);
            self.out.code.branch_if(false, skipped, condition.span);
            self.embedded(then);
            self.out.begin_else(otherwise.is_some(), skipped, end);
            rest = otherwise;
        }
        rest.into_iter().for_each(|last| self.embedded(last));
        self.out.code.place_label(end);
    }

    fn repeat(&mut self, &Loop { start, condition, step, body }: &'a Loop<'a>, span: Span) {
        start.into_iter().for_each(|start| self.statement(start));
        let span = condition.map_or(span, |condition| condition.span);
        let (labels, [end]) = (self.out.begin_loop(span), self.out.labels());
        let outer = self.exits.replace(Exits { end, test: labels.test });
        self.embedded(body);
        self.exits = outer;
        step.into_iter().for_each(|step| self.effect(step));
        self.out.code.place_label(labels.test);
        match condition {
            Some(condition) => {
                self.condition(condition);
                self.out.code.branch_if(true, labels.body, span);
            }
            None => self.out.code.branch(labels.body, span),
        }
        self.out.code.place_label(end);
    }
}
