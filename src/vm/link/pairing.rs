//! Gives an operation the handler that runs the one after it too, where there is such a handler.

use crate::vm::exec::Shape;
use crate::vm::exec::pairs::{Pairs, Roles};

/// Replaces the shapes of a function's operations, which are in the order of the code.
pub fn pair_up<'s>(pairs: &Pairs, shapes: impl DoubleEndedIterator<Item = &'s mut Shape>) {
    // The next operation alone, and with what it has been paired with.
    let (mut next, mut next_paired) = (&Roles::NONE, &Roles::NONE);
    for shape in shapes.rev() {
        let roles = pairs.roles(shape);
        let paired = roles.then(next_paired).or_else(|| roles.then(next));
        (next, next_paired) = (roles, paired.map_or(&Roles::NONE, |pair| pairs.roles(pair)));
        paired.into_iter().for_each(|pair| *shape = *pair);
    }
}
