//! What the debug view shows of a halted program, copied out for the window's thread.

use std::collections::BTreeMap;

use crate::debug::{Debugger, Frame, ListingRow, Value, Variable};

/// How many more frames, fields or elements each request for more brings.
pub const PAGE: usize = 100;

/// The names that lead from a group of variables to one of them. Unlike a handle, it outlives a step.
type VariablePath = Vec<String>;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Query {
    /// 0 is the innermost.
    pub frame: usize,
    /// How many frames are listed beyond the first page.
    pub further_frames: usize,
    /// The opened objects and arrays, and how many children each shows.
    pub opened: BTreeMap<VariablePath, usize>,
}

impl Query {
    pub fn return_to_top(&mut self) {
        (self.frame, self.further_frames) = (0, 0);
    }
}

#[derive(Default)]
pub struct Inspection {
    pub frames: Vec<Frame>,
    pub frame_count: usize,
    /// The frame that the rest belongs to.
    pub frame: usize,
    pub listing: Vec<ListingRow>,
    pub evaluation_stack: Vec<Value>,
    pub variables: Vec<Row>,
}

/// A line of the tree of variables.
pub struct Row {
    pub path: VariablePath,
    pub kind: RowKind,
}

pub enum RowKind {
    Heading(&'static str),
    Variable {
        variable: Variable,
        is_open: bool,
    },
    /// Stands for so many children that are not shown yet.
    More(usize),
}

impl Inspection {
    pub fn new(debugger: &Debugger, query: &Query) -> Self {
        let Some(state) = debugger.frame_state(query.frame) else { return Self::default() };
        let mut rows = Vec::new();
        for (heading, variables) in [
            ("Arguments", state.arguments),
            ("Locals", state.locals),
            ("Statics", debugger.statics()),
            ("Compiler's temporaries", state.temporaries),
        ] {
            if !variables.is_empty() {
                rows.push(Row { path: Vec::new(), kind: RowKind::Heading(heading) });
                add_rows(&mut rows, &[heading.into()], variables, debugger, query);
            }
        }
        Self {
            frames: debugger.frames(0..PAGE + query.further_frames),
            frame_count: debugger.frame_count(),
            frame: query.frame,
            listing: state.listing,
            evaluation_stack: state.evaluation_stack,
            variables: rows,
        }
    }

    pub fn current_frame(&self) -> Option<&Frame> {
        self.frames.get(self.frame)
    }
}

fn add_rows(
    rows: &mut Vec<Row>,
    parent: &[String],
    variables: Vec<Variable>,
    debugger: &Debugger,
    query: &Query,
) {
    for variable in variables {
        let path = [parent, std::slice::from_ref(&variable.name)].concat();
        let opened = variable.value.children.zip(query.opened.get(&path));
        rows.push(Row {
            path: path.clone(),
            kind: RowKind::Variable { variable, is_open: opened.is_some() },
        });
        if let Some((children, &shown)) = opened {
            add_rows(rows, &path, debugger.children(children.handle, 0..shown), debugger, query);
            if children.count > shown {
                rows.push(Row { path, kind: RowKind::More(children.count - shown) });
            }
        }
    }
}
