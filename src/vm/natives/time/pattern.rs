//! The patterns of dates and intervals, such as `dd.MM.yyyy`, which formatting and parsing share.

use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;
use crate::vm::natives::checks::decoded;

pub const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
pub const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// The digits of a fraction of a second that ticks can tell.
pub const FRACTION_DIGITS: usize = 7;

#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    /// A letter, and how many times it is repeated.
    Field(char, usize),
    Literal(char),
}

pub fn unknown(format: &str) -> Fault {
    exception("FormatException", format!("\"{format:.60}\" is not a format of this type"))
}

/// A format argument, paid for along with the room that its pieces take.
pub fn argument(machine: &mut Machine, format: Option<&[u16]>) -> Result<String, Fault> {
    let format = format.unwrap_or_default();
    machine.check_text_length(format.len() * size_of::<Piece>())?;
    decoded(machine, format)
}

/// The pieces of a format of dates, in which a single letter stands for a whole pattern.
pub fn of_date(format: &str) -> Result<Vec<Piece>, Fault> {
    let pattern = match format {
        "d" => "MM/dd/yyyy",
        "D" => "dddd, dd MMMM yyyy",
        "f" => "dddd, dd MMMM yyyy HH:mm",
        "F" => "dddd, dd MMMM yyyy HH:mm:ss",
        "g" => "MM/dd/yyyy HH:mm",
        "G" | "" => "MM/dd/yyyy HH:mm:ss",
        "m" | "M" => "MMMM dd",
        "o" | "O" => "yyyy-MM-ddTHH:mm:ss.fffffff",
        "r" | "R" => "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
        "s" => "yyyy-MM-ddTHH:mm:ss",
        "t" => "HH:mm",
        "T" => "HH:mm:ss",
        "u" => "yyyy-MM-dd HH:mm:ssZ",
        "y" | "Y" => "yyyy MMMM",
        _ if format.chars().count() == 1 => return Err(unknown(format)),
        _ => format,
    };
    split(pattern, "dfFghHKmMstyz", true).ok_or_else(|| unknown(format))
}

/// None if a quote is open, a fraction is too long, or a character that needs quoting has none.
pub fn split(pattern: &str, letters: &str, allows_bare_text: bool) -> Option<Vec<Piece>> {
    let (mut pieces, mut rest, mut quote) = (Vec::new(), pattern.chars().peekable(), None);
    while let Some(character) = rest.next() {
        match character {
            '\\' => pieces.push(Piece::Literal(rest.next()?)),
            _ if quote == Some(character) => quote = None,
            _ if quote.is_some() => pieces.push(Piece::Literal(character)),
            '\'' | '"' => quote = Some(character),
            '%' => {}
            _ if letters.contains(character) => {
                let count = 1 + std::iter::from_fn(|| rest.next_if_eq(&character)).count();
                let fits = count <= FRACTION_DIGITS || !character.eq_ignore_ascii_case(&'f');
                pieces.push(fits.then_some(Piece::Field(character, count))?);
            }
            _ => pieces.push(allows_bare_text.then_some(Piece::Literal(character))?),
        }
    }
    quote.is_none().then_some(pieces)
}

/// Three letters in a pattern ask for the first three of a name, and more for all of it.
pub fn name(full: &str, count: usize) -> &str {
    if count == 3 { &full[..3] } else { full }
}
