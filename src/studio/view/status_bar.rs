//! The status bar: what Studio is doing, and where the caret is.

use eframe::egui::{Align, Label, Layout, Ui};

use super::widgets::at_right;
use crate::lang;
use crate::studio::model::Studio;

pub fn show(studio: &Studio, ui: &mut Ui) {
    ui.horizontal(|ui| {
        at_right(ui, |ui| {
            if let Some(document) = studio.workspace.active() {
                let (buffer, encoding) = (&document.buffer, document.encoding());
                let line_ending = buffer.text().line_ending().replace('\r', "CR").replace('\n', "LF");
                let facts = [
                    lang::of_file(document.name()).name().into(),
                    format!(
                        "{}{}",
                        encoding.encoding.name(),
                        if encoding.has_bom { " with BOM" } else { "" }
                    ),
                    line_ending,
                    format!("Ln {}, Col {}", buffer.caret_line(), buffer.text().column_of(buffer.caret())),
                ];
                for fact in facts
                    .into_iter()
                    .chain((!studio.is_editable()).then(|| "Read-only while debugging".into()))
                {
                    ui.weak(fact);
                    ui.add_space(10.0);
                }
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(&studio.status).truncate())
            });
        });
    });
}
