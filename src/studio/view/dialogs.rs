//! The modal dialogs.

use eframe::egui::{Button, Context, Id, Key, Modal, Modifiers, Response, Ui, vec2};

use super::widgets::{at_right, field, focus_field, is_entered};
use super::{browser, shortcuts};
use crate::studio::NAME;
use crate::studio::model::{Concern, Dialog, Focus, Purpose, Question, Studio, file_name};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    Confirm,
    Discard,
    Cancel,
}

pub fn show(studio: &mut Studio, context: &Context) {
    if let Some(alert) = &studio.alert {
        let answer = show_modal(context, "That did not work", &[("OK", Answer::Cancel)], |ui| {
            ui.label(alert);
            ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Enter))
        });
        if answer.is_some() {
            (studio.alert, studio.focus) = (None, Some(Focus::Editor));
        }
        return;
    }
    let Some(mut dialog) = studio.dialog.take() else { return };
    let (title, action) = wording(&dialog);
    let buttons: &[_] = match dialog {
        Dialog::Unsaved { .. } => {
            &[(action, Answer::Confirm), ("Don't Save", Answer::Discard), ("Cancel", Answer::Cancel)]
        }
        Dialog::Shortcuts | Dialog::About => &[(action, Answer::Cancel)],
        _ => &[(action, Answer::Confirm), ("Cancel", Answer::Cancel)],
    };
    let Some(answer) = show_modal(context, title, buttons, |ui| show_body(ui, &mut dialog)) else {
        return studio.dialog = Some(dialog);
    };
    studio.focus = Some(Focus::Editor);
    match (answer, dialog) {
        (Answer::Confirm, dialog) => studio.confirm(dialog),
        (Answer::Discard, Dialog::Unsaved { intent, .. }) => studio.carry_out(intent),
        _ => {}
    }
}

/// The title, and the label of the main button.
fn wording(dialog: &Dialog) -> (&'static str, &'static str) {
    match dialog {
        Dialog::Browse(browser) => match browser.purpose {
            Purpose::NewProject(_) => ("New project", "Create"),
            Purpose::OpenProject => ("Open a project", "Open"),
            Purpose::OpenFile => ("Open a file", "Open"),
            Purpose::AddFile => ("Add a file to the project", "Add"),
            Purpose::SaveAs => ("Save as", "Save"),
        },
        Dialog::Ask { question: Question::NewFile, .. } => ("Add a new file", "Add"),
        Dialog::Ask { question: Question::Rename(_), .. } => ("Rename the file", "Rename"),
        Dialog::Ask { question: Question::Line, .. } => ("Go to line", "Go"),
        Dialog::Settings { .. } => ("Project settings", "Apply"),
        Dialog::Unsaved { .. } => ("Save your changes?", "Save"),
        Dialog::Consent { concern: Concern::ChangedOnDisk, .. } => {
            ("The file has changed on the disk", "Overwrite")
        }
        Dialog::Consent { concern: Concern::Unencodable, .. } => ("Change the encoding?", "Save as UTF-8"),
        Dialog::Consent { concern: Concern::Undecodable, .. } => ("The file was damaged", "Save Anyway"),
        Dialog::Overwrite { .. } => ("Replace the file?", "Overwrite"),
        Dialog::Shortcuts => ("Keyboard shortcuts", "Close"),
        Dialog::About => (NAME, "Close"),
    }
}

/// `body` tells whether the user confirmed without a button.
fn show_modal(
    context: &Context,
    title: &str,
    buttons: &[(&str, Answer)],
    body: impl FnOnce(&mut Ui) -> bool,
) -> Option<Answer> {
    let modal = Modal::new(Id::unique(title)).show(context, |ui| {
        ui.set_width(500.0);
        ui.spacing_mut().item_spacing.y = 8.0;
        ui.heading(title);
        let mut answer = body(ui).then_some(Answer::Confirm);
        ui.horizontal(|ui| {
            at_right(ui, |ui| {
                for (index, &(label, meaning)) in buttons.iter().enumerate().rev() {
                    if ui.add(Button::new(label).selected(index == 0).min_size(vec2(0.0, 26.0))).clicked() {
                        answer = Some(meaning);
                    }
                }
            });
        });
        answer
    });
    let is_escaped = context.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
    let answer = modal.inner.or(is_escaped.then_some(Answer::Cancel));
    answer.inspect(|_| context.request_repaint())
}

/// Gives the dialog's first field the keyboard whenever nothing has it, and tells whether Enter was pressed there.
fn lead_with(field: &Response, text: &str) -> bool {
    let is_entered = is_entered(field);
    if field.ctx.memory(|memory| memory.focused().is_none()) {
        focus_field(field, text);
    }
    is_entered
}

fn show_body(ui: &mut Ui, dialog: &mut Dialog) -> bool {
    let text = match dialog {
        Dialog::Browse(browser) => {
            let (name, is_chosen) = browser::show(ui, browser);
            return lead_with(&name, &browser.name) || is_chosen;
        }
        Dialog::Ask { answer, .. } => return lead_with(&field(ui, "Answer", answer, f32::INFINITY), answer),
        Dialog::Settings { arguments, main_class, strict } => {
            ui.label("Arguments for the program (double quotes keep words together)");
            let first = field(ui, "Arguments", arguments, f32::INFINITY);
            ui.label("Class whose Main starts the program (needed only if there are several)");
            let second = field(ui, "Main class", main_class, f32::INFINITY);
            ui.checkbox(strict, "Strict: accept only the syntax of the thesis");
            return is_entered(&second) || lead_with(&first, arguments);
        }
        Dialog::Shortcuts => {
            shortcuts::show_table(ui);
            return false;
        }
        Dialog::Unsaved { files, .. } => {
            let names: Vec<String> = files.iter().map(|path| file_name(path)).collect();
            format!("There are unsaved changes in {}.", names.join(", "))
        }
        Dialog::Consent { concern, saving } => {
            let name = file_name(&saving.files[0].0);
            match concern {
                Concern::ChangedOnDisk => {
                    format!("Another program has changed {name}. Saving would undo those changes.")
                }
                Concern::Unencodable => {
                    format!("The encoding of {name} lacks some of the characters that you have typed.")
                }
                Concern::Undecodable => {
                    format!(
                        "Some bytes of {name} were not valid text. Saving replaces each with the mark U+FFFD."
                    )
                }
            }
        }
        Dialog::Overwrite { target, .. } => format!("'{}' already exists.", target.display()),
        Dialog::About => format!("Version {}\n{}.", env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_DESCRIPTION")),
    };
    ui.label(text);
    // Enter answers only where the main button loses nothing.
    matches!(dialog, Dialog::Unsaved { .. } | Dialog::About)
        && ui.memory(|memory| memory.focused().is_none())
        && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Enter))
}
