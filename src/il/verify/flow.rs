//! Follows the evaluation stack through a method's branches, in one pass from top to bottom.
//!
//! One pass is enough under the rule that .NET has too: where no earlier instruction leads, the
//! stack is empty, and a backward branch brings nothing that its target does not expect.

use super::shapes::{Shape, ShapesBuilder, StackShapes, StackType};
use super::{Check, VerifyError, require};
use crate::il::{Hierarchy, InstructionSequence, Method, MethodId, Primitive, Program, TypeId};

pub struct MethodChecker<'a> {
    pub program: &'a Program,
    pub hierarchy: &'a Hierarchy,
    pub method: &'a Method,
    pub code: &'a InstructionSequence,
    shapes: &'a mut ShapesBuilder,
    stack: Shape,
}

/// The buffers that one method leaves to the next.
#[derive(Default)]
pub struct Room {
    shapes: ShapesBuilder,
    branched_to: Vec<Option<Shape>>,
}

pub fn check_method(
    program: &Program,
    hierarchy: &Hierarchy,
    id: MethodId,
    room: &mut Room,
) -> Result<StackShapes, VerifyError> {
    let method = &program[id];
    let Some(code) = method.code() else { return Ok(StackShapes::default()) };
    room.branched_to.clear();
    room.branched_to.resize(code.instructions.len(), None);
    let mut checker =
        MethodChecker { program, hierarchy, method, code, shapes: &mut room.shapes, stack: Shape::EMPTY };
    match checker.check_code(&mut room.branched_to) {
        Ok(()) => Ok(room.shapes.finish()),
        Err(reason) => {
            let index = room.shapes.before.len().saturating_sub(1);
            Err(VerifyError { place: format!("{}, instruction {index}", program.method_name(id)), reason })
        }
    }
}

impl MethodChecker<'_> {
    fn check_code(&mut self, branched_to: &mut [Option<Shape>]) -> Check {
        let instructions = &self.code.instructions;
        require(self.code.spans.len() == instructions.len(), "an instruction has no span")?;
        let mut falls_in = true;
        for (index, &instruction) in instructions.iter().enumerate() {
            self.stack = match (falls_in, branched_to[index]) {
                (true, None) => self.stack,
                (true, Some(branched)) => self.merge(self.stack, branched)?,
                (false, branched) => branched.unwrap_or(Shape::EMPTY),
            };
            self.shapes.before.push(self.stack);
            self.apply(instruction)?;
            falls_in = instruction.falls_through();
            let Some(target) = instruction.branch_target().map(|target| target as usize) else { continue };
            if target <= index {
                let expected = self.shapes.before[target];
                require(
                    self.merge(expected, self.stack)? == expected,
                    "a backward branch changes the stack",
                )?;
            } else {
                let known = branched_to.get_mut(target).ok_or("a branch leaves the method")?;
                *known = Some(self.merge(known.unwrap_or(self.stack), self.stack)?);
            }
        }
        require(!falls_in, "control runs off the end of the method")
    }

    /// The stack that covers both; `first` itself where that does.
    fn merge(&mut self, first: Shape, second: Shape) -> Check<Shape> {
        let (mut left, mut right) = (first, second);
        let (mut merged, mut changed) = (Vec::new(), false);
        while left != right {
            let tops = self.shapes.pop(left).zip(self.shapes.pop(right));
            let ((left_top, left_rest), (right_top, right_rest)) =
                tops.ok_or("paths meet with stacks of two depths")?;
            let top = self.merge_types(left_top, right_top).ok_or("paths meet with different types")?;
            changed |= top != left_top;
            merged.push(top);
            (left, right) = (left_rest, right_rest);
        }
        Ok(if changed {
            merged.iter().rev().fold(left, |below, &top| self.shapes.push(below, top))
        } else {
            first
        })
    }

    fn merge_types(&self, first: StackType, second: StackType) -> Option<StackType> {
        match (first, second) {
            _ if self.fits(second, first) => Some(first),
            _ if self.fits(first, second) => Some(second),
            (StackType::Of(left), StackType::Of(right))
                if self.is_reference(first) && self.is_reference(second) =>
            {
                Some(StackType::Of(self.hierarchy.common_ancestor(left, right)))
            }
            _ => None,
        }
    }

    /// Whether a `value` can stand where `wanted` is. The small integers and enums all count as `int`.
    pub fn fits(&self, value: StackType, wanted: StackType) -> bool {
        match (value, wanted) {
            _ if value == wanted => true,
            (StackType::Null, _) => self.is_reference(wanted),
            (StackType::Of(value_type), StackType::Of(wanted_type)) => match self.primitive(value) {
                None => self.hierarchy.is_subtype(value_type, wanted_type),
                primitive => primitive == self.primitive(wanted),
            },
            _ => false,
        }
    }

    /// The type that arithmetic on `value` is done in.
    pub fn primitive(&self, value: StackType) -> Option<Primitive> {
        match value {
            StackType::Of(TypeId::INT) => Some(Primitive::Int),
            StackType::Of(ty) => self.program[ty].primitive().map(Primitive::promoted),
            StackType::Null | StackType::Address(_) => None,
        }
    }

    pub fn is_reference(&self, value: StackType) -> bool {
        !matches!(value, StackType::Address(_)) && self.primitive(value).is_none()
    }

    pub fn push(&mut self, ty: StackType) {
        self.stack = self.shapes.push(self.stack, ty);
    }

    pub fn pop(&mut self) -> Check<StackType> {
        let (top, rest) = self.shapes.pop(self.stack).ok_or("the stack is empty")?;
        self.stack = rest;
        Ok(top)
    }

    pub fn is_empty(&self) -> bool {
        self.stack == Shape::EMPTY
    }
}
