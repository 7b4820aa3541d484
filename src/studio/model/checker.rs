//! Keeps the Error List up to date while the user types.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::Document;
use super::task::Task;
use super::workspace::{Workspace, snapshot};
use crate::analysis::Diagnostic;
use crate::diagnostics::Severity;
use crate::project::Project;
use crate::studio::run::Sources;

/// How long typing must rest before the program is checked.
const DELAY: Duration = Duration::from_millis(300);

/// The errors and warnings of one state of a program.
#[derive(Default)]
pub struct Problems {
    pub program: Project,
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
    /// Why the program could not even be read.
    pub obstacle: Option<String>,
}

impl Problems {
    pub fn errors(&self) -> usize {
        self.diagnostics.len() - self.warnings() + usize::from(self.obstacle.is_some())
    }

    pub fn warnings(&self) -> usize {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Warning).count()
    }

    pub fn has_error_in(&self, file: &str) -> bool {
        let errors = self.diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
        errors.filter_map(|error| error.place.as_ref()).any(|place| place.file == file)
    }

    /// Those in `document`; none once its text has changed, since their places no longer fit.
    pub fn within(&self, document: &Document, workspace: &Workspace) -> Vec<&Diagnostic> {
        let name = workspace.name_in(&self.program, document);
        let is_current =
            self.sources.iter().any(|(file, text)| Some(&**file) == name && text == document.text());
        let is_here = |diagnostic: &&Diagnostic| diagnostic.place.as_ref().map(|place| &*place.file) == name;
        self.diagnostics.iter().filter(|diagnostic| is_current && is_here(diagnostic)).collect()
    }
}

#[derive(Default)]
pub struct Checker {
    pub problems: Problems,
    /// The program and the revision of each document, when they were last looked at.
    seen: (Option<Project>, Vec<(PathBuf, u64)>),
    due: Option<Instant>,
    task: Task<Problems>,
}

impl Checker {
    pub fn is_busy(&self) -> bool {
        self.due.is_some() || self.task.is_running()
    }

    pub fn check_soon(&mut self) {
        self.due = Some(Instant::now() + DELAY);
    }

    pub fn update(&mut self, workspace: &Workspace) {
        let revisions = workspace.documents.iter().map(|open| (open.path.clone(), open.buffer.revision()));
        let state = (workspace.program(), revisions.collect());
        if state != self.seen {
            self.seen = state;
            self.check_soon();
        }
        if let Some(problems) = self.task.poll() {
            self.problems = problems;
        }
        if !self.task.is_running() && self.due.take_if(|due| *due <= Instant::now()).is_some() {
            self.start(workspace);
        }
    }

    fn start(&mut self, workspace: &Workspace) {
        match workspace.program().map(|program| (workspace.sources(&program), program)) {
            None => self.problems = Problems::default(),
            Some((Err(obstacle), _)) => {
                self.problems = Problems { obstacle: Some(obstacle), ..Problems::default() }
            }
            Some((Ok(sources), program)) => {
                self.task = Task::start(move || {
                    let diagnostics = snapshot(&program, sources.clone()).diagnostics();
                    Problems { program, sources, diagnostics, obstacle: None }
                });
            }
        }
    }
}
