//! The body of the file dialog.

use std::path::{Path, PathBuf};

use eframe::egui::{Button, Frame, Label, Response, ScrollArea, Ui};

use super::style::Palette;
use super::widgets::{field, row};
use crate::lang::LANGUAGES;
use crate::studio::model::{Browser, Purpose};

/// Gives the field of the name, and whether a file was double-clicked.
pub fn show(ui: &mut Ui, browser: &mut Browser) -> (Response, bool) {
    let mut entered = None;
    ui.horizontal(|ui| {
        if ui.add_enabled(browser.folder.parent().is_some(), Button::new("↑ Up")).clicked() {
            entered = browser.folder.parent().map(Path::to_owned);
        }
        if ui.button("Home").clicked() {
            entered = dirs::home_dir();
        }
        ui.add(Label::new(browser.folder.display().to_string()).truncate());
    });
    let frame = Frame::new().fill(Palette::of(ui).paper).inner_margin(4);
    let is_chosen = frame.show(ui, |ui| show_entries(ui, browser, &mut entered)).inner;
    if let Some(folder) = entered {
        browser.enter(&folder);
    }
    if let Purpose::NewProject(language) = &mut browser.purpose {
        ui.horizontal(|ui| {
            ui.label("Language");
            for (index, front_end) in LANGUAGES.iter().enumerate() {
                ui.radio_value(language, index, front_end.name());
            }
        });
        ui.weak("The project gets a new folder of its name here.");
    }
    let name = ui.horizontal(|ui| {
        ui.label("Name");
        field(ui, "Name or path", &mut browser.name, f32::INFINITY)
    });
    (name.inner, is_chosen)
}

fn show_entries(ui: &mut Ui, browser: &mut Browser, entered: &mut Option<PathBuf>) -> bool {
    let entries = browser.entries.as_deref().unwrap_or_default();
    let mut is_chosen = false;
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = ScrollArea::vertical().id_salt(&browser.folder).auto_shrink(false);
    area.min_scrolled_height(220.0).max_height(220.0).show_rows(
        ui,
        ui.spacing().interact_size.y,
        entries.len(),
        |ui, rows| {
            if let Err(error) = &browser.entries {
                ui.colored_label(Palette::of(ui).red, error);
            }
            for entry in &entries[rows] {
                let label = if entry.is_folder { format!("▸ {}/", entry.name) } else { entry.name.clone() };
                let item = row(ui, entry.name == browser.name, label);
                // The second half of a double click must not act on the folder that the first half entered.
                if entry.is_folder && item.clicked() && !item.double_clicked() {
                    *entered = Some(entry.name.clone().into());
                } else if !entry.is_folder && item.clicked() {
                    is_chosen =
                        browser.name == entry.name && (item.double_clicked() || item.triple_clicked());
                    browser.name.clone_from(&entry.name);
                }
            }
        },
    );
    is_chosen
}
