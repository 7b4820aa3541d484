//! Removes the moves that are left where a value crosses a call, a native or a copied tail.

use super::function::Node;
use super::op::{Op, Source, Target};

pub fn forward_moves(nodes: &mut Vec<Node>) {
    nodes.dedup_by(|next, previous| absorb(previous, next) || redirect(&mut previous.op, &next.op));
}

/// Lets `producer` write where `next` only moves its result.
fn redirect(producer: &mut Op, next: &Op) -> bool {
    let Op::Move { source: Source::Temporary(temporary), target: Target::Slot(slot), .. } = *next else {
        return false;
    };
    let written = match producer {
        Op::Service { result, .. } => result,
        _ => match producer.target() {
            Some((Target::Slot(written), _)) => written,
            _ => return false,
        },
    };
    (*written == temporary).then(|| *written = slot).is_some()
}

/// Replaces a move with the return that is its only reader.
fn absorb(previous: &mut Node, next: &Node) -> bool {
    let (Op::Move { source, target: Target::Slot(slot), .. }, Op::Return(Some((is_real, returned)))) =
        (&previous.op, &next.op)
    else {
        return false;
    };
    let is_only_reader = *returned == Source::Temporary(*slot);
    if is_only_reader {
        *previous = Node { op: Op::Return(Some((*is_real, *source))), site: next.site };
    }
    is_only_reader
}
