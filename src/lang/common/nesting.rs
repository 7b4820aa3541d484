//! Keeps recursion over a syntax tree within the native stack.

use super::errors;
use crate::diagnostics::ErrorList;
use crate::source::Span;

/// How deep statements and expressions may nest. Chains of operators and of `else if` do not count.
pub const MAX_NESTING: usize = 4000;

/// Native stack for one level of nesting, with room for an unoptimised build.
const STACK_PER_LEVEL: usize = 24 * 1024;

/// Runs `work` on a stack that has room for [`MAX_NESTING`] levels, whatever thread calls it.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> std::io::Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new()
            .stack_size(MAX_NESTING * STACK_PER_LEVEL)
            .spawn_scoped(scope, work)?;
        Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

/// Counts the levels that a recursive walk is inside.
#[derive(Debug, Default)]
pub struct Nesting {
    depth: usize,
    reported: bool,
}

impl Nesting {
    /// Goes one level down, or says that it cannot; only the first refusal is reported.
    #[must_use]
    #[inline]
    pub fn enter(&mut self, span: Span, errors: &mut ErrorList) -> bool {
        if self.depth < MAX_NESTING {
            self.depth += 1;
            return true;
        }
        std::hint::cold_path();
        if !std::mem::replace(&mut self.reported, true) {
            errors.add(errors::nested_too_deeply(Span::at(span.start), MAX_NESTING));
        }
        false
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }
}
