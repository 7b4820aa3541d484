//! Checks and compiles statements.

use super::ast::{Block, Expression, Statement, StatementKind, Type};
use super::declarations::Compiler;
use super::errors;
use crate::il::Instruction;

impl<'a> Compiler<'a, '_> {
    pub fn block(&mut self, statements: Block<'a>) {
        for statement in statements {
            if self.out.enter(statement.span) {
                self.statement(statement);
                self.out.leave();
            }
        }
    }

    fn statement(&mut self, &Statement { ref kind, span }: &'a Statement<'a>) {
        match *kind {
            StatementKind::Variable(variable) => {
                self.out.error(errors::late_local(span));
                self.declare(variable, Some(span));
            }
            StatementKind::Assign(name, value) => match self.variable(name) {
                Some(variable) => {
                    self.value_as(value, variable.ty);
                    self.out.store(variable.slot, span);
                }
                None => drop(self.value(value)),
            },
            StatementKind::Call(call) => {
                self.value(call);
                self.out.add([Instruction::Pop], span);
            }
            StatementKind::Return(value) => {
                self.value_as(value, self.result);
                self.out.add([Instruction::Return], span);
            }
            StatementKind::Print(value) => {
                let ty = self.value(value).unwrap_or(Type::String);
                self.out.call(&format!("FlpRuntime.Print{ty:?}"), span);
            }
            StatementKind::Scan(name) => {
                let Some(variable) = self.variable(name) else { return };
                self.out.call(&format!("FlpRuntime.Scan{:?}", variable.ty), span);
                self.out.store(variable.slot, span);
            }
            StatementKind::If(condition, then, otherwise) => self.choose(condition, then, otherwise),
            StatementKind::While(condition, body) => self.repeat(condition, body),
        }
    }

    fn choose(&mut self, condition: &'a Expression<'a>, then: Block<'a>, otherwise: Option<Block<'a>>) {
        let [skipped, end] = self.out.labels();
        self.condition(condition);
        self.out.code.branch_if(false, skipped, condition.span);
        self.block(then);
        self.out.begin_else(otherwise.is_some(), skipped, end);
        self.block(otherwise.unwrap_or_default());
        self.out.code.place_label(end);
    }

    fn repeat(&mut self, condition: &'a Expression<'a>, body: Block<'a>) {
        let repeated = self.out.begin_loop(condition.span);
        self.block(body);
        self.out.code.place_label(repeated.test);
        self.condition(condition);
        self.out.code.branch_if(true, repeated.body, condition.span);
    }
}
