//! The Console Window.

use eframe::egui::{Button, Frame, Key, Label, Margin, Modifiers, Panel, ScrollArea, TextStyle, Ui};

use super::style::Palette;
use super::widgets::{at_right, coloured, field, is_entered, takes_focus};
use crate::studio::model::{Focus, Studio, counted};
use crate::studio::run::{Line, Voice};

pub fn show_buttons(studio: &mut Studio, ui: &mut Ui) {
    if ui.button("Clear").clicked() {
        studio.console.with_transcript(|transcript| *transcript = Default::default());
    }
    if ui.button("Copy All").clicked() {
        ui.ctx().copy_text(studio.console.with_transcript(|transcript| transcript.text()));
    }
    if let Some((_, place)) = &studio.failure
        && ui.button(format!("Go to {place}")).clicked()
    {
        studio.show_failure();
    }
    let dropped = studio.console.with_transcript(|transcript| transcript.dropped);
    if dropped > 0 {
        ui.weak(format!("{} not kept", counted(dropped, "earlier line")));
    }
}

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    Panel::bottom("input")
        .frame(Frame::new().inner_margin(Margin::symmetric(0, 4)))
        .show_separator_line(false)
        .show(ui, |ui| {
            let is_open = studio.session.is_some() && studio.console.accepts_input();
            ui.add_enabled_ui(is_open, |ui| ui.horizontal(|ui| show_input(studio, ui)));
        });
    let height = ui.text_style_height(&TextStyle::Monospace);
    let count = studio.console.with_transcript(|transcript| transcript.lines.len());
    Frame::new().fill(Palette::of(ui).paper).inner_margin(6).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        // Each run has an area of its own, which starts out following the end.
        let area = ScrollArea::both().id_salt(studio.run_count).auto_shrink(false).stick_to_bottom(true);
        area.min_scrolled_height(0.0).show_rows(ui, height, count, |ui, rows| {
            let lines: Vec<Line> = (studio.console).with_transcript(|transcript| {
                rows.filter_map(|row| transcript.lines.get(row).cloned()).collect()
            });
            lines.iter().for_each(|line| show_line(ui, line));
        });
    });
}

fn show_line(ui: &mut Ui, line: &Line) {
    let palette = Palette::of(ui);
    let colour = |voice: &Voice| match voice {
        Voice::Output => palette.text,
        Voice::Error => palette.red,
        Voice::Input => palette.keyword,
        Voice::Studio => palette.faint,
    };
    let pieces = line.pieces.iter().map(|(voice, text)| (colour(voice), text.as_str()));
    // The empty piece gives an empty line its height.
    let text = coloured(ui, TextStyle::Monospace, pieces.chain([(palette.text, "")]));
    ui.add(Label::new(text).extend().selectable(true));
}

fn show_input(studio: &mut Studio, ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.colored_label(if studio.console.awaits_input() { palette.green } else { palette.faint }, "Input ▸");
    at_right(ui, |ui| {
        let end =
            ui.add(Button::new("End of Input")).on_hover_text("From now on, ReadLine gives null (Ctrl+D)");
        let input = field(ui, "Program input", &mut studio.console_input, f32::INFINITY);
        if ui.is_enabled() && takes_focus(studio, ui, Focus::Console) {
            input.request_focus();
        }
        if is_entered(&input) {
            studio.send_input();
        }
        if end.clicked()
            || input.has_focus() && ui.input_mut(|input| input.consume_key(Modifiers::CTRL, Key::D))
        {
            studio.end_input();
        }
    });
}
