//! Semantic analysis, in the three passes of thesis 4.4: the headers of members, the types as
//! wholes, and the executable code, which becomes a typed tree.
//!
//! The third pass takes one [`body`](Analyzer::body) at a time, so that its trees can be lowered and
//! forgotten before the next.
//!
//! The base library goes through the same passes, but lazily: a type when it is first named, its
//! members when one is first looked up, and a body when lowering reaches it.

mod advice;
mod bodies;
mod constants;
mod conversions;
mod declarations;
pub mod errors;
mod flow;
mod folding;
mod index;
mod library;
mod lookup;
mod members;
mod outline;
mod overloads;
mod type_table;
pub mod typed;

use std::hash::Hash;

use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};

use bodies::Binder;
pub use index::{Index, MemberAccess, Symbol};
pub use members::{Access, ConstantState, Member, MemberId, MemberKind, Modifiers, Parameter};
pub use type_table::{Type, TypeInfo, TypeKind, TypeTable};

use super::syntax::ast::Item;
use crate::diagnostics::{CompilerError, ErrorList};
use crate::lang::common::{Nesting, Options};
use crate::source::{SourceMap, Span};

pub struct Analyzer<'a> {
    pub types: TypeTable<'a>,
    pub errors: ErrorList,
    /// Set before analysis, this collects what an editor asks about, and no pass stops at errors.
    pub index: Option<Index<'a>>,
    arena: &'a Bump,
    sources: &'a SourceMap,
    options: &'a Options,
    library: library::Library<'a>,
    namespaces: FxHashSet<&'a str>,
    user_types: Vec<Type>,
    /// The member whose code is being analysed.
    context: bodies::Context<'a>,
    nesting: Nesting,
    /// The total length of the strings that constant folding has made.
    folded_length: usize,
    /// The total length of the field initialisers that constructors have been given a copy of.
    copied_length: usize,
    /// From a constructor to the one that its `: this(...)` calls.
    delegations: FxHashMap<MemberId, MemberId>,
    /// One copy of each list of overloads that a lookup has found.
    method_groups: FxHashSet<&'a [MemberId]>,
    /// Room for the overloads that a lookup gathers, kept to save allocating it.
    gathered_methods: Vec<MemberId>,
    /// One copy of each text that a local constant has.
    constant_texts: FxHashSet<&'a [u16]>,
}

impl<'a> Analyzer<'a> {
    pub fn new(sources: &'a SourceMap, options: &'a Options, arena: &'a Bump, errors: ErrorList) -> Self {
        let library = library::Library::new(sources);
        Self {
            types: TypeTable::default(),
            errors,
            index: None,
            arena,
            sources,
            options,
            namespaces: library.namespaces(arena),
            library,
            user_types: Vec::new(),
            context: bodies::Context::default(),
            nesting: Nesting::default(),
            folded_length: 0,
            copied_length: 0,
            delegations: FxHashMap::default(),
            method_groups: FxHashSet::default(),
            gathered_methods: Vec::new(),
            constant_texts: FxHashSet::default(),
        }
    }

    /// Runs the first two passes over the files' items. A pass with errors is the last (thesis 4.1).
    pub fn analyze_declarations(&mut self, files: &[&'a [Item<'a>]]) {
        files.iter().for_each(|items| self.declare_types(items, ""));
        for pass in [Self::analyze_members_declarations, Self::analyze_declaration] {
            self.user_types.clone().into_iter().for_each(|ty| pass(self, ty));
            if self.errors.has_errors() && self.index.is_none() {
                return;
            }
        }
    }

    /// Runs the third pass on the members that have not had it, only for its errors and its index.
    pub fn analyze_executable_code(&mut self, is_done: impl Fn(MemberId) -> bool) {
        let mut scratch = Bump::new();
        for ty in self.user_types.clone() {
            for id in self.types[ty].members.clone().into_iter().filter(|&id| !is_done(id)) {
                self.constant_value(id);
                self.body(id, &scratch);
                scratch.reset();
            }
        }
    }

    /// The checks that need every body to have been analysed. Gives the entry point, unless there are errors.
    pub fn conclude(&mut self) -> Option<MemberId> {
        if self.errors.has_errors() {
            return None;
        }
        self.warn_of_unused_fields();
        self.find_entry_point()
    }

    /// Gives the errors so far, and lets the third pass run again without counting twice against a limit.
    pub fn restart_third_pass(&mut self) -> ErrorList {
        (self.folded_length, self.copied_length) = (0, 0);
        std::mem::take(&mut self.errors)
    }

    /// The types that the program declares, in source order.
    pub fn user_types(&self) -> &[Type] {
        &self.user_types
    }

    fn report(&mut self, error: CompilerError) {
        if !(error.is_warning() && self.in_library(error.span)) {
            self.errors.add(error);
        }
    }

    fn in_library(&self, span: Span) -> bool {
        self.sources.file(span).is_none_or(|file| file.in_library())
    }

    /// Reports C# boilerplate or shorthand if `/strict` is on.
    fn refuse_if_strict(&mut self, span: Span, construct: impl std::fmt::Display) {
        if self.options.strict && !self.in_library(span) {
            self.report(super::syntax::errors::not_in_strict_mode(span, construct));
        }
    }
}

/// The one copy of `items` in `arena`, which `known` keeps track of.
fn intern<'a, T: Copy + Eq + Hash>(known: &mut FxHashSet<&'a [T]>, items: &[T], arena: &'a Bump) -> &'a [T] {
    known.get(items).copied().unwrap_or_else(|| {
        let copy = &*arena.alloc_slice_copy(items);
        known.insert(copy);
        copy
    })
}
