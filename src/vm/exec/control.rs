//! Branches, calls and returns, which are also where instructions are counted.

use super::arithmetic::BinaryFunction;
use super::operands::{Input, Value};
use super::places::object;
use super::{Activation, Exit, Registers, Step, Transfer, Word, operation, trap};
use crate::vm::fault::Trap;

/// Where a branch goes, and the fuel that it burns: the instructions up to the branch, less those up to the target.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Edge {
    pub target: *const Word,
    pub cost: i32,
}

#[inline(always)]
fn take(registers: &mut Registers, edge: Edge) -> Step {
    let current = std::mem::replace(&mut registers.next, edge.target);
    registers.fuel -= i64::from(edge.cost);
    if registers.fuel < 0 {
        std::hint::cold_path();
        return Err(Transfer::Exit(Exit::OutOfFuel, current));
    }
    Err(Transfer::Jump)
}

operation!(Jump, |registers| {
    let edge = registers.fetch();
    take(registers, edge)
});

operation!(Branch<F: BinaryFunction, L: Input, R: Input>, |registers| {
    let holds = F::apply(L::read(registers), R::read(registers)) != Ok(F::Out::default());
    let edge = registers.fetch();
    if holds { take(registers, edge) } else { Ok(()) }
});

operation!(
    /// A table of edges for consecutive values, and one more for all other values.
    Switch<I: Input>,
    |registers| {
        let (value, first, count): (i64, i64, u32) = (I::read(registers), registers.fetch(), registers.fetch());
        let index = (value.wrapping_sub(first) as u64).min(count.into());
        let edge = registers.next.cast::<Edge>().add(index as usize).read_unaligned();
        take(registers, edge)
    }
);

/// Reads where the callee's frame starts, and the instructions up to here, which the return gives back.
#[inline(always)]
unsafe fn enter(registers: &mut Registers, entry: *const Word) -> Step {
    // SAFETY: the activation stack has room for one record past the limit. The new frame is used
    // only if the depth guarantees its room, or after the environment has checked that.
    unsafe {
        let (frame, count): (*mut u64, i32) = (registers.slot(), registers.fetch());
        registers.activation.write(Activation { return_to: registers.next, frame: registers.frame });
        (registers.next, registers.frame, registers.activation) = (entry, frame, registers.activation.add(1));
        registers.fuel -= i64::from(count);
        if registers.fuel < 0 || registers.activation > (*registers.machine).activation_limit {
            std::hint::cold_path();
            return Err(Transfer::Exit(Exit::Entered, std::ptr::null()));
        }
    }
    Err(Transfer::Jump)
}

operation!(Call, |registers| {
    let entry = registers.fetch();
    enter(registers, entry)
});

operation!(CallVirtual<I: Input>, |registers| {
    let table = (*registers.machine).virtual_tables.add(object::<I>(registers)?.ty().index()).read();
    let entry = table.add(registers.fetch::<u32>() as usize).read();
    enter(registers, entry)
});

operation!(
    /// Calls a static constructor, unless its flag says that it has been called.
    Initialize,
    |registers| {
        let (flag, entry): (*mut bool, *const Word) = (registers.fetch(), registers.fetch());
        if flag.read() {
            registers.fetch::<[Word; 2]>();
            return Ok(());
        }
        std::hint::cold_path();
        flag.write(true);
        enter(registers, entry)
    }
);

operation!(ReturnNothing, |registers| {
    let count: i32 = registers.fetch();
    registers.activation = registers.activation.sub(1);
    Activation { return_to: registers.next, frame: registers.frame } = registers.activation.read();
    // The caller's own branches and return will count what the call has counted in advance.
    registers.fuel += i64::from(registers.next.sub(1).cast::<i32>().read()) - i64::from(count);
    Err(Transfer::Jump)
});

operation!(
    /// The result goes where the first argument was, which is where the caller expects it.
    Return<V: Value, I: Input>,
    |registers| {
        let value: V = I::read(registers);
        registers.frame.cast::<V>().write(value);
        *V::accumulator(registers) = value;
        ReturnNothing::run(registers)
    }
);

operation!(Finish, |_registers| { Err(Transfer::Exit(Exit::Finished, std::ptr::null())) });

operation!(Pause, |registers| {
    let is_wanted = (*registers.machine).pauses.is_wanted(registers.fetch(), registers.activation.addr());
    if is_wanted { Err(Transfer::Exit(Exit::Paused, registers.next)) } else { Ok(()) }
});

operation!(MissingBody, |registers| { trap(registers, Trap::MissingBody) });
