//! The translator's picture of the evaluation stack.
//!
//! Each entry has a slot of its own above the variables, its home. An entry is *settled* if its
//! value is there; otherwise it names a constant, a variable or a lower entry's home.

use super::Translator;
use crate::vm::layout::Class;
use crate::vm::link::code::{NONE, Root};
use crate::vm::link::function::Node;
use crate::vm::link::op::{Comparison, Op, Source, Target};

/// Only so many entries at the top may be unsettled, which keeps every search for them short.
const WINDOW: usize = 16;

#[derive(Clone, Copy)]
pub struct Entry {
    pub source: Source,
    pub class: Class,
    pub is_non_null: bool,
}

#[derive(Default)]
pub struct Stack {
    entries: Vec<Entry>,
    first_home: u32,
    /// The entries below are of the callers of an inlined method. They stay as they are, whichever way it branches.
    pub floor: usize,
    variable_roots: u32,
    /// For each of the lowest entries, the roots up to and with it.
    known_roots: Vec<u32>,
}

impl Stack {
    /// Empties the stack for another function.
    pub fn restart(&mut self, first_home: u32) {
        self.truncate(0);
        (self.first_home, self.floor, self.variable_roots) = (first_home, 0, NONE);
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn home(&self, index: usize) -> u32 {
        self.first_home + index as u32
    }

    pub fn get(&self, index: usize) -> Entry {
        self.entries[index]
    }

    pub fn truncate(&mut self, length: usize) {
        self.entries.truncate(length);
        self.known_roots.truncate(length);
    }

    /// Notes that the entry's value is now in its home.
    pub fn mark_settled(&mut self, index: usize) {
        self.entries[index].source = Source::Slot(self.home(index));
        self.known_roots.truncate(index);
    }

    fn is_settled(&self, index: usize) -> bool {
        self.entries[index].source == Source::Slot(self.home(index))
    }

    fn window(&self) -> std::ops::Range<usize> {
        self.len().saturating_sub(WINDOW).max(self.floor)..self.len()
    }
}

impl Translator<'_, '_> {
    #[inline(always)]
    pub(super) fn push(&mut self, entry: Entry) {
        if let Some(leaving) = self.stack.len().checked_sub(WINDOW).filter(|&index| index >= self.stack.floor)
        {
            self.settle(leaving);
        }
        self.stack.entries.push(entry);
        self.function.frame_size = self.function.frame_size.max(self.next_home() + 1);
    }

    pub(super) fn push_constant(&mut self, bits: u64, class: Class) {
        self.push(Entry { source: Source::Constant(bits), class, is_non_null: bits != 0 });
    }

    /// Pushes the value that is, or will be, in the next home.
    pub(super) fn push_settled(&mut self, class: Class) {
        self.push(Entry { source: Source::Slot(self.next_home()), class, is_non_null: false });
    }

    /// Emits an operation whose result goes on the stack.
    #[inline(always)]
    pub(super) fn produce(&mut self, class: Class, op: impl FnOnce(Target) -> Op) {
        self.emit(op(Target::Slot(self.next_home())));
        self.push_settled(class);
    }

    pub(super) fn next_home(&self) -> u32 {
        self.stack.home(self.stack.len())
    }

    pub(super) fn peek(&self, depth: usize) -> Entry {
        self.stack.get(self.stack.len() - 1 - depth)
    }

    pub(super) fn mark_top_non_null(&mut self) {
        self.stack.entries.last_mut().into_iter().for_each(|top| top.is_non_null = true);
    }

    /// The entry `depth` below the top, as the operation that pops it reads it.
    pub(super) fn last_use(&self, depth: usize) -> Source {
        let index = self.stack.len() - 1 - depth;
        if self.stack.is_settled(index) {
            Source::Temporary(self.stack.home(index))
        } else {
            self.peek(depth).source
        }
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Source {
        let source = self.last_use(0);
        self.stack.truncate(self.stack.len() - 1);
        source
    }

    /// The slot of the entry `depth` below the top, which is given one if it is a constant.
    pub(super) fn slot_at(&mut self, depth: usize) -> u32 {
        let index = self.stack.len() - 1 - depth;
        self.stack.get(index).source.slot().unwrap_or_else(|| {
            self.settle(index);
            self.stack.home(index)
        })
    }

    pub(super) fn pop_non_constant(&mut self) -> Source {
        self.slot_at(0);
        self.pop()
    }

    #[inline(never)]
    pub(super) fn settle(&mut self, index: usize) {
        if !self.stack.is_settled(index) {
            let Entry { source, class, .. } = self.stack.get(index);
            self.emit(Op::Move {
                is_real: class == Class::Real,
                source,
                target: Target::Slot(self.stack.home(index)),
            });
            self.stack.mark_settled(index);
        }
    }

    pub(super) fn settle_all(&mut self) {
        self.stack.window().for_each(|index| self.settle(index));
    }

    /// Replaces the current method's entries with settled ones of these classes, given from the top down.
    pub(super) fn reset_stack(&mut self, classes: Vec<Class>) {
        self.stack.truncate(self.stack.floor);
        classes.into_iter().rev().for_each(|class| self.push_settled(class));
    }

    /// Takes back the last operation, if all it did was to compute the top entry.
    fn take_producer(&mut self, wanted: impl FnOnce(&Op) -> bool) -> Option<Node> {
        let top = self.stack.len() - 1;
        let home = (self.plan.mode.fuses() && self.stack.is_settled(top))
            .then(|| Target::Slot(self.stack.home(top)))?;
        let producer = self
            .function
            .nodes
            .pop_if(|last| last.op.target().is_some_and(|(target, _)| *target == home) && wanted(&last.op))?;
        self.stack.truncate(top);
        Some(producer)
    }

    /// Pops the top entry as the comparison that it is the result of, if it is.
    pub(super) fn take_comparison(&mut self) -> Option<Comparison> {
        match self.take_producer(|op| matches!(op, Op::Compare(..)))?.op {
            Op::Compare(comparison, _) => Some(comparison),
            _ => None,
        }
    }

    /// Pops the top entry into `slot`, first saving the entries that name the slot's old value.
    pub(super) fn pop_into(&mut self, slot: u32) {
        let is_real = self.peek(0).class == Class::Real;
        // An operation that may collect has its roots listed, and nothing may be settled before it.
        let has_readers = self.stack.window().any(|index| self.stack.get(index).source == Source::Slot(slot));
        let mut node = self.take_producer(|op| !(has_readers && op.may_collect())).unwrap_or_else(|| Node {
            op: Op::Move { is_real, source: self.pop(), target: Target::Accumulator },
            site: self.site,
        });
        for index in self.stack.window() {
            if self.stack.get(index).source == Source::Slot(slot) {
                self.settle(index);
            }
        }
        node.op.target().into_iter().for_each(|(target, _)| *target = Target::Slot(slot));
        if !matches!(node.op, Op::Move { source, .. } if source.slot() == Some(slot)) {
            self.function.nodes.push(node);
        }
    }

    fn add_root(&mut self, slot: u32, class: Class, next: u32) -> u32 {
        if !class.is_root() {
            return next;
        }
        self.code.roots.push(Root { slot, class, next });
        self.code.roots.len() as u32 - 1
    }

    pub(super) fn add_variable_root(&mut self, slot: u32, class: Class) {
        self.stack.variable_roots = self.add_root(slot, class, self.stack.variable_roots);
    }

    /// The list of the frame's slots that hold references now. What an unsettled entry names is on it already.
    pub(super) fn roots(&mut self) -> u32 {
        let mut roots = self.stack.known_roots.last().copied().unwrap_or(self.stack.variable_roots);
        for index in self.stack.known_roots.len()..self.stack.len() {
            if self.stack.is_settled(index) {
                roots = self.add_root(self.stack.home(index), self.stack.get(index).class, roots);
            }
            self.stack.known_roots.push(roots);
        }
        roots
    }
}
