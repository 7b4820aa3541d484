//! Small pieces that several parts of the window use.

use std::hash::Hash;

use eframe::egui::text::{CCursor, CCursorRange, LayoutJob};
use eframe::egui::{
    Align, Button, Color32, Context, Id, Key, Layout, Popup, Response, TextEdit, TextFormat, TextStyle, Ui,
    WidgetText, vec2,
};

use crate::studio::model::{Focus, Studio};

pub fn at_right<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    ui.with_layout(Layout::right_to_left(Align::Center), contents).inner
}

pub fn caption(ui: &mut Ui, text: &str) {
    ui.add_space(6.0);
    ui.weak(text);
    ui.add_space(2.0);
}

/// One line of text in several colours.
pub fn coloured<'a>(
    ui: &Ui,
    style: TextStyle,
    parts: impl IntoIterator<Item = (Color32, &'a str)>,
) -> LayoutJob {
    let mut job = LayoutJob::default();
    for (colour, text) in parts {
        job.append(text, 0.0, TextFormat::simple(style.resolve(ui.style()), colour));
    }
    job
}

/// A line of a list, as wide as the list.
pub fn row(ui: &mut Ui, is_selected: bool, text: impl Into<WidgetText>) -> Response {
    let size = vec2(ui.available_width(), ui.spacing().interact_size.y);
    ui.add(Button::selectable(is_selected, ()).left_text(text.into()).truncate().min_size(size))
}

/// A one-line field for typing.
pub fn field(ui: &mut Ui, name: &str, text: &mut String, width: f32) -> Response {
    ui.add(TextEdit::singleline(text).id_salt(name).desired_width(width).margin(vec2(6.0, 3.0)))
        .accessible_name(name)
}

/// Gives a field the keyboard with its text selected, so that typing replaces it.
pub fn focus_field(field: &Response, text: &str) {
    field.request_focus();
    let mut state = TextEdit::load_state(&field.ctx, field.id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::end_of_str(text))));
    state.store(&field.ctx, field.id);
}

/// Whether Enter was pressed in `field`, which then keeps the keyboard.
pub fn is_entered(field: &Response) -> bool {
    let is_entered = field.lost_focus() && field.ctx.input(|input| input.key_pressed(Key::Enter));
    if is_entered {
        field.request_focus();
    }
    is_entered
}

/// Whether the model has sent the keyboard to `place`, and it can go there now.
pub fn takes_focus(studio: &mut Studio, ui: &Ui, place: Focus) -> bool {
    if studio.focus != Some(place) || studio.is_asking() || Popup::is_any_open(ui.ctx()) {
        return false;
    }
    // egui would take the keyboard away again for a click elsewhere, or for the last frame's dialog.
    let is_too_early = ui.input(|input| input.pointer.any_click() || input.pointer.any_pressed())
        || ui.memory(|memory| memory.top_modal_layer().is_some());
    ui.ctx().request_repaint();
    studio.focus.take_if(|_| !is_too_early).is_some()
}

/// Whether `value` differs from the one given with `key` the last time.
pub fn has_changed(context: &Context, key: &str, value: impl Hash + std::fmt::Debug) -> bool {
    let (key, digest) = (Id::unique(key), Id::unique(value));
    context.data_mut(|data| data.get_temp_mut_or(key, None).replace(digest)) != Some(digest)
}
