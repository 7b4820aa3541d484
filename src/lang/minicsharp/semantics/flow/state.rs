//! What flow analysis knows at one point of the code.

use std::rc::Rc;

use crate::lang::minicsharp::semantics::typed::LocalId;

#[derive(Clone)]
pub struct State {
    pub is_reachable: bool,
    /// The locals that may have no value, in order. There are few, and most branches share the list.
    unassigned: Option<Rc<Vec<LocalId>>>,
}

impl State {
    pub fn at_entry() -> Self {
        Self { is_reachable: true, unassigned: None }
    }

    /// Where control never comes, everything counts as assigned.
    pub fn unreachable() -> Self {
        Self { is_reachable: false, unassigned: None }
    }

    /// As on a branch that a constant operand rules out: C# still calls it reachable.
    pub fn with_all_assigned(&self) -> Self {
        Self { is_reachable: self.is_reachable, unassigned: None }
    }

    fn find(&self, local: LocalId) -> Result<usize, usize> {
        self.unassigned.as_ref().map_or(Err(0), |list| list.binary_search(&local))
    }

    pub fn is_assigned(&self, local: LocalId) -> bool {
        self.find(local).is_err()
    }

    pub fn declare(&mut self, local: LocalId) {
        if let (true, Err(position)) = (self.is_reachable, self.find(local)) {
            Rc::make_mut(self.unassigned.get_or_insert_default()).insert(position, local);
        }
    }

    pub fn assign(&mut self, local: LocalId) {
        if let (Ok(position), Some(list)) = (self.find(local), &mut self.unassigned) {
            Rc::make_mut(list).remove(position);
        }
    }

    /// Adds another way of getting here.
    pub fn join(&mut self, other: State) {
        self.is_reachable |= other.is_reachable;
        match (&mut self.unassigned, other.unassigned) {
            (Some(mine), Some(theirs)) if !Rc::ptr_eq(mine, &theirs) => {
                let union = Rc::make_mut(mine);
                union.extend(theirs.iter());
                union.sort();
                union.dedup();
            }
            (mine @ None, theirs) => *mine = theirs,
            _ => {}
        }
    }
}
