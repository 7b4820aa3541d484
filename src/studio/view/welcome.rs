//! The page shown while nothing is open.

use eframe::egui::{Button, RichText, Ui, vec2};

use super::menus;
use crate::studio::model::{Command, Studio};

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    ui.vertical_centered(|ui| {
        ui.spacing_mut().item_spacing.y = 8.0;
        ui.add_space(ui.available_height() / 6.0);
        ui.label(RichText::new(crate::studio::NAME).size(34.0));
        ui.weak("Write a program, run it, and watch the machine take each step.");
        ui.add_space(16.0);
        for command in [Command::NewProject, Command::OpenProject, Command::OpenFile, Command::Reference] {
            if ui.add_sized(vec2(220.0, 32.0), Button::new(command.label())).clicked() {
                studio.execute(command);
            }
        }
        if !studio.preferences.recent_projects.is_empty() {
            ui.add_space(16.0);
            ui.weak("Recent projects");
            menus::recent_projects(studio, ui);
        }
    });
}
