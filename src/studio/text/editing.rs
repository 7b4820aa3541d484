//! The edits that keys make: typing, deleting, pasting and indenting.

use std::ops::RangeInclusive;

use super::grid::TAB_WIDTH;
use super::{Buffer, Motion};

impl Buffer {
    /// Puts `text` in place of the selection, with the line ends of this file.
    pub fn paste(&mut self, text: &str) {
        // A NUL would make the saved file look binary.
        let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\0', "");
        self.replace(self.selection().range(), &text.replace('\n', self.text().line_ending()));
    }

    /// A closing brace that starts its line moves under the line that opened it.
    pub fn type_text(&mut self, typed: &str) {
        self.paste(typed);
        let (text, line) = (self.text(), self.caret_line());
        if typed == "}"
            && text.line(line).trim_start() == "}"
            && let Some(opening) = text.partner(self.caret() - 1)
        {
            let aligned = format!("{}}}", text.indentation(text.line_of(opening)));
            self.replace(text.line_range(line), &aligned);
        }
    }

    /// Starts a line at the indentation of this one, or one level deeper after an opening brace.
    pub fn break_line(&mut self) {
        let (text, selected) = (self.text(), self.selection().range());
        let line = text.line_of(selected.start);
        let indentation = text.indentation(line);
        let kept = &indentation[..indentation.len().min(selected.start - text.line_range(line).start)];
        let line_break = format!("{}{kept}", text.line_ending());
        let opens_block = text.code_before(selected.start) == Some("{");
        let before_caret = format!("{line_break}{}", if opens_block { self.indent_unit() } else { "" });
        let closes_block = opens_block && text.as_str()[selected.end..].starts_with('}');
        let after_caret = if closes_block { &line_break } else { "" };
        self.replace(selected.clone(), &format!("{before_caret}{after_caret}"));
        self.place_caret(selected.start + before_caret.len());
    }

    /// Deletes the selection, or else as far as `motion` leads. In indentation, Backspace takes a level.
    pub fn delete(&mut self, motion: Motion) {
        let (selected, caret) = (self.selection().range(), self.caret());
        let before = &self.text().as_str()[self.text().line_range(self.caret_line()).start..caret];
        let range = if !selected.is_empty() {
            selected
        } else if motion == Motion::Left && !before.is_empty() && before.bytes().all(|byte| byte == b' ') {
            caret - ((before.len() - 1) % TAB_WIDTH + 1)..caret
        } else {
            let target = self.target(motion);
            caret.min(target)..caret.max(target)
        };
        self.replace(range, "");
    }

    /// Indents the selected lines, or moves on to the next tab stop.
    pub fn indent(&mut self) {
        let unit = self.indent_unit();
        if self.selection().range().is_empty() {
            self.paste(&unit[self.caret_cell() % unit.len()..]);
        } else {
            self.change_lines(|line| if line.is_empty() { String::new() } else { format!("{unit}{line}") });
        }
    }

    pub fn unindent(&mut self) {
        self.change_lines(|line| {
            let spaces = line.bytes().take(TAB_WIDTH).take_while(|&byte| byte == b' ').count();
            line.strip_prefix('\t').unwrap_or(&line[spaces..]).into()
        });
    }

    /// A tab if the file is indented with tabs, else spaces.
    fn indent_unit(&self) -> &'static str {
        let mut indentations = (1..=self.text().line_count()).map(|line| self.text().indentation(line));
        // One space is the margin of a block comment rather than a level.
        let first = indentations.find(|indentation| !matches!(*indentation, "" | " "));
        if first.is_some_and(|indentation| indentation.starts_with('\t')) { "\t" } else { "    " }
    }

    fn selected_lines(&self) -> RangeInclusive<usize> {
        let selected = self.selection().range();
        let last_byte = selected.end.saturating_sub(1).max(selected.start);
        self.text().line_of(selected.start)..=self.text().line_of(last_byte)
    }

    fn change_lines(&mut self, change: impl Fn(&str) -> String) {
        let (text, lines, selection) = (self.text(), self.selected_lines(), self.selection());
        let start = text.line_range(*lines.start()).start;
        let (mut changed, mut end) = (String::new(), start);
        for line in lines {
            changed += &text.as_str()[end..text.line_range(line).start];
            changed += &change(text.line(line));
            end = text.line_range(line).end;
        }
        self.replace(start..end, &changed);
        if selection.range().is_empty() {
            self.place_caret(self.caret().saturating_sub(end.saturating_sub(selection.caret)).max(start));
        } else {
            self.select(start, self.caret());
        }
    }
}
