//! The source editor. It lays out only what is in sight, so a long file costs no more than a short one.

mod geometry;
mod keyboard;
mod paint;
mod pointer;
mod popups;

use std::ops::Range;

use eframe::egui::output::IMEOutput;
use eframe::egui::style::ScrollAnimation;
use eframe::egui::{
    EventFilter, IMEPurpose, Id, Rect, Response, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2,
};

use super::widgets::takes_focus;
use crate::studio::model::{Document, Focus, Studio};
use crate::studio::run::Phase;
use geometry::Geometry;
use paint::Marks;

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    let id = Id::unique("editor");
    if takes_focus(studio, ui, Focus::Editor) {
        ui.memory_mut(|memory| memory.request_focus(id));
    }
    if studio.is_asking() {
        ui.memory_mut(|memory| memory.surrender_focus(id));
    }
    if ui.memory(|memory| memory.has_focus(id)) {
        let every_key =
            EventFilter { tab: true, horizontal_arrows: true, vertical_arrows: true, escape: true };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(id, every_key));
        keyboard::handle(studio, ui);
    }
    let Some(path) = studio.workspace.active().map(|document| document.path.clone()) else { return };
    ScrollArea::both().id_salt(path).auto_shrink(false).animated(false).show_viewport(ui, |ui, viewport| {
        let geometry = Geometry::new(ui, viewport, studio.workspace.active()?.buffer.text());
        let response = ui.interact(geometry.visible, id, Sense::click_and_drag());
        pointer::handle(studio, ui, &response, &geometry);
        reveal_caret(studio.workspace.active_mut()?, ui, &geometry, response.dragged());
        let document = studio.workspace.active()?;
        ui.set_min_size(geometry.content_size(document.buffer.text()));
        let marks = Marks {
            problems: studio.checker.problems.within(document, &studio.workspace),
            executing: executing_range(studio, document),
            search: studio.layout.find_bar.then_some(&studio.search),
            has_focus: response.has_focus(),
        };
        paint::paint(ui, &geometry, &document.buffer, &marks);
        describe_to_system(&response, document, geometry.caret_rect(&document.buffer));
        popups::show_description(studio, &response, &geometry);
        popups::show_completions(studio, ui, &geometry)
    });
}

/// A place far out of sight comes to the middle, so that its surroundings show too.
fn reveal_caret(document: &mut Document, ui: &Ui, geometry: &Geometry, is_dragging: bool) {
    if std::mem::take(&mut document.buffer.should_reveal_caret) {
        let mut wanted = geometry.caret_rect(&document.buffer).expand2(vec2(3.0 * geometry.cell.x, 0.0));
        wanted.min.x -= geometry.gutter_width;
        let is_near = geometry.visible.y_range().expand(3.0 * geometry.cell.y).contains(wanted.center().y);
        if !is_near && !is_dragging {
            wanted = wanted.expand2(vec2(0.0, geometry.visible.height() * 0.4));
        }
        ui.scroll_to_rect_animation(wanted, None, ScrollAnimation::none());
        ui.ctx().request_repaint();
    }
}

/// The code that the halted program is at, in the inspected frame, if it is in `document`.
fn executing_range(studio: &Studio, document: &Document) -> Option<Range<usize>> {
    let session = studio.session.as_ref().filter(|session| session.phase == Phase::Halted)?;
    let frame = session.inspection.as_ref()?.current_frame()?;
    let is_here = frame.location.as_ref()?.file == studio.workspace.name_in(&session.program, document)?;
    (is_here && document.text().get(frame.range.clone()).is_some()).then(|| frame.range.clone())
}

/// For accessibility, and for input methods, which dead keys need too.
fn describe_to_system(response: &Response, document: &Document, caret: Rect) {
    response.widget_info(|| WidgetInfo::labeled(Role::MultilineTextInput, true, "Source"));
    response.ctx.accesskit_node_builder(response.id, |node| node.set_value(document.text()));
    if response.has_focus() {
        let area = IMEOutput {
            purpose: IMEPurpose::Normal,
            rect: caret,
            cursor_rect: caret,
            should_interrupt_composition: false,
        };
        response.ctx.output_mut(|output| output.ime = Some(area));
    }
}
