//! The instruction set, exactly as thesis 4.4 lists it. docs/instructions.md gives each one's effect.

use super::{ConstantId, FieldId, MethodId, StringId, TypeId};

/// One postfix instruction. Element instructions name the array's type; branches, an instruction's index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instruction {
    LoadConstant(ConstantId),
    LoadString(StringId),
    LoadNull,
    LoadLocal(u32),
    LoadLocalAddress(u32),
    LoadArgument(u32),
    LoadArgumentAddress(u32),
    LoadField(FieldId),
    LoadFieldAddress(FieldId),
    LoadStaticField(FieldId),
    LoadStaticFieldAddress(FieldId),
    LoadElement(TypeId),
    LoadElementAddress(TypeId),
    LoadFromAddress,

    StoreLocal(u32),
    StoreArgument(u32),
    StoreField(FieldId),
    StoreStaticField(FieldId),
    StoreElement(TypeId),
    StoreToAddress,

    Pop,
    Duplicate,

    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    Not,
    And,
    Or,
    Xor,
    Negate,
    Equal,
    LessThan,
    GreaterThan,
    LessOrEqualThan,
    GreaterOrEqualThan,

    IsInstance(TypeId),
    CastClass(TypeId),
    Box(TypeId),
    Unbox(TypeId),
    Convert(TypeId),

    Branch(u32),
    BranchIfZeroOrNull(u32),
    BranchIfNotZeroOrNull(u32),
    Return,

    NewObject(MethodId),
    NewArray(TypeId),

    Call(MethodId),
    CallVirtual(MethodId),
}

impl Instruction {
    /// The thesis's name of the instruction.
    pub fn name(&self) -> String {
        let mut name = format!("{self:?}");
        name.truncate(name.find('(').unwrap_or(name.len()));
        name
    }

    pub fn branch_target(mut self) -> Option<u32> {
        self.branch_target_mut().copied()
    }

    pub fn branch_target_mut(&mut self) -> Option<&mut u32> {
        match self {
            Self::Branch(target) | Self::BranchIfZeroOrNull(target) | Self::BranchIfNotZeroOrNull(target) => {
                Some(target)
            }
            _ => None,
        }
    }

    /// Whether the next instruction can run after this one.
    pub fn falls_through(self) -> bool {
        !matches!(self, Self::Branch(_) | Self::Return)
    }
}
