//! Paints the visible lines: backgrounds, coloured text, underlines, the caret and the gutter.

use std::ops::Range;

use eframe::egui::{Align2, Color32, Painter, Rect, Shape, Stroke, StrokeKind, Ui, pos2, vec2};

use super::geometry::{FONT, Geometry};
use crate::analysis::Diagnostic;
use crate::studio::text::{Buffer, Search, Text, grid};
use crate::studio::view::style::Palette;

/// What is drawn over and under the text.
pub struct Marks<'a> {
    pub problems: Vec<&'a Diagnostic>,
    pub executing: Option<Range<usize>>,
    pub search: Option<&'a Search>,
    pub has_focus: bool,
}

struct Canvas<'a> {
    painter: &'a Painter,
    palette: &'a Palette,
    geometry: &'a Geometry,
    buffer: &'a Buffer,
    text: &'a Text,
    marks: &'a Marks<'a>,
}

pub fn paint(ui: &Ui, geometry: &Geometry, buffer: &Buffer, marks: &Marks) {
    let canvas = Canvas {
        painter: ui.painter(),
        palette: Palette::of(ui),
        geometry,
        buffer,
        text: buffer.text(),
        marks,
    };
    for line in geometry.visible_lines(buffer.text()) {
        canvas.backgrounds(line);
        canvas.code(line);
        canvas.underlines(line);
    }
    if marks.has_focus {
        canvas.caret_and_brackets();
    }
    ui.painter().rect_filled(geometry.gutter(), 0, canvas.palette.paper);
    geometry.visible_lines(buffer.text()).for_each(|line| canvas.gutter(line));
}

impl Canvas<'_> {
    fn fill(&self, line: usize, range: &Range<usize>, colour: Color32) {
        if let Some(rect) = self.geometry.span(line, range, self.text) {
            self.painter.rect_filled(rect, 0, colour);
        }
    }

    fn is_executing(&self, line: usize) -> bool {
        self.marks.executing.as_ref().is_some_and(|range| self.text.line_of(range.start) == line)
    }

    fn backgrounds(&self, line: usize) {
        let (palette, selected) = (self.palette, self.buffer.selection().range());
        if self.is_executing(line) {
            self.painter.rect_filled(self.geometry.band(line), 0, palette.executing.gamma_multiply(0.4));
            self.marks.executing.iter().for_each(|range| self.fill(line, range, palette.executing));
        } else if line == self.buffer.caret_line() {
            self.painter.rect_filled(self.geometry.band(line), 0, palette.caret_line);
        }
        if let Some(search) = self.marks.search {
            let (code, cells) = (self.text.line(line), self.geometry.visible_cells());
            let [from, to] = [cells.start, cells.end].map(|cell| grid::offset_near(code, cell as f32));
            let start = self.text.line_range(line).start;
            for found in search
                .matches(code)
                .skip_while(|found| found.end < from)
                .take_while(|found| found.start <= to)
            {
                self.fill(line, &(start + found.start..start + found.end), palette.found);
            }
        }
        if !selected.is_empty() {
            self.fill(line, &selected, palette.selection);
        }
    }

    /// Paints runs of ASCII at once, and any other character alone, since its font may have other widths.
    fn code(&self, line: usize) {
        let (start, cells) = (self.text.line_range(line).start, self.geometry.visible_cells());
        let glyphs: Vec<_> = grid::glyphs(self.text.line(line))
            .skip_while(|glyph| glyph.cell + glyph.width <= cells.start)
            .take_while(|glyph| glyph.cell < cells.end)
            .map(|glyph| (self.text.class_at(start + glyph.offset), glyph))
            .collect();
        let is_plain = |glyph: &grid::Glyph| glyph.text.bytes().all(|byte| byte.is_ascii_graphic());
        for run in glyphs.chunk_by(|a, b| a.0 == b.0 && is_plain(&a.1) && is_plain(&b.1)) {
            let (class, first) = &run[0];
            if !matches!(first.text, " " | "\t") {
                let text: String = run.iter().map(|(_, glyph)| glyph.text).collect();
                let at = self.geometry.rect(line, first.cell..first.cell).left_center();
                self.painter.text(
                    at,
                    Align2::LEFT_CENTER,
                    text.replace(char::is_control, "¤"),
                    FONT,
                    self.palette.token(*class),
                );
            }
        }
    }

    fn underlines(&self, line: usize) {
        for problem in &self.marks.problems {
            let span =
                problem.place.as_ref().and_then(|place| self.geometry.span(line, &place.range, self.text));
            if let Some(rect) =
                span.map(|rect| rect.intersect(self.geometry.band(line))).filter(Rect::is_positive)
            {
                let corner = |step: usize| {
                    pos2(rect.left() + 2.5 * step as f32, rect.bottom() - 1.0 - 2.0 * (step % 2) as f32)
                };
                let wave = (0..=(rect.width() / 2.5).ceil() as usize).map(corner).collect();
                self.painter
                    .add(Shape::line(wave, Stroke::new(1.2, self.palette.severity(problem.severity))));
            }
        }
    }

    fn caret_and_brackets(&self) {
        let caret = self.buffer.caret();
        let pair =
            [caret, caret.saturating_sub(1)].into_iter().find_map(|own| Some([own, self.text.partner(own)?]));
        for offset in pair.into_iter().flatten() {
            if let Some(rect) =
                self.geometry.span(self.text.line_of(offset), &(offset..offset + 1), self.text)
            {
                self.painter.rect_stroke(
                    rect,
                    2,
                    (1.0, self.palette.faint.gamma_multiply(0.6)),
                    StrokeKind::Inside,
                );
            }
        }
        self.painter.rect_filled(
            self.geometry.caret_rect(self.buffer).expand2(vec2(1.0, -1.0)),
            0,
            self.palette.text,
        );
    }

    fn gutter(&self, line: usize) {
        let (gutter, y) = (self.geometry.gutter(), self.geometry.band(line).center().y);
        let colour = if line == self.buffer.caret_line() { self.palette.text } else { self.palette.faint };
        self.painter.text(
            pos2(gutter.right() - 1.5 * self.geometry.cell.x, y),
            Align2::RIGHT_CENTER,
            line,
            FONT,
            colour,
        );
        let centre = pos2(gutter.left() + 12.0, y);
        if self.buffer.breakpoints.contains(&line) {
            self.painter.circle_filled(centre, 6.0, self.palette.red);
        }
        if self.is_executing(line) {
            let tip = pos2(gutter.right() - 1.0, y);
            let arrow = vec![tip + vec2(-8.0, -5.0), tip, tip + vec2(-8.0, 5.0)];
            self.painter.add(Shape::convex_polygon(arrow, self.palette.amber, Stroke::NONE));
        }
    }
}
