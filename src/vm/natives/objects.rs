//! The natives of `object` and `Enum`, and the ways in which library code ends a run.

use super::binding::marshal;
use super::checks::{quoted, range};
use super::natives;
use crate::il::{TypeId, TypeKind};
use crate::vm::fault::{Fault, FaultKind, exception};
use crate::vm::heap::Object;
use crate::vm::layout::HEADER_SIZE;
use crate::vm::machine::Machine;

natives! {
    "Object.TypeName" => |machine: &mut Machine, object: Object| Ok(machine.program.full_type_name(object.ty())),
    "Object.TypeNumber" => |_: &mut Machine, object: Object| Ok(object.ty().0 as i32),
    "Object.MemberwiseClone" => duplicate,
    "Object.IdentityHash" => |machine: &mut Machine, object: Object| Ok(machine.identity_hash(object)),
    "Enum.NameOf" => enum_name,
    "Runtime.Fail" => |_: &mut Machine, name: String, message: String| Err::<(), _>(exception(&name, message)),
    "Runtime.Quote" => |_: &mut Machine, text: Option<&[u16]>| Ok(text.map_or("null".into(), quoted)),
    "Runtime.FailIndex" => fail_index,
    "Runtime.CheckPart" => |_: &mut Machine, start: i32, count: i32, length: i32| range(start, count, length as usize).map(drop),
    "Runtime.Exit" => |_: &mut Machine, status: i32| Err::<(), _>(Box::new(FaultKind::Exit(status))),
}

/// The name of the first member of the box's enum that has `value`.
fn enum_name(machine: &mut Machine, boxed: Object, value: i32) -> Result<Option<Vec<u16>>, Fault> {
    let TypeKind::Enum { members } = &machine.program[boxed.ty()].kind else { return Ok(None) };
    let position = members.iter().position(|member| member.1 == value);
    let name = position.map(|position| members[position].0.encode_utf16().collect());
    machine.charge(position.unwrap_or(members.len()))?;
    Ok(name)
}

/// A new object of any type, to be returned as an `object`.
struct Duplicate(Object);

marshal! {
    Duplicate: |_, ty| ty == Some(TypeId::OBJECT), into |copy, _| copy.0.bits();
}

fn duplicate(machine: &mut Machine, original: Object) -> Result<Duplicate, Fault> {
    let layout = machine.layout.of(original.ty());
    // An object without elements keeps its hash code as its length, and the copy gets its own.
    let length = if layout.element_size == 0 { 0 } else { original.length() };
    let (fixed_size, size) = (layout.base_size as usize, layout.size(length));
    machine.charge_bytes(fixed_size)?;
    let copy = machine.allocate(original.ty(), length as usize)?;
    // SAFETY: both objects have this type and size.
    unsafe {
        copy.at::<u8>(HEADER_SIZE)
            .copy_from_nonoverlapping(original.at(HEADER_SIZE), size - HEADER_SIZE as usize)
    };
    Ok(Duplicate(copy))
}

/// The message is made here, so that the indexers that call this stay small enough to inline.
fn fail_index(_: &mut Machine, name: String, index: i32, count: i32) -> Result<(), Fault> {
    let allowed =
        if count == 0 { "there are no elements".into() } else { format!("must be from 0 to {}", count - 1) };
    Err(exception(&name, format!("the index is {index}, but {allowed}")))
}
