//! Turns clicks and drags into selections and breakpoints.

use eframe::egui::{CursorIcon, PointerButton, Response, Ui};

use super::geometry::Geometry;
use crate::studio::model::{Command, Studio};
use crate::studio::view::menus;

const CONTEXT_MENU: &[Command] =
    &[Command::Cut, Command::Copy, Command::Paste, Command::GoToDefinition, Command::ToggleBreakpoint];

pub fn handle(studio: &mut Studio, ui: &Ui, response: &Response, geometry: &Geometry) {
    response.context_menu(|ui| CONTEXT_MENU.iter().for_each(|&command| menus::item(studio, ui, command)));
    if let Some(position) = response.hover_pos() {
        let is_in_gutter = geometry.gutter().contains(position);
        ui.set_cursor_icon(if is_in_gutter { CursorIcon::PointingHand } else { CursorIcon::Text });
    }
    let (Some(position), Some(document)) = (response.interact_pointer_pos(), studio.workspace.active_mut())
    else {
        return;
    };
    response.request_focus();
    let buffer = &mut document.buffer;
    let (line, offset) =
        (geometry.line_at(position.y, buffer.text()), geometry.offset_at(position, buffer.text()));
    let (is_pressed, origin, extends) = ui.input(|input| {
        (input.pointer.primary_pressed(), input.pointer.press_origin(), input.modifiers.shift)
    });
    if geometry.gutter().contains(origin.unwrap_or(position)) {
        if response.clicked() {
            buffer.toggle_breakpoint(line);
            studio.send_breakpoints();
        }
    } else if response.triple_clicked() {
        let range = buffer.text().line_range(line);
        buffer.select(range.start, range.end);
    } else if response.double_clicked() {
        let word = buffer.text().word_at(offset);
        buffer.select(word.start, word.end);
    } else if is_pressed && !extends {
        buffer.select(geometry.offset_at(origin.unwrap_or(position), buffer.text()), offset);
    } else if is_pressed || response.dragged_by(PointerButton::Primary) {
        buffer.select(buffer.selection().anchor, offset);
    } else if response.secondary_clicked() && !buffer.selection().range().contains(&offset) {
        buffer.place_caret(offset);
    }
}
