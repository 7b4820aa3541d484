//! Translates the instructions that reach variables, fields, elements and boxes.

use super::{Binding, Translator};
use crate::il::{Instruction, TypeId};
use crate::vm::heap::LARGEST_CELL;
use crate::vm::layout::{Class, HEADER_SIZE, Storage};
use crate::vm::link::op::{Check, Op, Place, Source, Target};
use crate::vm::natives::instructions;

impl Translator<'_, '_> {
    pub(super) fn load_variable(&mut self, binding: Binding) {
        match binding {
            Binding::Direct(entry) => self.push(entry),
            Binding::Packed(slot, ty) => self.load_from(Place::Variable(slot), ty),
        }
    }

    pub(super) fn store_variable(&mut self, binding: Binding) {
        match binding {
            Binding::Direct(entry) => entry.source.slot().into_iter().for_each(|slot| self.pop_into(slot)),
            Binding::Packed(slot, ty) => {
                let value = self.pop();
                self.emit(Op::Store(Storage::of(self.program, ty), Place::Variable(slot), value));
            }
        }
    }

    pub(super) fn variable_address(&mut self, binding: Binding) {
        let Binding::Packed(slot, _) = binding else {
            unreachable!("a variable whose address is taken is packed")
        };
        self.produce(Class::Address, |target| Op::Address(Storage::I64, Place::Variable(slot), target));
    }

    pub(super) fn load(&mut self, instruction: Instruction) {
        let (place, ty, ()) = self.pop_place(instruction, 0, |_| ());
        self.load_from(place, ty);
    }

    pub(super) fn load_from(&mut self, place: Place, ty: TypeId) {
        let storage = Storage::of(self.program, ty);
        self.emit_access(Op::Load(storage, place, Target::Slot(self.next_home())), place);
        self.push_settled(Class::of(self.program, ty));
    }

    pub(super) fn store(&mut self, instruction: Instruction) {
        if let Instruction::StoreElement(array) = instruction
            && let Some(rank) = self.covariant_rank(array)
        {
            let array = self.slot_at(rank + 1);
            self.emit(Op::Check(Check::Element { array }, self.peek(0).source));
        }
        let (place, ty, source) = self.pop_place(instruction, 1, Self::pop);
        self.emit_access(Op::Store(Storage::of(self.program, ty), place, source), place);
    }

    pub(super) fn address(&mut self, instruction: Instruction) {
        if let Instruction::LoadElementAddress(array) = instruction
            && let Some(rank) = self.covariant_rank(array)
        {
            self.emit(Op::Check(Check::ExactArray(array), self.peek(rank).source));
        }
        match self.pop_place(instruction, 0, |_| ()) {
            (Place::Pointer(Source::Constant(address)), _, ()) => self.push_constant(address, Class::Address),
            (place, ty, ()) => {
                let storage = Storage::of(self.program, ty);
                self.produce(Class::Address, |target| Op::Address(storage, place, target));
            }
        }
    }

    /// The rank of an array type, if its variables can refer to arrays of another type.
    fn covariant_rank(&self, array: TypeId) -> Option<usize> {
        self.program[array]
            .as_array()
            .filter(|_| self.program.hierarchy().subtree(array).len() > 1)
            .map(|(_, rank)| rank as usize)
    }

    /// Pops the operands of the place that `instruction` reaches, after the `above` entries that `pop_above` takes.
    fn pop_place<T>(
        &mut self,
        instruction: Instruction,
        above: usize,
        pop_above: fn(&mut Self) -> T,
    ) -> (Place, TypeId, T) {
        use Instruction::*;
        match instruction {
            LoadField(field) | LoadFieldAddress(field) | StoreField(field) => {
                self.slot_at(above);
                let value = pop_above(self);
                (Place::Field(self.pop(), self.layout.field_offset(field)), self.program[field].ty, value)
            }
            LoadStaticField(field) | LoadStaticFieldAddress(field) | StoreStaticField(field) => {
                let address = self.memory.statics.as_mut_ptr().wrapping_add(field.index());
                (Place::Pointer(Source::Constant(address as u64)), self.program[field].ty, pop_above(self))
            }
            LoadElement(array) | LoadElementAddress(array) | StoreElement(array) => {
                let (element, rank) = self.program[array].as_array().unwrap_or((array, 1));
                let place = self.element_place(rank as usize, above);
                let value = pop_above(self);
                self.stack.truncate(self.stack.len() - 1 - rank as usize);
                (place, element, value)
            }
            _ => {
                let value = pop_above(self);
                (Place::Pointer(self.pop()), self.operand_type(above), value)
            }
        }
    }

    /// The element whose array and indices are about to be popped.
    fn element_place(&mut self, rank: usize, above: usize) -> Place {
        let array = self.slot_at(above + rank);
        if rank == 1 {
            return Place::Element(self.last_use(above + 1), self.last_use(above));
        }
        if rank == 2 {
            (0..rank).rev().for_each(|depth| _ = self.slot_at(above + depth));
            return Place::Cell { array, row: self.last_use(above + 1), column: self.last_use(above) };
        }
        let (arguments, address) = (self.service_arguments((above..=above + rank).rev()), self.next_home());
        let service = self.code.keep(instructions::element_address(rank));
        self.emit(Op::Service { service, arguments, result: address });
        Place::Pointer(Source::Slot(address))
    }

    /// A null check just before an access that makes the same check is left to that access.
    fn emit_access(&mut self, op: Op, place: Place) {
        let Place::Field(object, _) = place else { return self.emit(op) };
        let is_same_check =
            |op: &Op| matches!(op, Op::Check(Check::NotNull, checked) if checked.slot() == object.slot());
        match self.function.nodes.last_mut() {
            Some(last) if self.plan.mode.fuses() && is_same_check(&last.op) => last.op = op,
            _ => self.emit(op),
        }
    }

    pub(super) fn as_instance(&mut self, ty: TypeId) {
        let (object, orders) = (self.pop(), self.program.hierarchy().subtree(ty).into());
        self.produce(Class::Reference, |target| Op::AsInstance(object, orders, target));
    }

    pub(super) fn cast(&mut self, ty: TypeId) {
        self.emit(Op::Check(Check::Cast(self.program.hierarchy().subtree(ty).into()), self.peek(0).source));
    }

    /// Pushes a zeroed object, or an empty box.
    pub(super) fn allocate(&mut self, ty: TypeId) {
        match self.layout.of(ty).base_size {
            size if size as usize <= LARGEST_CELL => {
                self.produce(Class::Reference, |target| Op::New { ty, size, target })
            }
            _ => self.service(instructions::new_object(ty), 0, Some(Class::Reference)),
        }
        self.mark_top_non_null();
    }

    pub(super) fn box_value(&mut self, ty: TypeId) {
        if ty == TypeId::DECIMAL {
            return self.service(instructions::decimal_box(), 1, Some(Class::Reference));
        }
        let value = self.peek(0).source;
        self.allocate(ty);
        self.emit(Op::Store(
            Storage::of(self.program, ty),
            Place::Field(self.peek(0).source, HEADER_SIZE),
            value,
        ));
        self.replace_with_top(self.stack.len() - 2);
    }

    pub(super) fn unbox(&mut self, ty: TypeId) {
        self.emit(Op::Check(Check::Box { unboxed: self.layout.of(ty).unboxed }, self.peek(0).source));
        // A decimal's box serves as its cell.
        if ty != TypeId::DECIMAL {
            let boxed = self.pop_non_constant();
            self.load_from(Place::Field(boxed, HEADER_SIZE), ty);
        }
    }

    pub(super) fn new_array(&mut self, ty: TypeId) {
        let rank = self.program[ty].as_array().map_or(1, |(_, rank)| rank as usize);
        self.service(instructions::new_array(ty, rank), rank, Some(Class::Reference));
        self.mark_top_non_null();
    }
}
