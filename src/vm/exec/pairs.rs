//! Superinstructions: handlers that run two neighbouring operations with no dispatch between them.
//!
//! The second operation keeps its own handler word, so a branch may still land on it. Each group
//! below gives a handler to every combination of its two lists, which hold the shapes that
//! profiles of benches/programs show most.

#![cfg_attr(not(threaded_dispatch), allow(unused, clippy::reversed_empty_ranges))]

use std::any::TypeId;

use rustc_hash::FxHashMap;

use super::arithmetic::*;
use super::control::{Branch, Call, CallVirtual, Initialize, Jump, Return, ReturnNothing, Switch};
use super::objects::{AsInstance, CheckNotNull, New};
use super::operands::{Acc, Immediate as Imm, Move, Slot};
use super::places::{Address, Cell, Element, Field, Load, Pointer, Store};
use super::{HANDLER_WORDS, Operation, Shape, operation};

operation!(Pair<First: Operation, Second: Operation>, |registers| {
    First::run(registers)?;
    registers.next = registers.next.add(HANDLER_WORDS);
    Second::run(registers)
});

struct Group {
    firsts: &'static [TypeId],
    seconds: &'static [TypeId],
    /// A row for each first.
    pairs: &'static [&'static [Shape]],
}

macro_rules! group {
    ([$($first:ty),* $(,)?] then $seconds:tt) => {
        Group { firsts: group!(@ids [$($first),*]), seconds: group!(@ids $seconds), pairs: &[$(group!(@row $first, $seconds)),*] }
    };
    (@ids [$($shape:ty),* $(,)?]) => { &[$(TypeId::of::<$shape>()),*] };
    (@row $first:ty, [$($second:ty),* $(,)?]) => { &[$(Shape::of::<Pair<$first, $second>>()),*] };
}

type Static = Pointer<Imm>;
type Increment = Binary<AddInt, Slot, Imm, Slot>;
type BelowLength<Array> = Pair<Unary<Length, Array, Acc>, Branch<Less, Slot, Acc>>;

const GROUP_COUNT: usize = if cfg!(threaded_dispatch) { 4 } else { 0 };

/// Thousands of handlers would only slow an unoptimised build down.
#[cfg(not(threaded_dispatch))]
static GROUPS: [Group; GROUP_COUNT] = [];

#[cfg(threaded_dispatch)]
static GROUPS: [Group; GROUP_COUNT] = [
    // An integer or a reference, and its use.
    group!([
        Load<i32, Field<Slot>, Acc>, Load<i64, Field<Slot>, Acc>, Load<i32, Static, Acc>, Load<i64, Static, Acc>,
        Load<i32, Element<Slot, Slot>, Acc>, Load<i32, Element<Slot, Acc>, Acc>, Load<i32, Element<Acc, Slot>, Acc>,
        Load<u8, Element<Slot, Slot>, Acc>, Load<u8, Element<Slot, Acc>, Acc>, Load<u8, Element<Acc, Slot>, Acc>,
        Load<u16, Element<Slot, Slot>, Acc>, Load<i32, Cell<Slot, Slot>, Acc>, Unary<Length, Slot, Acc>, Unary<Length, Acc, Acc>,
        Binary<AddInt, Slot, Imm, Acc>, Binary<AddInt, Acc, Imm, Acc>, Binary<AddInt, Acc, Slot, Acc>, Binary<AddInt, Slot, Slot, Acc>,
        Binary<SubtractInt, Slot, Slot, Acc>, Binary<MultiplyInt, Slot, Imm, Acc>, Binary<MultiplyInt, Slot, Slot, Acc>,
        Binary<MultiplyInt, Acc, Slot, Acc>, Binary<MultiplyLong, Slot, Imm, Acc>, Binary<RemainderInt, Slot, Slot, Acc>,
        Binary<RemainderByMask, Slot, Imm, Acc>, RemainderByConstant<Slot, Acc>, New<Acc>, Increment, Binary<AddInt, Slot, Slot, Slot>,
    ] then [
        Branch<Equal, Acc, Imm>, Branch<NotEqual, Acc, Imm>, Branch<Equal, Acc, Slot>, Branch<NotEqual, Acc, Slot>,
        Branch<Less, Acc, Slot>, Branch<Less, Slot, Acc>, Branch<Less, Acc, Imm>, Branch<LessOrEqual, Acc, Slot>,
        Branch<LessOrEqual, Slot, Acc>, Branch<LessOrEqual, Acc, Imm>, Branch<LessOrEqual, Imm, Acc>, BelowLength<Acc>, Switch<Acc>,
        Binary<AddInt, Acc, Imm, Acc>, Binary<AddInt, Acc, Imm, Slot>, Binary<AddInt, Acc, Slot, Acc>, Binary<AddInt, Acc, Slot, Slot>,
        Binary<MultiplyInt, Acc, Slot, Acc>, Binary<AddLong, Acc, Imm, Acc>, Binary<AddLong, Acc, Slot, Slot>, RemainderByConstant<Acc, Slot>,
        Load<i32, Element<Slot, Acc>, Acc>, Load<i32, Element<Slot, Acc>, Slot>, Load<i32, Element<Acc, Slot>, Slot>,
        Store<i32, Field<Slot>, Acc>, Store<i32, Field<Acc>, Slot>, Store<i32, Static, Acc>, Store<i64, Static, Acc>,
        Store<i32, Element<Slot, Slot>, Acc>, Store<i32, Element<Slot, Acc>, Slot>, Return<i64, Acc>,
    ]),
    // A real, and its use.
    group!([
        Load<f64, Field<Slot>, Acc>, Load<f64, Field<Acc>, Acc>, Load<f64, Element<Slot, Slot>, Acc>, Load<f64, Cell<Slot, Slot>, Acc>,
        Binary<MultiplyReal, Slot, Slot, Acc>, Binary<MultiplyReal, Acc, Slot, Acc>, Binary<MultiplyReal, Slot, Imm, Acc>,
        Binary<AddReal, Acc, Slot, Acc>, Binary<SubtractReal, Slot, Acc, Acc>, Unary<ToDouble, Slot, Acc>,
    ] then [
        Binary<AddReal, Acc, Slot, Slot>, Binary<AddReal, Acc, Slot, Acc>, Binary<AddReal, Acc, Imm, Slot>, Binary<SubtractReal, Slot, Acc, Acc>,
        Binary<SubtractReal, Acc, Slot, Slot>, Binary<MultiplyReal, Acc, Slot, Acc>, Binary<MultiplyReal, Acc, Slot, Slot>,
        Binary<DivideReal, Slot, Acc, Acc>, Store<f64, Field<Slot>, Acc>, Store<f64, Field<Acc>, Acc>, Branch<LessOrEqualReal, Acc, Imm>,
        Pair<Binary<MultiplyReal, Acc, Slot, Acc>, Binary<AddReal, Acc, Slot, Slot>>,
    ]),
    // The end of one statement, and the start of the next.
    group!([
        Increment, Binary<AddInt, Slot, Slot, Slot>, Binary<AddInt, Acc, Slot, Slot>, Binary<AddReal, Acc, Slot, Slot>,
        Binary<MultiplyReal, Slot, Slot, Slot>, Move<i64, Slot, Slot>, Move<i64, Acc, Slot>, Move<i64, Imm, Slot>,
        Load<i32, Field<Slot>, Slot>, Load<i64, Field<Slot>, Slot>, Load<i64, Static, Slot>, Load<i32, Element<Slot, Slot>, Slot>,
        Load<i64, Element<Slot, Slot>, Slot>, Store<u8, Element<Slot, Slot>, Imm>, Store<i32, Element<Slot, Slot>, Acc>,
        Store<i32, Field<Slot>, Acc>, Store<i32, Field<Acc>, Slot>, Store<i64, Field<Acc>, Slot>, Store<i64, Field<Acc>, Imm>,
        Store<i64, Static, Acc>, Branch<Equal, Acc, Imm>, Branch<NotEqual, Acc, Imm>, Branch<Equal, Slot, Imm>, Branch<NotEqual, Slot, Imm>,
        Branch<LessOrEqual, Imm, Slot>, CheckNotNull<Slot>, Initialize,
    ] then [
        Increment, Pair<Increment, Branch<Less, Acc, Slot>>, Pair<Increment, Branch<Less, Acc, Imm>>,
        Pair<Increment, Branch<LessOrEqual, Acc, Slot>>, Pair<Binary<AddInt, Slot, Slot, Slot>, Branch<LessOrEqual, Acc, Slot>>,
        BelowLength<Slot>, Branch<NotEqual, Slot, Imm>, Binary<AddInt, Slot, Imm, Acc>, Binary<MultiplyReal, Slot, Slot, Acc>,
        Move<i64, Slot, Slot>, Load<i32, Field<Slot>, Acc>, Load<i64, Field<Slot>, Acc>, Load<i64, Field<Slot>, Slot>, Load<i64, Static, Acc>,
        Store<i32, Field<Acc>, Slot>, Store<i64, Field<Acc>, Slot>, Store<i64, Field<Acc>, Imm>,
        Jump, Call, Pair<Increment, Call>, CallVirtual<Acc>, CallVirtual<Slot>, Return<i64, Slot>, Return<i64, Imm>, ReturnNothing,
    ]),
    // Two of a kind: the operands of one operation, or the arguments of a call.
    group!([
        Load<f64, Cell<Slot, Slot>, Slot>, Load<f64, Field<Acc>, Slot>, Address<i32, Element<Slot, Slot>, Slot>,
        Load<i32, Pointer<Slot>, Slot>, Load<i32, Pointer<Slot>, Acc>, AsInstance<Slot, Slot>,
    ] then [
        Load<f64, Cell<Slot, Slot>, Acc>, Binary<MultiplyReal, Slot, Slot, Acc>, Address<i32, Element<Slot, Slot>, Slot>,
        Store<i32, Pointer<Slot>, Acc>, Branch<Equal, Acc, Imm>,
    ]),
];

/// Where a shape is in one of the two lists of each group.
#[derive(Clone, Copy, Default)]
struct Places {
    /// A bit for each group that lists it.
    groups: u8,
    positions: [u8; GROUP_COUNT],
}

impl Places {
    fn add(&mut self, group: usize, position: u8) {
        self.groups |= 1 << group;
        self.positions[group] = position;
    }
}

/// The pairs that a shape can begin, and those that it can end.
#[derive(Clone, Copy, Default)]
pub struct Roles {
    first: Places,
    second: Places,
}

pub struct Pairs(FxHashMap<TypeId, Roles>);

impl Pairs {
    pub fn new() -> Self {
        let mut roles = FxHashMap::<TypeId, Roles>::default();
        for (index, group) in GROUPS.iter().enumerate() {
            (0..).zip(group.firsts).for_each(|(row, &id)| roles.entry(id).or_default().first.add(index, row));
            (0..)
                .zip(group.seconds)
                .for_each(|(column, &id)| roles.entry(id).or_default().second.add(index, column));
        }
        Self(roles)
    }

    #[inline]
    pub fn roles(&self, shape: &Shape) -> &Roles {
        self.0.get(&shape.id).unwrap_or(&Roles::NONE)
    }
}

impl Roles {
    pub const NONE: Self = {
        let nowhere = Places { groups: 0, positions: [0; GROUP_COUNT] };
        Self { first: nowhere, second: nowhere }
    };

    /// The pair of this shape and then `next`, if it has a handler.
    #[inline]
    pub fn then(&self, next: &Roles) -> Option<&'static Shape> {
        let index = (self.first.groups & next.second.groups).trailing_zeros() as usize;
        let row = GROUPS.get(index)?.pairs[usize::from(self.first.positions[index])];
        Some(&row[usize::from(next.second.positions[index])])
    }
}
