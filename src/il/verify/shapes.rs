//! The types on the evaluation stack before each instruction of a method.

use crate::il::{Program, TypeId, Variable};

/// What the verifier knows of one value on the evaluation stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StackType {
    /// A value of a value type, or a reference to an instance of a reference type.
    Of(TypeId),
    Null,
    Address(TypeId),
}

impl StackType {
    pub fn of_variable(variable: &Variable) -> Self {
        if variable.by_reference { Self::Address(variable.ty) } else { Self::Of(variable.ty) }
    }

    pub fn name(self, program: &Program) -> String {
        match self {
            Self::Of(ty) => program.type_name(ty),
            Self::Null => "null".into(),
            Self::Address(ty) => format!("ref {}", program.type_name(ty)),
        }
    }
}

/// A whole stack, named by its top cell. Stacks share their lower cells, so keeping one is free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape(u32);

impl Shape {
    pub const EMPTY: Self = Self(u32::MAX);
}

#[derive(Debug, Default)]
pub struct StackShapes {
    cells: Vec<(StackType, Shape)>,
    pub(super) before: Vec<Shape>,
}

impl StackShapes {
    /// The types on the stack before instruction number `index`, from the top down.
    pub fn before(&self, index: usize) -> impl Iterator<Item = StackType> {
        std::iter::successors(self.pop(self.before[index]), |&(_, rest)| self.pop(rest)).map(|(ty, _)| ty)
    }

    pub(super) fn reserve(&mut self, instructions: usize) {
        self.before.reserve_exact(instructions);
        self.cells.reserve_exact(instructions);
    }

    pub(super) fn push(&mut self, below: Shape, top: StackType) -> Shape {
        self.cells.push((top, below));
        Shape(self.cells.len() as u32 - 1)
    }

    pub(super) fn pop(&self, shape: Shape) -> Option<(StackType, Shape)> {
        self.cells.get(shape.0 as usize).copied()
    }
}
