//! The instructions of a method's body and of its statements.

use smallvec::SmallVec;

use super::Lowering;
use crate::il::{Instruction, InstructionSequence, Label, SequenceBuilder, Variable};
use crate::lang::minicsharp::semantics::MemberId;
use crate::lang::minicsharp::semantics::typed::{
    Body, LocalKind, Loop, Statement, StatementKind, SwitchSection,
};
use crate::lang::minicsharp::syntax::ast::Passing;
use crate::source::Span;

/// Where a local of the typed tree lives.
#[derive(Clone, Copy)]
pub enum Storage {
    Local(u32),
    Argument(u32),
    /// The argument holds the variable's address.
    Reference(u32),
    /// A constant, whose uses are its value.
    Nowhere,
}

pub(super) struct BodyLowering<'l, 's, 'a> {
    pub program: &'l mut Lowering<'s, 'a>,
    pub code: SequenceBuilder,
    pub storage: SmallVec<[Storage; 16]>,
    break_labels: SmallVec<[Label; 4]>,
    continue_labels: SmallVec<[Label; 4]>,
}

impl Lowering<'_, '_> {
    pub(super) fn lower_body(&mut self, id: MemberId, body: Body<'_>) -> InstructionSequence {
        let first_argument = u32::from(!self.analyzer.types[id].is_static());
        let mut code = std::mem::take(&mut self.idle_code);
        let storage = body.locals.iter().zip(first_argument..).map(|(local, argument)| match local.kind {
            LocalKind::Parameter(Passing::Value) => Storage::Argument(argument),
            LocalKind::Parameter(_) => Storage::Reference(argument),
            LocalKind::Constant(_) | LocalKind::Undeclared => Storage::Nowhere,
            LocalKind::Variable | LocalKind::Iteration => {
                let scope = Span::new(local.name.span.start, local.scope.end);
                Storage::Local(code.add_local(Variable::new(local.name.text, self.ty(local.ty), scope)))
            }
        });
        let storage = storage.collect();
        let mut lowering = BodyLowering {
            program: self,
            code,
            storage,
            break_labels: SmallVec::new(),
            continue_labels: SmallVec::new(),
        };
        lowering.statement(body.statement);
        let closing_brace = Span::new(body.statement.span.end - 1, body.statement.span.end);
        let is_written = body.statement.span != lowering.program.analyzer.types[id].span;
        lowering.code.add(Instruction::Return, if is_written { closing_brace } else { body.statement.span });
        self.idle_code = lowering.code;
        self.idle_code.finish_and_reuse()
    }
}

impl BodyLowering<'_, '_, '_> {
    fn statement(&mut self, statement: &Statement<'_>) {
        if !self.code.is_reachable() {
            return;
        }
        let span = statement.span;
        match statement.kind {
            StatementKind::Block(statements) => statements.iter().for_each(|inner| self.statement(inner)),
            StatementKind::Declare(local, value) => {
                if let (Storage::Local(index), Some(value)) = (self.storage[local.0], value) {
                    self.value(value);
                    self.code.add(Instruction::StoreLocal(index), span);
                }
            }
            StatementKind::Expression(expression) => self.effect(expression),
            StatementKind::If { arms, otherwise } => {
                let end = self.code.create_label();
                for (position, (condition, then)) in arms.iter().enumerate() {
                    let next = self.code.create_label();
                    self.branch_if(condition, false, next);
                    self.statement(then);
                    if position + 1 < arms.len() || otherwise.is_some() {
                        self.code.branch(end, self.code.last_span());
                    }
                    self.code.place_label(next);
                }
                otherwise.into_iter().for_each(|last| self.statement(last));
                self.code.place_label(end);
            }
            StatementKind::Switch(sections) => self.switch(sections, span),
            StatementKind::Loop(repeated) => self.repeat(repeated),
            StatementKind::Break => self.code.branch(self.break_labels[self.break_labels.len() - 1], span),
            StatementKind::Continue => {
                self.code.branch(self.continue_labels[self.continue_labels.len() - 1], span)
            }
            StatementKind::Return(value) => {
                value.into_iter().for_each(|value| self.value(value));
                self.code.add(Instruction::Return, span);
            }
        }
    }

    /// The test stands after the body, so that a round takes one branch and not two.
    fn repeat(&mut self, repeated: &Loop<'_>) {
        let [body, step, test, end] = [(); 4].map(|()| self.code.create_label());
        if repeated.tests_first && repeated.condition.truth() != Some(true) {
            self.code.branch(test, repeated.condition.span);
        }
        self.code.place_backward_label(body);
        self.break_labels.push(end);
        self.continue_labels.push(step);
        self.statement(&repeated.body);
        self.break_labels.pop();
        self.continue_labels.pop();
        self.code.place_label(step);
        repeated.steps.iter().for_each(|step| self.effect(step));
        self.code.place_label(test);
        self.branch_if(repeated.condition, true, body);
        self.code.place_label(end);
    }

    fn switch(&mut self, sections: &[SwitchSection<'_>], span: Span) {
        let end = self.code.create_label();
        let starts: Vec<Label> = sections.iter().map(|_| self.code.create_label()).collect();
        for (section, &start) in sections.iter().zip(&starts) {
            section.tests.iter().for_each(|test| self.branch_if(test, true, start));
        }
        let default = sections.iter().position(|section| section.is_default);
        self.code.branch(default.map_or(end, |position| starts[position]), span);
        self.break_labels.push(end);
        for (section, start) in sections.iter().zip(starts) {
            self.code.place_label(start);
            section.statements.iter().for_each(|statement| self.statement(statement));
        }
        self.break_labels.pop();
        self.code.place_label(end);
    }
}
