//! Shows where an output leaves the expected one, in a few lines however long the two are.

use similar::{Algorithm, ChangeTag, capture_diff_slices};

use super::compare::{Comparison, Mismatch, Mode, Piece};
use super::text::{clipped, printable};

const LINES_BEFORE: usize = 2;
const LINES_COMPARED: usize = 100;
const LINES_SHOWN: usize = 16;
const WIDTH: usize = 100;

#[derive(Debug)]
pub struct Difference {
    pub message: String,
    /// Each starts with `-` if it is only expected, `+` if it was only printed, or a space.
    pub lines: Vec<String>,
}

/// None if `actual` is right.
pub fn difference(comparison: &Comparison, expected: &str, actual: &str) -> Option<Difference> {
    if expected == actual {
        return None;
    }
    // The teacher's editor may have changed the line ends, so even an exact comparison takes plain ones.
    let expected = expected.replace("\r\n", "\n");
    let (expected, actual) = (comparison.significant(&expected), comparison.significant(actual));
    let mismatch = comparison.first_mismatch(&expected, &actual)?;
    let window = |text, piece: Option<Piece<'_>>| -> Vec<&str> {
        let line = piece.map_or_else(|| comparison.lines(text).count(), |piece| piece.line);
        comparison.lines(text).skip(line.saturating_sub(LINES_BEFORE)).take(LINES_COMPARED).collect()
    };
    let lines =
        diff_lines(comparison, &window(&expected, mismatch.expected), window(&actual, mismatch.actual));
    Some(Difference { message: describe(mismatch, actual.is_empty()), lines })
}

fn describe(mismatch: Mismatch<'_>, is_output_empty: bool) -> String {
    let quoted = |text: &str, column| format!("\"{}\"", shown_from(text, column));
    match (mismatch.expected, mismatch.actual) {
        (Some(expected), Some(actual)) => {
            let common =
                expected.text.chars().zip(actual.text.chars()).take_while(|(one, other)| one == other);
            let column = common.count();
            let [wanted, got] = [expected.text, actual.text].map(|text| quoted(text, column));
            format!("line {}: expected {wanted}, but got {got}", actual.line + 1)
        }
        (None, Some(extra)) => {
            format!("line {}: expected no more, but got {}", extra.line + 1, quoted(extra.text, 0))
        }
        (missing, None) => {
            let reason = if is_output_empty { "nothing was printed" } else { "the output ends too early" };
            format!("{reason}: expected {}", quoted(missing.map_or("", |piece| piece.text), 0))
        }
    }
}

/// As much of a line as fits, with `column` in it.
fn shown_from(line: &str, column: usize) -> String {
    match line.char_indices().nth(column.saturating_sub(WIDTH / 4)).filter(|_| column > WIDTH / 2) {
        Some((start, _)) => format!("…{}", printable(&clipped(&line[start..], WIDTH))),
        None => printable(&clipped(line, WIDTH)),
    }
}

fn diff_lines<'a>(comparison: &Comparison, expected: &[&'a str], mut actual: Vec<&'a str>) -> Vec<String> {
    // A line that the comparison accepts is no difference, even if it is spelled otherwise.
    for (expected, actual) in expected.iter().zip(&mut actual) {
        if comparison.same_line(expected, actual) {
            *actual = expected;
        }
    }
    let operations = capture_diff_slices(Algorithm::Myers, expected, &actual);
    let mut changes = operations.iter().flat_map(|operation| operation.iter_changes(expected, &actual));
    let show = |change: similar::Change<&str>| {
        // In an exact comparison the line end may be the difference.
        let keeps_end = comparison.mode == Mode::Exact && change.tag() != ChangeTag::Equal;
        let line = if keeps_end { change.value() } else { change.value().trim_end() };
        format!("{} {}", change.tag(), shown_from(line, 0))
    };
    let mut lines: Vec<String> = Vec::new();
    // A long run of missing lines must leave room for what was printed in their place.
    let (mut run, mut last_tag) = (0, ChangeTag::Equal);
    while let Some(change) = changes.next().filter(|_| lines.len() < LINES_SHOWN) {
        run = if change.tag() == last_tag { run + 1 } else { 1 };
        last_tag = change.tag();
        match run {
            ..=5 => lines.push(show(change)),
            6 => lines.push(format!("{last_tag} …")),
            _ => {}
        }
    }
    if lines.len() == LINES_SHOWN && changes.next().is_some() {
        lines.push("  …".into());
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(comparison: Comparison, expected: &str, right: &[&str], wrong: &[&str]) {
        for actual in right {
            assert!(difference(&comparison, expected, actual).is_none(), "{actual:?} is right");
        }
        for actual in wrong {
            assert!(difference(&comparison, expected, actual).is_some(), "{actual:?} is wrong");
        }
    }

    #[test]
    fn lines_ignore_only_line_ends_and_trailing_blanks() {
        let right = ["a b\nc", "a b \t\r\nc\n\n", "a b\rc\r"];
        let wrong =
            ["a  b\nc", " a b\nc", "a\tb\nc", "a b\n\nc", "\na b\nc", "a b", "a b\nc\nd", "A b\nc", ""];
        check(Comparison::default(), "a b\r\nc\r\n", &right, &wrong);
    }

    #[test]
    fn exact_forgives_only_the_teachers_line_ends() {
        let exact = Comparison { mode: Mode::Exact, ..Comparison::default() };
        check(exact, "a\n", &["a\n"], &["a", "a \n", "a\n\n", "a\r\n"]);
        check(exact, "a\r\n", &["a\n", "a\r\n"], &["a"]);
    }

    #[test]
    fn tokens_ignore_spacing() {
        let tokens = Comparison { mode: Mode::Tokens, ignore_case: true, ..Comparison::default() };
        check(tokens, "Žluť 1\n2", &["\n žluŤ\n1   2"], &["Žluť 12", "Žluť 1", "Žluť 1.0 2"]);
    }

    #[test]
    fn numbers_may_be_near() {
        let absolute = Comparison { absolute_tolerance: Some(0.01), ..Comparison::default() };
        check(absolute, "x 1", &["x 1.01", "x 0.99", "x 1E0"], &["x 1.011", "x NaN", "y 1", "x  1", "x 1 1"]);
        let relative = Comparison { relative_tolerance: Some(0.01), ..Comparison::default() };
        check(relative, "-200 0", &["-202 0.0"], &["-203 0", "-200 0.001", "-Infinity 0"]);
    }

    #[test]
    fn the_diff_starts_near_the_first_difference() {
        let found = difference(&Comparison::default(), "1\n2\n3\n4\n5\n6", "1\n2\n3\n4\n\u{1b}x\n6").unwrap();
        assert_eq!(found.message, r#"line 5: expected "5", but got "\u{1b}x""#);
        assert_eq!(found.lines, ["  3", "  4", "- 5", r"+ \u{1b}x", "  6"]);
    }
}
