//! Makes what students wrote safe to show, and reads what teachers saved.

use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use unicode_general_category::{GeneralCategory, get_general_category};
use unicode_normalization::UnicodeNormalization;

use super::{Fallible, Warnings, cannot_read};
use crate::source::decode;

/// `text` on one line. Characters that are invisible, steer a terminal or are illegal in XML are spelled out.
pub fn printable(text: &str) -> String {
    use GeneralCategory::{Control, Format, LineSeparator, ParagraphSeparator, Unassigned};
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match get_general_category(character) {
            Control | Format | LineSeparator | ParagraphSeparator | Unassigned => {
                shown.extend(character.escape_default());
            }
            _ => shown.push(character),
        }
    }
    shown
}

/// Like [`printable`], but line ends stay.
pub fn printable_lines(text: &str) -> String {
    text.lines().map(printable).collect::<Vec<String>>().join("\n")
}

/// The first `width` characters, with a mark if there are more.
pub fn clipped(text: &str, width: usize) -> String {
    text.char_indices().nth(width).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// The printable start of a text of any size.
pub fn excerpt(text: &str) -> String {
    const LINES: usize = 30;
    const WIDTH: usize = 240;
    let mut lines = text.lines();
    let mut shown: Vec<String> =
        lines.by_ref().take(LINES).map(|line| printable(&clipped(line, WIDTH))).collect();
    shown.extend(lines.next().map(|_| "…".to_owned()));
    shown.join("\n")
}

/// `1 test`, `2 tests`
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `1,234,567`
pub fn grouped(number: u64) -> String {
    indicatif::HumanCount(number).to_string()
}

/// macOS stores accents apart from their letters; a name must be the same on every machine.
pub fn composed(name: &str) -> String {
    name.nfc().collect()
}

/// The name of a file as text, even if it is in a legacy code page.
pub fn name_text(name: &OsStr) -> String {
    let legacy = || decode(name.as_encoded_bytes(), None).map(|decoded| decoded.text);
    composed(&name.to_str().map(str::to_owned).or_else(|| legacy().ok()).unwrap_or_default())
}

/// Refuses a pipe or a device, whose reading might never end.
pub fn read_bytes(path: &Path) -> Fallible<Vec<u8>> {
    match fs::metadata(path) {
        Ok(metadata) if !metadata.is_file() => Err(cannot_read(path, "it is not an ordinary file")),
        _ => fs::read(path).map_err(|error| cannot_read(path, error)),
    }
}

/// Reads a teacher's file in whatever encoding it was saved.
pub fn read_text(path: &Path, warnings: &mut Warnings) -> Fallible<String> {
    let bytes = read_bytes(path)?;
    let decoded = match decode(&bytes, None) {
        Ok(decoded) => decoded,
        // Test data may be larger than a source file may be, and have more control characters.
        Err(error) => {
            let text = str::from_utf8(&bytes).ok().filter(|text| !text.contains('\0'));
            return Ok(text
                .ok_or_else(|| cannot_read(path, error))?
                .trim_start_matches('\u{FEFF}')
                .to_owned());
        }
    };
    let (shown, encoding) = (path.display(), decoded.encoding.encoding.name());
    if decoded.is_guessed {
        warnings.push(format!("'{shown}' is not Unicode, and is read as {encoding}; save it as UTF-8"));
    } else if decoded.is_damaged {
        warnings.push(format!("'{shown}' has bytes that mean nothing in {encoding}; save it again"));
    }
    Ok(decoded.text)
}

/// Whether `name` fits `pattern`, in which `*` stands for any text.
pub fn fits(pattern: &str, name: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = name.strip_prefix(start).and_then(|name| name.strip_suffix(end));
    between.is_some_and(|between| {
        middle.split('*').try_fold(between, |rest, piece| Some(rest.split_once(piece)?.1)).is_some()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_star_stands_for_any_text() {
        assert!(fits("*", "") && fits("a*", "a/b") && fits("*b*d", "abcd") && fits("a*b*c*", "abc"));
        assert!(!fits("a", "ab") && !fits("ab*ba", "aba") && !fits("*c*b*", "abc"));
    }
}
