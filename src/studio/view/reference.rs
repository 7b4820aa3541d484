//! The window with the reference of the base library.

use eframe::egui::{CentralPanel, Context, Id, Label, Panel, RichText, ScrollArea, Ui, Window};

use super::style::Palette;
use super::widgets::{field, focus_field, row, takes_focus};
use crate::analysis::reference::{self, LibraryMember, LibraryType};
use crate::studio::model::{Focus, Studio};

/// What the reader has typed and chosen.
#[derive(Clone, Default)]
struct Reading {
    filter: String,
    type_name: String,
}

pub fn show(studio: &mut Studio, context: &Context) {
    let (id, mut is_open) = (Id::unique("reference"), studio.layout.reference);
    let window = Window::new("Library Reference").default_size([680.0, 440.0]).default_pos([260.0, 90.0]);
    window.collapsible(false).open(&mut is_open).show(context, |ui| {
        let mut reading: Reading = ui.data_mut(|data| data.get_temp(id)).unwrap_or_default();
        ui.horizontal(|ui| {
            ui.label("Search");
            let search = field(ui, "Search the library", &mut reading.filter, f32::INFINITY);
            if !ui.is_sizing_pass() && takes_focus(studio, ui, Focus::Reference) {
                focus_field(&search, &reading.filter);
            }
        });
        show_types(ui, &mut reading);
        ui.data_mut(|data| data.insert_temp(id, reading));
    });
    studio.layout.reference = is_open;
}

/// All the members if the name of the type matches `filter`, else those whose full names do.
fn matching<'a>(library_type: &'a LibraryType, filter: &str) -> Option<Vec<&'a LibraryMember>> {
    let matches = |name: &str| name.to_lowercase().contains(&filter.trim().to_lowercase());
    let is_wanted = |member: &&LibraryMember| matches(&format!("{}.{}", library_type.name, member.name));
    let members: Vec<_> = library_type.members.iter().filter(is_wanted).collect();
    (matches(&library_type.name) || !members.is_empty()).then_some(members)
}

fn show_types(ui: &mut Ui, reading: &mut Reading) {
    let found: Vec<_> =
        reference::types().iter().filter_map(|own| Some((own, matching(own, &reading.filter)?))).collect();
    let chosen = found.iter().position(|(own, _)| own.name == reading.type_name).unwrap_or(0);
    Panel::left("library types").default_size(170.0).show(ui, |ui| {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for (index, (own, _)) in found.iter().enumerate() {
                if row(ui, index == chosen, &own.name).clicked() {
                    reading.type_name.clone_from(&own.name);
                }
            }
        });
    });
    CentralPanel::default().show(ui, |ui| match found.get(chosen) {
        Some((own, members)) => {
            ScrollArea::vertical()
                .id_salt(&own.name)
                .auto_shrink(false)
                .show(ui, |ui| show_type(ui, own, members));
        }
        None => drop(ui.weak("The library has nothing of that name.")),
    });
}

fn show_type(ui: &mut Ui, library_type: &LibraryType, members: &[&LibraryMember]) {
    let code = |ui: &mut Ui, text: &str| {
        ui.add(Label::new(RichText::new(text).monospace().color(Palette::of(ui).keyword)).selectable(true));
    };
    ui.heading(format!("{}.{}", library_type.namespace, library_type.name));
    code(ui, &library_type.declaration);
    ui.label(&library_type.summary);
    for overloads in members.chunk_by(|first, second| first.summary == second.summary) {
        ui.add_space(10.0);
        overloads.iter().for_each(|member| code(ui, &member.signature));
        ui.label(&overloads[0].summary);
    }
}
