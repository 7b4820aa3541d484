//! The bar for finding and replacing.

use eframe::egui::{Button, Key, Label, Ui};

use super::widgets::{field, focus_field, is_entered, takes_focus};
use crate::studio::model::{Focus, Studio, counted};
use crate::studio::text::Search;

const LABEL_SIZE: [f32; 2] = [32.0, 22.0];
const FIELD_WIDTH: f32 = 200.0;

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    ui.horizontal_wrapped(|ui| show_finding(studio, ui));
    if studio.layout.replace_bar && studio.is_editable() {
        ui.horizontal_wrapped(|ui| show_replacing(studio, ui));
    }
}

fn close(studio: &mut Studio) {
    (studio.layout.find_bar, studio.focus) = (false, Some(Focus::Editor));
}

fn show_finding(studio: &mut Studio, ui: &mut Ui) {
    ui.add_sized(LABEL_SIZE, Label::new("Find"));
    let query = field(ui, "Text to find", &mut studio.search.query, FIELD_WIDTH);
    if takes_focus(studio, ui, Focus::Search) {
        focus_field(&query, &studio.search.query);
    }
    if query.changed() {
        studio.find(|search, buffer| search.select_from(buffer, buffer.selection().range().start));
    }
    let (is_entered, is_backwards) = (is_entered(&query), ui.input(|input| input.modifiers.shift));
    if ui.button("Next").clicked() || is_entered && !is_backwards {
        studio.find(Search::select_next);
    }
    if ui.button("Previous").clicked() || is_entered && is_backwards {
        studio.find(Search::select_previous);
    }
    ui.checkbox(&mut studio.search.matches_case, "Match case");
    let cross = ui.add(Button::new("×").frame_when_inactive(false)).accessible_name("Close the find bar");
    if cross.clicked() || query.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
        close(studio);
    }
    if let Some(document) = studio.workspace.active().filter(|_| !studio.search.query.is_empty()) {
        ui.weak(counted(studio.search.matches(document.text()).count(), "result"));
    }
}

fn show_replacing(studio: &mut Studio, ui: &mut Ui) {
    ui.add_sized(LABEL_SIZE, Label::new("With"));
    let replacement = field(ui, "Replacement", &mut studio.search.replacement, FIELD_WIDTH);
    if ui.button("Replace").clicked() || is_entered(&replacement) {
        studio.find(Search::replace_one);
    }
    if ui.button("Replace All").clicked() {
        let mut count = 0;
        studio.find(|search, buffer| count = search.replace_all(buffer));
        studio.status = format!("Made {}", counted(count, "replacement"));
    }
    if replacement.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
        close(studio);
    }
}
