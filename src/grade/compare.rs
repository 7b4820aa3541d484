//! Decides whether an output is the expected one.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    /// Line by line, whatever the line ends and the blanks at the end of a line or of the text.
    #[default]
    Lines,
    Exact,
    /// Word by word, however the words are spaced.
    Tokens,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Comparison {
    pub mode: Mode,
    pub ignore_case: bool,
    pub absolute_tolerance: Option<f64>,
    pub relative_tolerance: Option<f64>,
}

/// A line or a word: what is compared at a time.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'a> {
    pub text: &'a str,
    /// From 0.
    pub line: usize,
}

/// The first pieces that differ. A side that has ended has none.
#[derive(Clone, Copy, Debug)]
pub struct Mismatch<'a> {
    pub expected: Option<Piece<'a>>,
    pub actual: Option<Piece<'a>>,
}

/// `text` with every line ending in `\n`.
pub fn with_plain_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

impl Comparison {
    /// The part of an output that counts.
    pub fn significant<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if self.mode == Mode::Exact { text.into() } else { with_plain_line_ends(text.trim_end()) }
    }

    pub fn lines<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let is_exact = self.mode == Mode::Exact;
        text.split_inclusive('\n').map(move |line| if is_exact { line } else { line.trim_end() })
    }

    /// Both texts must be [`significant`](Self::significant) ones.
    pub fn first_mismatch<'a>(&self, expected: &'a str, actual: &'a str) -> Option<Mismatch<'a>> {
        let (mut expected, mut actual) = (self.pieces(expected), self.pieces(actual));
        loop {
            match (expected.next(), actual.next()) {
                (None, None) => return None,
                (Some(expected), Some(actual)) if self.same_line(expected.text, actual.text) => {}
                (expected, actual) => return Some(Mismatch { expected, actual }),
            }
        }
    }

    fn pieces<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Piece<'a>> + 'a> {
        let lines = self.lines(text).enumerate();
        if self.mode == Mode::Tokens {
            Box::new(
                lines.flat_map(|(line, text)| text.split_whitespace().map(move |text| Piece { text, line })),
            )
        } else {
            Box::new(lines.map(|(line, text)| Piece { text, line }))
        }
    }

    pub fn same_line(&self, expected: &str, actual: &str) -> bool {
        let words = |line| str::split(line, char::is_whitespace).filter(|word| self.counts(word));
        expected == actual
            || (self.mode == Mode::Tokens || spaces(expected).eq(spaces(actual)))
                && words(expected).count() == words(actual).count()
                && words(expected)
                    .zip(words(actual))
                    .all(|(expected, actual)| self.same_word(expected, actual))
    }

    /// An empty word is a second space in a row.
    fn counts(&self, word: &str) -> bool {
        self.mode != Mode::Tokens || !word.is_empty()
    }

    fn same_word(&self, expected: &str, actual: &str) -> bool {
        expected == actual
            || self.ignore_case && expected.to_lowercase() == actual.to_lowercase()
            || number(expected)
                .zip(number(actual))
                .is_some_and(|(expected, actual)| self.is_near(expected, actual))
    }

    fn is_near(&self, expected: f64, actual: f64) -> bool {
        // Without this slack, 1.01 would be further than 0.01 from 1.
        let rounding = f64::EPSILON * expected.abs().max(actual.abs());
        let allowed = [self.absolute_tolerance, self.relative_tolerance.map(|share| share * expected.abs())];
        allowed
            .into_iter()
            .flatten()
            .any(|allowed| (expected - actual).abs() <= allowed + rounding.min(allowed))
    }
}

fn spaces(line: &str) -> impl Iterator<Item = &str> {
    line.matches(char::is_whitespace)
}

fn number(word: &str) -> Option<f64> {
    word.parse().ok().filter(|number: &f64| number.is_finite())
}
