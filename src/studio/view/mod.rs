//! Draws the window from the model, and turns input into calls of the model.

mod browser;
mod console;
mod debugger;
mod dialogs;
mod editor;
mod error_list;
mod explorer;
mod find_bar;
mod menus;
mod reference;
mod shortcuts;
mod status_bar;
mod style;
mod tabs;
mod toolbar;
mod welcome;
mod widgets;

use std::time::Duration;

use eframe::egui::{CentralPanel, Context, Event, Frame, Panel, ThemePreference, Ui, ViewportCommand};

pub use style::install_style;

use super::model::{Effect, Intent, Studio, Theme, Tool, file_name};

/// Background work is polled at this pace, so no amount of output can crowd out the user's input.
const POLL_INTERVAL: Duration = Duration::from_millis(25);

/// Draws one frame.
pub fn show(studio: &mut Studio, ui: &mut Ui) {
    let context = ui.ctx().clone();
    if ui.input(|input| input.events.contains(&Event::WindowFocused(true))) {
        studio.refresh();
    }
    studio.update();
    let is_blocked = studio.is_asking();
    let commands = if is_blocked { Vec::new() } else { shortcuts::take_pressed(studio, ui) };
    show_panels(studio, ui);
    reference::show(studio, &context);
    dialogs::show(studio, &context);
    // Last, so that Save and Run see what was typed in the same frame.
    for command in commands {
        studio.execute(command);
        context.request_repaint();
    }
    if !is_blocked {
        ui.input(|input| input.raw.dropped_files.iter().for_each(|file| studio.open(file.path())));
    }
    studio.checker.update(&studio.workspace);
    update_window(studio, &context);
}

/// Turns the window's close button into the Exit command, which asks about unsaved edits.
pub fn guard_unsaved_work(studio: &mut Studio, context: &Context) {
    if context.input(|input| input.viewport().close_requested()) && !studio.may_close {
        studio.attempt(Intent::Exit);
        if !studio.may_close {
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            context.send_viewport_cmd(ViewportCommand::Minimized(false));
        }
    }
}

fn show_panels(studio: &mut Studio, ui: &mut Ui) {
    Panel::top("menus").show_separator_line(!studio.layout.toolbar).show(ui, |ui| menus::show(studio, ui));
    if studio.layout.toolbar {
        Panel::top("toolbar").show(ui, |ui| toolbar::show(studio, ui));
    }
    if studio.layout.status_bar {
        Panel::bottom("status bar").show(ui, |ui| status_bar::show(studio, ui));
    }
    if studio.workspace.project().is_none()
        && studio.workspace.documents.is_empty()
        && studio.session.is_none()
    {
        CentralPanel::default().show(ui, |ui| welcome::show(studio, ui));
        return;
    }
    if studio.layout.explorer {
        Panel::left("explorer")
            .default_size(170.0)
            .size_range(110.0..=400.0)
            .show(ui, |ui| explorer::show(studio, ui));
    }
    debugger::show_stacks(studio, ui);
    if studio.layout.tool.is_some() {
        let heights = 100.0..=(ui.available_height() - 100.0).max(100.0);
        Panel::bottom("tools")
            .resizable(true)
            .default_size(190.0)
            .size_range(heights)
            .show(ui, |ui| show_tools(studio, ui));
    }
    debugger::show_listing(studio, ui);
    CentralPanel::default().frame(Frame::new().fill(ui.visuals().extreme_bg_color)).show(ui, |ui| {
        if studio.workspace.documents.is_empty() {
            ui.centered_and_justified(|ui| ui.weak("Open a file from the Project Explorer."));
            return;
        }
        Panel::top("tabs").show(ui, |ui| tabs::show(studio, ui));
        if studio.layout.find_bar {
            Panel::top("find bar").show(ui, |ui| find_bar::show(studio, ui));
        }
        editor::show(studio, ui);
    });
}

fn show_tools(studio: &mut Studio, ui: &mut Ui) {
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        let errors = studio.checker.problems.errors();
        let title = if errors > 0 { format!("Error List ({errors})") } else { "Error List".into() };
        ui.selectable_value(&mut studio.layout.tool, Some(Tool::ErrorList), title);
        ui.selectable_value(&mut studio.layout.tool, Some(Tool::Console), "Console Window");
        widgets::at_right(ui, |ui| match studio.layout.tool {
            Some(Tool::Console) => console::show_buttons(studio, ui),
            _ => error_list::show_counts(studio, ui),
        });
    });
    match studio.layout.tool {
        Some(Tool::Console) => console::show(studio, ui),
        _ => error_list::show(studio, ui),
    }
}

fn update_window(studio: &mut Studio, context: &Context) {
    for effect in studio.effects.drain(..) {
        match effect {
            Effect::Copy(text) => context.copy_text(text),
            Effect::Paste => context.send_viewport_cmd(ViewportCommand::RequestPaste),
            Effect::Close => context.send_viewport_cmd(ViewportCommand::Close),
        }
    }
    context.set_theme(match studio.preferences.theme {
        Theme::System => ThemePreference::System,
        Theme::Light => ThemePreference::Light,
        Theme::Dark => ThemePreference::Dark,
    });
    let program =
        studio.workspace.program().map_or(String::new(), |program| file_name(&program.path) + " - ");
    let title = program + super::NAME;
    if widgets::has_changed(context, "title", &title) {
        context.send_viewport_cmd(ViewportCommand::Title(title));
    }
    if studio.is_busy() {
        context.request_repaint_after(POLL_INTERVAL);
    }
}
