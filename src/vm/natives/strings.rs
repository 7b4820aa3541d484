//! The natives that make strings.

use super::arrays::{Array, Elements};
use super::binding::{Joined, NewString};
use super::characters::{to_lower, to_upper};
use super::checks::{non_negative, range};
use super::natives;
use crate::il::TypeId;
use crate::vm::fault::{Fault, Trap};
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

/// A string argument that may be null.
pub type Text<'a> = Option<&'a [u16]>;

natives! {
    "String.Concat" => concat2,
    "String.Concat" => concat3,
    "String.Concat" => concat4,
    "String.Concat" => |machine: &mut Machine, strings: Elements<'_, Option<Object>>| join(machine, None, strings),
    "String.Join" => join,
    "String.op_Equality" => equals,
    "String.Hash" => hash,
    "String.Substring" => substring,
    "String.New" => from_characters,
    "String.New" => repeat,
    "String.CopyTo" => copy_to,
    "String.ToUpper" => |machine: &mut Machine, text: &[u16]| map(machine, text, to_upper),
    "String.ToLower" => |machine: &mut Machine, text: &[u16]| map(machine, text, to_lower),
    "String.Replace" => |machine: &mut Machine, text: &[u16], old: u16, new: u16| {
        map(machine, text, |unit| if unit == old { new } else { unit })
    },
}

fn concat2<'a>(_: &mut Machine, a: Text<'a>, b: Text<'a>) -> Result<Joined<'a, 2>, Fault> {
    Ok(Joined([a, b].map(Option::unwrap_or_default)))
}

fn concat3<'a>(_: &mut Machine, a: Text<'a>, b: Text<'a>, c: Text<'a>) -> Result<Joined<'a, 3>, Fault> {
    Ok(Joined([a, b, c].map(Option::unwrap_or_default)))
}

fn concat4<'a>(
    _: &mut Machine,
    a: Text<'a>,
    b: Text<'a>,
    c: Text<'a>,
    d: Text<'a>,
) -> Result<Joined<'a, 4>, Fault> {
    Ok(Joined([a, b, c, d].map(Option::unwrap_or_default)))
}

fn join(
    machine: &mut Machine,
    separator: Text<'_>,
    Elements(strings): Elements<'_, Option<Object>>,
) -> Result<NewString, Fault> {
    machine.charge(strings.len())?;
    let texts = strings.iter().map(|string| string.and_then(Object::text).unwrap_or_default());
    NewString::from_pieces(machine, texts.flat_map(|text| [separator.unwrap_or_default(), text]).skip(1))
}

fn equals(machine: &mut Machine, left: Text<'_>, right: Text<'_>) -> Result<bool, Fault> {
    let (Some(left), Some(right)) = (left, right) else { return Ok(left.is_none() && right.is_none()) };
    if left.len() != right.len() || left.first() != right.first() {
        return Ok(false);
    }
    machine.charge_bytes(2 * left.len())?;
    Ok(left == right)
}

/// FNV-1a over the code units.
fn hash(machine: &mut Machine, text: &[u16]) -> Result<i32, Fault> {
    machine.charge(text.len())?;
    Ok(text.iter().fold(0x811C_9DC5_u32, |hash, &unit| (hash ^ u32::from(unit)).wrapping_mul(0x0100_0193))
        as i32)
}

/// At most `length` code units, as thesis 5.4 has it.
fn substring<'a>(_: &mut Machine, text: &'a [u16], start: i32, length: i32) -> Result<&'a [u16], Fault> {
    let rest = &text[range(start, 0, text.len())?.start..];
    Ok(&rest[..rest.len().min(non_negative(length)?)])
}

fn from_characters<'a>(
    _: &mut Machine,
    Elements(all): Elements<'a, u16>,
    start: i32,
    length: i32,
) -> Result<&'a [u16], Fault> {
    Ok(&all[range(start, length, all.len())?])
}

fn repeat(machine: &mut Machine, unit: u16, count: i32) -> Result<NewString, Fault> {
    NewString::build(machine, non_negative(count)?, |units| units.fill(unit))
}

fn map(machine: &mut Machine, text: &[u16], change: impl Fn(u16) -> u16) -> Result<NewString, Fault> {
    machine.charge(text.len())?;
    NewString::build(machine, text.len(), |units| {
        units.iter_mut().zip(text).for_each(|(new, &old)| *new = change(old))
    })
}

fn copy_to(
    machine: &mut Machine,
    text: &[u16],
    from: i32,
    target: Object,
    to: i32,
    count: i32,
) -> Result<(), Fault> {
    let (text, target) = (&text[range(from, count, text.len())?], Array::new(machine, target)?);
    if target.element_type != TypeId::CHAR {
        return Err(Trap::InvalidCast.fault([0; 2]));
    }
    machine.charge_bytes(size_of_val(text))?;
    // SAFETY: the range is checked, and the elements are code units.
    unsafe { target.slice(target.range(to, count)?) }.copy_from_slice(text);
    Ok(())
}
