//! What each name in the program means, for editors.

use super::typed::Local;
use super::{Analyzer, MemberId, Type};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub enum Symbol<'a> {
    Type(Type),
    Member(MemberId),
    Local(Local<'a>),
}

/// The place after a `.`, and whose members can stand there.
#[derive(Clone, Copy, Debug)]
pub struct MemberAccess {
    /// From the end of what precedes the dot to the end of the name.
    pub span: Span,
    pub ty: Type,
    pub offers_static: bool,
    pub offers_instance: bool,
    /// The type whose code this is in, which decides what is accessible.
    pub within: Type,
}

#[derive(Debug, Default)]
pub struct Index<'a> {
    /// Every use of a name, and the declarations of locals.
    pub occurrences: Vec<(Span, Symbol<'a>)>,
    pub member_accesses: Vec<MemberAccess>,
}

impl<'a> Analyzer<'a> {
    /// The full names of the program's namespaces and the library's, in no order.
    pub fn namespaces(&self) -> impl Iterator<Item = &'a str> {
        self.namespaces.iter().copied()
    }

    pub(super) fn record(&mut self, span: Span, symbol: Symbol<'a>) {
        if let Some(index) = &mut self.index {
            index.occurrences.push((span, symbol));
        }
    }
}
