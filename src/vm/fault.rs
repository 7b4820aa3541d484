//! The ways in which a run ends before `Main` returns.

use super::Limit;
use crate::il::MethodId;

/// What a native or the machine raises. It is boxed so that a `Result` of it stays in registers.
pub type Fault = Box<FaultKind>;

#[derive(Debug)]
pub enum FaultKind {
    Exception {
        name: String,
        message: String,
    },
    Limit(Limit),
    /// `Environment.Exit`
    Exit(i32),
    /// The host wants no more: it asked to stop, or nobody reads the output.
    Stopped,
}

/// A run-time error under .NET's `name` for it.
#[cold]
pub fn exception(name: &str, message: impl Into<String>) -> Fault {
    Box::new(FaultKind::Exception { name: name.into(), message: message.into() })
}

impl From<Limit> for Fault {
    #[cold]
    fn from(limit: Limit) -> Self {
        Box::new(FaultKind::Limit(limit))
    }
}

/// The errors that handlers find themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    NullReference,
    IndexOutOfRange,
    DivideByZero,
    Overflow,
    InvalidCast,
    ArrayTypeMismatch,
    MissingBody,
}

impl Trap {
    /// `detail` is an index and a length, where those matter.
    pub fn fault(self, [index, length]: [i64; 2]) -> Fault {
        match self {
            Self::NullReference => {
                exception("NullReferenceException", "a reference is null where an object is needed")
            }
            Self::IndexOutOfRange if length == 0 => exception(
                "IndexOutOfRangeException",
                format!("the index is {index}, but there are no elements"),
            ),
            Self::IndexOutOfRange => exception(
                "IndexOutOfRangeException",
                format!("the index is {index}, but must be from 0 to {}", length - 1),
            ),
            Self::DivideByZero => exception("DivideByZeroException", "division by zero"),
            Self::Overflow => exception("OverflowException", "the result does not fit in its type"),
            Self::InvalidCast => {
                exception("InvalidCastException", "the object is not of the type it is cast to")
            }
            Self::ArrayTypeMismatch => exception(
                "ArrayTypeMismatchException",
                "the array was created for elements of a narrower type",
            ),
            Self::MissingBody => exception("MissingMethodException", "the method has no body"),
        }
    }
}

/// An instruction of a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub method: MethodId,
    pub instruction: u32,
}

/// A run-time error, or a limit passed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub name: String,
    pub message: String,
    pub limit: Option<Limit>,
    /// The innermost call first.
    pub call_stack: Vec<Position>,
}
