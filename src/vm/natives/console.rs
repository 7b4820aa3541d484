//! The natives of `Console`.

use super::arrays::Elements;
use super::natives;
use super::numbers::text::{IntegerText, double_text};
use super::strings::Text;
use crate::vm::console::{Console, LinePart};
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;
use crate::vm::{Host, Stream};

const NEW_LINE: &[u16] = &[b'\n' as u16];

natives! {
    "Console.Write" => |machine: &mut Machine, text: Text<'_>| write(machine, text.unwrap_or_default()),
    "Console.Write" => |machine: &mut Machine, unit: u16| write(machine, &[unit]),
    "Console.Write" => |machine: &mut Machine, value: i32| write(machine, IntegerText::new(value.into()).units()),
    "Console.Write" => |machine: &mut Machine, value: i64| write(machine, IntegerText::new(value).units()),
    "Console.Write" => |machine: &mut Machine, value: f64| write_double(machine, value),
    "Console.WriteLine" => |machine: &mut Machine| write(machine, NEW_LINE),
    "Console.WriteLine" => |machine: &mut Machine, text: Text<'_>| write_line(machine, text.unwrap_or_default()),
    "Console.WriteLine" => |machine: &mut Machine, unit: u16| write_line(machine, &[unit]),
    "Console.WriteLine" => |machine: &mut Machine, value: i32| write_line(machine, IntegerText::new(value.into()).units()),
    "Console.WriteLine" => |machine: &mut Machine, value: i64| write_line(machine, IntegerText::new(value).units()),
    "Console.WriteLine" => |machine: &mut Machine, value: f64| write_double(machine, value).and_then(|()| write(machine, NEW_LINE)),
    "ConsoleWriter.WriteError" => |machine: &mut Machine, text: Text<'_>| write_to(machine, Stream::Error, text.unwrap_or_default()),
    "ConsoleWriter.FlushBoth" => flush,
    "Console.Read" => |machine: &mut Machine| {
        let (console, host) = machine.console_and_host();
        Ok(console.read(host)?.map_or(-1, i32::from))
    },
    "ConsoleReader.PeekInput" => |machine: &mut Machine| {
        let (console, host) = machine.console_and_host();
        Ok(console.peek(host)?.map_or(-1, i32::from))
    },
    "Console.ReadLine" => read_line,
    "Console.ReadLineBytes" => read_line_bytes,
    "Console.PutBytes" => |machine: &mut Machine, bytes: Elements<'_, u8>| {
        machine.charge(bytes.0.len())?;
        let (console, host) = machine.console_and_host();
        console.write_bytes(host, bytes.0)
    },
    "Terminal.get_Columns" => |machine: &mut Machine| Ok(machine.host().terminal_size().map_or(0, |size| i32::from(size.0))),
    "Terminal.get_Rows" => |machine: &mut Machine| Ok(machine.host().terminal_size().map_or(0, |size| i32::from(size.1))),
}

fn write_to(machine: &mut Machine, stream: Stream, text: &[u16]) -> Result<(), Fault> {
    machine.charge(text.len())?;
    let (console, host) = machine.console_and_host();
    console.write(host, stream, text)
}

pub fn write(machine: &mut Machine, text: &[u16]) -> Result<(), Fault> {
    write_to(machine, Stream::Output, text)
}

fn write_line(machine: &mut Machine, text: &[u16]) -> Result<(), Fault> {
    write(machine, text)?;
    write(machine, NEW_LINE)
}

fn write_double(machine: &mut Machine, value: f64) -> Result<(), Fault> {
    write(machine, &double_text(value).encode_utf16().collect::<Vec<u16>>())
}

pub fn flush(machine: &mut Machine) -> Result<(), Fault> {
    let (console, host) = machine.console_and_host();
    console.flush(host)
}

fn read_line(machine: &mut Machine) -> Result<Option<Vec<u16>>, Fault> {
    gather_line(machine, Console::read_line_part)
}

fn read_line_bytes(machine: &mut Machine) -> Result<Option<Vec<u8>>, Fault> {
    gather_line(machine, Console::read_raw_line_part)
}

/// A line without an end meets the limits part by part.
fn gather_line<T>(
    machine: &mut Machine,
    read_part: impl Fn(&mut Console, &mut dyn Host, &mut Vec<T>) -> Result<LinePart, Fault>,
) -> Result<Option<Vec<T>>, Fault> {
    let mut line = Vec::new();
    loop {
        let ((console, host), before) = (machine.console_and_host(), line.len());
        let part = read_part(console, host, &mut line)?;
        machine.charge(line.len().saturating_sub(before))?;
        machine.check_text_length(line.len())?;
        if part != LinePart::Unfinished {
            return Ok((part == LinePart::Last || !line.is_empty()).then_some(line));
        }
    }
}
