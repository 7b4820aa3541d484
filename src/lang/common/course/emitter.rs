//! Writes the code of a course language's functions, and takes the errors found on the way.

use std::str::FromStr;

use super::{Module, Operator, Word, errors};
use crate::diagnostics::{CompilerError, ErrorList, closest};
use crate::il::{Body, Constant, FieldId, Instruction, Label, MethodId, SequenceBuilder, TypeId, Variable};
use crate::lang::common::Nesting;
use crate::source::Span;

/// The instructions that a program may have beyond those in proportion to its text.
const MOST_EXTRA_CODE: usize = 4_000_000;

/// Where a variable is kept.
#[derive(Clone, Copy, Debug)]
pub enum Slot {
    Local(u32),
    Argument(u32),
    Global(FieldId),
}

#[derive(Clone, Copy)]
pub struct Loop {
    pub body: Label,
    pub test: Label,
}

/// A function that was being written when another one was begun.
pub struct Suspended(SequenceBuilder, Vec<(TypeId, u32)>);

pub struct Emitter<'m> {
    pub module: &'m mut Module,
    /// The function being written; at first, the one that the program starts in.
    pub code: SequenceBuilder,
    scratch: Vec<(TypeId, u32)>,
    errors: &'m mut ErrorList,
    nesting: Nesting,
    /// What is left of [`MOST_EXTRA_CODE`]; none once that is reported.
    allowance: Option<usize>,
}

impl<'m> Emitter<'m> {
    pub fn new(module: &'m mut Module, errors: &'m mut ErrorList) -> Self {
        Self {
            module,
            code: SequenceBuilder::default(),
            scratch: Vec::new(),
            errors,
            nesting: Nesting::default(),
            allowance: Some(MOST_EXTRA_CODE),
        }
    }

    pub fn error(&mut self, error: CompilerError) {
        self.errors.add(error);
    }

    pub fn has_errors(&self) -> bool {
        self.errors.has_errors()
    }

    /// Reports that no `noun` is called `name`, and offers the nearest of those that are `known`.
    pub fn unknown_name<'n>(&mut self, noun: &str, name: Word<'_>, known: impl Iterator<Item = &'n str>) {
        let nearest = if self.errors.is_full() { None } else { closest(name.text, known) };
        self.error(errors::unknown_name(name.span, noun, name.text).with_suggestion(nearest));
    }

    /// The value of an integer literal; after an error, the `largest` of its type.
    pub fn integer<T: FromStr + std::fmt::Display>(&mut self, literal: Word<'_>, largest: T) -> T {
        literal.text.parse().unwrap_or_else(|_| {
            self.error(errors::integer_too_large(literal.span, &largest));
            largest
        })
    }

    /// Goes one level down the tree, unless that is too deep. A true result asks for a [`leave`](Self::leave).
    #[must_use]
    pub fn enter(&mut self, span: Span) -> bool {
        self.nesting.enter(span, self.errors)
    }

    pub fn leave(&mut self) {
        self.nesting.leave();
    }

    /// Whether there is room for `count` instructions that a short piece of source asks for.
    #[must_use]
    pub fn affords(&mut self, count: usize, span: Span) -> bool {
        let Some(allowance) = self.allowance else { return false };
        self.allowance = allowance.checked_sub(count);
        if self.allowance.is_none() {
            self.error(errors::too_much_code(span, MOST_EXTRA_CODE));
        }
        self.allowance.is_some()
    }

    /// Sets the current function aside and begins an empty one.
    pub fn suspend(&mut self) -> Suspended {
        Suspended(std::mem::take(&mut self.code), std::mem::take(&mut self.scratch))
    }

    /// Goes back to a function, dropping what was written since and not given to [`finish`](Self::finish).
    pub fn resume(&mut self, function: Suspended) {
        Suspended(self.code, self.scratch) = function;
    }

    /// Makes what was written the body of `method`.
    pub fn finish(&mut self, method: MethodId) {
        self.module.builder.program[method].body = Body::Code(self.suspend().0.finish());
    }

    pub fn add(&mut self, instructions: impl IntoIterator<Item = Instruction>, span: Span) {
        instructions.into_iter().for_each(|instruction| self.code.add(instruction, span));
    }

    pub fn constant(&mut self, value: Constant, span: Span) {
        let load = self.constant_load(value);
        self.code.add(load, span);
    }

    pub fn constant_load(&mut self, value: Constant) -> Instruction {
        Instruction::LoadConstant(self.module.builder.constant(value))
    }

    pub fn string(&mut self, text: &str, span: Span) {
        let id = self.module.builder.string(&text.encode_utf16().collect::<Vec<u16>>());
        self.code.add(Instruction::LoadString(id), span);
    }

    /// Calls a method of the run-time support.
    pub fn call(&mut self, name: &str, span: Span) {
        self.code.add(Instruction::Call(self.module.support(name)), span);
    }

    pub fn add_local(&mut self, name: &str, ty: TypeId, scope: Span) -> Slot {
        Slot::Local(self.code.add_local(Variable::new(name, ty, scope)))
    }

    /// The one nameless local of this type. It is good only until the next expression is compiled.
    pub fn scratch(&mut self, ty: TypeId) -> Slot {
        let known = self.scratch.iter().find(|scratch| scratch.0 == ty).map(|scratch| scratch.1);
        Slot::Local(known.unwrap_or_else(|| {
            let local = self.code.add_local(Variable::new("", ty, Span::NOWHERE));
            self.scratch.push((ty, local));
            local
        }))
    }

    /// Moves the top of the stack to the [`scratch`](Self::scratch) local.
    pub fn set_aside(&mut self, ty: TypeId, span: Span) -> Slot {
        let slot = self.scratch(ty);
        self.store(slot, span);
        slot
    }

    pub fn load(&mut self, slot: Slot, span: Span) {
        let instruction = match slot {
            Slot::Local(index) => Instruction::LoadLocal(index),
            Slot::Argument(index) => Instruction::LoadArgument(index),
            Slot::Global(field) => Instruction::LoadStaticField(field),
        };
        self.code.add(instruction, span);
    }

    pub fn store(&mut self, slot: Slot, span: Span) {
        let instruction = match slot {
            Slot::Local(index) => Instruction::StoreLocal(index),
            Slot::Argument(index) => Instruction::StoreArgument(index),
            Slot::Global(field) => Instruction::StoreStaticField(field),
        };
        self.code.add(instruction, span);
    }

    pub fn labels<const N: usize>(&mut self) -> [Label; N] {
        [(); N].map(|()| self.code.create_label())
    }

    /// Ends the first branch of an `if`, and places the label that a false condition goes to.
    pub fn begin_else(&mut self, has_else: bool, skipped: Label, end: Label) {
        if has_else {
            self.code.branch(end, self.code.last_span());
        }
        self.code.place_label(skipped);
    }

    /// Begins the body of a loop. Its test stands after the body, so that a round takes one branch.
    pub fn begin_loop(&mut self, condition: Span) -> Loop {
        let [body, test] = self.labels();
        self.code.branch(test, condition);
        self.code.place_backward_label(body);
        Loop { body, test }
    }

    /// Applies `operator` to two values of type `ty`. A comparison gives a `bool`.
    ///
    /// The division instructions fail on the least integer and -1, where these languages wrap. So only
    /// a literal, which is never negative, is divided by directly.
    pub fn operate(&mut self, operator: Operator, ty: TypeId, right_is_literal: bool, span: Span) {
        use Instruction::*;
        let instructions: &[Instruction] = match operator {
            Operator::Divide | Operator::Remainder
                if !right_is_literal && [TypeId::INT, TypeId::LONG].contains(&ty) =>
            {
                let width = if ty == TypeId::INT { "Int" } else { "Long" };
                return self.call(&format!("Wrapping.{operator:?}{width}"), span);
            }
            Operator::Add => &[Add],
            Operator::Subtract => &[Subtract],
            Operator::Multiply => &[Multiply],
            Operator::Divide => &[Divide],
            Operator::Remainder => &[Remainder],
            Operator::Equal => &[Equal],
            Operator::NotEqual => &[Equal, Not],
            Operator::Less => &[LessThan],
            Operator::LessOrEqual => &[LessOrEqualThan],
            Operator::Greater => &[GreaterThan],
            Operator::GreaterOrEqual => &[GreaterOrEqualThan],
            Operator::And => &[And],
            Operator::Or => &[Or],
        };
        self.add(instructions.iter().copied(), span);
    }
}

impl Word<'_> {
    /// The source from the end of this name to the end of `block`, where a variable so named is visible.
    pub fn scope_in(self, block: Span) -> Span {
        Span::new(self.span.end, block.end)
    }
}
