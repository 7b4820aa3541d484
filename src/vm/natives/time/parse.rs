//! Dates and intervals from text.

use chrono::Datelike;

use super::pattern::{self, FRACTION_DIGITS, MONTHS, Piece, WEEKDAYS};
use super::{DAY, HOUR, MINUTE, SECOND, date, start_of_day};
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;
use crate::vm::natives::checks::decoded;
use crate::vm::natives::natives;
use crate::vm::natives::strings::Text;

/// What the natives give for a text that they cannot read.
const UNREADABLE: i64 = i64::MIN;

/// `DateTime.Parse` takes one of these dates, one of these times, or both. Punctuation may be any.
const LOOSE_DATES: [&str; 11] = [
    "M d y",
    "yyyy M d",
    "d MMMM y",
    "MMMM d y",
    "yyyy MMMM d",
    "MMMM yyyy",
    "M yyyy",
    "yyyy M",
    "MMMM d",
    "d MMMM",
    "M d",
];
const LOOSE_TIMES: [&str; 6] = ["H:m", "H:m:s", "H:m:s.FFFFFFF", "h:m tt", "h:m:s tt", "h tt"];

natives! {
    "DateTime.ReadExactly" => |machine: &mut Machine, text: Text<'_>, format: &[u16], today: i64| {
        let (text, format) = (decoded(machine, text.unwrap_or_default())?, pattern::argument(machine, Some(format))?);
        let mut reader = Reader::new(&text, false);
        Ok(reader.read(&pattern::of_date(&format)?).and_then(|()| reader.finish(today)).unwrap_or(UNREADABLE))
    },
    "DateTime.Read" => read_date,
    "TimeSpan.Read" => |machine: &mut Machine, text: Text<'_>| {
        Ok(read_interval(decoded(machine, text.unwrap_or_default())?.trim()).unwrap_or(UNREADABLE))
    },
}

fn read_date(machine: &mut Machine, text: Text<'_>, today: i64) -> Result<i64, Fault> {
    let text = text.unwrap_or_default();
    machine.charge((text.len() + 1) * LOOSE_DATES.len() * LOOSE_TIMES.len())?;
    let text = String::from_utf16_lossy(text);
    let mut start = Reader::new(text.trim(), true);
    start.name(&WEEKDAYS, 4).inspect(|_| start.skip_punctuation());
    let dates = LOOSE_DATES.iter().filter_map(|pattern| start.after(pattern)).map(|mut reader| {
        reader.rest = reader.rest.strip_prefix('T').unwrap_or(reader.rest);
        reader.skip_punctuation();
        reader
    });
    let readings = dates.chain([start.clone()]).flat_map(|reader| {
        let with_times: Vec<Reader<'_>> =
            LOOSE_TIMES.iter().filter_map(|pattern| reader.after(pattern)).collect();
        with_times.into_iter().chain([reader])
    });
    Ok(readings
        .filter(|_| !start.rest.is_empty())
        .find_map(|reader| reader.finish(today))
        .unwrap_or(UNREADABLE))
}

/// The fields read so far, and the text that is left.
#[derive(Clone, Default)]
struct Reader<'a> {
    rest: &'a str,
    /// A space in a pattern stands for any punctuation, and a name may be short or whole.
    is_loose: bool,
    year: Option<i32>,
    month: Option<i32>,
    day: Option<i32>,
    hour: i32,
    is_afternoon: Option<bool>,
    ticks_in_hour: i64,
}

impl<'a> Reader<'a> {
    fn new(rest: &'a str, is_loose: bool) -> Self {
        Self { rest, is_loose, ..Self::default() }
    }

    fn after(&self, pattern: &str) -> Option<Self> {
        let mut reader = self.clone();
        reader.read(&pattern::of_date(pattern).ok()?).map(|()| reader)
    }

    fn read(&mut self, pieces: &[Piece]) -> Option<()> {
        for &piece in pieces {
            match piece {
                Piece::Literal(' ') if self.is_loose => self.skip_punctuation(),
                Piece::Literal(character) => self.rest = self.rest.strip_prefix(character)?,
                Piece::Field('y', count) => self.year = Some(self.read_year(count)?),
                Piece::Field('M', count @ ..=2) => self.month = Some(self.number(count, 2)?),
                Piece::Field('M', count) => self.month = Some(self.name(&MONTHS, count)? + 1),
                Piece::Field('d', count @ ..=2) => self.day = Some(self.number(count, 2)?),
                Piece::Field('d', count) => _ = self.name(&WEEKDAYS, count)?,
                Piece::Field('H', count) => self.hour = self.below(24, count)?,
                Piece::Field('h', count) => self.hour = self.below(13, count)? % 12,
                Piece::Field('m', count) => self.ticks_in_hour += i64::from(self.below(60, count)?) * MINUTE,
                Piece::Field('s', count) => self.ticks_in_hour += i64::from(self.below(60, count)?) * SECOND,
                Piece::Field('f', count) => self.ticks_in_hour += self.fraction(count, count)?,
                Piece::Field('F', count) => self.ticks_in_hour += self.fraction(0, count)?,
                Piece::Field('t', count) => {
                    let halves = if count == 1 { ["A", "P"] } else { ["AM", "PM"] };
                    self.is_afternoon = Some(self.word(halves.into_iter())? == 1);
                }
                Piece::Field(..) => return None,
            }
        }
        Some(())
    }

    /// The date, if all the text is read. One that has no date part is of today.
    fn finish(&self, today: i64) -> Option<i64> {
        let day = match (self.year, self.month, self.day) {
            (None, None, None) => today,
            (year, month, day) => {
                start_of_day(year.unwrap_or(date(today).year()), month.unwrap_or(1), day.unwrap_or(1))?
            }
        };
        let hour = if self.is_afternoon == Some(true) { self.hour % 12 + 12 } else { self.hour };
        (self.rest.is_empty() && self.ticks_in_hour < HOUR)
            .then(|| day + i64::from(hour) * HOUR + self.ticks_in_hour)
    }

    fn skip_punctuation(&mut self) {
        self.rest = self.rest.trim_start_matches([' ', ',', '.', '/', '-']);
    }

    /// A loose number must not stop in the middle of the digits.
    fn digits(&mut self, least: usize, most: usize) -> Option<&'a str> {
        let seen = if self.is_loose { most + 1 } else { most };
        let (digits, rest) =
            self.rest.split_at(self.rest.bytes().take(seen).take_while(u8::is_ascii_digit).count());
        self.rest = rest;
        (least..=most).contains(&digits.len()).then_some(digits)
    }

    fn number(&mut self, least_digits: usize, most_digits: usize) -> Option<i32> {
        self.digits(least_digits, most_digits)?.parse().ok()
    }

    fn below(&mut self, end: i32, count: usize) -> Option<i32> {
        self.number(count.min(2), 2).filter(|&number| number < end)
    }

    /// Two digits mean a year from 1930 to 2029.
    fn read_year(&mut self, count: usize) -> Option<i32> {
        let digits = self.digits(count, if self.is_loose { 4 } else { count.max(2) })?;
        let year: i32 = digits.parse().ok()?;
        Some(if digits.len() > 2 { year } else { 1930 + (year + 70) % 100 })
    }

    fn fraction(&mut self, least_digits: usize, most_digits: usize) -> Option<i64> {
        format!("{:0<FRACTION_DIGITS$}", self.digits(least_digits, most_digits)?).parse().ok()
    }

    fn name(&mut self, names: &[&str], count: usize) -> Option<i32> {
        let mut forms = [count].into_iter().chain(self.is_loose.then_some(3));
        forms.find_map(|count| self.word(names.iter().map(|name| pattern::name(name, count))))
    }

    /// The number of the first of `words` that comes next, in any letter case.
    fn word<'w>(&mut self, words: impl Iterator<Item = &'w str>) -> Option<i32> {
        let is_next =
            |word: &str| self.rest.get(..word.len()).is_some_and(|next| next.eq_ignore_ascii_case(word));
        let (number, word) = (0..).zip(words).find(|(_, word)| is_next(word))?;
        self.rest = &self.rest[word.len()..];
        Some(number)
    }
}

/// `[-]d` or `[-][d.]h:m[:s[.f]]`
fn read_interval(text: &str) -> Option<i64> {
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let mut reader = Reader::new(text, true);
    let has_days =
        !text.contains(':') || text.split(':').next()?.contains('.') || text.matches(':').count() == 3;
    let days = if has_days { reader.number(1, 8)? } else { 0 };
    if !reader.rest.is_empty() {
        reader.rest = if has_days { reader.rest.strip_prefix(['.', ':'])? } else { reader.rest };
        reader = LOOSE_TIMES[..3].iter().filter_map(|pattern| reader.after(pattern)).next_back()?;
    }
    Some(sign * i64::from(days).checked_mul(DAY)?.checked_add(reader.finish(0)?)?)
}
