//! The debug view beside the source: the method's IL, both stacks, and the variables.

use eframe::egui::{Frame, Panel, ScrollArea, TextStyle, Ui, vec2};

use super::style::Palette;
use super::widgets::{caption, coloured, has_changed, row};
use crate::debug::Value;
use crate::studio::model::{Studio, counted};
use crate::studio::run::{Inspection, PAGE, Phase, Query, Row, RowKind, Session};

const ROW_HEIGHT: f32 = 19.0;

/// Shows a side panel while debugging. While the program runs, the last halt stays in it, greyed.
fn show_panel(studio: &mut Studio, ui: &mut Ui, name: &str, contents: fn(&mut Ui, &Inspection, &mut Query)) {
    let Some(session) = &mut studio.session else { return };
    let Session { inspection: Some(inspection), query, phase, .. } = session else { return };
    let asked = query.clone();
    let widths = 120.0..=(ui.available_width() / 2.0).max(120.0);
    Panel::right(name).default_size(280.0).size_range(widths).show(ui, |ui| {
        if *phase != Phase::Halted {
            ui.disable();
        }
        let spacing = ui.spacing_mut();
        (spacing.item_spacing.y, spacing.button_padding, spacing.interact_size.y) =
            (0.0, vec2(4.0, 0.0), ROW_HEIGHT);
        contents(ui, inspection, query);
    });
    if session.query != asked {
        session.inspect();
    }
}

/// A list under a caption, of which only the visible rows are drawn.
fn show_list(
    ui: &mut Ui,
    title: &str,
    area: ScrollArea,
    count: usize,
    mut show_row: impl FnMut(&mut Ui, usize),
) {
    caption(ui, title);
    Frame::new().fill(Palette::of(ui).paper).show(ui, |ui| {
        let area = area.id_salt(title).auto_shrink(false).min_scrolled_height(0.0);
        area.show_rows(ui, ROW_HEIGHT, count, |ui, rows| rows.for_each(|index| show_row(ui, index)));
    });
}

pub fn show_listing(studio: &mut Studio, ui: &mut Ui) {
    show_panel(studio, ui, "listing", |ui, inspection, _| {
        let Some(frame) = inspection.current_frame() else { return };
        let (palette, line) = (Palette::of(ui), frame.location.as_ref().map(|place| place.line));
        let mut area = ScrollArea::vertical();
        if has_changed(ui.ctx(), "instruction", (&frame.method, frame.instruction)) {
            let centred = frame.instruction as f32 * ROW_HEIGHT - ui.available_height() / 2.0;
            area = area.vertical_scroll_offset(centred.max(0.0));
        }
        show_list(ui, &format!("IL of {}", frame.method), area, inspection.listing.len(), |ui, index| {
            let (instruction, is_next) = (&inspection.listing[index], index == frame.instruction);
            let (name, operands) =
                instruction.text.split_at(instruction.text.find(' ').unwrap_or(instruction.text.len()));
            let number = format!("{}{index:>3} ", if is_next { "▶" } else { " " });
            let text = coloured(
                ui,
                TextStyle::Monospace,
                [(palette.faint, &*number), (palette.keyword, name), (palette.text, operands)],
            );
            let fill = match instruction.line {
                _ if is_next => palette.executing,
                own if own == line => palette.caret_line,
                _ => palette.paper,
            };
            Frame::new().fill(fill).show(ui, |ui| row(ui, false, text).on_hover_text(&instruction.text));
        });
    });
}

pub fn show_stacks(studio: &mut Studio, ui: &mut Ui) {
    show_panel(studio, ui, "stacks", |ui, inspection, query| {
        let height = ui.available_height() / 5.0;
        let area = || ScrollArea::vertical().max_height(height);
        let values = &inspection.evaluation_stack;
        show_list(ui, "Evaluation stack (top first)", area(), values.len(), |ui, index| {
            value_row(ui, "", &values[values.len() - 1 - index]);
        });
        let rows = inspection.frames.len() + usize::from(inspection.frame_count > inspection.frames.len());
        show_list(ui, "Activation stack", area(), rows, |ui, index| show_frame(ui, inspection, index, query));
        show_list(ui, "Variables", ScrollArea::vertical(), inspection.variables.len(), |ui, index| {
            show_variable(ui, &inspection.variables[index], query);
        });
    });
}

fn show_frame(ui: &mut Ui, inspection: &Inspection, index: usize, query: &mut Query) {
    let Some(frame) = inspection.frames.get(index) else {
        if row(ui, false, counted(inspection.frame_count - index, "more call")).clicked() {
            query.further_frames += PAGE;
        }
        return;
    };
    let palette = Palette::of(ui);
    let line = frame.location.as_ref().map_or(String::new(), |place| format!("{}: ", place.line));
    let text = coloured(ui, TextStyle::Monospace, [(palette.faint, &*line), (palette.text, &frame.method)]);
    let place = frame.location.as_ref().map_or(String::new(), |place| format!(" in {place}"));
    if row(ui, index == inspection.frame, text).on_hover_text(format!("{}{place}", frame.method)).clicked() {
        query.frame = index;
    }
}

fn show_variable(ui: &mut Ui, Row { path, kind }: &Row, query: &mut Query) {
    let margin = "  ".repeat(path.len().saturating_sub(2));
    match kind {
        RowKind::Heading(heading) => {
            row(ui, false, coloured(ui, TextStyle::Body, [(Palette::of(ui).faint, *heading)]));
        }
        RowKind::Variable { variable, is_open } => {
            let can_open = variable.value.children.is_some();
            let arrow = if *is_open {
                '▾'
            } else if can_open {
                '▸'
            } else {
                ' '
            };
            let name = format!("{margin}{arrow} {} = ", variable.name);
            if value_row(ui, &name, &variable.value) && can_open && query.opened.remove(path).is_none() {
                query.opened.insert(path.clone(), PAGE);
            }
        }
        RowKind::More(count) => {
            let text = format!("{margin}    {count} more…");
            if row(ui, false, coloured(ui, TextStyle::Monospace, [(Palette::of(ui).keyword, &*text)]))
                .clicked()
            {
                *query.opened.entry(path.clone()).or_default() += PAGE;
            }
        }
    }
}

/// Tells whether the row was clicked.
fn value_row(ui: &mut Ui, prefix: &str, value: &Value) -> bool {
    let (palette, type_name) = (Palette::of(ui), format!("  {}", value.type_name));
    let parts = [(palette.text, prefix), (palette.number, &value.text), (palette.faint, &type_name)];
    let text = coloured(ui, TextStyle::Monospace, parts);
    row(ui, false, text).on_hover_text(format!("{}{type_name}", value.text)).clicked()
}
