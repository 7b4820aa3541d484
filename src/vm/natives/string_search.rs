//! The natives that search in strings, by code units.

use std::ops::Range;

use super::arrays::Elements;
use super::binding::NewString;
use super::characters::{is_white_space, to_upper};
use super::checks::{range, search};
use super::natives;
use super::strings::Text;
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;

natives! {
    "String.IndexOf" => index_of_unit,
    "String.Find" => |machine: &mut Machine, text: &[u16], part: &[u16], start: i32, count: i32, ignores_case: bool| {
        find(machine, text, part, starts(range(start, count, text.len())?, part), ignores_case)
    },
    "String.FindLast" => |machine: &mut Machine, text: &[u16], part: &[u16], start: i32, count: i32, ignores_case: bool| {
        find(machine, text, part, starts(range(start, count, text.len())?, part).rev(), ignores_case)
    },
    "String.IndexOfAny" => |machine: &mut Machine, text: &[u16], set: Elements<'_, u16>, start: i32, count: i32| {
        find_any(machine, text, set.0, range(start, count, text.len())?)
    },
    "String.FindLastOfAny" => |machine: &mut Machine, text: &[u16], set: Elements<'_, u16>, count: i32| {
        find_any(machine, text, set.0, range(0, count, text.len())?.rev())
    },
    "String.Replace" => replace,
    "String.Strip" => strip,
}

fn index_of_unit(
    machine: &mut Machine,
    text: &[u16],
    unit: u16,
    start: i32,
    count: i32,
) -> Result<i32, Fault> {
    search(machine, range(start, count, text.len())?, |_, at| Ok(text[at] == unit))
}

/// Where `part` can start and still lie in `range`.
fn starts(range: Range<usize>, part: &[u16]) -> Range<usize> {
    range.start..(range.end + 1).saturating_sub(part.len())
}

fn find(
    machine: &mut Machine,
    text: &[u16],
    part: &[u16],
    starts: impl Iterator<Item = usize>,
    ignores_case: bool,
) -> Result<i32, Fault> {
    let same =
        |(&left, &right): (&u16, &u16)| left == right || (ignores_case && to_upper(left) == to_upper(right));
    search(machine, starts, |machine, at| {
        let mut pairs = text[at..].iter().zip(part);
        if !pairs.next().is_none_or(same) {
            return Ok(false);
        }
        machine.charge_bytes(size_of_val(part))?;
        Ok(pairs.all(same))
    })
}

fn find_any(
    machine: &mut Machine,
    text: &[u16],
    set: &[u16],
    positions: impl Iterator<Item = usize>,
) -> Result<i32, Fault> {
    search(machine, positions, |machine, at| {
        machine.charge_bytes(size_of_val(set)).map(|()| set.contains(&text[at]))
    })
}

fn replace(machine: &mut Machine, text: &[u16], old: &[u16], new: Text<'_>) -> Result<NewString, Fault> {
    if old.is_empty() {
        return Err(exception("ArgumentException", "the text to replace is empty"));
    }
    let (mut kept, mut start) = (Vec::new(), 0);
    while let Ok(at) = u32::try_from(find(machine, text, old, starts(start..text.len(), old), false)?) {
        // The list is memory too, at four code units an entry.
        machine.check_text_length(4 * kept.len())?;
        kept.push(start as u32..at);
        start = at as usize + old.len();
    }
    let pieces =
        kept.iter().flat_map(|kept| [&text[kept.start as usize..kept.end as usize], new.unwrap_or_default()]);
    NewString::from_pieces(machine, pieces.chain([&text[start..]]))
}

/// Without the units of `set` at the chosen ends; an empty or null set stands for white space.
fn strip<'a>(
    machine: &mut Machine,
    text: &'a [u16],
    set: Option<Elements<'_, u16>>,
    at_start: bool,
    at_end: bool,
) -> Result<&'a [u16], Fault> {
    let set = set.map_or(&[][..], |set| set.0);
    let stays = |machine: &mut Machine, at: usize| {
        machine.charge_bytes(size_of_val(set))?;
        Ok(!if set.is_empty() { is_white_space(text[at]) } else { set.contains(&text[at]) })
    };
    let start = if at_start { search(machine, 0..text.len(), stays)? } else { 0 };
    let end = if at_end { search(machine, (0..text.len()).rev(), stays)? + 1 } else { text.len() as i32 };
    Ok(text.get(start as usize..end as usize).unwrap_or_default())
}
