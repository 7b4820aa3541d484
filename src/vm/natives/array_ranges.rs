//! The natives of `Array` that work on many elements: copying, filling, reversing and searching.

use std::cmp::Ordering;

use super::arrays::Array;
use super::checks::search;
use super::natives;
use super::values::{Value, compare_simple};
use crate::vm::fault::Fault;
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

natives! {
    "Array.CopyAlike" => copy_alike,
    "Array.Clear" => |machine: &mut Machine, array: Object, start: i32, count: i32| fill(machine, array, None, start, count),
    "Array.Fill" => fill,
    "Array.Reverse" => reverse,
    "Array.FindValue" => find_value,
    "Array.BinarySearch" => binary_search,
}

/// Copies nothing and gives false if each element needs a check or a conversion of its own.
fn copy_alike(
    machine: &mut Machine,
    source: Object,
    from: i32,
    target: Object,
    to: i32,
    count: i32,
) -> Result<bool, Fault> {
    let (source, target) = (Array::new(machine, source)?, Array::new(machine, target)?);
    let (from, to) = (source.range(from, count)?, target.range(to, count)?);
    let is_alike = source.element_type == target.element_type
        || (machine.program[source.element_type].is_reference()
            && machine.program.hierarchy().is_subtype(source.element_type, target.element_type));
    if is_alike {
        let bytes = from.len() * source.element_size;
        machine.charge_bytes(bytes)?;
        // SAFETY: both ranges are checked, and the target can hold whatever the source does.
        unsafe { target.element(to.start).copy_from(source.element(from.start), bytes) };
    }
    Ok(is_alike)
}

fn fill(
    machine: &mut Machine,
    array: Object,
    value: Option<Object>,
    start: i32,
    count: i32,
) -> Result<(), Fault> {
    let array = Array::new(machine, array)?;
    let range = array.range(start, count)?;
    machine.charge_bytes(range.len() * array.element_size)?;
    let bits = array.packed(machine, value)?;
    // SAFETY: the range is checked, and the bits are a packed value of the element type.
    unsafe {
        match array.element_size {
            1 => array.slice(range).fill(bits as u8),
            2 => array.slice(range).fill(bits as u16),
            4 => array.slice(range).fill(bits as u32),
            _ => array.slice(range).fill(bits),
        }
    }
    Ok(())
}

fn reverse(machine: &mut Machine, array: Object, start: i32, count: i32) -> Result<(), Fault> {
    let array = Array::with_one_dimension(machine, array)?;
    let range = array.range(start, count)?;
    machine.charge(range.len())?;
    (0..range.len() / 2).for_each(|step| array.swap(range.start + step, range.end - 1 - step));
    Ok(())
}

/// Searches an array of a value type, whose `Equals` cannot be the program's.
fn find_value(
    machine: &mut Machine,
    array: Object,
    value: Option<Object>,
    start: i32,
    count: i32,
    backward: bool,
) -> Result<i32, Fault> {
    let array = Array::with_one_dimension(machine, array)?;
    let range = array.range(start, count)?;
    let wanted = match Value::of(machine, value).widened(array.element_type) {
        Value::Simple(ty, wanted) if ty == array.element_type => wanted,
        _ => return Ok(-1),
    };
    let is_wanted = |machine: &mut Machine, position| {
        Ok(
            matches!(array.value(machine, position), Value::Simple(_, found) if compare_simple(found, wanted).is_eq()),
        )
    };
    if backward { search(machine, range.rev(), is_wanted) } else { search(machine, range, is_wanted) }
}

/// Probes the positions that .NET does, so it finds the same one of several equal elements.
fn binary_search(
    machine: &mut Machine,
    array: Object,
    start: i32,
    count: i32,
    value: Option<Object>,
) -> Result<i32, Fault> {
    let array = Array::with_one_dimension(machine, array)?;
    let (mut range, wanted) =
        (array.range(start, count)?, Value::of(machine, value).widened(array.element_type));
    while !range.is_empty() {
        machine.charge(1)?;
        let middle = range.start.midpoint(range.end - 1);
        match array.value(machine, middle).compare(wanted, machine, "InvalidOperationException")? {
            Ordering::Equal => return Ok(middle as i32),
            Ordering::Less => range.start = middle + 1,
            Ordering::Greater => range.end = middle,
        }
    }
    Ok(!(range.start as i32))
}
