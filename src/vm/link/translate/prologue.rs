//! What a method does before its first instruction, and where its variables are.

use smallvec::SmallVec;

use super::stack::Entry;
use super::{Binding, Bindings, Translator};
use crate::il::{Instruction, InstructionSequence, StackType, TypeId};
use crate::vm::layout::{Class, HEADER_SIZE, Storage};
use crate::vm::link::LinkMode;
use crate::vm::link::code::EntryKey;
use crate::vm::link::function::Run;
use crate::vm::link::op::{Op, Place, Source, Target};

impl<'p> Translator<'_, 'p> {
    pub(super) fn prologue(&mut self, key: EntryKey, code: &'p InstructionSequence) -> Bindings {
        let (program, method) = (self.program, &self.program[key.method()]);
        let first_local = method.parameters.len() as u32;
        let variables = method.parameters.iter().chain(&code.locals);
        let mut bindings: Bindings = (0..)
            .zip(variables)
            .map(|(slot, variable)| {
                let class = Class::on_stack(program, StackType::of_variable(variable));
                self.add_variable_root(slot, class);
                Binding::Direct(Entry {
                    source: Source::Slot(slot),
                    class,
                    is_non_null: slot == 0 && method.has_this(),
                })
            })
            .collect();
        for instruction in &code.instructions {
            let (slot, variable) = match *instruction {
                Instruction::LoadArgumentAddress(index) => (index, &method.parameters[index as usize]),
                Instruction::LoadLocalAddress(index) => (first_local + index, &code.locals[index as usize]),
                _ => continue,
            };
            bindings[slot as usize] = Binding::Packed(slot, variable.ty);
        }

        if key.is_boxed() && method.owner != TypeId::DECIMAL {
            self.emit(Op::Load(
                Storage::of(program, method.owner),
                Place::Field(Source::Slot(0), HEADER_SIZE),
                Target::Slot(0),
            ));
        }
        for &binding in &bindings[..first_local as usize] {
            // Of all the types, only `float` is not packed by cutting its slot short.
            if let Binding::Packed(slot, ty) = binding
                && Storage::of(program, ty) == Storage::F32
            {
                self.emit(Op::Store(Storage::F32, Place::Variable(slot), Source::Slot(slot)));
            }
        }
        if let Some(stale) = self.locals_to_clear(code) {
            self.emit(Op::Clear(Run { first: first_local + stale.first, ..stale }));
        }
        if program.entry_point == Some(key.method()) {
            self.initialize(method.owner);
        }
        bindings
    }

    /// Covers the locals that the collector, a debugger or the code could read before they are stored to.
    fn locals_to_clear(&self, code: &InstructionSequence) -> Option<Run> {
        let is_stepping = self.plan.mode == LinkMode::Stepping;
        let mut stale: SmallVec<[bool; 32]> = code
            .locals
            .iter()
            .map(|local| is_stepping || Class::of(self.program, local.ty).is_root())
            .collect();
        let may_initialize = self.program.entry_point == Some(self.site.position.method);
        for instruction in code.instructions.iter().take_while(|_| !is_stepping && !may_initialize) {
            use Instruction::*;
            match *instruction {
                StoreLocal(index) => stale[index as usize] = false,
                LoadLocal(index) if !stale[index as usize] => {}
                LoadArgument(_) | LoadNull | LoadString(_) | LoadConstant(_) | LoadField(_)
                | LoadElement(_) => {}
                IsInstance(_) | CastClass(_) => {}
                _ => break,
            }
        }
        let (first, last) =
            (stale.iter().position(|&is_stale| is_stale)?, stale.iter().rposition(|&is_stale| is_stale)?);
        Some((first as u32..last as u32 + 1).into())
    }
}
