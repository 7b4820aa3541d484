//! Finds the statements and lines in the instructions, so that the debugger can step by lines.
//!
//! The IL has no marks for statements, and needs none: one starts wherever the evaluation stack is empty.

use std::ops::Range;

use super::Breakpoint;
use crate::il::cfg::Edge;
use crate::il::{Instruction, InstructionSequence, MethodId, Program, StackShapes, VerifiedProgram};
use crate::source::{SourceMap, Span};
use crate::vm::Position;

/// An instruction that stands for something written.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub statement: Span,
    /// The line that the statement starts in.
    pub line: Span,
    /// Whether control can come here from another line, or for another round of a loop within the line.
    pub enters_line: bool,
}

pub struct LineTable {
    /// By method and instruction. The library's methods have none.
    points: Vec<Vec<Option<Point>>>,
}

impl LineTable {
    pub fn new(program: &VerifiedProgram, sources: &SourceMap) -> Self {
        let points = program.method_ids().map(|id| {
            let code = program[id].code().filter(|_| !program[id].in_library);
            code.map_or(Vec::new(), |code| method_points(program, id, code, sources))
        });
        Self { points: points.collect() }
    }

    /// None for the library's instructions, and for those that the compiler adds by itself.
    pub fn point(&self, at: Position) -> Option<Point> {
        *self.points[at.method.index()].get(at.instruction as usize)?
    }

    /// The line that `breakpoint` stops at: see [`Breakpoint::effective_line`].
    pub fn resolve(&self, breakpoint: &Breakpoint, program: &Program, sources: &SourceMap) -> Option<Span> {
        let file = sources.user_files().find(|file| file.name() == breakpoint.file)?;
        let wanted =
            (1..=file.line_count()).contains(&breakpoint.line).then(|| file.line_span(breakpoint.line))?;
        let entries = program.method_ids().zip(&self.points).flat_map(|(method, points)| {
            points.iter().flatten().filter(|point| point.enters_line).map(move |point| (method, point))
        });
        let next = entries
            .clone()
            .filter(|(_, point)| (wanted.start..=file.span().end).contains(&point.line.start))
            .min_by_key(|(_, point)| point.line);
        let around = entries.map(|(_, point)| point).filter(|point| {
            point.statement.touches(wanted.start)
                && next.is_none_or(|(_, next)| point.statement.end < next.line.start)
        });
        let next =
            next.filter(|&(method, point)| point.line == wanted || program[method].span.start <= wanted.end);
        around.map(|point| point.line).max().or(next.map(|(_, point)| point.line))
    }
}

fn method_points(
    program: &VerifiedProgram,
    method: MethodId,
    code: &InstructionSequence,
    sources: &SourceMap,
) -> Vec<Option<Point>> {
    let mut points = vec![None; code.instructions.len()];
    // Implicit code has its method's span, and the jump over an `else` that of the instruction before it.
    let is_written = |index: usize| match (code.instructions[index], code.spans[index]) {
        (_, span) if span == Span::NOWHERE || span == program[method].span => false,
        (Instruction::Branch(_), span) => code.spans[..index].last() != Some(&span),
        _ => true,
    };
    for (indices, statement) in statements(code, program.stack_shapes(method), is_written) {
        let line = sources.file(statement).map(|file| file.line_span(file.line_of(statement.start)));
        points[indices].fill(line.map(|line| Point { statement, line, enters_line: false }));
    }
    // The jump to a loop's test is on the test's line, and one stop there is enough.
    for (index, &instruction) in code.instructions.iter().enumerate() {
        let line = |index: usize| points[index].map(|point| point.line);
        if matches!(instruction, Instruction::Branch(target) if target as usize > index && line(target as usize) == line(index))
        {
            points[index] = None;
        }
    }
    mark_line_entries(code, &mut points);
    points
}

/// The instructions and the source of each statement. A condition of an `if` or a loop counts as one.
fn statements(
    code: &InstructionSequence,
    shapes: &StackShapes,
    is_written: impl Fn(usize) -> bool,
) -> Vec<(Range<usize>, Span)> {
    let is_empty_before = |index: usize| shapes.before(index).next().is_none();
    // The stack is also empty after the test of a `?:`, `&&` or `||`, and at the start of its second value.
    let is_unfinished = |last: usize| match code.instructions[last].branch_target() {
        Some(target) => target as usize > last && !is_empty_before(last),
        None => false,
    };
    let mut statements: Vec<(Range<usize>, Span)> = Vec::new();
    let mut start = 0;
    for end in (1..=code.spans.len()).filter(|&end| end == code.spans.len() || is_empty_before(end)) {
        let mut indices = std::mem::replace(&mut start, end)..end;
        let spans = indices.clone().filter(|&index| is_written(index)).map(|index| code.spans[index]);
        let Some(whole) =
            spans.reduce(|all, span| Span::new(all.start.min(span.start), all.end.max(span.end)))
        else {
            continue;
        };
        while let Some((part, _)) = statements.pop_if(|(part, span)| {
            part.end == indices.start
                && is_unfinished(part.end - 1)
                && whole.touches(span.start)
                && whole.touches(span.end)
        }) {
            indices.start = part.start;
        }
        statements.push((indices, whole));
    }
    statements
}

/// Where control can have been last, when it comes to an instruction.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Unknown,
    Line(Span),
    /// In one of several lines, in the caller, or in the last round of a loop that has only one line.
    Elsewhere,
}

impl Origin {
    fn add(&mut self, other: Self) {
        *self = if *self == Self::Unknown || *self == other { other } else { Self::Elsewhere };
    }
}

fn mark_line_entries(code: &InstructionSequence, points: &mut [Option<Point>]) {
    let mut origins = vec![Origin::Unknown; points.len()];
    origins[0] = Origin::Elsewhere;
    for index in 0..points.len() {
        for Edge { target, .. } in code.edges(index).filter(|edge| edge.target <= index) {
            let leaves =
                |line: &Span| points[target..index].iter().flatten().any(|point| point.line != *line);
            let line = points[index].map(|point| point.line).filter(leaves);
            origins[target].add(line.map_or(Origin::Elsewhere, Origin::Line));
        }
    }
    // All the other edges lead forward, so one pass is enough.
    for (index, point) in points.iter_mut().enumerate() {
        let mut origin = origins[index];
        if let Some(point) = point {
            point.enters_line = origin != Origin::Line(point.line);
            origin = Origin::Line(point.line);
        }
        code.edges(index).for_each(|edge| origins[edge.target].add(origin));
    }
}
