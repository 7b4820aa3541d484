//! A syntax tree as a list of labelled rows, which is all that `/dump:ast` needs of a language.

use super::MAX_NESTING;
use crate::source::Span;

#[derive(Debug, Default)]
pub struct TreeDump {
    /// The depth, the label and the source of each node, parents first.
    pub rows: Vec<(usize, String, Span)>,
    depth: usize,
}

impl TreeDump {
    /// Adds a node, and below it those that `children` adds. What nests too deep is left out.
    pub fn node(&mut self, label: impl Into<String>, span: Span, children: impl FnOnce(&mut Self)) {
        if self.depth == MAX_NESTING {
            return self.leaf("...", span);
        }
        self.leaf(label, span);
        self.depth += 1;
        children(self);
        self.depth -= 1;
    }

    pub fn leaf(&mut self, label: impl Into<String>, span: Span) {
        self.rows.push((self.depth, label.into(), span));
    }
}
