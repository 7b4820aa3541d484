//! The main menu.

use eframe::egui::{Button, MenuBar, TextWrapMode, Ui, gui_zoom};

use super::shortcuts;
use crate::studio::model::Command::{self, *};
use crate::studio::model::{Focus, Studio, Theme, file_name};

/// A title, the groups of commands, and what follows them.
type Menu = (&'static str, &'static [&'static [Command]], Option<fn(&mut Studio, &mut Ui)>);

const MENUS: &[Menu] = &[
    (
        "File",
        &[&[NewProject, OpenProject, OpenFile], &[Save, SaveAs, SaveAll], &[CloseProject]],
        Some(file_items),
    ),
    (
        "Edit",
        &[
            &[Undo, Redo],
            &[Cut, Copy, Paste, SelectAll],
            &[Find, FindNext, FindPrevious, Replace],
            &[GoToLine, GoToDefinition, Complete],
        ],
        None,
    ),
    ("View", &[&[ShowExplorer, ShowErrorList, ShowConsole], &[ShowToolbar, ShowStatusBar]], Some(view_items)),
    ("Project", &[&[AddNewFile, AddExistingFile], &[RenameFile, RemoveFile], &[Settings]], None),
    ("Compile", &[&[Compile, Run, Stop]], None),
    (
        "Debug",
        &[
            &[Debug, Continue, Pause, Stop],
            &[StepOver, StepInto, StepOut, StepInstruction],
            &[ToggleBreakpoint, ClearBreakpoints],
        ],
        None,
    ),
    (
        "Windows",
        &[&[NextTab, PreviousTab], &[CloseTab, CloseOtherTabs, CloseAllTabs], &[ResetLayout]],
        Some(document_items),
    ),
    ("Help", &[&[Reference, Shortcuts], &[About]], None),
];

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 6.0;
        for (title, groups, further_items) in MENUS {
            let menu = ui.menu_button(*title, |ui| {
                ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
                ui.set_min_width(220.0);
                for (index, group) in groups.iter().enumerate() {
                    if index > 0 {
                        ui.separator();
                    }
                    group.iter().for_each(|&command| item(studio, ui, command));
                }
                further_items.iter().for_each(|show| show(studio, ui));
            });
            if menu.response.accessible_name(format!("{title} menu")).clicked() {
                studio.focus = Some(Focus::Editor);
            }
        }
    });
}

pub fn item(studio: &mut Studio, ui: &mut Ui, command: Command) {
    let response = match studio.is_ticked(command) {
        Some(mut is_ticked) => ui.checkbox(&mut is_ticked, command.label()),
        None => {
            let button = Button::new(command.label()).shortcut_text(shortcuts::spelling(command, ui.ctx()));
            ui.add_enabled(studio.allows(command), button)
        }
    };
    if response.accessible_name(command.label()).clicked() {
        studio.execute(command);
    }
}

fn file_items(studio: &mut Studio, ui: &mut Ui) {
    ui.add_enabled_ui(!studio.preferences.recent_projects.is_empty(), |ui| {
        ui.menu_button("Recent Projects", |ui| recent_projects(studio, ui));
    });
    ui.separator();
    item(studio, ui, Exit);
}

pub fn recent_projects(studio: &mut Studio, ui: &mut Ui) {
    for path in studio.preferences.recent_projects.clone() {
        if ui.button(file_name(&path)).on_hover_text(path.display().to_string()).clicked() {
            studio.open(&path);
        }
    }
}

fn view_items(studio: &mut Studio, ui: &mut Ui) {
    ui.separator();
    for (theme, label) in
        [(Theme::System, "System Theme"), (Theme::Light, "Light Theme"), (Theme::Dark, "Dark Theme")]
    {
        if ui.radio(studio.preferences.theme == theme, label).clicked() {
            studio.preferences.set_theme(theme);
        }
    }
    ui.separator();
    gui_zoom::zoom_menu_buttons(ui);
}

fn document_items(studio: &mut Studio, ui: &mut Ui) {
    for (index, path) in studio.workspace.paths().iter().enumerate() {
        if index == 0 {
            ui.separator();
        }
        if ui.radio(index == studio.workspace.active_index, file_name(path)).clicked() {
            studio.show_file(path);
        }
    }
}
