//! Gets from one operation to the next.
//!
//! In an optimised build each handler ends by calling the next with the registers as arguments.
//! That call compiles to a jump, so the state never leaves the processor's registers and each
//! handler has an indirect branch of its own to predict. Where build.rs cannot count on that, a
//! loop calls the same operations one by one.

use std::any::TypeId;

use super::{HANDLER_WORDS, Operation, Registers, Transfer};
use crate::vm::machine::Machine;

pub use style::{Handler, run};

/// An operation with the kinds of all its operands.
#[derive(Clone, Copy)]
pub struct Shape {
    pub handler: Handler,
    pub id: TypeId,
}

impl Shape {
    pub const fn of<O: Operation>() -> Self {
        Self { handler: style::handle::<O>, id: TypeId::of::<O>() }
    }
}

/// Runs the operation whose handler `registers.next` points at.
///
/// # Safety
/// The contract of [`super`].
#[inline(always)]
unsafe fn perform<O: Operation>(
    registers: &mut Registers,
    mut go_on: impl FnMut(Registers),
    stop: impl FnOnce(Registers),
) {
    // SAFETY: the operands follow the handler, and the machine outlives the run.
    unsafe {
        registers.next = registers.next.add(HANDLER_WORDS);
        match O::run(registers) {
            // Two arms, so that each way of a branch has an indirect jump with one usual target.
            Ok(()) => go_on(*registers),
            Err(Transfer::Jump) => go_on(*registers),
            Err(Transfer::Exit(exit, current)) => {
                ((*registers.machine).exit, (*registers.machine).current) = (exit, current);
                stop(*registers);
            }
        }
    }
}

#[cfg(threaded_dispatch)]
mod style {
    use super::{Machine, Operation, Registers, perform};
    use crate::vm::exec::{Activation, Word};

    pub type Handler =
        unsafe extern "C" fn(*const Word, *mut u64, i64, *mut Machine, i64, *mut Activation, f64);

    #[inline(always)]
    unsafe fn call(handler: Handler, registers: Registers) {
        let Registers { next, frame, integer, real, fuel, activation, machine } = registers;
        // SAFETY: the caller passes registers that suit this handler.
        unsafe { handler(next, frame, integer, machine, fuel, activation, real) }
    }

    #[inline(always)]
    unsafe fn call_next(registers: Registers) {
        // SAFETY: between operations, `next` points at a handler.
        unsafe { call(registers.next.cast::<Handler>().read_unaligned(), registers) }
    }

    pub unsafe extern "C" fn handle<O: Operation>(
        next: *const Word,
        frame: *mut u64,
        integer: i64,
        machine: *mut Machine,
        fuel: i64,
        activation: *mut Activation,
        real: f64,
    ) {
        let mut registers = Registers { next, frame, integer, real, fuel, activation, machine };
        // SAFETY: a handler is called only by way of linked code that names it.
        unsafe { perform::<O>(&mut registers, |after| call_next(after), |after| call(save, after)) }
    }

    #[cold]
    #[inline(never)]
    unsafe extern "C" fn save(
        next: *const Word,
        frame: *mut u64,
        integer: i64,
        machine: *mut Machine,
        fuel: i64,
        activation: *mut Activation,
        real: f64,
    ) {
        // SAFETY: the machine outlives the run.
        unsafe { (*machine).registers = Registers { next, frame, integer, real, fuel, activation, machine } };
    }

    /// Runs from the machine's registers until an operation exits.
    ///
    /// # Safety
    /// The contract of [`exec`](crate::vm::exec), with `next` at a handler.
    pub unsafe fn run(machine: *mut Machine) {
        // SAFETY: as the caller promises.
        unsafe { call_next(Registers { machine, ..(*machine).registers }) }
    }
}

#[cfg(not(threaded_dispatch))]
mod style {
    use super::{Machine, Operation, Registers, perform};

    /// Tells whether to go on.
    pub type Handler = unsafe fn(&mut Registers) -> bool;

    pub unsafe fn handle<O: Operation>(registers: &mut Registers) -> bool {
        let mut goes_on = false;
        // SAFETY: a handler is called only by way of linked code that names it.
        unsafe { perform::<O>(registers, |_| goes_on = true, |_| {}) };
        goes_on
    }

    /// Runs from the machine's registers until an operation exits.
    ///
    /// # Safety
    /// The contract of [`exec`](crate::vm::exec), with `next` at a handler.
    pub unsafe fn run(machine: *mut Machine) {
        // SAFETY: as the caller promises; between operations, `next` points at a handler.
        unsafe {
            let mut registers = Registers { machine, ..(*machine).registers };
            while registers.next.cast::<Handler>().read_unaligned()(&mut registers) {}
            (*machine).registers = registers;
        }
    }
}
