//! Where an operation finds its values, and where it leaves its result.

use super::{Registers, operation};

/// A value as operations compute with it: an `i64` or an `f64`, each with its accumulator.
pub trait Value: Copy + Default + PartialEq + 'static {
    fn accumulator(registers: &mut Registers) -> &mut Self;
}

impl Value for i64 {
    #[inline(always)]
    fn accumulator(registers: &mut Registers) -> &mut Self {
        &mut registers.integer
    }
}

impl Value for f64 {
    #[inline(always)]
    fn accumulator(registers: &mut Registers) -> &mut Self {
        &mut registers.real
    }
}

pub trait Input: 'static {
    /// # Safety
    /// The contract of [`super`].
    unsafe fn read<V: Value>(registers: &mut Registers) -> V;
}

pub trait Output: 'static {
    /// # Safety
    /// The contract of [`super`].
    unsafe fn write<V: Value>(registers: &mut Registers, value: V);
}

/// A slot of the frame; one word. As an output it sets the accumulator too.
pub struct Slot;
/// A constant; two words.
pub struct Immediate;
/// The accumulator; no word.
pub struct Acc;

impl Input for Slot {
    #[inline(always)]
    unsafe fn read<V: Value>(registers: &mut Registers) -> V {
        // SAFETY: the slot is inside the frame, and any 8 bytes are a `Value`.
        unsafe { registers.slot().cast::<V>().read() }
    }
}

impl Input for Immediate {
    #[inline(always)]
    unsafe fn read<V: Value>(registers: &mut Registers) -> V {
        // SAFETY: the linker wrote 8 bytes here.
        unsafe { registers.fetch() }
    }
}

impl Input for Acc {
    #[inline(always)]
    unsafe fn read<V: Value>(registers: &mut Registers) -> V {
        *V::accumulator(registers)
    }
}

impl Output for Slot {
    #[inline(always)]
    unsafe fn write<V: Value>(registers: &mut Registers, value: V) {
        // SAFETY: the slot is inside the frame.
        unsafe { registers.slot().cast::<V>().write(value) };
        *V::accumulator(registers) = value;
    }
}

impl Output for Acc {
    #[inline(always)]
    unsafe fn write<V: Value>(registers: &mut Registers, value: V) {
        *V::accumulator(registers) = value;
    }
}

operation!(Move<V: Value, I: Input, O: Output>, |registers| {
    let value: V = I::read(registers);
    O::write(registers, value);
    Ok(())
});

operation!(
    /// Zeroes the slots from one to another, so that the collector finds no stale reference in a local.
    Clear,
    |registers| {
        let (mut slot, last) = (registers.slot(), registers.slot());
        while slot <= last {
            // A plain loop would become a call of memset, which costs more than these few stores.
            slot.write_volatile(0);
            slot = slot.add(1);
        }
        Ok(())
    }
);
