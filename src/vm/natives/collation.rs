//! The two orders of strings: by code units, and the invariant culture's, as in a dictionary.

use std::cmp::Ordering;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use super::characters::to_upper;
use super::natives;
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;

/// ASCII's other characters, which come in this order before the digits.
const SIGNS: &str = " \t\n\x0B\x0C\r!\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";
/// The combining accents of Latin letters in their order; the last is the stroke of `ł`.
const ACCENTS: &str =
    "\u{301}\u{300}\u{307}\u{302}\u{308}\u{30C}\u{306}\u{304}\u{303}\u{30A}\u{328}\u{327}\u{30B}\u{335}";

natives! {
    "String.Collate" => |machine: &mut Machine, left: &[u16], right: &[u16], ignores_case: bool| {
        Ok(collate(machine, left, right, ignores_case)? as i32)
    },
    "String.CompareUnits" => compare_units,
}

/// The difference of the first code units that differ, or else of the lengths.
fn compare_units(
    machine: &mut Machine,
    left: &[u16],
    right: &[u16],
    ignores_case: bool,
) -> Result<i32, Fault> {
    machine.charge_bytes(2 * left.len().min(right.len()))?;
    let fold = |unit: u16| i32::from(if ignores_case { to_upper(unit) } else { unit });
    let mut differences = left.iter().zip(right).map(|(&left, &right)| fold(left) - fold(right));
    Ok(differences.find(|&difference| difference != 0).unwrap_or(left.len() as i32 - right.len() as i32))
}

/// By letters first, then by accents, then by case, lower first, and last by hyphens and apostrophes.
#[inline]
pub fn collate(
    machine: &mut Machine,
    left: &[u16],
    right: &[u16],
    ignores_case: bool,
) -> Result<Ordering, Fault> {
    machine.charge_bytes(2 * left.len().min(right.len()))?;
    let common = left.iter().zip(right).take_while(|(left, right)| left == right).count();
    // Most pairs part at two different ASCII letters or digits, or where one of them ends.
    let plain = |text: &[u16]| match text.get(common).map(|&unit| u8::try_from(unit)) {
        None => Some(0),
        Some(byte) => byte.ok().filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase()),
    };
    match plain(left).zip(plain(right)) {
        Some((left, right)) if left != right || left == 0 => Ok(left.cmp(&right)),
        _ => {
            machine.charge(2 * (left.len() + right.len() - 2 * common))?;
            Ok(collate_by_levels(&left[common..], &right[common..], ignores_case))
        }
    }
}

fn collate_by_levels(left: &[u16], right: &[u16], ignores_case: bool) -> Ordering {
    let by = |level: fn(Weights) -> u32| weights(left).map(level).cmp(weights(right).map(level));
    let by_case = || if ignores_case { Ordering::Equal } else { by(|weights| weights.is_capital.into()) };
    let by_joiners = || joiners(left).cmp(joiners(right));
    by(|weights| weights.letter)
        .then_with(|| by(|weights| weights.accent))
        .then_with(by_case)
        .then_with(by_joiners)
}

#[derive(Clone, Copy)]
struct Weights {
    letter: u32,
    accent: u32,
    is_capital: bool,
}

/// Hyphens, apostrophes and control characters only break ties, which keeps `co-op` beside `coop`.
fn is_joiner(unit: u16) -> bool {
    matches!(unit, 0..=8 | 14..=31 | 0x27 | 0x2D | 0x7F)
}

/// A joiner further on makes the earlier string.
fn joiners(text: &[u16]) -> impl Iterator<Item = (std::cmp::Reverse<usize>, u16)> {
    text.iter()
        .enumerate()
        .filter(|(_, unit)| is_joiner(**unit))
        .map(|(at, &unit)| (std::cmp::Reverse(at), unit))
}

fn weights(text: &[u16]) -> impl Iterator<Item = Weights> {
    let characters = text.iter().filter(|&&unit| !is_joiner(unit));
    characters.flat_map(|&unit| {
        let written = char::from_u32(unit.into()).unwrap_or(char::MAX);
        let (first, second, accent) = spell(written.to_lowercase().next().unwrap_or(written));
        let accent =
            accent.map_or(0, |mark| 1 + ACCENTS.find(mark).map_or(mark.into(), |place| place as u32));
        let letters = std::iter::once(first).chain(second);
        letters.map(move |letter| Weights {
            letter: rank(letter),
            accent,
            is_capital: written.is_uppercase(),
        })
    })
}

/// The one or two plain letters that a small letter counts as, and its accent.
fn spell(letter: char) -> (char, Option<char>, Option<char>) {
    let stroked = |base| (base, None, Some('\u{335}'));
    match letter {
        '\0'..='\x7F' => (letter, None, None),
        'ß' => ('s', Some('s'), None),
        'æ' => ('a', Some('e'), None),
        'œ' => ('o', Some('e'), None),
        'đ' => stroked('d'),
        'ł' => stroked('l'),
        'ø' => stroked('o'),
        _ => {
            let (mut base, mut accent) = (letter, None);
            decompose_canonical(letter, |part| {
                if is_combining_mark(part) { accent = Some(part) } else { base = part }
            });
            (base, None, accent)
        }
    }
}

/// Signs come before digits, and digits before letters.
fn rank(character: char) -> u32 {
    match u32::from(character.is_alphanumeric()) + u32::from(character.is_alphabetic()) {
        0 => SIGNS.find(character).map_or(character.into(), |place| place as u32),
        group => group << 24 | u32::from(character),
    }
}
