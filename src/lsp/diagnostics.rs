//! Keeps the editor's lists of errors up to date, for every program that has an open file.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use lsp_types::{DiagnosticSeverity, Position, Range};
use serde_json::{Value, json};

use super::programs::{Program, ProjectProblem};
use super::transport::notification;
use super::workspace::Workspace;
use crate::analysis::{Diagnostic, Place, Reach};
use crate::diagnostics::Severity;
use crate::project::is_project_file;

const SOURCE: &str = "mcs";

#[derive(Debug, Default)]
pub struct Publisher {
    /// The programs of the last round, which are not compiled again until they change.
    checked: Vec<Checked>,
    shown: BTreeMap<PathBuf, Shown>,
}

#[derive(Debug)]
struct Checked {
    program: Program,
    diagnostics: Vec<Diagnostic>,
}

/// The list that the editor has for one file.
#[derive(Debug, PartialEq)]
struct Shown {
    uri: String,
    diagnostics: Vec<Value>,
}

impl Publisher {
    /// The notifications for the files whose lists have changed, and for the `edited` ones in any case.
    pub fn publish(&mut self, workspace: &Workspace, edited: &BTreeSet<PathBuf>) -> Vec<Value> {
        let before = std::mem::take(&mut self.shown);
        for (path, diagnostics) in self.check(workspace) {
            let uri = workspace.uri(&path);
            self.shown.insert(path, Shown { uri, diagnostics });
        }
        let message = |path: &Path, uri: &str, diagnostics: &[Value]| {
            let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
            if let Some(version) = workspace.version(path) {
                params["version"] = version.into();
            }
            notification("textDocument/publishDiagnostics", params)
        };
        let cleared = before.iter().filter(|(path, old)| {
            !old.diagnostics.is_empty() && self.shown.get(*path).is_none_or(|new| new.uri != old.uri)
        });
        let changed = self.shown.iter().filter(|(path, new)| {
            edited.contains(*path) || before.get(*path).map_or(!new.diagnostics.is_empty(), |old| old != *new)
        });
        cleared
            .map(|(path, old)| message(path, &old.uri, &[]))
            .chain(changed.map(|(path, new)| message(path, &new.uri, &new.diagnostics)))
            .collect()
    }

    /// A file can be in several programs. If it is open, its own program speaks for it.
    fn check(&mut self, workspace: &Workspace) -> BTreeMap<PathBuf, Vec<Value>> {
        let (mut known, mut lists) = (std::mem::take(&mut self.checked), BTreeMap::new());
        for open in workspace.buffers().filter(|file| !is_project_file(&file.path)) {
            let program = Program::of(open, workspace, Reach::Needed);
            let position = |list: &[Checked]| list.iter().position(|checked| checked.program == program);
            let index = match (position(&self.checked), position(&known)) {
                (Some(index), _) => index,
                (None, earlier) => {
                    self.checked
                        .push(earlier.map_or_else(|| Checked::new(program), |at| known.swap_remove(at)));
                    self.checked.len() - 1
                }
            };
            let checked = &self.checked[index];
            lists.insert(open.path.clone(), checked.list(&open.path, workspace));
            for file in &checked.program.files {
                lists.entry(file.path.clone()).or_insert_with(|| checked.list(&file.path, workspace));
            }
            for ProjectProblem { project, .. } in &checked.program.problems {
                let problems = checked.program.problems.iter().filter(|problem| problem.project == *project);
                lists.insert(project.clone(), problems.map(project_diagnostic).collect());
            }
        }
        lists
    }
}

impl Checked {
    fn new(program: Program) -> Self {
        Self { diagnostics: program.snapshot().diagnostics(), program }
    }

    /// The diagnostics of one file. Those that have no place go to the start of the first.
    fn list(&self, path: &Path, workspace: &Workspace) -> Vec<Value> {
        let locate = |place: &Place| {
            let file = self.program.file(&place.file)?;
            Some((file, file.document.range(&place.range)))
        };
        let convert = |diagnostic: &Diagnostic| {
            let (file, range) = match &diagnostic.place {
                Some(place) => locate(place)?,
                None => (self.program.files.first()?.as_ref(), Range::default()),
            };
            let related = diagnostic.related.iter().filter_map(|(place, message)| {
                let (file, range) = locate(place)?;
                Some(json!({ "location": { "uri": workspace.uri(&file.path), "range": range }, "message": message }))
            });
            let severity = match diagnostic.severity {
                Severity::Error => DiagnosticSeverity::ERROR,
                Severity::Warning => DiagnosticSeverity::WARNING,
            };
            (file.path == path).then(|| {
                json!({
                    "range": range,
                    "severity": severity,
                    "code": diagnostic.code,
                    "source": SOURCE,
                    "message": diagnostic.full_text(),
                    "relatedInformation": related.collect::<Value>(),
                })
            })
        };
        self.diagnostics.iter().filter_map(convert).collect()
    }
}

fn project_diagnostic(problem: &ProjectProblem) -> Value {
    let line = problem.line as u32;
    json!({
        "range": Range::new(Position::new(line, 0), Position::new(line + 1, 0)),
        "severity": DiagnosticSeverity::ERROR,
        "source": SOURCE,
        "message": problem.message,
    })
}
