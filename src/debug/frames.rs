//! The calls in progress as plain data, which a user interface can take to its own thread.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::values::Describer;
use super::{Value, Variable};
use crate::Location;
use crate::il::{self, Program};
use crate::source::{SourceMap, Span};
use crate::vm::inspect::Call;

/// A row of the activation stack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// `Account.Deposit(decimal)`
    pub method: String,
    /// The start of the statement, after a step by lines or at a breakpoint; otherwise of the instruction's source.
    pub location: Option<Location>,
    /// The bytes of that statement or source in its file.
    pub range: Range<usize>,
    /// The index of the instruction that is about to run, has failed, or waits for a call.
    pub instruction: usize,
}

/// What one call holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrameState {
    pub arguments: Vec<Variable>,
    /// Those in scope.
    pub locals: Vec<Variable>,
    /// The compiler's own locals, which have only numbers.
    pub temporaries: Vec<Variable>,
    /// From the bottom up.
    pub evaluation_stack: Vec<Value>,
    /// The method's instructions.
    pub listing: Vec<ListingRow>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListingRow {
    /// `LoadLocal 0 (sum)`
    pub text: String,
    pub line: Option<usize>,
}

impl Frame {
    pub(super) fn new(call: &Call<'_>, span: Span, program: &Program, sources: &SourceMap) -> Self {
        Self {
            method: program.method_signature(call.position.method),
            location: sources.locate(span),
            range: sources.file(span).map_or(0..0, |file| file.range(span)),
            instruction: call.position.instruction as usize,
        }
    }
}

impl FrameState {
    pub(super) fn new(call: &Call<'_>, span: Span, describer: &Describer, sources: &SourceMap) -> Self {
        let arguments = describer.arguments(call);
        let (mut locals, mut temporaries) = (Vec::new(), Vec::new());
        for (index, (local, datum)) in call.locals().enumerate() {
            if local.name.is_empty() {
                temporaries
                    .push(Variable { name: format!("local {index}"), ..describer.variable(local, datum) });
            } else if local.scope == Span::NOWHERE
                || (local.scope.start..local.scope.end).contains(&span.start)
            {
                locals.push(describer.variable(local, datum));
            }
        }
        let rows =
            call.code.instructions.iter().zip(&call.code.spans).map(|(&instruction, &span)| ListingRow {
                text: il::instruction_text(describer.program(), call.position.method, instruction),
                line: sources.file(span).map(|file| file.line_of(span.start)),
            });
        Self {
            arguments,
            locals: without_hidden(locals),
            temporaries,
            evaluation_stack: call.evaluation_stack().map(|(ty, datum)| describer.value(ty, datum)).collect(),
            listing: rows.collect(),
        }
    }
}

/// In some languages a local hides an earlier one of its name.
fn without_hidden(mut locals: Vec<Variable>) -> Vec<Variable> {
    let mut names = FxHashSet::default();
    locals.reverse();
    locals.retain(|local| names.insert(local.name.clone()));
    locals.reverse();
    locals
}
