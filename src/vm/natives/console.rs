//! The natives of `Console`.

use super::natives;
use crate::vm::Stream;
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;

natives! {
    "Console.Put" => |machine: &mut Machine, text: Option<&[u16]>| write(machine, Stream::Output, text.unwrap_or_default()),
    "Console.Read" => read,
    "Console.ReadLine" => read_line,
}

fn write(machine: &mut Machine, stream: Stream, text: &[u16]) -> Result<(), Fault> {
    machine.charge(text.len())?;
    let (console, host) = machine.console_and_host();
    console.write(host, stream, text)
}

fn read(machine: &mut Machine) -> Result<i32, Fault> {
    let (console, host) = machine.console_and_host();
    Ok(console.read(host)?.map_or(-1, i32::from))
}

fn read_line(machine: &mut Machine) -> Result<Option<Vec<u16>>, Fault> {
    let longest = machine.memory.heap.limit() / 2;
    let (console, host) = machine.console_and_host();
    let line = console.read_line(host, longest)?;
    machine.charge(line.as_ref().map_or(0, Vec::len))?;
    Ok(line)
}
