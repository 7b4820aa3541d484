//! Tidies the control flow of a function, keeping the instruction count of every path.

use super::op::{Comparison, Function, Jump, Label, Node, Op, Source};
use crate::vm::exec::arithmetic::Condition;

/// The fewest tests of one value that become a table, and the most table entries for each.
const LEAST_CASES: usize = 3;
const ENTRIES_PER_CASE: u64 = 16;
/// The most operations that are copied in place of a jump to them.
const LONGEST_COPY: usize = 4;
/// Jumps to jumps can go round in a circle.
const MOST_HOPS: usize = 4;

pub fn simplify(function: &mut Function) {
    if function.label_counts.is_empty() {
        return;
    }
    build_tables(function);
    follow_jumps(function);
    copy_tails(function);
    drop_unreachable(function);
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
    if !function
        .nodes
        .windows(LEAST_CASES)
        .any(|run| run.windows(2).all(|pair| tests_same_slot(&pair[0], &pair[1])))
    {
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
        let table = Op::Switch { value: Source::Slot(cases[0].0), first, jumps: jumps.into() };
        function.nodes.extend([table, Op::Label(label)].map(|op| Node { op, site: run[0].site }));
    }
}

/// For each label, the index of the first operation after it.
fn label_targets(function: &Function) -> Vec<usize> {
    let (mut targets, mut next) = (vec![0; function.label_counts.len()], function.nodes.len());
    for (index, node) in function.nodes.iter().enumerate().rev() {
        if let Op::Label(label) = node.op { targets[label.0 as usize] = next } else { next = index }
    }
    targets
}

/// What taking `jump` adds to the counts of the operations at its label.
fn shift(function: &Function, jump: Jump) -> i32 {
    jump.count - function.label_counts[jump.label.0 as usize]
}

fn follow_jumps(function: &mut Function) {
    let targets = label_targets(function);
    for index in 0..function.nodes.len() {
        for position in 0..function.nodes[index].op.jumps().len() {
            let mut jump = function.nodes[index].op.jumps()[position];
            for _ in 0..MOST_HOPS {
                let Some(Node { op: Op::Jump(next), .. }) =
                    function.nodes.get(targets[jump.label.0 as usize])
                else {
                    break;
                };
                jump = Jump { label: next.label, count: next.count + shift(function, jump) };
            }
            function.nodes[index].op.jumps()[position] = jump;
        }
    }
}

/// Replaces a jump to a short run that ends in a branch or a return with a copy of that run.
///
/// This gives a loop a test of its own at the entry, which joins the step and the test of each round.
fn copy_tails(function: &mut Function) {
    let targets = label_targets(function);
    let old = std::mem::take(&mut function.nodes);
    let mut added_labels: Vec<Option<Label>> = vec![None; old.len()];
    let mut copies: Vec<(usize, Vec<Node>)> = Vec::new();
    for (index, node) in old.iter().enumerate() {
        let Op::Jump(jump) = node.op else { continue };
        let start = targets[jump.label.0 as usize];
        let run = old
            .iter()
            .enumerate()
            .skip(start)
            .filter(|(_, node)| !matches!(node.op, Op::Label(_)))
            .take(LONGEST_COPY);
        let mut ends = run.clone().take_while(|(_, node)| !node.op.may_collect());
        let Some((end, last)) =
            ends.find(|(_, node)| matches!(node.op, Op::Branch(..)) || !node.op.falls_through())
        else {
            continue;
        };
        let is_next =
            start > index && old[index + 1..start].iter().all(|between| matches!(between.op, Op::Label(_)));
        if matches!(last.op, Op::Switch { .. }) || (is_next && shift(function, jump) == 0) {
            continue;
        }
        let mut copy: Vec<Node> =
            run.take_while(|&(position, _)| position <= end).map(|(_, node)| node.clone()).collect();
        if last.op.falls_through() {
            let label = *added_labels[end].get_or_insert_with(|| function.new_label(0));
            copy.push(Node { op: Op::Jump(Jump { label, count: 0 }), site: last.site });
        }
        for node in &mut copy {
            node.site.count += shift(function, jump);
            node.op.jumps().iter_mut().for_each(|copied| copied.count += shift(function, jump));
        }
        copies.push((index, copy));
    }
    let mut copies = copies.into_iter().peekable();
    function.nodes.reserve(old.len() + copies.len() * LONGEST_COPY);
    for ((index, node), label) in old.into_iter().enumerate().zip(added_labels) {
        let site = node.site;
        match copies.next_if(|copy| copy.0 == index) {
            Some((_, copy)) => function.nodes.extend(copy),
            None => function.nodes.push(node),
        }
        function.nodes.extend(label.map(|label| Node { op: Op::Label(label), site }));
    }
}

/// Drops jumps to the very next operation, labels that nothing jumps to, and code that nothing reaches.
fn drop_unreachable(function: &mut Function) {
    let targets = label_targets(function);
    let (mut is_idle, mut next) = (vec![false; function.nodes.len()], function.nodes.len());
    for (index, node) in
        function.nodes.iter().enumerate().rev().filter(|(_, node)| !matches!(node.op, Op::Label(_)))
    {
        is_idle[index] = matches!(node.op, Op::Jump(jump) if targets[jump.label.0 as usize] == next && shift(function, jump) == 0);
        next = index;
    }
    let mut is_idle = is_idle.into_iter();
    function.nodes.retain(|_| is_idle.next() == Some(false));

    let mut is_used = vec![false; function.label_counts.len()];
    function
        .nodes
        .iter_mut()
        .flat_map(|node| node.op.jumps())
        .for_each(|jump| is_used[jump.label.0 as usize] = true);
    let mut is_reached = true;
    function.nodes.retain(|node| {
        let keeps = if let Op::Label(label) = node.op { is_used[label.0 as usize] } else { is_reached };
        if keeps {
            is_reached = node.op.falls_through();
        }
        keeps
    });
}
