//! The handlers that execute linked code.
//!
//! Linked code is a run of 32-bit words: the address of a handler, its operands, the next handler,
//! and so on. A handler is an [`Operation`] type filled in with the types of its operands, so
//! `Binary<AddInt, Slot, Immediate, ToSlot>` is one machine-code routine with no decision left in it.
//!
//! # The contract
//!
//! Every `unsafe fn` here requires the same: `Registers::next` points at operands that the linker
//! wrote for this very operation, from a verified program, and the registers are as the operations
//! before it left them. Then each slot named is inside the frame and holds the type expected of it.

pub mod arithmetic;
pub mod control;
mod dispatch;
pub mod objects;
pub mod operands;
pub mod pairs;
pub mod places;

pub use dispatch::{Shape, run};

use super::fault::Trap;
use super::machine::Machine;

pub type Word = u32;

/// The words that a handler's address takes.
pub const HANDLER_WORDS: usize = 2;

/// A record of the activation stack: where a call returns to.
#[derive(Clone, Copy)]
pub struct Activation {
    pub return_to: *const Word,
    pub frame: *mut u64,
}

/// The state that stays in processor registers from one handler to the next.
#[derive(Clone, Copy)]
pub struct Registers {
    /// The next word of code.
    pub next: *const Word,
    pub frame: *mut u64,
    /// The accumulator of the last integer or pointer computed.
    pub integer: i64,
    /// The accumulator of the last real computed.
    pub real: f64,
    /// Falls as instructions run. Only taken branches, calls and returns update it, each by a
    /// difference that the linker has worked out.
    pub fuel: i64,
    /// Just above the top of the activation stack.
    pub activation: *mut Activation,
    pub machine: *mut Machine,
}

impl Registers {
    pub fn new(next: *const Word, frame: *mut u64, activation: *mut Activation) -> Self {
        Self { next, frame, integer: 0, real: 0.0, fuel: 0, activation, machine: std::ptr::null_mut() }
    }

    /// Reads the next operand.
    ///
    /// # Safety
    /// The module's contract, and the next operand is a `T`.
    #[inline(always)]
    pub unsafe fn fetch<T>(&mut self) -> T {
        // SAFETY: the linker wrote a `T` here, aligned only to a word.
        unsafe {
            let operand = self.next.cast::<T>().read_unaligned();
            self.next = self.next.byte_add(size_of::<T>());
            operand
        }
    }

    /// The address of the slot that the next operand names.
    ///
    /// # Safety
    /// The module's contract.
    #[inline(always)]
    pub unsafe fn slot(&mut self) -> *mut u64 {
        // SAFETY: the linker wrote the index of a slot inside the frame.
        unsafe { self.frame.add(self.fetch::<u32>() as usize) }
    }
}

/// Why the handlers gave control back to the environment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// The entry point returned.
    Finished,
    /// Before an instruction, when stepping.
    Paused,
    /// After a branch.
    OutOfFuel,
    /// After a call that ran out of fuel or went deep.
    Entered,
    /// Before a `New` that found no free cell of the class in `Machine::detail`.
    Refill,
    Trapped(Trap),
    /// A native failed, with `Machine::fault`.
    Faulted,
}

/// How an operation ends, when it does not simply lead to the one after it.
pub enum Transfer {
    /// `Registers::next` points at another operation.
    Jump,
    /// With an address inside the operation, for finding its site.
    Exit(Exit, *const Word),
}

pub type Step<T = ()> = Result<T, Transfer>;

#[inline(always)]
pub fn trap<T>(registers: &Registers, trap: Trap) -> Step<T> {
    std::hint::cold_path();
    Err(Transfer::Exit(Exit::Trapped(trap), registers.next))
}

pub trait Operation: 'static {
    /// Reads all the operands and does the work.
    ///
    /// # Safety
    /// The module's contract.
    unsafe fn run(registers: &mut Registers) -> Step;
}

/// Declares a marker type, perhaps generic, and its [`Operation`].
macro_rules! operation {
    ($(#[$meta:meta])* $name:ident $(<$($parameter:ident: $bound:path),*>)?, |$registers:ident| $body:block) => {
        $(#[$meta])*
        pub struct $name$(<$($parameter),*>(std::marker::PhantomData<($($parameter,)*)>))?;

        impl$(<$($parameter: $bound),*>)? $crate::vm::exec::Operation for $name$(<$($parameter),*>)? {
            #[inline(always)]
            unsafe fn run($registers: &mut $crate::vm::exec::Registers) -> $crate::vm::exec::Step {
                // SAFETY: the module's contract, which the body relies on and nothing more.
                #[allow(unused_unsafe)]
                unsafe { $body }
            }
        }
    };
}

pub(super) use operation;
