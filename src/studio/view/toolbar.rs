//! The toolbar: the most used commands, and the steps while debugging.

use eframe::egui::{Button, Color32, RichText, Ui};

use super::shortcuts;
use super::style::Palette;
use crate::studio::model::Command::{self, *};
use crate::studio::model::{Focus, Studio};

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    let Palette { keyword: blue, green, red, amber, .. } = *Palette::of(ui);
    let groups: &[&[(Command, &str, Color32)]] = if studio.is_editable() {
        &[
            &[(NewProject, "+", blue), (OpenProject, "▤", blue), (Save, "↧", blue)],
            &[(Undo, "↶", blue), (Redo, "↷", blue)],
            &[(Compile, "◆", blue), (Run, "▶", green), (Debug, "◉", amber), (Stop, "■", red)],
        ]
    } else {
        &[
            &[(Continue, "▶", green), (Pause, "▮▮", amber), (Stop, "■", red)],
            &[
                (StepOver, "↷", blue),
                (StepInto, "↓", blue),
                (StepOut, "↑", blue),
                (StepInstruction, "→", blue),
            ],
        ]
    };
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for &(command, icon, colour) in *group {
                let label = command.label().trim_end_matches('…');
                let button = Button::new((RichText::new(icon).monospace().size(17.0).color(colour), label));
                let response = ui.add_enabled(studio.allows(command), button.frame_when_inactive(false));
                let hint = format!("{label} ({})", shortcuts::spelling(command, ui.ctx()));
                if response.accessible_name(format!("{label} button")).on_hover_text(hint).clicked() {
                    studio.focus = Some(Focus::Editor);
                    studio.execute(command);
                }
            }
        }
    });
    ui.add_space(2.0);
}
