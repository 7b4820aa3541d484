//! Lowers the typed program to the thesis's postfix instructions.
//!
//! Of the base library, only what the user's program reaches is lowered. Each body is analysed just
//! before, in an arena that the next one uses again, so its trees stay in the processor's cache.

mod declarations;
mod expressions;
mod places;
mod statements;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};

use super::semantics::{Analyzer, MemberId, MemberKind, Type};
use super::syntax::ast::ModifierKind;
use crate::il::{self, FieldId, MethodId, ProgramBuilder, TypeId};

/// Which of the user's methods get instructions. All are analysed in any case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    Everything,
    /// The virtual ones, `Main`, and what those call.
    Reachable,
}

/// Lowers the user's program, for which it has `analyzer` run the third pass and conclude.
/// The declarations must be free of errors, and the program is of no use if the rest has any.
pub fn lower_program(analyzer: &mut Analyzer<'_>, coverage: Coverage) -> ProgramBuilder {
    let mut lowering = Lowering::new(analyzer);
    lowering.analyzer.user_types().to_vec().into_iter().for_each(|ty| lowering.include_type(ty, coverage));
    if coverage == Coverage::Reachable
        && let Some(main) = lowering.analyzer.find_entry_point()
    {
        lowering.reach(main);
    }
    lowering.lower_pending();
    let is_lowered = |id: MemberId| lowering.members.get(id.index()).is_some_and(|member| member.is_reached);
    lowering.analyzer.analyze_executable_code(is_lowered);
    lowering.builder.program.entry_point = lowering.analyzer.conclude().map(|main| lowering.method(main));
    lowering.builder
}

/// Whole types of the base library, with no entry point.
pub fn lower_library(analyzer: &mut Analyzer<'_>, types: &[Type]) -> ProgramBuilder {
    let mut lowering = Lowering::new(analyzer);
    types.iter().for_each(|&ty| lowering.include_type(ty, Coverage::Everything));
    lowering.lower_pending();
    lowering.builder
}

/// What a member has become in the program.
#[derive(Clone, Copy, Default)]
struct Lowered {
    field: Option<FieldId>,
    method: Option<MethodId>,
    is_reached: bool,
}

struct Lowering<'s, 'a> {
    analyzer: &'s mut Analyzer<'a>,
    builder: ProgramBuilder,
    /// Kept between bodies for its buffers.
    idle_code: il::SequenceBuilder,
    types: FxHashMap<Type, TypeId>,
    /// By member id, as far as lowering has met the members.
    members: Vec<Lowered>,
    /// Methods that are reached but have no body yet. They are taken in source order.
    pending: BinaryHeap<Reverse<MemberId>>,
    /// A library override is reached once its type has instances and its slot is called.
    instantiated: Vec<Type>,
    called_slots: Vec<MemberId>,
    known_instantiated: FxHashSet<Type>,
    known_slots: FxHashSet<MemberId>,
}

impl<'s, 'a> Lowering<'s, 'a> {
    fn new(analyzer: &'s mut Analyzer<'a>) -> Self {
        let mut lowering = Self {
            analyzer,
            builder: ProgramBuilder::default(),
            idle_code: il::SequenceBuilder::default(),
            types: (0..TypeId::PREDEFINED.len() as u32).map(|id| (Type(id), TypeId(id))).collect(),
            members: Vec::new(),
            pending: BinaryHeap::new(),
            instantiated: Vec::new(),
            called_slots: Vec::new(),
            known_instantiated: FxHashSet::default(),
            known_slots: FxHashSet::default(),
        };
        lowering.types.insert(Type::NULL, TypeId::OBJECT);
        // Natives make strings and arrays of them without any instruction saying so.
        lowering.instantiate(Type::STRING);
        lowering
    }

    /// Declares the fields of `ty`, and sees that it gets as many bodies as `coverage` asks.
    fn include_type(&mut self, ty: Type, coverage: Coverage) {
        self.analyzer.complete(ty);
        self.ty(ty);
        for id in self.analyzer.types[ty].members.clone() {
            let member = &self.analyzer.types[id];
            match member.kind {
                MemberKind::Field { .. } => drop(self.field(id)),
                MemberKind::Constant(_) => _ = self.analyzer.constant_value(id),
                _ if member.is_function() && (coverage == Coverage::Everything || member.is_virtual()) => {
                    self.reach(id);
                }
                _ => {}
            }
        }
    }

    fn lower_pending(&mut self) {
        let mut scratch = Bump::new();
        while let Some(Reverse(id)) = self.pending.pop() {
            let body = match self.analyzer.body(id, &scratch) {
                Some(body) if !self.analyzer.errors.has_errors() => il::Body::Code(self.lower_body(id, body)),
                None if self.analyzer.types[id].modifiers.has(ModifierKind::Extern) => il::Body::Native,
                _ => il::Body::Absent,
            };
            let method = self.method(id);
            self.builder.program[method].body = body;
            scratch.reset();
        }
    }

    fn lowered(&mut self, id: MemberId) -> &mut Lowered {
        if id.index() >= self.members.len() {
            self.members.resize(id.index() + 1, Lowered::default());
        }
        &mut self.members[id.index()]
    }

    /// Declares a method, and sees that it gets its body.
    fn reach(&mut self, id: MemberId) -> MethodId {
        let method = self.method(id);
        if !std::mem::replace(&mut self.lowered(id).is_reached, true) {
            self.pending.push(Reverse(id));
            self.reach_static_constructor(self.analyzer.types[id].owner);
        }
        method
    }

    fn reach_static_constructor(&mut self, ty: Type) {
        if let Some(constructor) = self.analyzer.types[ty].static_constructor {
            let owner = self.ty(ty);
            self.builder.program[owner].static_constructor = Some(self.reach(constructor));
        }
    }

    /// Notes that objects of `ty` exist. The user's virtual methods are lowered in any case.
    fn instantiate(&mut self, ty: Type) {
        if !self.known_instantiated.insert(ty) {
            return;
        }
        let types = &self.analyzer.types;
        let nearest =
            types.ancestry(ty).find(|&step| types[step].in_library && types.as_array(step).is_none());
        match nearest {
            Some(inherited) if inherited != ty => self.instantiate(inherited),
            _ => {
                self.analyzer.complete(ty);
                self.instantiated.push(ty);
                self.called_slots.clone().into_iter().for_each(|slot| self.reach_implementation(ty, slot));
            }
        }
    }

    fn call_slot(&mut self, slot: MemberId) -> MethodId {
        if self.analyzer.types[self.analyzer.types[slot].owner].in_library && self.known_slots.insert(slot) {
            self.called_slots.push(slot);
            self.instantiated.clone().into_iter().for_each(|ty| self.reach_implementation(ty, slot));
        }
        self.reach(slot)
    }

    fn reach_implementation(&mut self, ty: Type, slot: MemberId) {
        if self.analyzer.types.inherits(ty, self.analyzer.types[slot].owner) {
            self.reach(self.analyzer.types.implementation(ty, slot));
        }
    }
}
