//! Labels and `goto`, which stay within one block.

use indexmap::IndexMap;

use super::compiler::Compiler;
use super::errors;
use crate::il::Label;
use crate::lang::common::course::Word;
use crate::source::Span;

/// The labels that a block declares, by their numbers.
pub type Labels = IndexMap<i32, Declared>;

pub struct Declared {
    label: Label,
    /// Where it marks a statement.
    mark: Option<Span>,
    first_goto: Option<Span>,
}

impl<'a> Compiler<'a, '_> {
    pub fn declare_label(&mut self, number: Word<'a>) {
        let declared = Declared { label: self.out.code.create_label(), mark: None, first_goto: None };
        if self.block.labels.insert(self.out.integer(number, i32::MAX), declared).is_some() {
            self.out.error(errors::duplicate_label(number.span, number.text));
        }
    }

    fn label(&mut self, number: Word<'a>) -> Option<&mut Declared> {
        let declared = self.block.labels.get_mut(&self.out.integer(number, i32::MAX));
        if declared.is_none() {
            self.out.error(errors::unknown_label(number.span, number.text));
        }
        declared
    }

    pub fn mark(&mut self, number: Word<'a>) {
        let Some(declared) = self.label(number) else { return };
        let (label, earlier) = (declared.label, declared.mark.replace(number.span));
        if let Some(earlier) = earlier {
            self.out
                .error(errors::label_marks_twice(number.span, number.text).with_label(earlier, "this one"));
        } else if !self.block.running.is_empty() {
            self.out.error(errors::label_inside_for(number.span));
        }
        self.out.code.place_backward_label(label);
    }

    pub fn go_to(&mut self, number: Word<'a>, span: Span) {
        let Some(declared) = self.label(number) else { return };
        declared.first_goto.get_or_insert(number.span);
        let label = declared.label;
        self.out.code.branch(label, span);
    }

    /// At the end of the block, every `goto` must have somewhere to go.
    pub fn check_labels(&mut self) {
        for (number, declared) in &self.block.labels {
            if let (Some(goto), None) = (declared.first_goto, declared.mark) {
                self.out.error(errors::label_marks_nothing(goto, number));
            }
        }
    }
}
