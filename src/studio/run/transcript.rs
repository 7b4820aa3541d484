//! The text of the Console Window. It is bounded, so that a flood of output costs no more than a page.

use std::collections::VecDeque;

const MAX_LINES: usize = 10_000;
/// A longer line continues on the next.
const MAX_LINE_LENGTH: usize = 500;
const TAB_WIDTH: usize = 8;

/// Who a piece of the transcript is from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Voice {
    Output,
    Error,
    Input,
    Studio,
}

#[derive(Clone, Default)]
pub struct Line {
    pub pieces: Vec<(Voice, String)>,
    length: usize,
    /// Whether a line end follows, rather than more of the same line.
    is_ended: bool,
}

#[derive(Default)]
pub struct Transcript {
    pub lines: VecDeque<Line>,
    /// How many lines have gone from the start.
    pub dropped: usize,
    /// After a carriage return, more text replaces the line, as on a terminal.
    has_returned: bool,
}

impl Transcript {
    pub fn write(&mut self, voice: Voice, text: &str) {
        for character in text.chars() {
            let has_returned = std::mem::replace(&mut self.has_returned, character == '\r');
            let line = self.open_line(character != '\n' && character != '\r');
            match character {
                '\n' => line.is_ended = true,
                '\r' => {}
                _ => {
                    if has_returned {
                        *line = Line::default();
                    }
                    line.put(voice, character);
                }
            }
        }
    }

    /// Writes `text` on lines of its own.
    pub fn announce(&mut self, voice: Voice, text: &str) {
        if let Some(line) = self.lines.back_mut() {
            line.is_ended = true;
        }
        self.write(voice, &format!("{text}\n"));
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for line in &self.lines {
            text.extend(line.pieces.iter().map(|(_, piece)| piece.as_str()));
            text.extend(line.is_ended.then_some('\n'));
        }
        text
    }

    fn open_line(&mut self, needs_room: bool) -> &mut Line {
        if self.lines.back().is_none_or(|line| line.is_ended || needs_room && line.length >= MAX_LINE_LENGTH)
        {
            if self.lines.len() == MAX_LINES {
                self.lines.pop_front();
                self.dropped += 1;
            }
            self.lines.push_back(Line::default());
        }
        let last = self.lines.len() - 1;
        &mut self.lines[last]
    }
}

impl Line {
    fn put(&mut self, voice: Voice, character: char) {
        match (character, self.pieces.last_mut()) {
            ('\t', _) => (0..TAB_WIDTH - self.length % TAB_WIDTH).for_each(|_| self.put(voice, ' ')),
            ('\u{8}', last) => self.length -= usize::from(last.and_then(|(_, text)| text.pop()).is_some()),
            _ if character.is_control() => {}
            (_, last) => {
                match last.filter(|last| last.0 == voice) {
                    Some((_, text)) => text.push(character),
                    None => self.pieces.push((voice, character.into())),
                }
                self.length += 1;
            }
        }
    }
}
