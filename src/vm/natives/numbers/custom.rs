//! The custom numeric formats: pictures such as `#,##0.00` and `0.0;(0.0);nil`.

use std::iter::Peekable;
use std::str::Chars;

use super::digits::{Digits, exponent_text};

#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// `0`, which is required, or `#`.
    Digit {
        is_required: bool,
    },
    Point,
    Comma,
    /// `%` or `‰`, with the places that it moves the point.
    Scale(char, i32),
    Exponent {
        letter: char,
        shows_plus: bool,
        width: usize,
    },
    Literal(char),
    SectionEnd,
}

/// What the parts of one section say together.
#[derive(Default)]
struct Picture {
    whole_places: i32,
    fraction_places: i32,
    least_whole_digits: i32,
    least_fraction_digits: i32,
    has_groups: bool,
    has_exponent: bool,
    shift: i32,
}

/// The sections are for positive numbers, negative ones and zero. An empty or missing one means the first.
pub fn apply(format: &str, mut number: Digits) -> String {
    let parts = split(format);
    let sections: Vec<&[Part]> = parts.splitn(4, |part| *part == Part::SectionEnd).collect();
    let existing =
        |index: usize| if sections.get(index).is_some_and(|parts| !parts.is_empty()) { index } else { 0 };
    let mut section = existing(number.is_negative.into());
    Picture::of(sections[section]).round(&mut number);
    if number.is_zero() {
        section = existing(2);
    }
    let sign = if number.is_negative && section == 0 { "-" } else { "" };
    Picture::of(sections[section]).draw(sections[section], number, sign.into())
}

fn split(format: &str) -> Vec<Part> {
    let (mut parts, mut rest) = (Vec::new(), format.chars().peekable());
    while let Some(character) = rest.next() {
        match character {
            '0' | '#' => parts.push(Part::Digit { is_required: character == '0' }),
            '.' => parts.push(Part::Point),
            ',' => parts.push(Part::Comma),
            ';' => parts.push(Part::SectionEnd),
            '%' => parts.push(Part::Scale('%', 2)),
            '‰' => parts.push(Part::Scale('‰', 3)),
            '\\' => parts.extend(rest.next().map(Part::Literal)),
            '\'' | '"' => {
                parts.extend(rest.by_ref().take_while(|&inner| inner != character).map(Part::Literal))
            }
            'E' | 'e' => parts.push(exponent(character, &mut rest).unwrap_or(Part::Literal(character))),
            _ => parts.push(Part::Literal(character)),
        }
    }
    parts
}

fn exponent(letter: char, rest: &mut Peekable<Chars<'_>>) -> Option<Part> {
    let mut ahead = rest.clone();
    let shows_plus = ahead.next_if(|sign| matches!(sign, '+' | '-')) == Some('+');
    let width = std::iter::from_fn(|| ahead.next_if_eq(&'0')).count().min(10);
    (width > 0).then(|| {
        *rest = ahead;
        Part::Exponent { letter, shows_plus, width }
    })
}

impl Picture {
    fn of(parts: &[Part]) -> Self {
        let (mut picture, mut in_fraction, mut commas) = (Self::default(), false, 0);
        for &part in parts {
            match part {
                Part::Digit { is_required } if in_fraction => {
                    picture.fraction_places += 1;
                    if is_required {
                        picture.least_fraction_digits = picture.fraction_places;
                    }
                }
                Part::Digit { is_required } => {
                    picture.has_groups |= std::mem::take(&mut commas) > 0;
                    picture.whole_places += 1;
                    picture.least_whole_digits += i32::from(is_required || picture.least_whole_digits > 0);
                }
                Part::Point => in_fraction = true,
                Part::Comma if !in_fraction && picture.whole_places > 0 => commas += 1,
                Part::Scale(_, places) => picture.shift += places,
                Part::Exponent { .. } => picture.has_exponent = true,
                _ => {}
            }
        }
        // A comma between digits groups them, and each one after the last divides by a thousand.
        picture.shift -= 3 * commas;
        picture
    }

    fn round(&self, number: &mut Digits) {
        number.shift(self.shift);
        number.round(if self.has_exponent { self.whole_places } else { number.point } + self.fraction_places);
    }

    fn draw(&self, parts: &[Part], mut number: Digits, mut text: String) -> String {
        let exponent =
            if self.has_exponent && !number.is_zero() { number.point - self.whole_places } else { 0 };
        number.shift(-exponent);
        let fraction_digits =
            number.fraction_length().clamp(self.least_fraction_digits, self.fraction_places);
        let whole_digits = if self.has_exponent { self.whole_places } else { self.least_whole_digits };
        // The digits of the powers below `unwritten` are still to come; `power` is that of the next place.
        let (mut unwritten, mut power) = (number.point.max(whole_digits), self.whole_places - 1);
        let (mut needs_point, mut exponent) = (fraction_digits > 0, Some(exponent));
        let mut write_down_to = |text: &mut String, last: i32| {
            (last..unwritten).rev().for_each(|power| number.push_whole_digit(text, power, self.has_groups));
            unwritten = unwritten.min(last);
        };
        for &part in parts {
            match part {
                Part::Digit { .. } => {
                    if power >= 0 {
                        write_down_to(&mut text, power);
                    } else if -power <= fraction_digits {
                        text.push(number.digit_at_power(power));
                    }
                    power -= 1;
                }
                Part::Point => {
                    write_down_to(&mut text, 0);
                    text.extend(std::mem::take(&mut needs_point).then_some('.'));
                }
                Part::Exponent { letter, shows_plus, width } => {
                    text += &exponent_text(letter, exponent.take().unwrap_or(0), shows_plus, width)
                }
                Part::Scale(character, _) | Part::Literal(character) => text.push(character),
                Part::Comma | Part::SectionEnd => {}
            }
        }
        text
    }
}
