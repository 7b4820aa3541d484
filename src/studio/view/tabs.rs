//! The tabs of the open documents.

use eframe::egui::{Button, ScrollArea, Ui};

use super::widgets::has_changed;
use crate::studio::model::{Intent, Studio};

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    let (mut chosen, mut closed) = (None, None);
    let workspace = &studio.workspace;
    let has_switched = has_changed(ui.ctx(), "active tab", workspace.active().map(|document| &document.path));
    ui.add_space(2.0);
    ScrollArea::horizontal().show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for (index, document) in workspace.documents.iter().enumerate() {
                let (name, is_active) = (document.name(), index == workspace.active_index);
                let title = format!("{name}{}", if document.is_modified() { " •" } else { "" });
                let tab = ui.selectable_label(is_active, &title).accessible_name(format!("Tab {title}"));
                let tab = tab.on_hover_text(document.path.display().to_string());
                let cross = ui
                    .add(Button::new("×").frame_when_inactive(false))
                    .accessible_name(format!("Close {name}"));
                if is_active && has_switched {
                    tab.scroll_to_me(None);
                }
                if cross.clicked() || tab.middle_clicked() {
                    closed = Some(document.path.clone());
                } else if tab.clicked() {
                    chosen = Some(document.path.clone());
                }
                ui.add_space(6.0);
            }
        });
    });
    if let Some(path) = chosen {
        studio.show_file(&path);
    }
    if let Some(path) = closed {
        studio.attempt(Intent::CloseDocuments(vec![path]));
    }
}
