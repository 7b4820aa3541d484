//! The Project Explorer.

use eframe::egui::{RichText, ScrollArea, Ui};

use super::style::Palette;
use super::widgets::{caption, row};
use crate::studio::model::{Command, Studio};

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    caption(ui, "Project Explorer");
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let Some(project) = studio.workspace.project().cloned() else {
            ui.label("No project is open, so each file is a program of its own.");
            return;
        };
        let title = project.path.file_stem().unwrap_or_default().to_string_lossy();
        row(ui, false, RichText::new(title).strong())
            .on_hover_text(project.path.display().to_string())
            .context_menu(|ui| {
                for command in [Command::AddNewFile, Command::AddExistingFile, Command::Settings] {
                    if ui.button(command.label()).clicked() {
                        studio.execute(command);
                    }
                }
            });
        ui.indent("files", |ui| {
            for (file, path) in project.files.iter().zip(studio.workspace.members().to_vec()) {
                let is_active = studio.workspace.active().is_some_and(|document| document.path == path);
                let has_errors = studio.checker.problems.has_error_in(file);
                let label =
                    if has_errors { RichText::new(file).color(Palette::of(ui).red) } else { file.into() };
                let item = row(ui, is_active, label);
                if item.clicked() {
                    studio.show_file(&path);
                }
                item.context_menu(|ui| show_file_menu(studio, ui, file));
            }
        });
        ui.add_space(6.0);
        ui.add_enabled_ui(studio.allows(Command::AddNewFile), |ui| {
            if row(ui, false, RichText::new("+ Add a file").weak()).clicked() {
                studio.execute(Command::AddNewFile);
            }
        });
    });
}

fn show_file_menu(studio: &mut Studio, ui: &mut Ui, file: &str) {
    if !studio.is_editable() {
        ui.disable();
    }
    if ui.button(Command::RenameFile.label()).clicked() {
        studio.ask_new_name(file);
    }
    if ui.button(Command::RemoveFile.label()).clicked() {
        studio.remove_file(file);
    }
}
