//! The calls in progress, with their variables and their parts of the evaluation stack.

use super::{Datum, Stepper};
use crate::il::{Instruction, InstructionSequence, Program, StackType, TypeId, Variable};
use crate::vm::Position;

/// A call in progress of one of the program's own methods.
pub struct Call<'s> {
    /// The instruction that is about to run, has failed, or waits for another call.
    pub position: Position,
    pub code: &'s InstructionSequence,
    stepper: &'s Stepper,
    /// The arguments, the locals, and then the evaluation stack.
    slots: *const u64,
    /// Whether the instruction's operands have become the arguments of another call.
    has_passed_operands: bool,
}

impl Stepper {
    /// The innermost first. Those of the library are left out.
    pub fn calls(&self) -> impl Iterator<Item = Call<'_>> {
        let (machine, program) = (&*self.environment.machine, self.program());
        // A method that has only been entered is not among the frames, but has taken its arguments.
        let mut has_passed_operands = machine.current.is_null();
        machine.frames().take_while(|_| self.has_calls).filter_map(move |frame| {
            let (position, method) = (frame.site.position, &program[frame.site.position.method]);
            // A static constructor runs before the instruction that needs it takes anything.
            let takes_operands = program[method.owner].static_constructor != Some(position.method);
            let has_passed_operands = std::mem::replace(&mut has_passed_operands, takes_operands);
            let code = method.code().filter(|_| !method.in_library)?;
            Some(Call { position, code, stepper: self, slots: frame.slots, has_passed_operands })
        })
    }
}

impl<'s> Call<'s> {
    pub fn instruction(&self) -> Instruction {
        self.code.instructions[self.position.instruction as usize]
    }

    pub fn arguments(&self) -> impl Iterator<Item = (&'s Variable, Datum<'s>)> {
        self.variables(self.parameters(), 0, Instruction::LoadArgumentAddress)
    }

    pub fn locals(&self) -> impl Iterator<Item = (&'s Variable, Datum<'s>)> {
        self.variables(&self.code.locals, self.parameters().len(), Instruction::LoadLocalAddress)
    }

    /// From the bottom up. A value is read only when the iterator comes to it.
    pub fn evaluation_stack(&self) -> impl ExactSizeIterator<Item = (StackType, Datum<'s>)> {
        let program = self.stepper.program();
        let passed = if self.has_passed_operands { argument_count(program, self.instruction()) } else { 0 };
        let shape = program.stack_shapes(self.position.method).before(self.position.instruction as usize);
        let types: Vec<StackType> = shape.skip(passed).collect();
        let bottom = self.parameters().len() + self.code.locals.len();
        types.into_iter().rev().enumerate().map(move |(index, ty)| {
            // SAFETY: linked one to one, each value is in its own slot, and of the verifier's type.
            (ty, unsafe { self.stepper.read_slot(self.slots.add(bottom + index), ty) })
        })
    }

    fn parameters(&self) -> &'s [Variable] {
        &self.stepper.program()[self.position.method].parameters
    }

    fn variables(
        &self,
        variables: &'s [Variable],
        first_slot: usize,
        load_address: fn(u32) -> Instruction,
    ) -> impl Iterator<Item = (&'s Variable, Datum<'s>)> {
        variables.iter().enumerate().map(move |(index, variable)| {
            // Of all the types, only `float` is not packed by cutting its slot short.
            let is_packed =
                variable.ty == TypeId::FLOAT && self.code.instructions.contains(&load_address(index as u32));
            // SAFETY: when stepping, a variable's slot is zeroed on entry, and is a root from then on.
            let datum = unsafe {
                let slot = self.slots.add(first_slot + index);
                if is_packed {
                    self.stepper.read_packed(slot.cast(), variable.ty)
                } else {
                    self.stepper.read_slot(slot, StackType::of_variable(variable))
                }
            };
            (variable, datum)
        })
    }
}

/// How many values `instruction` takes from the stack for the method that it calls.
fn argument_count(program: &Program, instruction: Instruction) -> usize {
    match instruction {
        Instruction::Call(callee) | Instruction::CallVirtual(callee) => program[callee].parameters.len(),
        Instruction::NewObject(constructor) => program[constructor].parameters.len() - 1,
        _ => 0,
    }
}
