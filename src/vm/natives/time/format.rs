//! Dates and intervals as text.

use chrono::Datelike;

use super::pattern::{self, FRACTION_DIGITS, MONTHS, Piece, WEEKDAYS};
use super::{DAY, HOUR, MINUTE, SECOND, date};
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;
use crate::vm::natives::natives;
use crate::vm::natives::strings::Text;

natives! {
    "DateTime.ToString" => format_date,
    "TimeSpan.ToString" => format_interval,
}

fn padded(number: impl ToString, width: usize) -> String {
    let digits = number.to_string();
    "0".repeat(width.saturating_sub(digits.len())) + &digits
}

/// The fields that dates and intervals have in common.
fn time_field(ticks: u64, letter: char, count: usize) -> String {
    let part = |unit: i64, range: u64| padded(ticks / unit as u64 % range, count.min(2));
    let fraction = || padded(ticks % SECOND as u64, FRACTION_DIGITS)[..count].to_owned();
    match letter {
        'f' => fraction(),
        'F' => fraction().trim_end_matches('0').into(),
        's' => part(SECOND, 60),
        'm' => part(MINUTE, 60),
        _ => part(HOUR, 24),
    }
}

fn format_date(machine: &mut Machine, ticks: i64, format: Text<'_>) -> Result<String, Fault> {
    let (date, hour, mut text) = (date(ticks), ticks / HOUR % 24, String::new());
    for piece in pattern::of_date(&pattern::argument(machine, format)?)? {
        let field = match piece {
            Piece::Literal(character) => character.into(),
            Piece::Field('y', count @ ..=2) => padded(date.year() % 100, count),
            Piece::Field('y', count) => padded(date.year(), count),
            Piece::Field('M', count @ ..=2) => padded(date.month(), count),
            Piece::Field('M', count) => pattern::name(MONTHS[date.month0() as usize], count).into(),
            Piece::Field('d', count @ ..=2) => padded(date.day(), count),
            Piece::Field('d', count) => pattern::name(WEEKDAYS[date.weekday() as usize], count).into(),
            Piece::Field('h', count) => padded((hour + 11) % 12 + 1, count.min(2)),
            Piece::Field('t', count) => (if hour < 12 { "AM" } else { "PM" })[..count.min(2)].into(),
            Piece::Field('g', _) => "A.D.".into(),
            Piece::Field('K', _) => String::new(),
            Piece::Field('z', count) => zone(machine.host().utc_offset(), count),
            Piece::Field(letter, count) => time_field(ticks as u64, letter, count),
        };
        if field.is_empty() && matches!(piece, Piece::Field('F', _)) && text.ends_with('.') {
            text.pop();
        }
        text += &field;
    }
    Ok(text)
}

fn zone(offset_seconds: i32, count: usize) -> String {
    let (sign, minutes) = (if offset_seconds < 0 { '-' } else { '+' }, offset_seconds.unsigned_abs() / 60);
    let hours = padded(minutes / 60, count.min(2));
    if count > 2 { format!("{sign}{hours}:{:02}", minutes % 60) } else { format!("{sign}{hours}") }
}

fn format_interval(machine: &mut Machine, ticks: i64, format: Text<'_>) -> Result<String, Fault> {
    let (format, length) = (pattern::argument(machine, format)?, ticks.unsigned_abs());
    let (sign, days) = (if ticks < 0 { "'-'" } else { "" }, length / DAY as u64);
    let standard = |day_part: &str, hours: &str, fraction: &str| {
        let day_part = if days > 0 { day_part } else { "" };
        format!("{sign}{day_part}{hours}':'mm':'ss{}", if ticks % SECOND == 0 { "" } else { fraction })
    };
    let custom = match format.as_str() {
        "" | "c" | "t" | "T" => standard("d'.'", "hh", "'.'fffffff"),
        "g" => standard("d':'", "h", "'.'FFFFFFF"),
        "G" => format!("{sign}d':'hh':'mm':'ss'.'fffffff"),
        _ if format.len() == 1 => return Err(pattern::unknown(&format)),
        _ => format,
    };
    let pieces = pattern::split(&custom, "dfFhms", false).ok_or_else(|| {
        let rule =
            r#"it has the letters d, h, m, s, f and F, and all else needs a backslash, as in @"hh\:mm""#;
        exception("FormatException", format!("\"{custom:.60}\" is not a format of TimeSpan: {rule}"))
    })?;
    let texts = pieces.into_iter().map(|piece| match piece {
        Piece::Literal(character) => character.into(),
        Piece::Field('d', count) => padded(days, count),
        Piece::Field(letter, count) => time_field(length, letter, count),
    });
    Ok(texts.collect())
}
