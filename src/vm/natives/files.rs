//! The natives of `File`: whole files, through the host.

use std::io::{self, ErrorKind, Read};

use super::arrays::Elements;
use super::checks::{decoded, quoted};
use super::natives;
use crate::vm::Limit;
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;

/// What a visit to the file system costs, in instructions.
const ACCESS_COST: usize = 1000;

natives! {
    "File.Load" => read,
    "File.Store" => store,
    "File.Exists" => |machine: &mut Machine, path: Option<&[u16]>| {
        let Some(path) = path.filter(|path| !path.is_empty()) else { return Ok(false) };
        let name = file_name(machine, path)?;
        Ok(machine.host().open_file(&name).is_ok())
    },
    "File.Delete" => |machine: &mut Machine, path: &[u16]| {
        let name = file_name(machine, path)?;
        match machine.host().delete_file(&name) {
            Err(error) if error.kind() != ErrorKind::NotFound => Err(failure(path, "deleted", &error)),
            _ => Ok(()),
        }
    },
}

fn file_name(machine: &mut Machine, path: &[u16]) -> Result<String, Fault> {
    if path.is_empty() {
        return Err(exception("ArgumentException", "the name of the file is empty"));
    }
    machine.charge(ACCESS_COST)?;
    decoded(machine, path)
}

/// Reads no more than the limits could pay for, so an endless file ends at one of them.
fn read(machine: &mut Machine, path: &[u16]) -> Result<Vec<u8>, Fault> {
    let (name, room) = (file_name(machine, path)?, machine.memory.heap.limit());
    let affordable =
        machine.limits.instructions.map_or(u64::MAX, |limit| limit - machine.instruction_count());
    let mut bytes = Vec::new();
    let most = affordable.min(room as u64) + 1;
    let outcome = machine.host().open_file(&name).and_then(|file| file.take(most).read_to_end(&mut bytes));
    machine.charge(bytes.len())?;
    match outcome {
        Ok(length) if length > room => Err(Limit::Memory.into()),
        Ok(_) => Ok(bytes),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            Err(exception("FileNotFoundException", format!("there is no file {}", quoted(path))))
        }
        Err(error) => Err(failure(path, "read", &error)),
    }
}

fn store(
    machine: &mut Machine,
    path: &[u16],
    Elements(bytes): Elements<'_, u8>,
    appends: bool,
) -> Result<(), Fault> {
    let name = file_name(machine, path)?;
    machine.charge(bytes.len())?;
    machine.console.spend(bytes.len())?;
    machine.host().write_file(&name, bytes, appends).map_err(|error| failure(path, "written", &error))
}

fn failure(path: &[u16], action: &str, error: &io::Error) -> Fault {
    let (name, reason) = match error.kind() {
        ErrorKind::NotFound => ("DirectoryNotFoundException", "its folder does not exist".into()),
        ErrorKind::IsADirectory => ("UnauthorizedAccessException", "it is a folder".into()),
        ErrorKind::PermissionDenied => ("UnauthorizedAccessException", "that is not allowed".into()),
        _ => ("IOException", error.to_string()),
    };
    exception(name, format!("the file {} cannot be {action}: {reason}", quoted(path)))
}
