//! Tidies the control flow of a function, keeping the instruction count of every path.

use super::function::{Function, Node, Run};
use super::op::{Comparison, Jump, Label, Op, Source};
use crate::vm::exec::arithmetic::Condition;

/// The fewest tests of one value that become a table, and the most table entries for each.
const LEAST_CASES: usize = 3;
const ENTRIES_PER_CASE: u64 = 16;
/// The most operations that are copied in place of a jump to them.
const LONGEST_COPY: usize = 4;
/// Jumps to jumps can go round in a circle.
const MOST_HOPS: usize = 4;

/// Holds the buffers that one function leaves to the next.
#[derive(Default)]
pub struct Simplifier {
    /// For each label, the index of the first operation after it.
    targets: Vec<usize>,
    /// The index of each jump that is replaced, and what takes its place among the `replacements`.
    replaced: Vec<(usize, Run)>,
    replacements: Vec<Node>,
    /// For each operation, the label that is to follow it.
    added_labels: Vec<Option<Label>>,
    /// For each label, whether a jump to it remains.
    is_used: Vec<bool>,
    old_nodes: Vec<Node>,
}

/// The slot and the constant that a node compares, if it is one test of a `switch`.
fn case_of(node: &Node) -> Option<(u32, i64, Jump)> {
    match node.op {
        Op::Branch(
            Comparison {
                condition: Condition::Equal,
                left: Source::Slot(slot),
                right: Source::Constant(bits),
            },
            jump,
        ) => Some((slot, bits as i64, jump)),
        _ => None,
    }
}

fn build_tables(function: &mut Function) {
    let tests_same_slot =
        |first: &Node, second: &Node| case_of(first).zip(case_of(second)).is_some_and(|(a, b)| a.0 == b.0);
    let is_table = |run: &[Node]| run.windows(2).all(|pair| tests_same_slot(&pair[0], &pair[1]));
    if !function.nodes.windows(LEAST_CASES).any(|run| matches!(run[0].op, Op::Branch(..)) && is_table(run)) {
        return;
    }
    for run in std::mem::take(&mut function.nodes).chunk_by(tests_same_slot) {
        let cases: Vec<(u32, i64, Jump)> = run.iter().filter_map(case_of).collect();
        let values = cases.iter().map(|case| case.1);
        let (first, last) = (values.clone().min().unwrap_or(0), values.max().unwrap_or(0));
        if cases.len() < LEAST_CASES || last.abs_diff(first) >= ENTRIES_PER_CASE * cases.len() as u64 {
            function.nodes.extend_from_slice(run);
            continue;
        }
        let label = function.new_label(0);
        let mut jumps = vec![Jump { label, count: 0 }; last.abs_diff(first) as usize + 2];
        cases.iter().rev().for_each(|&(_, value, jump)| jumps[value.abs_diff(first) as usize] = jump);
        let table = Op::Switch {
            value: Source::Slot(cases[0].0),
            first,
            jumps: Run::appended(&mut function.table_jumps, jumps),
        };
        function.nodes.extend([table, Op::Label(label)].map(|op| Node { op, site: run[0].site }));
    }
}

/// What taking `jump` adds to the counts of the operations at its label.
fn shift(function: &Function, jump: Jump) -> i32 {
    jump.count - function.label_counts[jump.label.0 as usize]
}

/// Whether the `jump` at `index` changes nothing.
fn is_idle(function: &Function, index: usize, jump: Jump) -> bool {
    let following = function.nodes[index + 1..].iter();
    let mut labels =
        following.map_while(|node| if let Op::Label(label) = node.op { Some(label) } else { None });
    shift(function, jump) == 0 && labels.any(|label| label == jump.label)
}

impl Simplifier {
    pub fn simplify(&mut self, function: &mut Function) {
        if function.label_counts.is_empty() {
            return;
        }
        build_tables(function);
        self.find_targets(function);
        self.follow_jumps(function);
        self.replace_jumps(function);
        self.rebuild(function);
    }

    fn find_targets(&mut self, function: &Function) {
        self.targets.clear();
        self.targets.resize(function.label_counts.len(), 0);
        let mut next = function.nodes.len();
        for (index, node) in function.nodes.iter().enumerate().rev() {
            if let Op::Label(label) = node.op { self.targets[label.0 as usize] = next } else { next = index }
        }
    }

    fn follow_jumps(&self, function: &mut Function) {
        for index in 0..function.nodes.len() {
            if let Op::Jump(jump) | Op::Branch(_, jump) = function.nodes[index].op {
                let last = self.last_hop(function, jump);
                function.nodes[index].op.jump().into_iter().for_each(|jump| *jump = last);
            }
        }
        for index in 0..function.table_jumps.len() {
            function.table_jumps[index] = self.last_hop(function, function.table_jumps[index]);
        }
    }

    fn last_hop(&self, function: &Function, mut jump: Jump) -> Jump {
        for _ in 0..MOST_HOPS {
            let Some(Node { op: Op::Jump(next), .. }) =
                function.nodes.get(self.targets[jump.label.0 as usize])
            else {
                break;
            };
            jump = Jump { label: next.label, count: next.count + shift(function, jump) };
        }
        jump
    }

    /// Decides which jumps give way to a copy or to nothing, and so which labels are still used.
    fn replace_jumps(&mut self, function: &mut Function) {
        self.replacements.clear();
        self.added_labels.clear();
        self.added_labels.resize(function.nodes.len(), None);
        self.is_used.clear();
        self.is_used.resize(function.label_counts.len(), false);
        for index in 0..function.nodes.len() {
            let op @ (Op::Jump(jump) | Op::Branch(_, jump)) = function.nodes[index].op else { continue };
            let replacement = match op {
                Op::Jump(_) if is_idle(function, index, jump) => Some((0..0).into()),
                Op::Jump(_) => self.copy_tail(function, jump),
                _ => None,
            };
            match replacement {
                Some(replacement) => self.replaced.push((index, replacement)),
                None => self.is_used[jump.label.0 as usize] = true,
            }
        }
        self.is_used.resize(function.label_counts.len(), false);
        function.loop_starts.iter().for_each(|&(_, label)| self.is_used[label.0 as usize] = true);
        let copied = self.replacements.iter_mut().filter_map(|node| node.op.jump());
        copied.chain(&mut function.table_jumps).for_each(|jump| self.is_used[jump.label.0 as usize] = true);
    }

    /// Copies what `jump` leads to, if that is a short run that ends in a branch or a return.
    ///
    /// This gives a loop a test of its own at the entry, which joins the step and the test of each round.
    fn copy_tail(&mut self, function: &mut Function, jump: Jump) -> Option<Run> {
        let following = function.nodes.iter().enumerate().skip(self.targets[jump.label.0 as usize]);
        let run = following.filter(|(_, node)| !matches!(node.op, Op::Label(_))).take(LONGEST_COPY);
        let (end, &last) = (run.clone())
            .take_while(|(_, node)| !node.op.may_collect())
            .find(|(_, node)| matches!(node.op, Op::Branch(..)) || !node.op.falls_through())
            .filter(|(_, last)| !matches!(last.op, Op::Switch { .. }))?;
        let first = self.replacements.len();
        self.replacements.extend(run.take_while(|&(position, _)| position <= end).map(|(_, node)| node));
        if last.op.falls_through() {
            let label = *self.added_labels[end].get_or_insert_with(|| function.new_label(0));
            self.replacements.push(Node { op: Op::Jump(Jump { label, count: 0 }), site: last.site });
        }
        for node in &mut self.replacements[first..] {
            node.site.count += shift(function, jump);
            node.op.jump().into_iter().for_each(|copied| copied.count += shift(function, jump));
        }
        Some((first as u32..self.replacements.len() as u32).into())
    }

    /// Makes the replacements, and drops the labels that nothing jumps to and the code that nothing reaches.
    fn rebuild(&mut self, function: &mut Function) {
        std::mem::swap(&mut function.nodes, &mut self.old_nodes);
        function.nodes.clear();
        let (mut replaced, mut is_reached) = (self.replaced.drain(..).peekable(), true);
        for (index, node) in self.old_nodes.iter().enumerate() {
            let nodes = match replaced.next_if(|replaced| replaced.0 == index) {
                Some((_, replacement)) => replacement.of(&self.replacements),
                None => std::slice::from_ref(node),
            };
            for node in nodes {
                let keeps =
                    if let Op::Label(label) = node.op { self.is_used[label.0 as usize] } else { is_reached };
                if keeps {
                    function.nodes.push(*node);
                    is_reached = node.op.falls_through();
                }
            }
            if let Some(label) = self.added_labels[index] {
                function.nodes.push(Node { op: Op::Label(label), site: node.site });
                is_reached = true;
            }
        }
    }
}
