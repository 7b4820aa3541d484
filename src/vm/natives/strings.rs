//! The natives of `string` and `char`.

use std::cmp::Ordering;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use super::arrays::Elements;
use super::binding::Joined;
use super::natives;
use crate::vm::fault::{Fault, exception};
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

/// A string argument that may be null.
type Text<'a> = Option<&'a [u16]>;

natives! {
    "String.Concat" => concat2,
    "String.Concat" => concat3,
    "String.Concat" => concat4,
    "String.Concat" => concat_all,
    "String.op_Equality" => equals,
    "String.Substring" => substring,
    "String.New" => from_characters,
    "String.New" => repeat,
    "String.Collate" => collate,
    "String.ToUpper" => |_: &mut Machine, text: &[u16]| Ok(text.iter().map(|&unit| to_upper(unit)).collect::<Vec<u16>>()),
    "String.ToLower" => |_: &mut Machine, text: &[u16]| Ok(text.iter().map(|&unit| to_lower(unit)).collect::<Vec<u16>>()),
    "Char.ToUpper" => |_: &mut Machine, unit: u16| Ok(to_upper(unit)),
    "Char.ToLower" => |_: &mut Machine, unit: u16| Ok(to_lower(unit)),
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

fn concat_all(
    machine: &mut Machine,
    Elements(strings): Elements<'_, Option<Object>>,
) -> Result<Vec<u16>, Fault> {
    machine.charge(strings.len())?;
    let pieces: Vec<&[u16]> = strings.iter().flatten().filter_map(|string| string.text()).collect();
    machine.check_text_length(pieces.iter().map(|piece| piece.len()).sum())?;
    Ok(pieces.concat())
}

fn equals(machine: &mut Machine, left: Text<'_>, right: Text<'_>) -> Result<bool, Fault> {
    let (Some(left), Some(right)) = (left, right) else { return Ok(left.is_none() && right.is_none()) };
    if left.len() != right.len() || left.first() != right.first() {
        return Ok(false);
    }
    machine.charge_bytes(2 * left.len())?;
    Ok(left == right)
}

/// At most `length` code units, as thesis 5.4 has it.
fn substring<'a>(_: &mut Machine, text: &'a [u16], start: i32, length: i32) -> Result<&'a [u16], Fault> {
    let rest = usize::try_from(start).ok().and_then(|start| text.get(start..));
    let rest = rest
        .ok_or_else(|| out_of_range(format!("the start is {start}, but must be from 0 to {}", text.len())))?;
    Ok(&rest[..rest.len().min(non_negative(length)?)])
}

fn from_characters<'a>(
    _: &mut Machine,
    Elements(all): Elements<'a, u16>,
    start: i32,
    length: i32,
) -> Result<&'a [u16], Fault> {
    let range = non_negative(start)?..non_negative(start)? + non_negative(length)?;
    all.get(range).ok_or_else(|| out_of_range(format!("the range does not fit in {} characters", all.len())))
}

fn repeat(machine: &mut Machine, unit: u16, count: i32) -> Result<Vec<u16>, Fault> {
    machine.check_text_length(non_negative(count)?)?;
    Ok(vec![unit; count as usize])
}

fn non_negative(number: i32) -> Result<usize, Fault> {
    usize::try_from(number).map_err(|_| out_of_range(format!("{number} is negative, and must not be")))
}

fn out_of_range(message: String) -> Fault {
    exception("ArgumentOutOfRangeException", message)
}

/// Only a mapping from one code unit to one applies, so `ß` stays.
fn map_case<I: ExactSizeIterator<Item = char>>(unit: u16, mapping: fn(char) -> I) -> u16 {
    let mapped = char::from_u32(unit.into())
        .map(mapping)
        .filter(|mapped| mapped.len() == 1)
        .and_then(|mut mapped| mapped.next());
    mapped
        .filter(|mapped| mapped.is_ascii() == (unit < 0x80))
        .and_then(|mapped| u16::try_from(mapped).ok())
        .unwrap_or(unit)
}

fn to_upper(unit: u16) -> u16 {
    map_case(unit, char::to_uppercase)
}

fn to_lower(unit: u16) -> u16 {
    map_case(unit, char::to_lowercase)
}

/// The invariant culture's order: by letters first, then by accents, and last by case, lower first.
fn collate(machine: &mut Machine, left: &[u16], right: &[u16], ignores_case: bool) -> Result<i32, Fault> {
    machine.charge(left.len() + right.len())?;
    let by = |level: fn((u32, u32, bool)) -> u32| {
        let [left, right] = [left, right].map(|text| text.iter().map(move |&unit| level(weights(unit))));
        left.cmp(right)
    };
    let by_case = || if ignores_case { Ordering::Equal } else { by(|weights| weights.2.into()) };
    Ok(by(|weights| weights.0).then_with(|| by(|weights| weights.1)).then_with(by_case) as i32)
}

/// The base letter, with punctuation before digits before letters; the accent; and whether it is a capital.
fn weights(unit: u16) -> (u32, u32, bool) {
    let (mut base, mut accent) = (char::from_u32(unit.into()).unwrap_or(char::MAX), 0);
    if !base.is_ascii() {
        decompose_canonical(
            base,
            |part| if is_combining_mark(part) { accent = part.into() } else { base = part },
        );
    }
    let group = u32::from(base.is_alphanumeric()) + u32::from(base.is_alphabetic());
    (group << 24 | base.to_lowercase().next().map_or(0, u32::from), accent, base.is_uppercase())
}
