//! What floats over the editor: the description under the pointer, and the list of completions.

use std::time::Duration;

use eframe::egui::{Align2, Area, Frame, Id, Order, Response, TextStyle, Ui};

use super::geometry::Geometry;
use crate::analysis::Diagnostic;
use crate::studio::model::{Focus, Studio};
use crate::studio::view::style::Palette;
use crate::studio::view::widgets::{coloured, row};

/// How long the pointer must rest on a name.
const REST: Duration = Duration::from_millis(400);
const LISTED_COMPLETIONS: usize = 8;

pub fn show_description(studio: &mut Studio, response: &Response, geometry: &Geometry) -> Option<()> {
    let position = response.hover_pos().filter(|&position| !geometry.gutter().contains(position))?;
    let (rested, since_click) = (response.ctx)
        .input(|input| (input.pointer.time_since_last_movement(), input.pointer.time_since_last_click()));
    if since_click <= rested {
        return None;
    } else if rested < REST.as_secs_f32() {
        response.ctx.request_repaint_after(REST);
        return None;
    }
    let document = studio.workspace.active()?;
    let text = document.buffer.text();
    let (line, offset) = (geometry.line_at(position.y, text), geometry.offset_at(position, text));
    let is_pointed_at =
        |range: &_| geometry.span(line, range, text).is_some_and(|rect| rect.contains(position));
    let problems: Vec<Diagnostic> = (studio.checker.problems.within(document, &studio.workspace).into_iter())
        .filter(|problem| problem.place.as_ref().is_some_and(|place| is_pointed_at(&place.range)))
        .cloned()
        .collect();
    let description = if is_pointed_at(&text.word_at(offset)) { studio.describe(offset) } else { None };
    (!problems.is_empty() || description.is_some()).then(|| {
        response.clone().on_hover_ui_at_pointer(|ui| {
            ui.set_max_width(ui.spacing().tooltip_width);
            for problem in &problems {
                ui.colored_label(
                    Palette::of(ui).severity(problem.severity),
                    format!("{} {}", problem.severity, problem.code),
                );
                ui.label(problem.full_text());
            }
            if let Some(description) = description {
                ui.monospace(&description.signature);
                description.documentation.iter().for_each(|documentation| drop(ui.label(documentation)));
            }
        });
    })
}

pub fn show_completions(studio: &mut Studio, ui: &Ui, geometry: &Geometry) -> Option<()> {
    let (assistant, document) = (&mut studio.assistant, studio.workspace.active_mut()?);
    let offers = assistant.offers(document);
    let (current, palette) = (offers.get(assistant.choice)?, Palette::of(ui));
    let caret = geometry.caret_rect(&document.buffer);
    let is_low = caret.bottom() > ui.ctx().content_rect().center().y;
    let (pivot, at) = if is_low {
        (Align2::LEFT_BOTTOM, caret.left_top())
    } else {
        (Align2::LEFT_TOP, caret.left_bottom())
    };
    let mut clicked = None;
    Area::new(Id::unique("completions")).order(Order::Foreground).pivot(pivot).fixed_pos(at).show(
        ui.ctx(),
        |ui| {
            Frame::popup(ui.style()).show(ui, |ui| {
                ui.set_width(420.0);
                ui.spacing_mut().item_spacing.y = 0.0;
                let first = (assistant.choice + 1).saturating_sub(LISTED_COMPLETIONS);
                for (index, offer) in offers.iter().enumerate().skip(first).take(LISTED_COMPLETIONS) {
                    let parts =
                        [(palette.text, &*offer.name), (palette.faint, "  "), (palette.faint, &offer.detail)];
                    if row(ui, index == assistant.choice, coloured(ui, TextStyle::Monospace, parts)).clicked()
                    {
                        clicked = Some(index);
                    }
                }
                if let Some(documentation) = &current.documentation {
                    ui.separator();
                    ui.weak(documentation);
                }
            });
        },
    );
    assistant.choice = clicked?;
    assistant.accept(document);
    studio.focus = Some(Focus::Editor);
    Some(())
}
