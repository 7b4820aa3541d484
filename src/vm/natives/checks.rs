//! Checks of arguments, and ways to pay for work, that many natives share.

use std::ops::Range;

use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;

/// How many positions a search pays for at a time.
const SEARCH_STRIDE: usize = 16;
/// How many characters of a program's text a message quotes.
const LONGEST_QUOTE: usize = 60;

pub fn out_of_range(message: impl Into<String>) -> Fault {
    exception("ArgumentOutOfRangeException", message)
}

#[inline]
pub fn non_negative(number: i32) -> Result<usize, Fault> {
    usize::try_from(number).map_err(|_| out_of_range(format!("{number} is negative, and must not be")))
}

/// The `count` positions from `start`, which must all lie in something of this `length`.
#[inline]
pub fn range(start: i32, count: i32, length: usize) -> Result<Range<usize>, Fault> {
    let range = usize::try_from(start).ok().zip(usize::try_from(count).ok());
    range.map(|(start, count)| start..start + count).filter(|range| range.end <= length).ok_or_else(|| {
        out_of_range(if (0..=length as i64).contains(&start.into()) {
            format!(
                "the count is {count}, but from position {start} it must be from 0 to {}",
                length - start as usize
            )
        } else {
            format!("the start is {start}, but must be from 0 to {length}")
        })
    })
}

/// The first of `positions` that `is_wanted`, or -1. It pays as it goes, so an early find is cheap.
#[inline]
pub fn search(
    machine: &mut Machine,
    positions: impl Iterator<Item = usize>,
    mut is_wanted: impl FnMut(&mut Machine, usize) -> Result<bool, Fault>,
) -> Result<i32, Fault> {
    for (step, position) in positions.enumerate() {
        if step % SEARCH_STRIDE == 0 {
            machine.charge(SEARCH_STRIDE)?;
        }
        if is_wanted(machine, position)? {
            return Ok(position as i32);
        }
    }
    Ok(-1)
}

/// A program's text for a message: in quotes, on one line, and cut short.
pub fn quoted(text: &[u16]) -> String {
    let rest = if text.len() > LONGEST_QUOTE { "..." } else { "" };
    let shown = String::from_utf16_lossy(&text[..text.len().min(LONGEST_QUOTE)]);
    let escape = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    format!("\"{}\"{rest}", shown.chars().map(escape).collect::<String>())
}

/// A text argument as Rust's text, paid for.
pub fn decoded(machine: &mut Machine, text: &[u16]) -> Result<String, Fault> {
    machine.charge(text.len())?;
    Ok(String::from_utf16_lossy(text))
}
