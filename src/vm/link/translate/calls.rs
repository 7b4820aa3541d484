//! Translates calls: real ones, inlined ones, and those of natives.

use std::ops::Range;

use super::stack::Entry;
use super::{Binding, Bindings, Scope, Translator};
use crate::il::{Body, Instruction, InstructionSequence, MethodId, TypeId};
use crate::vm::exec::arithmetic::UnaryKind;
use crate::vm::layout::{Class, length_offset};
use crate::vm::link::LinkError;
use crate::vm::link::code::LinkedNative;
use crate::vm::link::function::Run;
use crate::vm::link::op::{Callee, Check, Label, Op, Place, Source, Target};
use crate::vm::natives::{Intrinsic, Service};

#[derive(Clone, Copy)]
pub struct Inlined {
    /// The index of the entry that the result replaces, with all above it.
    base: usize,
    /// Where the returns jump to; none if the last instruction is the only one.
    exit: Option<Label>,
}

impl<'p> Translator<'_, 'p> {
    /// `slot` is the place in the virtual table, if the call needs that.
    pub(super) fn call(&mut self, id: MethodId, slot: Option<u32>) -> Result<(), LinkError> {
        let method = &self.program[id];
        let base = self.stack.len() - method.parameters.len();
        let may_be_null = method.has_this()
            && self.program[method.owner].is_reference()
            && !self.stack.get(base).is_non_null;
        let native = matches!(method.body, Body::Native)
            .then(|| self.code.link_native(self.program, id))
            .transpose()?;
        if let Some(offset) = self.known_dimension(id) {
            self.pop();
            let array = self.pop_non_constant();
            self.load_from(Place::Field(array, offset), TypeId::INT);
            return Ok(());
        }
        if may_be_null && slot.is_none() && !matches!(native, Some(LinkedNative::Intrinsic(_))) {
            self.emit(Op::Check(Check::NotNull, self.stack.get(base).source));
        }
        let result = method.result.map(|ty| Class::of(self.program, ty));
        match (native, method.code()) {
            (Some(LinkedNative::Intrinsic(intrinsic)), _) => self.intrinsic(intrinsic),
            (Some(LinkedNative::Service(service)), _) => {
                self.call_service(service, method.parameters.len(), result)
            }
            (None, Some(code)) if slot.is_none() && self.plan.inlines(id, self.is_hot()) => {
                self.inline(id, code, None, base..self.stack.len(), base)?;
            }
            (None, _) => {
                (base..self.stack.len()).for_each(|index| self.settle(index));
                let receiver = Source::Slot(self.stack.home(base));
                self.real_call(
                    slot.map_or(Callee::Direct(id), |slot| Callee::Virtual { receiver, slot }),
                    base,
                    result,
                );
            }
        }
        Ok(())
    }

    /// Where an array keeps the length that a call of `GetLength` asks for, if the dimension is a constant.
    fn known_dimension(&self, id: MethodId) -> Option<u32> {
        let method = &self.program[id];
        if method.owner != TypeId::ARRAY || method.name != "GetLength" || !matches!(method.body, Body::Native)
        {
            return None;
        }
        match (self.program[self.operand_type(1)].as_array()?.1, self.peek(0).source) {
            (rank, Source::Constant(dimension)) if dimension < rank.into() => {
                Some(length_offset(rank, dimension as u32))
            }
            _ => None,
        }
    }

    /// The arguments from `base` on are settled. They are the callee's to keep alive.
    fn real_call(&mut self, callee: Callee, base: usize, result: Option<Class>) {
        self.stack.truncate(base);
        self.emit(Op::Call {
            callee,
            frame: self.next_home(),
            gives_real: result.map(|class| class == Class::Real),
        });
        result.into_iter().for_each(|class| self.push_settled(class));
    }

    pub(super) fn initialize(&mut self, ty: TypeId) {
        if let Some(method) = self.program[ty].static_constructor {
            let flag = self.memory.initialized.as_mut_ptr().wrapping_add(ty.index());
            self.real_call(Callee::StaticConstructor { flag, method }, self.stack.len(), None);
        }
    }

    pub(super) fn service(&mut self, service: Service, count: usize, result: Option<Class>) {
        let service = self.code.keep(service);
        self.call_service(service, count, result);
    }

    /// Calls `service` on the top `count` entries, which stay alive meanwhile.
    fn call_service(&mut self, service: *const Service, count: usize, result: Option<Class>) {
        let arguments = self.service_arguments((0..count).rev());
        let base = self.stack.len() - count;
        self.emit(Op::Service { service, arguments, result: self.stack.home(base) });
        self.stack.truncate(base);
        result.into_iter().for_each(|class| self.push_settled(class));
    }

    /// Lists the slots of the entries at these depths.
    pub(super) fn service_arguments(&mut self, depths: impl Iterator<Item = usize>) -> Run {
        let mut table = std::mem::take(&mut self.function.service_arguments);
        let arguments = Run::appended(&mut table, depths.map(|depth| self.slot_at(depth)));
        self.function.service_arguments = table;
        arguments
    }

    fn intrinsic(&mut self, intrinsic: Intrinsic) {
        match intrinsic {
            Intrinsic::Length => self.unary(UnaryKind::Length),
            Intrinsic::SquareRoot => self.unary(UnaryKind::SquareRoot),
            Intrinsic::Magnitude => self.unary(UnaryKind::Magnitude),
            Intrinsic::Character => {
                self.slot_at(1);
                let (index, string) = (self.pop(), self.pop());
                self.load_from(Place::Element(string, index), TypeId::CHAR);
            }
        }
    }

    pub(super) fn new_object(&mut self, constructor: MethodId) -> Result<(), LinkError> {
        let method = &self.program[constructor];
        let (base, end) = (self.stack.len() + 1 - method.parameters.len(), self.stack.len());
        if let Some(code) = method.code().filter(|_| self.plan.inlines(constructor, self.is_hot())) {
            self.allocate(method.owner);
            self.inline(constructor, code, Some(end), base..end, end + 1)?;
            self.replace_with_top(base);
            return Ok(());
        }
        // The arguments move up by two, for the result and for `this`.
        self.allocate(method.owner);
        let object = Source::Slot(self.stack.home(end + 2));
        self.function.frame_size = self.function.frame_size.max(self.stack.home(end + 3));
        self.pop_into(self.stack.home(end + 2));
        let arguments = (base..end).rev().map(|index| (self.stack.get(index), index + 2));
        let this = Entry { source: object, class: Class::Reference, is_non_null: true };
        for (Entry { source, class, .. }, index) in
            arguments.chain([(this, base + 1), (this, base)]).collect::<Vec<_>>()
        {
            self.emit(Op::Move {
                is_real: class == Class::Real,
                source,
                target: Target::Slot(self.stack.home(index)),
            });
        }
        self.stack.truncate(base);
        self.push_settled(Class::Reference);
        self.mark_top_non_null();
        self.real_call(Callee::Direct(constructor), base + 1, None);
        Ok(())
    }

    /// Translates the body of `id` in place. `new_this` and `arguments` are the indices of its arguments' entries.
    fn inline(
        &mut self,
        id: MethodId,
        code: &'p InstructionSequence,
        new_this: Option<usize>,
        arguments: Range<usize>,
        base: usize,
    ) -> Result<(), LinkError> {
        let mut bindings = Bindings::new();
        for (number, index) in (0..).zip(new_this.into_iter().chain(arguments)) {
            // An argument that is only read needs no slot of its own.
            let is_assigned = code.instructions.contains(&Instruction::StoreArgument(number));
            if is_assigned {
                self.unshare(index);
            }
            let entry = self.stack.get(index);
            let is_non_null =
                !is_assigned && (entry.is_non_null || (number == 0 && self.program[id].has_this()));
            bindings.push(Binding::Direct(Entry { is_non_null, ..entry }));
        }
        // From here on nothing below the callee's own entries is settled, so the bindings hold.
        let outer_floor = std::mem::replace(&mut self.stack.floor, usize::MAX);
        for local in &code.locals {
            let (class, slot) = (Class::of(self.program, local.ty), self.next_home());
            if class.is_root() {
                self.emit(Op::Clear(Run { first: slot, count: 1 }));
            }
            self.push_settled(class);
            bindings.push(Binding::Direct(self.peek(0)));
        }
        self.stack.floor = self.stack.len();

        let outer = self.site;
        self.code.inlined_calls.push((outer.position, outer.inlined_at));
        self.site.inlined_at = self.code.inlined_calls.len() as u32 - 1;
        let only_return =
            code.instructions.iter().position(|instruction| matches!(instruction, Instruction::Return));
        let exit = (only_return != Some(code.instructions.len() - 1)).then(|| self.function.new_label(0));
        self.body(&Scope {
            method: id,
            code,
            bindings,
            first_local: self.program[id].parameters.len(),
            inlined: Some(Inlined { base, exit }),
        })?;
        (self.site.position, self.site.inlined_at) = (outer.position, outer.inlined_at);

        let result = self.program[id].result.map(|ty| Class::of(self.program, ty));
        self.stack.floor = outer_floor;
        match (exit, result) {
            (None, Some(_)) => self.replace_with_top(base),
            (None, None) => self.stack.truncate(base),
            (Some(exit), _) => {
                self.stack.truncate(base);
                self.place_label(exit);
                result.into_iter().for_each(|class| self.push_settled(class));
            }
        }
        Ok(())
    }

    /// Gives an entry its home for itself, so that it can be assigned.
    fn unshare(&mut self, index: usize) {
        self.settle(index);
        for above in index + 1..self.stack.len() {
            if self.stack.get(above).source == Source::Slot(self.stack.home(index)) {
                self.settle(above);
            }
        }
    }

    pub(super) fn leave(&mut self, scope: &Scope<'p>) {
        let has_result = self.program[scope.method].result.is_some();
        match scope.inlined {
            None => {
                let result = has_result.then(|| (self.peek(0).class == Class::Real, self.pop()));
                self.emit(Op::Return(result));
            }
            Some(Inlined { base, exit: Some(exit) }) => {
                if has_result {
                    self.pop_into(self.stack.home(base));
                }
                self.emit(Op::Jump(self.jump_to(exit)));
            }
            Some(Inlined { exit: None, .. }) => {}
        }
    }

    /// Drops the entries from `base` on, but for the top one, which takes their place.
    pub(super) fn replace_with_top(&mut self, base: usize) {
        let (top, home) = (self.peek(0), self.stack.home(base));
        let outlives = top.source.slot().is_none_or(|slot| slot < home);
        if !outlives {
            // The entries in between are dead, and need not be saved from the store.
            let floor = std::mem::replace(&mut self.stack.floor, usize::MAX);
            self.pop_into(home);
            self.stack.floor = floor;
        }
        self.stack.truncate(base);
        self.push(if outlives { top } else { Entry { source: Source::Slot(home), ..top } });
    }
}
