//! The keyboard shortcuts of the commands.

use eframe::egui::{Context, Event, Grid, Key, KeyboardShortcut, Modifiers, ScrollArea, Ui};

use crate::studio::model::Command::{self, *};
use crate::studio::model::Studio;

const PLAIN: Modifiers = Modifiers::NONE;
const SHIFT: Modifiers = Modifiers::SHIFT;
/// Cmd on a Mac.
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = CTRL.plus(SHIFT);

/// Commands may share a shortcut if they never apply together. A menu shows a command's first.
const SHORTCUTS: &[(Command, Modifiers, Key)] = &[
    (NewProject, CTRL_SHIFT, Key::N),
    (OpenProject, CTRL_SHIFT, Key::O),
    (OpenFile, CTRL, Key::O),
    (AddNewFile, CTRL, Key::N),
    (RenameFile, PLAIN, Key::F2),
    (Save, CTRL, Key::S),
    (SaveAll, CTRL_SHIFT, Key::S),
    (CloseTab, CTRL, Key::W),
    (NextTab, Modifiers::CTRL, Key::Tab),
    (PreviousTab, Modifiers::CTRL.plus(SHIFT), Key::Tab),
    (Exit, CTRL, Key::Q),
    (Undo, CTRL, Key::Z),
    (Redo, CTRL, Key::Y),
    (Redo, CTRL_SHIFT, Key::Z),
    (Cut, CTRL, Key::X),
    (Copy, CTRL, Key::C),
    (Paste, CTRL, Key::V),
    (SelectAll, CTRL, Key::A),
    (Find, CTRL, Key::F),
    (FindNext, PLAIN, Key::F3),
    (FindPrevious, SHIFT, Key::F3),
    (Replace, CTRL, Key::H),
    (GoToLine, CTRL, Key::G),
    (GoToDefinition, PLAIN, Key::F12),
    (Complete, Modifiers::CTRL, Key::Space),
    (Compile, PLAIN, Key::F6),
    (Run, CTRL, Key::F5),
    (Stop, SHIFT, Key::F5),
    (Debug, PLAIN, Key::F5),
    (Continue, PLAIN, Key::F5),
    (Pause, PLAIN, Key::F8),
    (ToggleBreakpoint, PLAIN, Key::F9),
    (StepOver, PLAIN, Key::F10),
    (StepInto, PLAIN, Key::F11),
    (StepOut, SHIFT, Key::F11),
    (StepInstruction, CTRL, Key::F11),
    (Reference, PLAIN, Key::F1),
];

/// Takes the pressed shortcuts out of the input.
pub fn take_pressed(studio: &Studio, ui: &Ui) -> Vec<Command> {
    let is_in_field = ui.ctx().text_edit_focused();
    let applies = |command| match command {
        // These arrive as clipboard events, at whatever has the keyboard.
        Cut | Copy | Paste => false,
        Undo | Redo | SelectAll if is_in_field => false,
        _ => studio.allows(command),
    };
    let mut commands = Vec::new();
    ui.input_mut(|input| {
        input.events.retain(|event| {
            let Event::Key { key, modifiers, pressed: true, .. } = event else { return true };
            let found = SHORTCUTS.iter().find(|(command, wanted_modifiers, wanted_key)| {
                key == wanted_key && modifiers.matches_exact(*wanted_modifiers) && applies(*command)
            });
            commands.extend(found.map(|(command, ..)| *command));
            found.is_none()
        });
    });
    commands
}

/// Empty for a command without a shortcut.
pub fn spelling(command: Command, context: &Context) -> String {
    let found = SHORTCUTS.iter().find(|(own, ..)| *own == command);
    found.map_or(String::new(), |&(_, modifiers, key)| {
        context.format_shortcut(&KeyboardShortcut::new(modifiers, key))
    })
}

pub fn show_table(ui: &mut Ui) {
    let mut commands: Vec<Command> = SHORTCUTS.iter().map(|(command, ..)| *command).collect();
    commands.dedup();
    ScrollArea::vertical().show(ui, |ui| {
        Grid::new("shortcuts").spacing([20.0, 0.0]).show(ui, |ui| {
            let height = commands.len().div_ceil(2);
            for row in 0..height {
                for &command in commands.iter().skip(row).step_by(height) {
                    ui.label(command.label().trim_end_matches('…'));
                    ui.weak(spelling(command, ui.ctx()));
                }
                ui.end_row();
            }
        });
    });
}
