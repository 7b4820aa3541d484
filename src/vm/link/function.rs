//! A method while it is being linked: its operations, and the tables that they refer to.

use std::ops::Range;

use super::code::Site;
use super::op::{Jump, Label, Op};

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub op: Op,
    pub site: Site,
}

/// The operations of one method.
#[derive(Default)]
pub struct Function {
    pub nodes: Vec<Node>,
    /// For each label, the instructions that stand before it.
    pub label_counts: Vec<i32>,
    /// The first instruction of each loop, with its label, which no pass drops. Only if the plan lists loops.
    pub loop_starts: Vec<(u32, Label)>,
    pub table_jumps: Vec<Jump>,
    /// The slots of the arguments.
    pub service_arguments: Vec<u32>,
    pub frame_size: u32,
}

impl Function {
    /// Keeps the memory for another function.
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.label_counts.clear();
        self.loop_starts.clear();
        self.table_jumps.clear();
        self.service_arguments.clear();
    }

    pub fn new_label(&mut self, count: i32) -> Label {
        self.label_counts.push(count);
        Label(self.label_counts.len() as u32 - 1)
    }
}

/// Consecutive numbers. Unlike a `Range` it is `Copy`, so the passes move operations as plain bytes.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub first: u32,
    pub count: u32,
}

impl Run {
    /// Adds `items` to `table`, and gives their places there.
    pub fn appended<T>(table: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Self {
        let first = table.len() as u32;
        table.extend(items);
        (first..table.len() as u32).into()
    }

    pub fn of<T>(self, table: &[T]) -> &[T] {
        &table[self.first as usize..][..self.count as usize]
    }
}

impl From<Range<u32>> for Run {
    fn from(range: Range<u32>) -> Self {
        Self { first: range.start, count: range.len() as u32 }
    }
}
