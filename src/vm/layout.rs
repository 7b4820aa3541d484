//! How values lie in slots and in objects.
//!
//! A slot has 8 bytes and no tag. It holds an integer of any width sign-extended, a real of either
//! width as a `double`, or a pointer. A `decimal` is a pointer to an immutable cell, and null for zero.
//! Inside objects and arrays, values are packed at their own width.

use std::ops::Range;

use crate::il::{FieldId, Primitive, Program, StackType, TypeId, TypeKind, VerifiedProgram};

/// Every object starts with its type and a length (of an array or a string; otherwise a hash code).
pub const HEADER_SIZE: u32 = 8;

/// What the linker and the collector need to know of a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Integer,
    Real,
    Reference,
    /// Points at a variable, which may be inside an object.
    Address,
}

impl Class {
    pub fn of(program: &Program, ty: TypeId) -> Self {
        match program[ty].primitive() {
            None | Some(Primitive::Decimal) => Self::Reference,
            Some(Primitive::Float | Primitive::Double) => Self::Real,
            Some(_) => Self::Integer,
        }
    }

    pub fn on_stack(program: &Program, ty: StackType) -> Self {
        match ty {
            StackType::Of(ty) => Self::of(program, ty),
            StackType::Null => Self::Reference,
            StackType::Address(_) => Self::Address,
        }
    }

    pub fn is_root(self) -> bool {
        matches!(self, Self::Reference | Self::Address)
    }
}

/// The form of a value in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    U8,
    I16,
    U16,
    I32,
    /// A `long` or a pointer.
    I64,
    F32,
    F64,
}

impl Storage {
    pub fn of(program: &Program, ty: TypeId) -> Self {
        match program[ty].primitive() {
            Some(Primitive::Bool | Primitive::Byte) => Self::U8,
            Some(Primitive::Short) => Self::I16,
            Some(Primitive::Char) => Self::U16,
            Some(Primitive::Int) => Self::I32,
            Some(Primitive::Long | Primitive::Decimal) | None => Self::I64,
            Some(Primitive::Float) => Self::F32,
            Some(Primitive::Double) => Self::F64,
        }
    }

    pub fn is_real(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    pub fn size(self) -> u32 {
        match self {
            Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::F32 => 4,
            Self::I64 | Self::F64 => 8,
        }
    }
}

/// An array of more than one dimension keeps their lengths between its header and its elements.
pub const fn elements_offset(rank: u32) -> u32 {
    if rank == 1 { HEADER_SIZE } else { HEADER_SIZE + (4 * rank).next_multiple_of(8) }
}

/// Where an array keeps the length of one dimension.
pub const fn length_offset(rank: u32, dimension: u32) -> u32 {
    if rank == 1 { HEADER_SIZE - 4 } else { HEADER_SIZE + 4 * dimension }
}

/// The shape of one type's objects; for a value type, of its boxes.
#[derive(Clone, Debug, Default)]
pub struct TypeLayout {
    /// The size without any elements.
    pub base_size: u32,
    pub element_size: u32,
    pub has_reference_elements: bool,
    /// The offsets of the fields that the collector follows.
    pub references: Vec<u32>,
    /// The type's number in the hierarchy's preorder.
    pub order: u32,
    /// The preorder numbers of the types that an array's elements may have.
    pub element_orders: Range<u32>,
    /// The type that a box unboxes as. As in .NET, an enum's is `int`.
    pub unboxed: u32,
}

impl TypeLayout {
    pub fn size(&self, length: u32) -> usize {
        self.base_size as usize + length as usize * self.element_size as usize
    }
}

#[derive(Debug)]
pub struct Layout {
    pub types: Vec<TypeLayout>,
    /// The offset of an instance field in its object. A static field has a slot of its own instead.
    field_offsets: Vec<u32>,
}

impl Layout {
    pub fn new(program: &VerifiedProgram) -> Self {
        let mut own_fields = vec![Vec::new(); program.types.len()];
        for field in program.field_ids().filter(|&field| !program[field].is_static) {
            own_fields[program[field].owner.index()].push(field);
        }
        let mut layout = Self {
            types: Vec::with_capacity(own_fields.len()),
            field_offsets: vec![0; program.fields.len()],
        };
        for (ty, fields) in (0..).map(TypeId).zip(own_fields) {
            let shape = layout.shape(program, ty, fields);
            let unboxed = if matches!(program[ty].kind, TypeKind::Enum { .. }) { TypeId::INT } else { ty };
            layout.types.push(TypeLayout {
                order: program.hierarchy().subtree(ty).start,
                unboxed: unboxed.0,
                ..shape
            });
        }
        layout
    }

    fn shape(&mut self, program: &VerifiedProgram, ty: TypeId, mut fields: Vec<FieldId>) -> TypeLayout {
        let sized = |base_size| TypeLayout { base_size, ..TypeLayout::default() };
        match program[ty].kind {
            _ if ty == TypeId::STRING => TypeLayout { element_size: 2, ..sized(HEADER_SIZE) },
            TypeKind::Value(Primitive::Decimal) => sized(HEADER_SIZE + 16),
            TypeKind::Value(_) | TypeKind::Enum { .. } => sized(HEADER_SIZE + 8),
            TypeKind::Array { element, rank } => TypeLayout {
                element_size: Storage::of(program, element).size(),
                has_reference_elements: Class::of(program, element) == Class::Reference,
                element_orders: program.hierarchy().subtree(element),
                ..sized(elements_offset(rank))
            },
            TypeKind::Class { base } => {
                let mut shape = base.map_or(sized(HEADER_SIZE), |base| self.types[base.index()].clone());
                let size_of = |field: FieldId| Storage::of(program, program[field].ty).size();
                // The widest first, so that no padding is needed.
                fields.sort_by_key(|&field| std::cmp::Reverse(size_of(field)));
                for field in fields {
                    let offset = shape.base_size.next_multiple_of(size_of(field));
                    self.field_offsets[field.index()] = offset;
                    shape.base_size = offset + size_of(field);
                    shape.references.extend(
                        (Class::of(program, program[field].ty) == Class::Reference).then_some(offset),
                    );
                }
                shape
            }
        }
    }

    pub fn field_offset(&self, field: FieldId) -> u32 {
        self.field_offsets[field.index()]
    }

    pub fn of(&self, ty: TypeId) -> &TypeLayout {
        &self.types[ty.index()]
    }
}
