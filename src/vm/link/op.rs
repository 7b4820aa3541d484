//! Operations as the linker handles them, before they are encoded.

use super::function::Run;
use crate::il::{MethodId, TypeId};
use crate::vm::exec::arithmetic::{BinaryKind, Condition, UnaryKind};
use crate::vm::layout::Storage;
use crate::vm::natives::Service;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Slot(u32),
    /// A slot that nothing reads after this operation.
    Temporary(u32),
    Constant(u64),
    Accumulator,
}

impl Source {
    pub fn slot(self) -> Option<u32> {
        if let Self::Slot(slot) | Self::Temporary(slot) = self { Some(slot) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// The slot, and the accumulator too.
    Slot(u32),
    Accumulator,
}

/// An object or an array here is never a constant.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    Field(Source, u32),
    Element(Source, Source),
    Cell { array: u32, row: Source, column: Source },
    Pointer(Source),
    Variable(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

#[derive(Clone, Copy, Debug)]
pub struct Jump {
    pub label: Label,
    /// The instructions of this activation that count as run when the jump is taken.
    pub count: i32,
}

#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub condition: Condition,
    pub left: Source,
    pub right: Source,
}

impl Comparison {
    pub fn negated(self) -> Self {
        use Condition::*;
        let (left, right) = (self.left, self.right);
        let (condition, left, right) = match self.condition {
            Equal => (NotEqual, left, right),
            NotEqual => (Equal, left, right),
            Less => (LessOrEqual, right, left),
            LessOrEqual => (Less, right, left),
            EqualReal => (NotEqualReal, left, right),
            NotEqualReal => (EqualReal, left, right),
            LessReal => (NotLessReal, left, right),
            NotLessReal => (LessReal, left, right),
            LessOrEqualReal => (NotLessOrEqualReal, left, right),
            NotLessOrEqualReal => (LessOrEqualReal, left, right),
        };
        Self { condition, left, right }
    }
}

/// What must hold of a reference for the program to go on.
#[derive(Clone, Copy, Debug)]
pub enum Check {
    NotNull,
    /// Null, or of a type with one of these preorder numbers.
    Cast(Run),
    Box {
        unboxed: u32,
    },
    /// Fit to be an element of the array in this slot.
    Element {
        array: u32,
    },
    ExactArray(TypeId),
}

#[derive(Clone, Copy, Debug)]
pub enum Op {
    Label(Label),
    Move {
        is_real: bool,
        source: Source,
        target: Target,
    },
    Clear(Run),
    Unary(UnaryKind, Source, Target),
    Binary(BinaryKind, Source, Source, Target),
    DivideByConstant {
        wants_remainder: bool,
        dividend: Source,
        divisor: i64,
        target: Target,
    },
    Compare(Comparison, Target),
    Load(Storage, Place, Target),
    Store(Storage, Place, Source),
    Address(Storage, Place, Target),
    New {
        ty: TypeId,
        size: u32,
        target: Target,
    },
    AsInstance(Source, Run, Target),
    Check(Check, Source),
    Service {
        service: *const Service,
        /// In `Function::service_arguments`.
        arguments: Run,
        result: u32,
    },
    Jump(Jump),
    Branch(Comparison, Jump),
    /// The jumps are in `Function::table_jumps`. The last is for all the values that have none.
    Switch {
        value: Source,
        first: i64,
        jumps: Run,
    },
    /// `frame` is the slot of the first argument, and of the result; `gives_real` is none without one.
    Call {
        callee: Callee,
        frame: u32,
        gives_real: Option<bool>,
    },
    Return(Option<(bool, Source)>),
    Pause,
    MissingBody,
}

#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Direct(MethodId),
    Virtual { receiver: Source, slot: u32 },
    StaticConstructor { flag: *mut bool, method: MethodId },
}

impl Op {
    /// Where the result goes, and whether it is a real.
    #[inline]
    pub fn target(&mut self) -> Option<(&mut Target, bool)> {
        Some(match self {
            Self::Move { target, is_real, .. } => (target, *is_real),
            Self::Unary(kind, _, target) => (target, kind.is_real().1),
            Self::Binary(kind, _, _, target) => (target, kind.is_real().1),
            Self::Load(storage, _, target) => (target, storage.is_real()),
            Self::DivideByConstant { target, .. } | Self::New { target, .. } => (target, false),
            Self::Compare(_, target) | Self::Address(_, _, target) | Self::AsInstance(_, _, target) => {
                (target, false)
            }
            _ => return None,
        })
    }

    /// Visits each operand that could come from an accumulator, with whether it is a real.
    #[inline]
    pub fn for_each_source(&mut self, mut visit: impl FnMut(&mut Source, bool)) {
        match self {
            Self::Move { source, is_real, .. } | Self::Return(Some((is_real, source))) => {
                visit(source, *is_real)
            }
            Self::Unary(kind, source, _) => visit(source, kind.is_real().0),
            Self::Binary(kind, left, right, _) => {
                [left, right].into_iter().for_each(|source| visit(source, kind.is_real().0))
            }
            Self::Compare(Comparison { condition, left, right }, _)
            | Self::Branch(Comparison { condition, left, right }, _) => {
                [left, right].into_iter().for_each(|source| visit(source, condition.is_real().0));
            }
            Self::Store(storage, _, source) => visit(source, storage.is_real()),
            Self::DivideByConstant { dividend: source, .. }
            | Self::AsInstance(source, ..)
            | Self::Check(_, source)
            | Self::Switch { value: source, .. }
            | Self::Call { callee: Callee::Virtual { receiver: source, .. }, .. } => visit(source, false),
            _ => {}
        }
        if let Self::Load(_, place, _) | Self::Store(_, place, _) | Self::Address(_, place, _) = self {
            match place {
                Place::Field(source, _) | Place::Pointer(source) => visit(source, false),
                Place::Element(first, second) | Place::Cell { row: first, column: second, .. } => {
                    [first, second].into_iter().for_each(|source| visit(source, false));
                }
                Place::Variable(_) => {}
            }
        }
    }

    /// The slot that the operation reads other than as a [`Source`].
    pub fn fixed_slot(&self) -> Option<u32> {
        match self {
            Self::Load(_, place, _) | Self::Store(_, place, _) | Self::Address(_, place, _) => match *place {
                Place::Cell { array: slot, .. } | Place::Variable(slot) => Some(slot),
                _ => None,
            },
            Self::Check(Check::Element { array }, _) => Some(*array),
            _ => None,
        }
    }

    /// Where a jump or a branch goes.
    pub fn jump(&mut self) -> Option<&mut Jump> {
        if let Self::Jump(jump) | Self::Branch(_, jump) = self { Some(jump) } else { None }
    }

    pub fn falls_through(&self) -> bool {
        !matches!(self, Self::Jump(_) | Self::Switch { .. } | Self::Return(_) | Self::MissingBody)
    }

    /// Whether a collection can happen during the operation.
    #[inline(always)]
    pub fn may_collect(&self) -> bool {
        matches!(self, Self::New { .. } | Self::Service { .. } | Self::Call { .. })
    }

    /// Whether the handlers can stop at the operation, so that its site must be kept.
    pub fn may_exit(&self) -> bool {
        use BinaryKind::{DivideInt, DivideLong, RemainderInt, RemainderLong};
        match self {
            Self::Binary(kind, ..) => matches!(kind, DivideInt | RemainderInt | DivideLong | RemainderLong),
            Self::Unary(kind, ..) => *kind == UnaryKind::Length,
            Self::Label(_) | Self::Move { .. } | Self::Clear(_) | Self::DivideByConstant { .. } => false,
            Self::Compare(..) | Self::AsInstance(..) | Self::Return(_) => false,
            _ => true,
        }
    }
}
