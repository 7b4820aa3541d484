//! What flow analysis knows at one point of the code.

use std::rc::Rc;

use crate::lang::minicsharp::semantics::typed::LocalId;

/// A bit for each of the locals from number `first` on.
#[derive(Clone, Copy)]
struct Group {
    first: usize,
    bits: u64,
}

const GROUP_SIZE: usize = u64::BITS as usize;

impl Group {
    fn of(local: LocalId) -> Self {
        Self { first: local.0 - local.0 % GROUP_SIZE, bits: 1 << (local.0 % GROUP_SIZE) }
    }
}

#[derive(Clone)]
pub struct State {
    pub is_reachable: bool,
    /// Which of the first group of locals may have no value. Most bodies have no others.
    first_group: u64,
    /// The other locals that may have no value, in order. There are few, and most branches share the list.
    unassigned: Option<Rc<Vec<Group>>>,
}

impl State {
    pub fn at_entry() -> Self {
        Self { is_reachable: true, first_group: 0, unassigned: None }
    }

    /// Where control never comes, everything counts as assigned.
    pub fn unreachable() -> Self {
        Self { is_reachable: false, first_group: 0, unassigned: None }
    }

    /// As on a branch that a constant operand rules out: C# still calls it reachable.
    pub fn with_all_assigned(&self) -> Self {
        Self { is_reachable: self.is_reachable, first_group: 0, unassigned: None }
    }

    fn groups(&self) -> &[Group] {
        self.unassigned.as_ref().map_or(&[], |groups| groups)
    }

    fn find(&self, wanted: Group) -> Result<usize, usize> {
        self.groups().binary_search_by_key(&wanted.first, |group| group.first)
    }

    pub fn is_assigned(&self, local: LocalId) -> bool {
        let own = Group::of(local);
        if own.first == 0 {
            return self.first_group & own.bits == 0;
        }
        !self.find(own).is_ok_and(|position| self.groups()[position].bits & own.bits != 0)
    }

    /// Those of the first `count` locals that may have no value.
    pub fn unassigned_among(&self, count: usize) -> Vec<LocalId> {
        let later = self.groups().iter().map(|group| group.first).take_while(|&first| first < count);
        let firsts = (self.first_group != 0).then_some(0).into_iter().chain(later);
        let locals = firsts.flat_map(|first| first..count.min(first + GROUP_SIZE)).map(LocalId);
        locals.filter(|&local| !self.is_assigned(local)).collect()
    }

    pub fn declare(&mut self, local: LocalId) {
        if self.is_reachable {
            self.include(Group::of(local));
        }
    }

    fn include(&mut self, added: Group) {
        match self.find(added) {
            _ if added.first == 0 => self.first_group |= added.bits,
            Ok(position) if added.bits & !self.groups()[position].bits == 0 => {}
            Ok(position) => self.groups_mut()[position].bits |= added.bits,
            Err(position) => self.groups_mut().insert(position, added),
        }
    }

    fn groups_mut(&mut self) -> &mut Vec<Group> {
        Rc::make_mut(self.unassigned.get_or_insert_default())
    }

    pub fn assign(&mut self, local: LocalId) {
        let own = Group::of(local);
        if own.first == 0 {
            self.first_group &= !own.bits;
        } else if let (false, Ok(position)) = (self.is_assigned(local), self.find(own)) {
            let groups = self.groups_mut();
            groups[position].bits &= !own.bits;
            if groups[position].bits == 0 {
                groups.remove(position);
            }
        }
    }

    /// Adds another way of getting here.
    pub fn join(&mut self, other: State) {
        self.is_reachable |= other.is_reachable;
        self.first_group |= other.first_group;
        match (&self.unassigned, other.unassigned) {
            (Some(mine), Some(theirs)) if !Rc::ptr_eq(mine, &theirs) => {
                theirs.iter().for_each(|&group| self.include(group));
            }
            (None, theirs) => self.unassigned = theirs,
            _ => {}
        }
    }
}
