//! What a terminal sends: single key presses, and the place of its cursor.

use std::collections::VecDeque;
use std::time::Duration;

use super::time::{WAIT_SLICE, check_stop};
use super::{console, natives};
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;

const ESCAPE: u16 = 0x1B;
/// How many slices a terminal has to say where its cursor is.
const ANSWER_SLICES: usize = 10;

// The values of `ConsoleModifiers`, placed above the character and the `ConsoleKey` of a packed key.
const ALT: i32 = 1 << 24;
const SHIFT: i32 = 2 << 24;
const CONTROL: i32 = 4 << 24;

/// The `ConsoleKey` of each sign on a US keyboard, with the sign alone and with Shift.
const SIGN_KEYS: [(u8, &str); 11] = [
    (186, ";:"),
    (187, "=+"),
    (188, ",<"),
    (189, "-_"),
    (190, ".>"),
    (191, "/?"),
    (192, "`~"),
    (219, "[{"),
    (220, "\\|"),
    (221, "]}"),
    (222, "'\""),
];

natives! {
    "Keyboard.get_IsPresent" => |machine: &mut Machine| poll(machine, Duration::ZERO),
    "Keyboard.get_HasKey" => |machine: &mut Machine| Ok(poll(machine, Duration::ZERO)? && !machine.console.unread().is_empty()),
    "Keyboard.WaitForKey" => wait_for_key,
    "Keyboard.KeyOf" => |_: &mut Machine, unit: u16| Ok(key_of(unit)),
    "Terminal.AskForCursor" => ask_for_cursor,
}

fn poll(machine: &mut Machine, wait: Duration) -> Result<bool, Fault> {
    let (console, host) = machine.console_and_host();
    console.poll_keys(host, wait)
}

/// The next key, packed. A keyboard that is gone gives Enter.
fn wait_for_key(machine: &mut Machine) -> Result<i32, Fault> {
    while machine.console.unread().is_empty() && poll(machine, WAIT_SLICE)? {
        check_stop(machine)?;
    }
    let unread = machine.console.unread();
    Ok(match (unread.pop_front(), unread.front().copied()) {
        (Some(ESCAPE), Some(0x5B | 0x4F)) if unread.len() > 1 => special_key(unread),
        (Some(ESCAPE), Some(0x20..)) => ALT | unread.pop_front().map_or(0, key_of),
        (unit, _) => key_of(unit.unwrap_or(b'\r'.into())),
    })
}

fn key_of(unit: u16) -> i32 {
    let packed = |key: u8, unit: u16| i32::from(key) << 16 | i32::from(unit);
    match u8::try_from(unit).unwrap_or(u8::MAX) {
        b'\n' | b'\r' => packed(b'\r', b'\r'.into()),
        0x08 | 0x7F => packed(0x08, 0x08),
        byte @ (b'\t' | 0x1B | b' ' | b'0'..=b'9') => packed(byte, unit),
        byte @ b'a'..=b'z' => packed(byte.to_ascii_uppercase(), unit),
        byte @ b'A'..=b'Z' => SHIFT | packed(byte, unit),
        byte @ 1..=26 => CONTROL | packed(byte + b'A' - 1, unit),
        byte => {
            packed(SIGN_KEYS.iter().find(|key| key.1.as_bytes().contains(&byte)).map_or(0, |key| key.0), unit)
        }
    }
}

/// The numbers and the last letter of a sequence such as `[1;5A`, and its length.
fn sequence(units: impl Iterator<Item = u16>) -> Option<([i32; 2], u8, usize)> {
    let (mut numbers, mut current) = ([0_i32; 2], 0);
    for (at, unit) in units.enumerate().skip(1) {
        match u8::try_from(unit).ok()? {
            digit @ b'0'..=b'9' => {
                numbers[current] = (numbers[current] * 10 + i32::from(digit - b'0')).min(0x7FFF)
            }
            b';' => current = 1,
            last => return Some((numbers, last, at + 1)),
        }
    }
    None
}

/// A key that has no character: an arrow, a function key, or one of the block between them.
fn special_key(unread: &mut VecDeque<u16>) -> i32 {
    const F1: i32 = 112;
    let Some(([number, shifts], last, length)) = sequence(unread.iter().copied()) else {
        return key_of(ESCAPE);
    };
    unread.drain(..length);
    let key = match (last, number) {
        (b'~', 5) => 33,
        (b'~', 6) => 34,
        (b'F', _) | (b'~', 4 | 8) => 35,
        (b'H', _) | (b'~', 1 | 7) => 36,
        (b'D', _) => 37,
        (b'A', _) => 38,
        (b'C', _) => 39,
        (b'B', _) => 40,
        (b'~', 2) => 45,
        (b'~', 3) => 46,
        (b'P'..=b'S', _) => F1 + i32::from(last - b'P'),
        (b'~', 11..=15) => F1 + number - 11,
        (b'~', 17..=21) => F1 + number - 12,
        (b'~', 23..=24) => F1 + number - 13,
        _ => 0,
    };
    let held =
        [SHIFT, ALT, CONTROL].into_iter().enumerate().filter(|(bit, _)| (shifts - 1).max(0) >> bit & 1 == 1);
    held.fold(key << 16, |key, (_, modifier)| key | modifier)
}

/// The row above the column, 16 bits each and both from 0. Keys pressed meanwhile stay unread.
fn ask_for_cursor(machine: &mut Machine) -> Result<i32, Fault> {
    if machine.host().terminal_size().is_none() || !poll(machine, Duration::ZERO)? {
        return Ok(0);
    }
    console::write(machine, &b"\x1B[6n".map(u16::from))?;
    for _ in 0..ANSWER_SLICES {
        poll(machine, WAIT_SLICE)?;
        let unread = machine.console.unread();
        for start in (0..unread.len()).filter(|&start| unread[start] == ESCAPE) {
            if let Some(([row, column], b'R', length)) = sequence(unread.range(start + 1..).copied()) {
                unread.drain(start..=start + length);
                return Ok((row - 1).max(0) << 16 | (column - 1).max(0));
            }
        }
    }
    Ok(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sequence_is_one_key_and_leaves_the_next_unread() {
        let mut unread: VecDeque<u16> = "[1;5Ax".encode_utf16().collect();
        assert_eq!(special_key(&mut unread), CONTROL | 38 << 16);
        assert_eq!(unread, [u16::from(b'x')]);
    }
}
