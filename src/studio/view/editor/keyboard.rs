//! Turns keys, typed text and clipboard events into edits.

use eframe::egui::{Event, ImeEvent, Key, Modifiers, Ui};

use super::geometry::LINE_HEIGHT;
use crate::studio::model::{Command, Studio};
use crate::studio::text::{Buffer, Motion};

pub fn handle(studio: &mut Studio, ui: &Ui) {
    let page = ((ui.available_height() / LINE_HEIGHT) as isize - 1).max(1);
    for event in ui.input(|input| input.events.clone()) {
        match event {
            Event::Copy => studio.execute(Command::Copy),
            Event::Cut => studio.execute(Command::Cut),
            Event::Paste(text) => change(studio, |buffer| buffer.paste(&text)),
            Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) if !text.is_empty() => {
                change(studio, |buffer| buffer.type_text(&text));
                studio.assistant.choice = 0;
                if text == "." {
                    studio.execute(Command::Complete);
                }
            }
            Event::Key { key, modifiers, pressed: true, .. } if steer_completions(studio, key).is_none() => {
                press(studio, key, modifiers, page);
            }
            _ => {}
        }
    }
}

fn change(studio: &mut Studio, action: impl FnOnce(&mut Buffer)) {
    if !studio.is_editable() {
        studio.status = "Stop debugging to edit the program".into();
    } else if let Some(document) = studio.workspace.active_mut() {
        action(&mut document.buffer);
    }
}

/// Gives none if the key is not for the list of completions.
fn steer_completions(studio: &mut Studio, key: Key) -> Option<()> {
    let (assistant, document) = (&mut studio.assistant, studio.workspace.active_mut()?);
    let count = Some(assistant.offers(document).len()).filter(|&count| count > 0)?;
    match key {
        Key::ArrowDown => assistant.choice = (assistant.choice + 1) % count,
        Key::ArrowUp => assistant.choice = (assistant.choice + count - 1) % count,
        Key::Enter | Key::Tab => assistant.accept(document),
        Key::Escape => assistant.dismiss(),
        _ => return None,
    }
    Some(())
}

fn press(studio: &mut Studio, key: Key, modifiers: Modifiers, page: isize) {
    let by_word = modifiers.ctrl || modifiers.alt;
    let (left, right) =
        if by_word { (Motion::WordLeft, Motion::WordRight) } else { (Motion::Left, Motion::Right) };
    let motion = match key {
        Key::ArrowLeft if modifiers.mac_cmd => Motion::LineStart,
        Key::ArrowRight if modifiers.mac_cmd => Motion::LineEnd,
        Key::ArrowLeft => left,
        Key::ArrowRight => right,
        Key::ArrowUp => Motion::Lines(-1),
        Key::ArrowDown => Motion::Lines(1),
        Key::PageUp => Motion::Lines(-page),
        Key::PageDown => Motion::Lines(page),
        Key::Home if modifiers.command => Motion::TextStart,
        Key::End if modifiers.command => Motion::TextEnd,
        Key::Home => Motion::LineStart,
        Key::End => Motion::LineEnd,
        Key::Backspace => return change(studio, |buffer| buffer.delete(left)),
        Key::Delete => return change(studio, |buffer| buffer.delete(right)),
        Key::Enter => return change(studio, Buffer::break_line),
        Key::Tab if modifiers.shift_only() => return change(studio, Buffer::unindent),
        Key::Tab if modifiers.is_none() => return change(studio, Buffer::indent),
        Key::Escape => return studio.layout.find_bar = false,
        _ => return,
    };
    if let Some(document) = studio.workspace.active_mut() {
        document.buffer.move_caret(motion, modifiers.shift);
    }
}
