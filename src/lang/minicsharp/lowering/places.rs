//! The instructions that read and write variables and properties.
//!
//! A place has operands (an object, an array and indices, an address), which are pushed first,
//! and then one instruction that loads from it or stores to it.

use super::statements::{BodyLowering, Storage};
use crate::il::{Instruction, Variable};
use crate::lang::minicsharp::semantics::Type;
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, LocalId, Node};
use crate::source::Span;

#[derive(Clone, Copy)]
enum Access {
    Load,
    Store,
    Address,
}

impl BodyLowering<'_, '_, '_> {
    pub fn read(&mut self, place: Node<'_>) {
        self.push_operands(place);
        self.access(place, Access::Load);
    }

    /// A shorter way than [`read`](Self::read), for the commonest place.
    pub fn read_local(&mut self, local: LocalId, span: Span) {
        match self.storage[local.0] {
            Storage::Local(index) => self.code.add(Instruction::LoadLocal(index), span),
            Storage::Argument(index) => self.code.add(Instruction::LoadArgument(index), span),
            Storage::Reference(index) => {
                self.code.add(Instruction::LoadArgument(index), span);
                self.code.add(Instruction::LoadFromAddress, span);
            }
            Storage::Nowhere => {}
        }
    }

    pub fn address(&mut self, place: Node<'_>) {
        self.push_operands(place);
        self.access(place, Access::Address);
    }

    /// Lowers `=`, a compound assignment, `++` or `--`.
    pub fn assignment(&mut self, assignment: Node<'_>, is_used: bool) {
        let (target, value, update) = match assignment.kind {
            ExpressionKind::Assign { target, value } => (target, value, None),
            ExpressionKind::Update { target, value, yields_old } => (target, value, Some(yields_old)),
            _ => return,
        };
        // Taking the address of an element of a covariant array can fail where a store would not.
        let through_address = update.is_some()
            && matches!(target.kind, ExpressionKind::Element(_))
            && !self.program.analyzer.types.is_reference(target.ty);
        let operand_count = if through_address {
            self.address(target);
            self.code.add(Instruction::Duplicate, target.span);
            self.code.add(Instruction::LoadFromAddress, target.span);
            1
        } else if update.is_some() {
            let count = self.push_operands_twice(target);
            self.access(target, Access::Load);
            count
        } else {
            self.push_operands(target)
        };

        let (span, yields_old) = (assignment.span, update == Some(true));
        let result = (is_used && operand_count > 0).then(|| self.temporary(target.ty));
        let keep_result = |this: &mut Self| {
            this.code.add(Instruction::Duplicate, span);
            result.into_iter().for_each(|local| this.code.add(Instruction::StoreLocal(local), span));
        };
        if is_used && yields_old {
            keep_result(self);
        }
        self.value(value);
        if is_used && !yields_old {
            keep_result(self);
        }
        if through_address {
            self.code.add(Instruction::StoreToAddress, span)
        } else {
            self.access(target, Access::Store)
        }
        result.into_iter().for_each(|local| self.code.add(Instruction::LoadLocal(local), span));
    }

    /// Pushes the operands of `place`, and tells how many they are.
    #[inline]
    fn push_operands(&mut self, place: Node<'_>) -> usize {
        if let ExpressionKind::Local(local) = place.kind
            && let Storage::Reference(argument) = self.storage[local.0]
        {
            self.code.add(Instruction::LoadArgument(argument), place.span);
            return 1;
        }
        self.values(operands(place));
        operands(place).len()
    }

    /// Once for the store and once for the load before it, though they are evaluated only once.
    fn push_operands_twice(&mut self, place: Node<'_>) -> usize {
        let count = self.push_operands(place);
        if count == 1 {
            self.code.add(Instruction::Duplicate, place.span);
        } else {
            let locals: Vec<u32> = operands(place).iter().map(|operand| self.temporary(operand.ty)).collect();
            locals.iter().rev().for_each(|&local| self.code.add(Instruction::StoreLocal(local), place.span));
            locals
                .iter()
                .chain(&locals)
                .for_each(|&local| self.code.add(Instruction::LoadLocal(local), place.span));
        }
        count
    }

    fn access(&mut self, place: Node<'_>, access: Access) {
        use Instruction::*;
        let [load, store, address] = match place.kind {
            ExpressionKind::Local(local) => match (self.storage[local.0], access) {
                (Storage::Local(index), _) => [LoadLocal(index), StoreLocal(index), LoadLocalAddress(index)],
                (Storage::Argument(index), _) => {
                    [LoadArgument(index), StoreArgument(index), LoadArgumentAddress(index)]
                }
                (Storage::Reference(_), Access::Load) => [LoadFromAddress; 3],
                (Storage::Reference(_), Access::Store) => [StoreToAddress; 3],
                (Storage::Reference(_), Access::Address) | (Storage::Nowhere, _) => return,
            },
            ExpressionKind::Field(instance, field) => match (instance, self.program.field(field)) {
                (Some(_), field) => [LoadField(field), StoreField(field), LoadFieldAddress(field)],
                (None, field) => {
                    [LoadStaticField(field), StoreStaticField(field), LoadStaticFieldAddress(field)]
                }
            },
            ExpressionKind::Element(operands) => {
                let array = self.program.ty(operands[0].ty);
                [LoadElement(array), StoreElement(array), LoadElementAddress(array)]
            }
            ExpressionKind::Property { getter, setter, .. } => {
                return self
                    .call(getter.filter(|_| matches!(access, Access::Load)).unwrap_or(setter), place.span);
            }
            _ => return,
        };
        self.code.add([load, store, address][access as usize], place.span);
    }

    fn temporary(&mut self, ty: Type) -> u32 {
        self.code.add_local(Variable::new("", self.program.ty(ty), Span::NOWHERE))
    }
}

fn operands<'a>(place: Node<'a>) -> &'a [Node<'a>] {
    match &place.kind {
        ExpressionKind::Field(instance, _) => instance.as_slice(),
        ExpressionKind::Element(operands) | ExpressionKind::Property { operands, .. } => operands,
        _ => &[],
    }
}
