//! The code of one method, and the builder that front ends write it with.

use super::{Instruction, Variable};
use crate::source::Span;

/// The postfix form of a method's body (thesis 4.4).
#[derive(Clone, Debug, Default)]
pub struct InstructionSequence {
    pub instructions: Vec<Instruction>,
    /// The source of each instruction.
    pub spans: Vec<Span>,
    /// A local holds no particular value until it is stored to.
    pub locals: Vec<Variable>,
}

/// A place in the code that branches can name before it is placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(u32);

#[derive(Clone, Copy, Debug, Default)]
struct LabelState {
    index: Option<u32>,
    is_target: bool,
}

/// Writes an [`InstructionSequence`], leaving out what control cannot reach.
#[derive(Debug, Default)]
pub struct SequenceBuilder {
    sequence: InstructionSequence,
    labels: Vec<LabelState>,
    unreachable: bool,
}

impl SequenceBuilder {
    pub fn add_local(&mut self, local: Variable) -> u32 {
        self.sequence.locals.push(local);
        self.sequence.locals.len() as u32 - 1
    }

    #[inline(always)]
    pub fn add(&mut self, instruction: Instruction, span: Span) {
        if !self.unreachable {
            self.sequence.instructions.push(instruction);
            self.sequence.spans.push(span);
            self.unreachable = !instruction.falls_through();
        }
    }

    pub fn branch(&mut self, label: Label, span: Span) {
        self.add_branch(Instruction::Branch(label.0), label, span);
    }

    /// Branches if the top of the stack is `wanted`, where zero and null count as false.
    pub fn branch_if(&mut self, wanted: bool, label: Label, span: Span) {
        let branch =
            if wanted { Instruction::BranchIfNotZeroOrNull } else { Instruction::BranchIfZeroOrNull };
        self.add_branch(branch(label.0), label, span);
    }

    fn add_branch(&mut self, branch: Instruction, label: Label, span: Span) {
        self.labels[label.0 as usize].is_target |= !self.unreachable;
        self.add(branch, span);
    }

    pub fn create_label(&mut self) -> Label {
        self.labels.push(LabelState::default());
        Label(self.labels.len() as u32 - 1)
    }

    pub fn place_label(&mut self, label: Label) {
        let state = &mut self.labels[label.0 as usize];
        state.index = Some(self.sequence.instructions.len() as u32);
        self.unreachable &= !state.is_target;
    }

    /// Places a label that perhaps only later code branches to, so what follows is kept in any case.
    /// The evaluation stack must be empty there.
    pub fn place_backward_label(&mut self, label: Label) {
        self.labels[label.0 as usize].is_target = true;
        self.place_label(label);
    }

    /// The span of the last instruction, for a following one that has no source of its own.
    pub fn last_span(&self) -> Span {
        self.sequence.spans.last().copied().unwrap_or_default()
    }

    /// Whether control can reach the next instruction added.
    pub fn is_reachable(&self) -> bool {
        !self.unreachable
    }

    /// Resolves the labels. A branch to one that was never placed is left for the verifier to refuse.
    pub fn finish(mut self) -> InstructionSequence {
        self.resolve_labels();
        self.sequence
    }

    /// As [`finish`](Self::finish), but the builder starts again with the room that it has grown.
    pub fn finish_and_reuse(&mut self) -> InstructionSequence {
        /// A longer sequence is not worth copying.
        const LONGEST_COPIED: usize = 4096;
        if self.sequence.instructions.len() > LONGEST_COPIED {
            return std::mem::take(self).finish();
        }
        self.resolve_labels();
        let InstructionSequence { instructions, spans, locals } = &mut self.sequence;
        let finished = InstructionSequence {
            instructions: instructions.clone(),
            spans: spans.clone(),
            locals: locals.split_off(0),
        };
        instructions.clear();
        spans.clear();
        self.labels.clear();
        self.unreachable = false;
        finished
    }

    fn resolve_labels(&mut self) {
        for target in self.sequence.instructions.iter_mut().filter_map(Instruction::branch_target_mut) {
            *target = self.labels[*target as usize].index.unwrap_or(u32::MAX);
        }
    }
}
