//! The control-flow graph of a method: its basic blocks, and the branches between them.

use std::ops::Range;

use super::{Instruction, InstructionSequence};

/// A run of instructions that control enters only at the first, and leaves only after the last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BasicBlock {
    pub instructions: Range<usize>,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The first instruction of the block that it leads to.
    pub target: usize,
    /// What the tested value must be, where zero and null count as false; none if nothing is tested.
    pub condition: Option<bool>,
}

impl InstructionSequence {
    /// The ways on from instruction number `index`.
    pub fn edges(&self, index: usize) -> impl Iterator<Item = Edge> {
        let instruction = self.instructions[index];
        let condition = match instruction {
            Instruction::BranchIfZeroOrNull(_) => Some(false),
            Instruction::BranchIfNotZeroOrNull(_) => Some(true),
            _ => None,
        };
        let onward = Edge { target: index + 1, condition: condition.map(|taken| !taken) };
        let branch = instruction.branch_target().map(|target| Edge { target: target as usize, condition });
        instruction.falls_through().then_some(onward).into_iter().chain(branch)
    }

    /// The blocks of verified code, in its order.
    pub fn basic_blocks(&self) -> Vec<BasicBlock> {
        // A block starts at each target of a branch, and after each branch or return.
        let mut bounds = vec![0];
        for (index, instruction) in self.instructions.iter().enumerate() {
            let target = instruction.branch_target();
            bounds.extend(target.map(|target| target as usize));
            bounds.extend((target.is_some() || !instruction.falls_through()).then_some(index + 1));
        }
        bounds.sort_unstable();
        bounds.dedup();
        let block = |&[start, end]: &[usize; 2]| BasicBlock {
            instructions: start..end,
            edges: self.edges(end - 1).collect(),
        };
        bounds.array_windows().map(block).collect()
    }
}
