//! `String.Split`: one pass counts the pieces, and a second stores them in an array of that length.

use super::arrays::Array;
use super::characters::is_white_space;
use super::checks::{non_negative, search};
use super::natives;
use super::values::Value;
use crate::il::{Constant, TypeId};
use crate::vm::fault::Fault;
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

// The flags of `StringSplitOptions`.
const REMOVE_EMPTY: i32 = 1;
const TRIM: i32 = 2;

natives! {
    "String.Cut" => cut,
}

/// Gives the number of pieces, and stores as many as `pieces` has room for.
fn cut(
    machine: &mut Machine,
    text: &[u16],
    separators: Option<Object>,
    most: i32,
    options: i32,
    pieces: Option<Object>,
) -> Result<i32, Fault> {
    let array = |object: Option<Object>| object.map(|object| Array::new(machine, object)).transpose();
    let separators = array(separators)?.filter(|array| array.object.length() > 0);
    let pieces = array(pieces)?.filter(|array| array.element_type == TypeId::STRING);
    let (most, mut count, mut start) = (non_negative(most)?, 0, 0);
    let finished = |piece| if options & TRIM == 0 { piece } else { trimmed(piece) };
    while start <= text.len() && count < most {
        let (end, next) = next_separator(machine, text, start, separators)?;
        let is_last = count == most - 1;
        let piece = finished(&text[start..if most == 1 { text.len() } else { end }]);
        if !piece.is_empty() || options & REMOVE_EMPTY == 0 {
            if let Some(pieces) = pieces {
                let place = pieces.range(count as i32, 1)?;
                let string = machine.new_string(&[if is_last { finished(&text[start..]) } else { piece }])?;
                // SAFETY: the place is checked, and the array is of strings. As an argument it keeps the piece alive.
                unsafe { pieces.slice(place)[0] = string };
            }
            count += 1;
        }
        start = next;
    }
    Ok(count as i32)
}

/// Where the next separator starts and ends: one of the characters or strings, or else white space.
/// The end of the text counts as one.
fn next_separator(
    machine: &mut Machine,
    text: &[u16],
    start: usize,
    separators: Option<Array>,
) -> Result<(usize, usize), Fault> {
    let mut length = 1;
    let found = search(machine, start..text.len(), |machine, at| {
        let Some(separators) = separators else { return Ok(is_white_space(text[at])) };
        machine.charge_bytes(separators.object.length() as usize * separators.element_size)?;
        for index in 0..separators.object.length() as usize {
            match separators.value(machine, index) {
                Value::Simple(_, Constant::Char(unit)) if unit == text[at] => return Ok(true),
                Value::Text(separator) if separator.first() == Some(&text[at]) => {
                    machine.charge_bytes(size_of_val(separator))?;
                    if text[at..].starts_with(separator) {
                        length = separator.len();
                        return Ok(true);
                    }
                }
                _ => {}
            }
        }
        Ok(false)
    })?;
    let end = usize::try_from(found).unwrap_or(text.len());
    Ok((end, end + length))
}

fn trimmed(text: &[u16]) -> &[u16] {
    let rest = &text[text.iter().take_while(|&&unit| is_white_space(unit)).count()..];
    &rest[..rest.len() - rest.iter().rev().take_while(|&&unit| is_white_space(unit)).count()]
}
