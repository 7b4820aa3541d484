//! Allocation, type tests, and the calls of natives.

use std::ptr::NonNull;

use super::operands::{Input, Output, Slot};
use super::places::object;
use super::{Exit, HANDLER_WORDS, Registers, Step, Transfer, Word, operation, trap};
use crate::il::TypeId;
use crate::vm::fault::Trap;
use crate::vm::heap::{Header, Object};
use crate::vm::layout::TypeLayout;
use crate::vm::machine::Machine;
use crate::vm::natives::{Arguments, Service};

#[inline(always)]
unsafe fn layout_of<'m>(registers: &Registers, object: Object) -> &'m TypeLayout {
    // SAFETY: the machine has a layout for every type, and outlives the run.
    unsafe { &*(*registers.machine).type_layouts.add(object.ty().index()) }
}

#[inline(always)]
unsafe fn nullable<I: Input>(registers: &mut Registers) -> Option<Object> {
    // SAFETY: the operand is a reference.
    unsafe { Object::from_bits(I::read::<i64>(registers) as u64) }
}

/// Reads a range of preorder numbers, and tells whether the object's type is in it.
#[inline(always)]
unsafe fn is_instance(registers: &mut Registers, object: Option<Object>) -> bool {
    // SAFETY: the linker wrote the first number and the count.
    unsafe {
        let (first, count): (u32, u32) = (registers.fetch(), registers.fetch());
        object.is_some_and(|object| layout_of(registers, object).order.wrapping_sub(first) < count)
    }
}

#[inline(always)]
unsafe fn invalid_cast(registers: &Registers, object: Object) -> Step {
    // SAFETY: the machine outlives the run.
    unsafe { (*registers.machine).detail[0] = object.ty().0.into() };
    trap(registers, Trap::InvalidCast)
}

operation!(
    /// An object or a box that fits a cell.
    New<O: Output>,
    |registers| {
        let start = registers.next.sub(HANDLER_WORDS);
        let (ty, class, size): (TypeId, u32, u32) = (registers.fetch(), registers.fetch(), registers.fetch());
        let Some(cell) = (*registers.machine).memory.heap.cursors.get_unchecked_mut(class as usize).take(size as usize) else {
            std::hint::cold_path();
            (*registers.machine).detail[0] = class.into();
            return Err(Transfer::Exit(Exit::Refill, std::mem::replace(&mut registers.next, start)));
        };
        let object = Object::initialize(NonNull::new_unchecked(cell), Header { ty, length: 0 });
        O::write(registers, object.bits() as i64);
        Ok(())
    }
);

operation!(AsInstance<I: Input, O: Output>, |registers| {
    let object = nullable::<I>(registers);
    let result = if is_instance(registers, object) { object.map_or(0, Object::bits) } else { 0 };
    O::write(registers, result as i64);
    Ok(())
});

operation!(CheckNotNull<I: Input>, |registers| { object::<I>(registers).map(drop) });

operation!(CheckCast<I: Input>, |registers| {
    let object = nullable::<I>(registers);
    match (is_instance(registers, object), object) {
        (false, Some(object)) => invalid_cast(registers, object),
        _ => Ok(()),
    }
});

operation!(CheckBox<I: Input>, |registers| {
    let boxed = object::<I>(registers)?;
    if layout_of(registers, boxed).unboxed == registers.fetch::<u32>() { Ok(()) } else { invalid_cast(registers, boxed) }
});

operation!(
    /// Before a store into an array that may have been made for a narrower type.
    CheckElement<I: Input>,
    |registers| {
        match (nullable::<I>(registers), nullable::<Slot>(registers)) {
            (Some(value), Some(array)) if !layout_of(registers, array).element_orders.contains(&layout_of(registers, value).order) => {
                trap(registers, Trap::ArrayTypeMismatch)
            }
            _ => Ok(()),
        }
    }
);

operation!(
    /// Before the address of an element is taken, through which anything of its type could be stored.
    CheckExactArray<I: Input>,
    |registers| {
        if object::<I>(registers)?.ty() == registers.fetch::<TypeId>() { Ok(()) } else { trap(registers, Trap::ArrayTypeMismatch) }
    }
);

operation!(
    /// A native, or an instruction too large for a handler. The result is also in both accumulators.
    CallService,
    |registers| {
        let machine = registers.machine;
        (*machine).registers.frame = registers.frame;
        (*machine).registers.activation = registers.activation;
        (*machine).registers.fuel = registers.fuel;
        // All is read back from the machine, so that the handler saves next to nothing across the call.
        let (next, result) = serve(machine, registers.next);
        let Registers { frame, activation, fuel, .. } = (*machine).registers;
        *registers = Registers { next, frame, activation, fuel, machine, integer: result as i64, real: f64::from_bits(result) };
        if next.is_null() { Err(Transfer::Exit(Exit::Faulted, (*machine).current)) } else { Ok(()) }
    }
);

/// The operands of [`CallService`]. The slots of the arguments follow.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct ServiceOperands {
    pub service: *const Service,
    pub count: i32,
    pub result: u32,
    pub arguments: u32,
}

/// Gives the next operation, or null after a fault, and the result.
#[inline(never)]
unsafe fn serve(machine: *mut Machine, operands: *const Word) -> (*const Word, u64) {
    // SAFETY: the linker wrote the operands and so many slots. The service is the code's own, and
    // was bound to a method with these parameter types.
    unsafe {
        let (call, machine) = (operands.cast::<ServiceOperands>().read_unaligned(), &mut *machine);
        let (slots, frame) = (operands.byte_add(size_of::<ServiceOperands>()), machine.registers.frame);
        (machine.current, machine.uncharged) = (operands, call.count);
        match machine.charge(0).and_then(|()| (*call.service)(machine, Arguments::new(frame, slots))) {
            Ok(result) => {
                frame.add(call.result as usize).write(result);
                (slots.add(call.arguments as usize), result)
            }
            Err(fault) => {
                machine.fault = Some(fault);
                (std::ptr::null(), 0)
            }
        }
    }
}
