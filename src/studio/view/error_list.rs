//! The Error List.

use eframe::egui::{ScrollArea, TextStyle, Ui};

use super::style::Palette;
use super::widgets::{coloured, row};
use crate::studio::model::{Studio, counted};

pub fn show_counts(studio: &Studio, ui: &mut Ui) {
    let (problems, palette) = (&studio.checker.problems, Palette::of(ui));
    for (count, noun, colour) in
        [(problems.warnings(), "warning", palette.amber), (problems.errors(), "error", palette.red)]
    {
        ui.colored_label(if count > 0 { colour } else { palette.faint }, counted(count, noun));
    }
}

pub fn show(studio: &mut Studio, ui: &mut Ui) {
    let (problems, palette) = (&studio.checker.problems, Palette::of(ui));
    let mut chosen = None;
    ScrollArea::vertical().id_salt("errors").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        if let Some(obstacle) = &problems.obstacle {
            ui.colored_label(palette.red, obstacle);
        }
        for diagnostic in &problems.diagnostics {
            let kind = format!("● {} {}   ", diagnostic.severity, diagnostic.code);
            let place = (diagnostic.place.as_ref())
                .map_or(String::new(), |place| format!("{}({},{})   ", place.file, place.line, place.column));
            let help = diagnostic.help.as_ref().map_or(String::new(), |help| format!("   {help}"));
            let parts = [
                (palette.severity(diagnostic.severity), &*kind),
                (palette.faint, &place),
                (palette.text, &diagnostic.message),
                (palette.faint, &help),
            ];
            let item =
                row(ui, false, coloured(ui, TextStyle::Body, parts)).on_hover_text(diagnostic.full_text());
            // A click that no pointer made comes from the keyboard.
            if item.double_clicked()
                || item.triple_clicked()
                || item.clicked() && item.interact_pointer_pos().is_none()
            {
                chosen = diagnostic.place.clone();
            }
        }
    });
    if let Some((path, place)) = chosen.map(|place| (problems.program.folder().join(&place.file), place))
        && let Some(buffer) = studio.show_file(&path)
    {
        buffer.select(place.range.end, place.range.start);
    }
}
