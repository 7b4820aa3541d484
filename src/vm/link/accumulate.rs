//! Lets operations read the last result from its accumulator, and spares it the trip through its slot.

use super::function::Node;
use super::op::{Comparison, Op, Source, Target};
use crate::vm::exec::arithmetic::{BinaryKind, Condition};

/// What an accumulator holds.
#[derive(Clone, Copy)]
struct Held {
    slot: u32,
    /// The operation that computed it, while nothing has needed the slot itself.
    producer: Option<usize>,
}

pub fn use_accumulators(nodes: &mut [Node]) {
    // The integer accumulator, and the real one.
    let mut held: [Option<Held>; 2] = [None; 2];
    for index in 0..nodes.len() {
        let (earlier, [Node { op, .. }, ..]) = nodes.split_at_mut(index) else { continue };
        // What is read by other means, or by the collector, or after a jump, must be in its slot.
        let needs_all_slots = op.may_collect();
        for held in
            held.iter_mut().flatten().filter(|held| needs_all_slots || op.fixed_slot() == Some(held.slot))
        {
            held.producer = None;
        }
        op.for_each_source(|source, is_real| {
            let Some(held) = held[usize::from(is_real)].filter(|held| source.slot() == Some(held.slot))
            else {
                return;
            };
            if let (Source::Temporary(_), Some(producer)) = (*source, held.producer) {
                earlier[producer]
                    .op
                    .target()
                    .into_iter()
                    .for_each(|(target, _)| *target = Target::Accumulator);
            }
            *source = Source::Accumulator;
        });
        order_operands(op);
        if matches!(op, Op::Jump(_) | Op::Branch(..) | Op::Switch { .. }) {
            held.iter_mut().flatten().for_each(|held| held.producer = None);
        }
        let in_slot = |slot| Some(Held { slot, producer: None });
        match *op {
            Op::Label(_) | Op::Clear(_) | Op::Call { gives_real: None, .. } => held = [None; 2],
            Op::Service { result, .. } => held = [in_slot(result); 2],
            Op::Call { frame, gives_real: Some(is_real), .. } => {
                held = if is_real { [None, in_slot(frame)] } else { [in_slot(frame), None] }
            }
            _ => {
                if let Some((&mut Target::Slot(slot), is_real)) = op.target() {
                    held = held.map(|other| other.filter(|other| other.slot != slot));
                    held[usize::from(is_real)] = Some(Held { slot, producer: Some(index) });
                }
            }
        }
    }
}

/// Where the order is free, the accumulator comes first and a constant last, so fewer shapes occur.
fn order_operands(op: &mut Op) {
    use BinaryKind::*;
    let (Op::Binary(
        AddInt | MultiplyInt | AddLong | MultiplyLong | And | Or | Xor | AddReal | MultiplyReal,
        left,
        right,
        _,
    )
    | Op::Compare(Comparison { condition: Condition::Equal | Condition::NotEqual, left, right }, _)
    | Op::Branch(Comparison { condition: Condition::Equal | Condition::NotEqual, left, right }, _)) = op
    else {
        return;
    };
    if *right == Source::Accumulator || matches!(left, Source::Constant(_)) {
        std::mem::swap(left, right);
    }
}
