//! Keeps what a message quotes from the source short, and harmless to a terminal.

/// The most characters of one word of a message, such as a name.
const LONGEST_WORD: usize = 80;
const LONGEST_MESSAGE: usize = 400;

/// `character`, or a stand-in if it would move the cursor, end the line or reorder the text.
pub fn printable(character: char) -> char {
    match character {
        '\t' => character,
        '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// `message` on one line of a bounded length.
pub fn tamed(message: &str) -> String {
    let words: Vec<String> =
        message.split(' ').take(LONGEST_MESSAGE).map(|word| shortened(word, LONGEST_WORD)).collect();
    shortened(&words.join(" "), LONGEST_MESSAGE)
}

/// Leaves out the middle of a text that has more than `limit` characters.
fn shortened(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.chars().map(printable).collect();
    }
    let tail = text.char_indices().nth_back(limit / 4).map_or(0, |(offset, _)| offset);
    text.chars().take(limit / 2).chain(['…']).chain(text[tail..].chars()).map(printable).collect()
}
