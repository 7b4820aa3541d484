//! Finds the expression that was null, by following the evaluation stack back through the instructions.

use super::own_span;
use crate::il::{Instruction, Program, TypeId, VerifiedProgram};
use crate::source::SourceMap;
use crate::vm::Position;

/// A longer expression is no help in a message.
const LONGEST: usize = 60;

/// The source of the object that the instruction `at` needed, if that is certain and short.
pub fn null_operand<'s>(at: Position, program: &VerifiedProgram, sources: &'s SourceMap) -> Option<&'s str> {
    let (failed, code) = (own_span(at, program)?, program[at.method].code()?);
    let height = |index: usize| program.stack_shapes(at.method).before(index).count();
    let mut index = at.instruction as usize;
    let mut wanted = height(index) - operands_above_object(code.instructions[index], program)?;
    // The operand was pushed by the last instruction that left a result at its height.
    loop {
        index = (0..index).rfind(|&before| {
            has_result(code.instructions[before], program) && height(before + 1) == wanted
        })?;
        // Where the two values of a `?:` meet, it could be either.
        if code.instructions.iter().any(|other| other.branch_target() == Some(index as u32 + 1)) {
            return None;
        }
        match code.instructions[index] {
            Instruction::Duplicate => wanted -= 1,
            Instruction::LoadLocal(local) if code.locals[local as usize].name.is_empty() => return None,
            _ => break,
        }
    }
    let span = Some(code.spans[index])
        .filter(|&span| span != failed && failed.touches(span.start) && failed.touches(span.end))?;
    Some(sources.file(span)?.slice(span))
        .filter(|text| text.len() <= LONGEST && !text.contains(char::is_control))
}

/// None if the instruction needs no object.
fn operands_above_object(instruction: Instruction, program: &Program) -> Option<usize> {
    use Instruction::*;
    let rank = |array: TypeId| program[array].as_array().map(|(_, rank)| rank as usize);
    match instruction {
        LoadField(_) | LoadFieldAddress(_) | Unbox(_) => Some(0),
        StoreField(_) => Some(1),
        LoadElement(array) | LoadElementAddress(array) => rank(array),
        StoreElement(array) => Some(rank(array)? + 1),
        Call(callee) | CallVirtual(callee) if program[callee].has_this() => {
            Some(program[callee].parameters.len() - 1)
        }
        _ => None,
    }
}

fn has_result(instruction: Instruction, program: &Program) -> bool {
    use Instruction::*;
    match instruction {
        StoreLocal(_) | StoreArgument(_) | StoreField(_) | StoreStaticField(_) | StoreElement(_)
        | StoreToAddress => false,
        Pop | Return | Branch(_) | BranchIfZeroOrNull(_) | BranchIfNotZeroOrNull(_) => false,
        Call(callee) | CallVirtual(callee) => program[callee].result.is_some(),
        _ => true,
    }
}
