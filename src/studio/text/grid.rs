//! Lays a line out in the equal cells of a monospaced font.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

pub const TAB_WIDTH: usize = 4;

/// What a reader takes for one character, and the cells that it fills.
pub struct Glyph<'a> {
    pub text: &'a str,
    pub offset: usize,
    pub cell: usize,
    pub width: usize,
}

pub fn glyphs(line: &str) -> impl Iterator<Item = Glyph<'_>> {
    line.grapheme_indices(true).scan(0, |next_cell, (offset, text)| {
        let cell = *next_cell;
        let width = if text == "\t" { TAB_WIDTH - cell % TAB_WIDTH } else { text.width().max(1) };
        *next_cell += width;
        Some(Glyph { text, offset, cell, width })
    })
}

pub fn cell_of(line: &str, offset: usize) -> usize {
    glyphs(line).take_while(|glyph| glyph.offset < offset).map(|glyph| glyph.width).sum()
}

/// The gap between characters that is nearest to a position measured in cells.
pub fn offset_near(line: &str, position: f32) -> usize {
    let following = glyphs(line).find(|glyph| position < glyph.cell as f32 + glyph.width as f32 / 2.0);
    following.map_or(line.len(), |glyph| glyph.offset)
}
