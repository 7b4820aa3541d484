//! The flow of control through statements.

use std::mem::replace;

use super::{Flow, State};
use crate::lang::minicsharp::semantics::errors;
use crate::lang::minicsharp::semantics::typed::{
    LocalId, Loop, Node, Statement, StatementKind, SwitchSection,
};

impl<'a> Flow<'_, '_, 'a> {
    pub fn statement(&mut self, statement: &Statement<'a>) {
        if self.state.is_reachable {
            self.warned_unreachable = false;
        } else if !matches!(statement.kind, StatementKind::Block(_))
            && !replace(&mut self.warned_unreachable, true)
        {
            self.analyzer.report(errors::unreachable_code(statement.span));
        }
        match statement.kind {
            StatementKind::Block(statements) => statements.iter().for_each(|inner| self.statement(inner)),
            StatementKind::Declare(local, value) => {
                self.state.declare(local);
                if let Some(value) = value {
                    self.expression(value);
                    self.assign_local(local, Some(value));
                }
            }
            StatementKind::Expression(expression) => self.expression(expression),
            StatementKind::If { arms, otherwise } => {
                let mut after = State::unreachable();
                for (condition, then) in arms {
                    let when_false = self.branch(condition);
                    self.statement(then);
                    after.join(replace(&mut self.state, when_false));
                }
                otherwise.into_iter().for_each(|last| self.statement(last));
                self.state.join(after);
            }
            StatementKind::Switch(sections) => self.switch(sections),
            StatementKind::Loop(repeated) => self.repeat(repeated),
            StatementKind::Break | StatementKind::Continue => {
                let jumps = if matches!(statement.kind, StatementKind::Break) {
                    &mut self.breaks
                } else {
                    &mut self.continues
                };
                let state = replace(&mut self.state, State::unreachable());
                jumps.last_mut().into_iter().for_each(|target| target.join(state.clone()));
            }
            StatementKind::Return(value) => {
                value.into_iter().for_each(|value| self.expression(value));
                self.leave(statement.span);
            }
        }
    }

    /// Goes on where a statement's `condition` holds, and gives the state where it does not.
    fn branch(&mut self, condition: Node<'a>) -> State {
        let mut when_false = self.condition(condition);
        self.state.is_reachable &= condition.truth() != Some(false);
        when_false.is_reachable &= condition.truth() != Some(true);
        when_false
    }

    /// One walk is enough: a later round can only have more assigned than the first.
    fn repeat(&mut self, repeated: &Loop<'a>) {
        let exit = if repeated.tests_first { self.branch(repeated.condition) } else { State::unreachable() };
        self.breaks.push(exit);
        self.continues.push(State::unreachable());
        self.statement(&repeated.body);
        self.continues.pop().into_iter().for_each(|continued| self.state.join(continued));
        repeated.steps.iter().for_each(|step| self.expression(step));
        self.state =
            if repeated.tests_first { State::unreachable() } else { self.branch(repeated.condition) };
        self.breaks.pop().into_iter().for_each(|broken| self.state.join(broken));
    }

    fn switch(&mut self, sections: &[SwitchSection<'a>]) {
        let mut entry = self.state.clone();
        let tests = || sections.iter().flat_map(|section| section.tests);
        let may_miss = tests().all(|test| test.truth() != Some(true));
        let falls_out = may_miss && !sections.iter().any(|section| section.is_default);
        self.breaks.push(if falls_out { entry.clone() } else { State::unreachable() });
        for (number, section) in (1..).zip(sections) {
            let is_entered = (section.is_default && may_miss)
                || section.tests.iter().any(|test| test.truth() != Some(false));
            self.state = if is_entered { entry.clone() } else { State::unreachable() };
            section.statements.iter().for_each(|statement| self.statement(statement));
            // A last statement that is wrong may have been meant as a jump.
            let ends_wrong = section.statements.last().is_some_and(
                |last| matches!(last.kind, StatementKind::Expression(effect) if effect.is_erroneous()),
            );
            if self.state.is_reachable && !ends_wrong {
                let error = if number == sections.len() {
                    errors::switch_fall_out
                } else {
                    errors::switch_fall_through
                };
                self.analyzer.report(error(section.last_label));
            }
            // The sections share one scope, and a jump to a later one skips these declarations.
            declared_in(section.statements).for_each(|local| entry.declare(local));
        }
        self.state = self.breaks.pop().unwrap_or_else(State::unreachable);
    }
}

/// Includes the variables of directly nested blocks, as which a declaration of several is bound.
fn declared_in(statements: &[Statement<'_>]) -> impl Iterator<Item = LocalId> {
    let flattened = statements.iter().flat_map(|statement| match statement.kind {
        StatementKind::Block(inner)
            if inner.iter().all(|one| matches!(one.kind, StatementKind::Declare(..))) =>
        {
            inner
        }
        _ => std::slice::from_ref(statement),
    });
    flattened.filter_map(|statement| {
        if let StatementKind::Declare(local, _) = statement.kind { Some(local) } else { None }
    })
}
