//! Picks the handler for an operation: from the kinds of its operands to the types that read them.

use super::op::{self, Callee, Check, Comparison, Op, Source, Target};
use crate::vm::exec::Shape;
use crate::vm::exec::arithmetic::{
    Binary, BinaryFunction, QuotientByConstant, RemainderByConstant, Unary, UnaryFunction, WithBinary,
    WithUnary,
};
use crate::vm::exec::control::{self, Branch};
use crate::vm::exec::objects::{self, AsInstance, CallService, New};
use crate::vm::exec::operands::{Acc, Clear, Immediate, Move, Slot};
use crate::vm::exec::places::{self, Address, Load, Place, Store, Stored};
use crate::vm::layout::Storage;

/// Evaluates the last expression with each `Name = kind value` bound to the type for that value.
macro_rules! with {
    ($body:expr) => { $body };
    ($name:ident = $kind:ident $value:expr, $($rest:tt)*) => { with!(@$kind $name, $value, with!($($rest)*)) };
    (@input $name:ident, $value:expr, $body:expr) => {
        with!(@match $name, $value, $body, Source::Slot(_) | Source::Temporary(_) => Slot, Source::Constant(_) => Immediate, Source::Accumulator => Acc)
    };
    (@object $name:ident, $value:expr, $body:expr) => {{
        assert!(!matches!($value, Source::Constant(_)), "the translator gives an object a slot");
        with!(@match $name, $value, $body, Source::Accumulator => Acc, _ => Slot)
    }};
    (@output $name:ident, $value:expr, $body:expr) => {
        with!(@match $name, $value, $body, Target::Slot(_) => Slot, Target::Accumulator => Acc)
    };
    (@value $name:ident, $is_real:expr, $body:expr) => { with!(@match $name, $is_real, $body, true => f64, false => i64) };
    (@stored $name:ident, $value:expr, $body:expr) => {
        with!(@match $name, $value, $body, Storage::U8 => u8, Storage::I16 => i16, Storage::U16 => u16, Storage::I32 => i32,
            Storage::I64 => i64, Storage::F32 => f32, Storage::F64 => f64)
    };
    (@match $name:ident, $value:expr, $body:expr, $($pattern:pat => $ty:ty),*) => {
        match $value {
            $($pattern => {
                type $name = $ty;
                $body
            })*
        }
    };
}

/// None for a label, which takes no room.
pub fn shape(op: &Op) -> Option<Shape> {
    Some(match *op {
        Op::Label(_) => return None,
        Op::Move { is_real, source, target } => {
            with!(V = value is_real, I = input source, O = output target, Shape::of::<Move<V, I, O>>())
        }
        Op::Clear(_) => Shape::of::<Clear>(),
        Op::Unary(kind, source, target) => kind.select((source, target)),
        Op::Binary(kind, left, right, target) => kind.select((left, right, target)),
        Op::Compare(Comparison { condition, left, right }, target) => condition.select((left, right, target)),
        Op::Branch(Comparison { condition, left, right }, _) => condition.select((left, right)),
        Op::DivideByConstant { wants_remainder, dividend, target, .. } => {
            with!(I = input dividend, O = output target, {
                if wants_remainder { Shape::of::<RemainderByConstant<I, O>>() } else { Shape::of::<QuotientByConstant<I, O>>() }
            })
        }
        Op::Load(storage, place, _) | Op::Store(storage, place, _) | Op::Address(storage, place, _) => {
            with!(T = stored storage, access::<T>(place, op))
        }
        Op::New { target, .. } => with!(O = output target, Shape::of::<New<O>>()),
        Op::AsInstance(source, _, target) => {
            with!(I = input source, O = output target, Shape::of::<AsInstance<I, O>>())
        }
        Op::Check(check, source) => with!(I = input source, match check {
            Check::NotNull => Shape::of::<objects::CheckNotNull<I>>(),
            Check::Cast(_) => Shape::of::<objects::CheckCast<I>>(),
            Check::Box { .. } => Shape::of::<objects::CheckBox<I>>(),
            Check::Element { .. } => Shape::of::<objects::CheckElement<I>>(),
            Check::ExactArray(_) => Shape::of::<objects::CheckExactArray<I>>(),
        }),
        Op::Service { .. } => Shape::of::<CallService>(),
        Op::Jump(_) => Shape::of::<control::Jump>(),
        Op::Switch { value, .. } => with!(I = input value, Shape::of::<control::Switch<I>>()),
        Op::Call { callee: Callee::Direct(_), .. } => Shape::of::<control::Call>(),
        Op::Call { callee: Callee::Virtual { receiver, .. }, .. } => {
            with!(I = object receiver, Shape::of::<control::CallVirtual<I>>())
        }
        Op::Call { callee: Callee::StaticConstructor { .. }, .. } => Shape::of::<control::Initialize>(),
        Op::Return(Some((is_real, source))) => {
            with!(V = value is_real, I = input source, Shape::of::<control::Return<V, I>>())
        }
        Op::Return(None) => Shape::of::<control::ReturnNothing>(),
        Op::Pause => Shape::of::<control::Pause>(),
        Op::MissingBody => Shape::of::<control::MissingBody>(),
    })
}

fn access<T: Stored>(place: op::Place, op: &Op) -> Shape {
    match place {
        op::Place::Field(object, _) => with!(I = object object, access_at::<T, places::Field<I>>(op)),
        op::Place::Element(array, index) => {
            with!(A = object array, I = input index, access_at::<T, places::Element<A, I>>(op))
        }
        op::Place::Cell { row, column, .. } => {
            with!(R = object row, C = object column, access_at::<T, places::Cell<R, C>>(op))
        }
        op::Place::Pointer(address) => with!(I = input address, access_at::<T, places::Pointer<I>>(op)),
        op::Place::Variable(_) => access_at::<T, places::Variable>(op),
    }
}

fn access_at<T: Stored, P: Place>(op: &Op) -> Shape {
    match *op {
        Op::Load(_, _, target) => with!(O = output target, Shape::of::<Load<T, P, O>>()),
        Op::Address(_, _, target) => with!(O = output target, Shape::of::<Address<T, P, O>>()),
        Op::Store(_, _, source) => with!(I = input source, Shape::of::<Store<T, P, I>>()),
        _ => unreachable!("only these reach a place"),
    }
}

impl WithUnary<Shape> for (Source, Target) {
    fn with<F: UnaryFunction>(self) -> Shape {
        with!(I = input self.0, O = output self.1, Shape::of::<Unary<F, I, O>>())
    }
}

impl WithBinary<Shape> for (Source, Source, Target) {
    fn with<F: BinaryFunction>(self) -> Shape {
        with!(L = input self.0, R = input self.1, O = output self.2, Shape::of::<Binary<F, L, R, O>>())
    }
}

impl WithBinary<Shape> for (Source, Source) {
    fn with<F: BinaryFunction>(self) -> Shape {
        with!(L = input self.0, R = input self.1, Shape::of::<Branch<F, L, R>>())
    }
}
