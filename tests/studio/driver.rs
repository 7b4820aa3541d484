//! A Studio window without a screen, working in a temporary folder.

use std::fs;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use eframe::egui::{
    Event, Key, Modifiers, PointerButton, Pos2, Role, ViewportCommand, ViewportEvent, ViewportId,
};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use minicsharp::studio::{self, Studio};
use tempfile::TempDir;

pub const CTRL: Modifiers = Modifiers::CTRL.plus(Modifiers::COMMAND);

/// Only keeps a broken Studio from hanging the suite.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Driver {
    pub harness: Harness<'static, Studio>,
    folder: TempDir,
}

fn window(folder: &TempDir) -> Harness<'static, Studio> {
    let studio = Studio::new(folder.path().into(), Some(folder.path().join(".preferences")));
    let frame = |ui: &mut eframe::egui::Ui, studio: &mut Studio| {
        studio::guard_unsaved_work(studio, ui.ctx());
        studio::show(studio, ui);
    };
    let builder = Harness::builder().with_size([1200.0, 800.0]).with_step_dt(0.03);
    builder.with_context_setup(studio::install_style).build_ui_state(frame, studio)
}

/// A program whose `Main` has `body`, which starts in line 3.
pub fn program(body: &str) -> String {
    format!("class Program {{\n    static void Main() {{\n{body}\n    }}\n}}\n")
}

impl Driver {
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { harness: window(&folder), folder }
    }

    /// With one file open, `Program.cs`.
    pub fn with_file(contents: impl AsRef<[u8]>) -> Self {
        let mut driver = Self::new();
        driver.write("Program.cs", contents);
        driver.open("Program.cs");
        driver
    }

    /// With a project of `files` open, `Test.mcsproj`.
    pub fn with_project(files: &[(&str, &str)]) -> Self {
        let mut driver = Self::new();
        files.iter().for_each(|(name, text)| driver.write(name, text));
        let names: Vec<_> = files.iter().map(|file| file.0).collect();
        driver.write("Test.mcsproj", format!("version = 1\nfiles = {names:?}\n"));
        driver.open("Test.mcsproj");
        driver
    }

    pub fn restart(&mut self) {
        self.harness = window(&self.folder);
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn open(&mut self, name: &str) {
        let path = self.path(name);
        self.harness.state_mut().open(&path);
        self.draw();
    }

    /// Enough frames for a new dialog to find its size and take the keyboard.
    fn draw(&mut self) {
        self.harness.run_steps(4);
    }

    pub fn send(&mut self, event: Event) {
        self.harness.event(event);
        self.draw();
    }

    pub fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    pub fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.press_repeatedly(modifiers, key, 1);
    }

    pub fn press_repeatedly(&mut self, modifiers: Modifiers, key: Key, times: usize) {
        for pressed in [true, false].repeat(times) {
            let event = Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
            self.harness.input_mut().events.push(event);
        }
        self.harness.step();
        self.draw();
    }

    /// Types key by key; a line end is Enter.
    pub fn type_text(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\n' => self.harness.key_press(Key::Enter),
                _ => self.harness.event(Event::Text(character.into())),
            }
        }
        self.draw();
    }

    pub fn click(&mut self, label: &str) {
        self.harness.get_by_label(label).click();
        self.draw();
    }

    pub fn click_containing(&mut self, text: &str) {
        self.harness.get_by_label_contains(text).click();
        self.draw();
    }

    pub fn click_at(&mut self, pos: Pos2, times: usize) {
        // Long enough for an earlier click not to count towards this one.
        self.harness.run_steps(25);
        self.harness.hover_at(pos);
        for pressed in [true, false].repeat(times) {
            let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
            self.harness.event(Event::PointerButton { pos, button, pressed, modifiers });
        }
        self.draw();
    }

    pub fn double_click(&mut self, text: &str) {
        self.click_at(self.harness.get_by_label_contains(text).rect().center(), 2);
    }

    pub fn menu(&mut self, title: &str, item: &str) {
        self.click(&format!("{title} menu"));
        let is_item = |node: &Node| node.accesskit_node().role() != Role::Label;
        // The start page has buttons of the same names, further from the menu bar.
        let top = |node: &Node| node.rect().top() as i32;
        self.harness.get_all_by_label(item).filter(is_item).min_by_key(top).unwrap().click();
        self.draw();
    }

    pub fn go_to_line(&mut self, line: usize) {
        self.press_with(CTRL, Key::G);
        self.type_text(&format!("{line}\n"));
    }

    /// Clicks the window's close button, and tells whether Studio lets it close.
    pub fn close_window(&mut self) -> bool {
        let viewport = self.harness.input_mut().viewports.entry(ViewportId::ROOT).or_default();
        viewport.events.push(ViewportEvent::Close);
        self.harness.step();
        let commands = &self.harness.output().viewport_output[&ViewportId::ROOT].commands;
        let is_cancelled = commands.contains(&ViewportCommand::CancelClose);
        self.draw();
        !is_cancelled
    }

    pub fn editor(&self) -> Node<'_> {
        self.harness.get_by_label("Source")
    }

    pub fn source(&self) -> String {
        self.editor().value().unwrap()
    }

    pub fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |driver| driver.shows(text));
    }

    /// Waits for all background work.
    #[track_caller]
    pub fn settle(&mut self) {
        self.wait_until("the end of background work", |driver| !driver.harness.state().is_busy());
    }

    #[track_caller]
    fn wait_until(&mut self, awaited: &str, is_there: impl Fn(&Self) -> bool) {
        let start = Instant::now();
        while !is_there(self) {
            assert!(start.elapsed() < PATIENCE, "{awaited:?} never came: {:#?}", self.harness.root());
            std::thread::sleep(Duration::from_millis(20));
            self.harness.step();
        }
        self.draw();
    }
}
