//! The natives of `object` and `Enum`, and the ways in which library code ends a run.

use super::natives;
use crate::il::TypeKind;
use crate::vm::fault::{Fault, FaultKind, exception};
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

natives! {
    "Object.TypeName" => |machine: &mut Machine, object: Object| Ok(machine.program.full_type_name(object.ty())),
    "Object.HaveSameType" => |_: &mut Machine, first: Object, second: Object| Ok(first.ty() == second.ty()),
    "Object.IdentityHash" => |machine: &mut Machine, object: Object| Ok(machine.identity_hash(object)),
    "Enum.NameOf" => enum_name,
    "Runtime.Fail" => |_: &mut Machine, name: String, message: String| Err::<(), _>(exception(&name, message)),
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
