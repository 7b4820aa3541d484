//! The commands of the menus, the toolbar and the keyboard, and when each of them applies.

use super::{Document, Studio, Tool};
use crate::studio::run::Phase;

macro_rules! commands {
    ($($name:ident $label:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Command {
            $($name,)*
        }

        impl Command {
            pub fn label(self) -> &'static str {
                match self {
                    $(Self::$name => $label,)*
                }
            }
        }
    };
}

commands! {
    NewProject "New Project…",
    OpenProject "Open Project…",
    OpenFile "Open File…",
    Save "Save",
    SaveAs "Save As…",
    SaveAll "Save All",
    CloseProject "Close Project",
    Exit "Exit",
    Undo "Undo",
    Redo "Redo",
    Cut "Cut",
    Copy "Copy",
    Paste "Paste",
    SelectAll "Select All",
    Find "Find…",
    FindNext "Find Next",
    FindPrevious "Find Previous",
    Replace "Replace…",
    GoToLine "Go to Line…",
    GoToDefinition "Go to Definition",
    Complete "Complete Name",
    ShowExplorer "Project Explorer",
    ShowErrorList "Error List",
    ShowConsole "Console Window",
    ShowToolbar "Toolbar",
    ShowStatusBar "Status Bar",
    AddNewFile "Add New File…",
    AddExistingFile "Add Existing File…",
    RenameFile "Rename File…",
    RemoveFile "Remove File from Project",
    Settings "Project Settings…",
    Compile "Compile",
    Run "Run",
    Stop "Stop",
    Debug "Debug",
    Continue "Continue",
    Pause "Pause",
    StepOver "Step Over",
    StepInto "Step Into",
    StepOut "Step Out",
    StepInstruction "Step Instruction",
    ToggleBreakpoint "Toggle Breakpoint",
    ClearBreakpoints "Clear Breakpoints",
    NextTab "Next Tab",
    PreviousTab "Previous Tab",
    CloseTab "Close Tab",
    CloseOtherTabs "Close Other Tabs",
    CloseAllTabs "Close All Tabs",
    ResetLayout "Show Default Windows",
    Reference "Library Reference",
    Shortcuts "Keyboard Shortcuts",
    About "About",
}

impl Studio {
    pub(in crate::studio) fn allows(&self, command: Command) -> bool {
        use Command::*;
        let (workspace, document) = (&self.workspace, self.workspace.active());
        let editable = document.filter(|_| self.is_editable()).map(|document| &document.buffer);
        let can_start = self.session.is_none() && (document.is_some() || workspace.project().is_some());
        let is_halted = self.phase() == Some(Phase::Halted);
        match command {
            NewProject | OpenProject | OpenFile | Exit | Reference | Shortcuts | About => true,
            ShowExplorer | ShowErrorList | ShowConsole | ShowToolbar | ShowStatusBar | ResetLayout => true,
            Save | SelectAll | Find | GoToLine | GoToDefinition | ToggleBreakpoint => document.is_some(),
            CloseTab | CloseAllTabs => document.is_some(),
            SaveAs | Paste | Replace | Complete => editable.is_some(),
            SaveAll => workspace.documents.iter().any(Document::is_modified),
            Undo => editable.is_some_and(|buffer| buffer.history().can_undo()),
            Redo => editable.is_some_and(|buffer| buffer.history().can_redo()),
            Cut => editable.is_some() && self.allows(Copy),
            Copy => document.is_some_and(|document| !document.buffer.selected_text().is_empty()),
            FindNext | FindPrevious => document.is_some() && !self.search.query.is_empty(),
            CloseProject => workspace.project().is_some(),
            AddNewFile | AddExistingFile | Settings => workspace.project().is_some() && self.is_editable(),
            RenameFile | RemoveFile => self.active_member().is_some() && self.is_editable(),
            Compile | Run | Debug => can_start,
            Stop => self.session.is_some(),
            Continue | StepOut => is_halted,
            Pause => self.phase() == Some(Phase::Running) && !self.is_editable(),
            StepOver | StepInto | StepInstruction => can_start || is_halted,
            ClearBreakpoints => workspace.documents.iter().any(|open| !open.buffer.breakpoints.is_empty()),
            NextTab | PreviousTab | CloseOtherTabs => workspace.documents.len() > 1,
        }
    }

    /// Whether the part that `command` shows and hides is shown; none for other commands.
    pub(in crate::studio) fn is_ticked(&self, command: Command) -> Option<bool> {
        Some(match command {
            Command::ShowExplorer => self.layout.explorer,
            Command::ShowErrorList => self.layout.tool == Some(Tool::ErrorList),
            Command::ShowConsole => self.layout.tool == Some(Tool::Console),
            Command::ShowToolbar => self.layout.toolbar,
            Command::ShowStatusBar => self.layout.status_bar,
            _ => return None,
        })
    }

    /// The project's name for the file in front.
    pub(super) fn active_member(&self) -> Option<String> {
        self.workspace.member_name(&self.workspace.active()?.path).map(str::to_owned)
    }
}
