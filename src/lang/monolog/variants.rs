//! Copies of a function for calls that pass it an element of a list or a string as an `int`.
//!
//! Such an element goes by reference, and any other `int` by value. Were every `int` parameter an
//! address, all calls would pay for the few. So a function is compiled for values, and a call with
//! elements gets a variant whose code reaches those parameters through their addresses.

use indexmap::IndexMap;

use crate::il::{Body, Instruction, InstructionSequence, Method, MethodId, ProgramBuilder, TypeId, Variable};
use crate::lang::common::course::Emitter;
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Passing {
    Plain,
    ListElement,
    StringElement,
}

#[derive(Default)]
pub struct Variants(IndexMap<(MethodId, Vec<Passing>), MethodId>);

impl Variants {
    /// The method to call for `function` with arguments passed in these ways.
    pub fn of(
        &mut self,
        function: MethodId,
        passing: Vec<Passing>,
        builder: &mut ProgramBuilder,
    ) -> MethodId {
        if passing.iter().all(|&way| way == Passing::Plain) {
            return function;
        }
        *self.0.entry((function, passing)).or_insert_with_key(|(_, passing)| {
            let Method { name, owner, parameters, result, span, .. } = &builder.program[function];
            let mut variant = Method::function(name.clone(), *owner, parameters.clone(), *result, *span);
            for (parameter, &way) in variant.parameters.iter_mut().zip(passing) {
                parameter.by_reference = way != Passing::Plain;
                if way == Passing::StringElement {
                    parameter.ty = TypeId::BYTE;
                }
            }
            builder.add_method(variant)
        })
    }

    /// Gives the variants their code, now that their functions have theirs.
    pub fn write(self, out: &mut Emitter<'_>) {
        for ((function, passing), variant) in self.0 {
            let method = &out.module.builder.program[function];
            if !out.affords(method.code().map_or(0, |code| code.instructions.len()), method.span) {
                return;
            }
            let program = &mut out.module.builder.program;
            if let Some(code) = program[function].code() {
                program[variant].body = Body::Code(through_addresses(code, &passing));
            }
        }
    }
}

fn through_addresses(code: &InstructionSequence, passing: &[Passing]) -> InstructionSequence {
    use Instruction::*;
    let mut variant = InstructionSequence { locals: code.locals.clone(), ..InstructionSequence::default() };
    let stored = variant.locals.len() as u32;
    variant.locals.push(Variable::new("", TypeId::LONG, Span::NOWHERE));
    let way = |index: u32| passing[index as usize];
    let mut new_indices = Vec::new();
    for (&instruction, &span) in code.instructions.iter().zip(&code.spans) {
        new_indices.push(variant.instructions.len() as u32);
        let convert = |index, ty| (way(index) == Passing::StringElement).then_some(Convert(ty));
        match instruction {
            LoadArgument(index) if way(index) != Passing::Plain => {
                variant.instructions.extend([instruction, LoadFromAddress]);
                variant.instructions.extend(convert(index, TypeId::LONG));
            }
            StoreArgument(index) if way(index) != Passing::Plain => {
                variant.instructions.extend([StoreLocal(stored), LoadArgument(index), LoadLocal(stored)]);
                variant.instructions.extend(convert(index, TypeId::BYTE).into_iter().chain([StoreToAddress]));
            }
            _ => variant.instructions.push(instruction),
        }
        variant.spans.resize(variant.instructions.len(), span);
    }
    for target in variant.instructions.iter_mut().filter_map(Instruction::branch_target_mut) {
        // Only code with errors, which is thrown away, branches to where there is no instruction.
        *target = new_indices.get(*target as usize).copied().unwrap_or(u32::MAX);
    }
    variant
}
