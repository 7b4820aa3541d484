//! What each command does.

use super::{Command, Dialog, Effect, Focus, Intent, Layout, Purpose, Question, Studio, Tool};
use crate::debug::Step;
use crate::studio::run::Mode;
use crate::studio::text::{Buffer, Search};

impl Studio {
    /// Does nothing if the command does not apply.
    pub(in crate::studio) fn execute(&mut self, command: Command) {
        use Command::*;
        if !self.allows(command) {
            return;
        }
        let (active, others): (Vec<_>, Vec<_>) = (self.workspace.paths().into_iter())
            .partition(|path| self.workspace.active().is_some_and(|document| document.path == *path));
        match command {
            NewProject => self.browse(Purpose::NewProject(0), ""),
            OpenProject => self.browse(Purpose::OpenProject, ""),
            OpenFile => self.browse(Purpose::OpenFile, ""),
            Save => self.save(&active, None),
            SaveAs => self.browse(Purpose::SaveAs, &super::file_name(&active[0])),
            SaveAll => self.save(&self.workspace.paths(), None),
            CloseProject => self.attempt(Intent::SwitchProject(None)),
            Exit => self.attempt(Intent::Exit),

            Undo => self.edit(Buffer::undo),
            Redo => self.edit(Buffer::redo),
            Cut => {
                self.execute(Copy);
                self.edit(|buffer| buffer.paste(""));
            }
            Copy => {
                let selected = self.workspace.active().map(|document| document.buffer.selected_text());
                self.effects.extend(selected.map(|text| Effect::Copy(text.into())));
                self.focus = Some(Focus::Editor);
            }
            Paste => {
                self.effects.push(Effect::Paste);
                self.focus = Some(Focus::Editor);
            }
            SelectAll => self.edit(|buffer| buffer.select(0, usize::MAX)),
            Find | Replace => self.open_search(command == Replace),
            FindNext => self.find(Search::select_next),
            FindPrevious => self.find(Search::select_previous),
            GoToLine => self.ask(Question::Line),
            GoToDefinition => self.go_to_definition(),
            Complete => {
                self.complete();
                self.focus = Some(Focus::Editor);
            }

            ShowExplorer => self.layout.explorer ^= true,
            ShowErrorList => self.toggle_tool(Tool::ErrorList),
            ShowConsole => self.toggle_tool(Tool::Console),
            ShowToolbar => self.layout.toolbar ^= true,
            ShowStatusBar => self.layout.status_bar ^= true,

            AddNewFile => self.ask(Question::NewFile),
            AddExistingFile => self.browse(Purpose::AddFile, ""),
            RenameFile => self.active_member().into_iter().for_each(|file| self.ask_new_name(&file)),
            RemoveFile => self.active_member().into_iter().for_each(|file| self.remove_file(&file)),
            Settings => self.ask_settings(),

            Compile => self.start(Mode::Compile),
            Run => self.start(Mode::Run),
            Stop => self.stop(),
            Debug | Continue => self.step(Step::Continue),
            Pause => self.session.iter().for_each(|session| session.controls.pause()),
            StepOver => self.step(Step::Over),
            StepInto => self.step(Step::Into),
            StepOut => self.step(Step::Out),
            StepInstruction => self.step(Step::Instruction),
            ToggleBreakpoint => {
                self.edit(|buffer| buffer.toggle_breakpoint(buffer.caret_line()));
                self.send_breakpoints();
            }
            ClearBreakpoints => {
                self.workspace.documents.iter_mut().for_each(|document| document.buffer.breakpoints.clear());
                self.send_breakpoints();
            }

            NextTab => self.cycle_tabs(1),
            PreviousTab => self.cycle_tabs(others.len()),
            CloseTab => self.attempt(Intent::CloseDocuments(active)),
            CloseOtherTabs => self.attempt(Intent::CloseDocuments(others)),
            CloseAllTabs => self.attempt(Intent::CloseDocuments(self.workspace.paths())),
            ResetLayout => self.layout = Layout::default(),

            Reference => (self.layout.reference, self.focus) = (true, Some(Focus::Reference)),
            Shortcuts => self.dialog = Some(Dialog::Shortcuts),
            About => self.dialog = Some(Dialog::About),
        }
    }

    fn edit(&mut self, action: impl FnOnce(&mut Buffer)) {
        if let Some(document) = self.workspace.active_mut() {
            action(&mut document.buffer);
        }
        self.focus = Some(Focus::Editor);
    }

    /// Applies the search to the document in front.
    pub(in crate::studio) fn find(&mut self, action: impl FnOnce(&Search, &mut Buffer)) {
        if let Some(document) = self.workspace.active_mut() {
            action(&self.search, &mut document.buffer);
        }
    }

    fn open_search(&mut self, replaces: bool) {
        let selected = self.workspace.active().map_or("", |document| document.buffer.selected_text());
        if !selected.is_empty() && !selected.contains(['\r', '\n']) {
            self.search.query = selected.into();
        }
        (self.layout.find_bar, self.layout.replace_bar, self.focus) = (true, replaces, Some(Focus::Search));
    }

    fn ask(&mut self, question: Question) {
        self.dialog = Some(Dialog::Ask { question, answer: String::new() });
    }

    fn toggle_tool(&mut self, tool: Tool) {
        self.layout.tool = (self.layout.tool != Some(tool)).then_some(tool);
    }

    fn cycle_tabs(&mut self, distance: usize) {
        self.workspace.active_index =
            (self.workspace.active_index + distance) % self.workspace.documents.len();
        self.focus = Some(Focus::Editor);
    }
}
