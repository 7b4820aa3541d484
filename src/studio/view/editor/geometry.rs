//! Where the lines and cells of the text are on the screen.

use std::ops::{Range, RangeInclusive};

use eframe::egui::{FontId, Pos2, Rect, Ui, Vec2, pos2, vec2};

use crate::studio::text::{Buffer, Text, grid};

pub const FONT: FontId = FontId::monospace(14.0);
pub const LINE_HEIGHT: f32 = 20.0;
/// Cells of the gutter beside the digits: for the breakpoint before them, and a gap after.
const GUTTER_MARGINS: f32 = 4.5;

pub struct Geometry {
    pub cell: Vec2,
    /// The part of the screen that the editor fills. The gutter stays at its left.
    pub visible: Rect,
    pub gutter_width: f32,
    /// The corner of the first cell of the first line, which may be scrolled out of sight.
    origin: Pos2,
}

impl Geometry {
    pub fn new(ui: &Ui, viewport: Rect, text: &Text) -> Self {
        let cell = vec2(ui.fonts_mut(|fonts| fonts.glyph_width(&FONT, '0')), LINE_HEIGHT);
        let digits = text.line_count().max(10).ilog10() + 1;
        let gutter_width = ((digits as f32 + GUTTER_MARGINS) * cell.x).round();
        let corner = ui.max_rect().min;
        let origin = corner + vec2(gutter_width + 2.0, 4.0);
        Self { cell, visible: viewport.translate(corner.to_vec2()), gutter_width, origin }
    }

    pub fn content_size(&self, text: &Text) -> Vec2 {
        vec2(text.width() as f32 + 4.0, text.line_count() as f32 + 2.0) * self.cell
            + vec2(self.gutter_width, 0.0)
    }

    pub fn gutter(&self) -> Rect {
        self.visible.with_max_x(self.visible.left() + self.gutter_width)
    }

    pub fn line_at(&self, y: f32, text: &Text) -> usize {
        (((y - self.origin.y) / self.cell.y) as usize + 1).min(text.line_count())
    }

    fn cell_at(&self, x: f32) -> f32 {
        (x - self.origin.x) / self.cell.x
    }

    pub fn visible_lines(&self, text: &Text) -> RangeInclusive<usize> {
        self.line_at(self.visible.top(), text)..=self.line_at(self.visible.bottom(), text)
    }

    pub fn visible_cells(&self) -> Range<usize> {
        self.cell_at(self.visible.left()) as usize..self.cell_at(self.visible.right()) as usize + 1
    }

    pub fn offset_at(&self, position: Pos2, text: &Text) -> usize {
        let line = self.line_at(position.y, text);
        text.line_range(line).start + grid::offset_near(text.line(line), self.cell_at(position.x))
    }

    pub fn rect(&self, line: usize, cells: Range<usize>) -> Rect {
        let corner = |cell: usize, row: usize| self.origin + vec2(cell as f32, row as f32) * self.cell;
        Rect::from_min_max(corner(cells.start, line - 1), corner(cells.end, line))
    }

    /// The whole width of the editor at `line`.
    pub fn band(&self, line: usize) -> Rect {
        let rect = self.rect(line, 0..0);
        Rect::from_min_max(pos2(self.visible.left(), rect.top()), pos2(self.visible.right(), rect.bottom()))
    }

    pub fn caret_rect(&self, buffer: &Buffer) -> Rect {
        let cell = buffer.caret_cell();
        self.rect(buffer.caret_line(), cell..cell)
    }

    /// The part of `range` that is in `line`. A line end, and an empty range, take one cell.
    pub fn span(&self, line: usize, range: &Range<usize>, text: &Text) -> Option<Rect> {
        let own = text.line_range(line);
        if range.start > own.end || range.end <= own.start && range.start < own.start {
            return None;
        }
        let cell = |offset: usize| grid::cell_of(text.line(line), offset.saturating_sub(own.start));
        Some(self.rect(
            line,
            cell(range.start)..cell(range.end) + usize::from(range.is_empty() || range.end > own.end),
        ))
    }
}
