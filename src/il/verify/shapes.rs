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

type Cell = (StackType, Shape);

#[derive(Debug, Default)]
pub struct StackShapes {
    cells: Box<[Cell]>,
    before: Box<[Shape]>,
}

impl StackShapes {
    /// The types on the stack before instruction number `index`, from the top down.
    #[inline]
    pub fn before(&self, index: usize) -> impl Iterator<Item = StackType> {
        let top = |shape: Shape| self.cells.get(shape.0 as usize);
        std::iter::successors(top(self.before[index]), move |&&(_, rest)| top(rest)).map(|&(ty, _)| ty)
    }
}

#[derive(Default)]
pub(super) struct ShapesBuilder {
    cells: Vec<Cell>,
    pub before: Vec<Shape>,
    /// Guesses at where an equal cell is, by a hash of it. A method has few different stacks.
    recent: [u32; 32],
}

impl ShapesBuilder {
    #[inline]
    pub fn push(&mut self, below: Shape, top: StackType) -> Shape {
        let ty = if let StackType::Of(ty) = top { ty.0 } else { 0 };
        let guess = &mut self.recent[below.0.wrapping_mul(5).wrapping_add(ty) as usize % 32];
        if self.cells.get(*guess as usize) != Some(&(top, below)) {
            *guess = self.cells.len() as u32;
            self.cells.push((top, below));
        }
        Shape(*guess)
    }

    #[inline]
    pub fn pop(&self, shape: Shape) -> Option<Cell> {
        self.cells.get(shape.0 as usize).copied()
    }

    /// The builder starts again with the room that it has grown.
    pub fn finish(&mut self) -> StackShapes {
        let shapes = StackShapes { cells: self.cells[..].into(), before: self.before[..].into() };
        self.cells.clear();
        self.before.clear();
        shapes
    }
}
