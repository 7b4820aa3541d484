//! Finds the program that a file belongs to: a project that lists it, or else files of its folder.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use indexmap::IndexSet;

use super::document::without_dots;
use super::workspace::{File, Workspace};
use crate::analysis::{Reach, Snapshot, Summary, group, is_minicsharp};
use crate::lang::{self, common::Options};
use crate::project::{Project, ProjectError, is_project_file};

#[derive(Debug, Default, PartialEq)]
pub struct Program {
    pub files: Vec<Rc<File>>,
    strict: bool,
    main_class: Option<String>,
    pub problems: Vec<ProjectProblem>,
}

/// A project file that cannot be read, or that lists a file which cannot.
#[derive(Debug, PartialEq)]
pub struct ProjectProblem {
    pub project: PathBuf,
    /// From 0.
    pub line: usize,
    pub message: String,
}

impl Program {
    pub fn of(file: &Rc<File>, workspace: &Workspace, reach: Reach) -> Self {
        let mut program = Self { files: vec![Rc::clone(file)], ..Self::default() };
        let Some(folder) = file.path.parent().filter(|_| file.path.is_absolute()) else { return program };
        for path in projects_near(file, workspace) {
            match Project::load(&path) {
                Ok(project) if project.file_paths().any(|listed| without_dots(&listed) == file.path) => {
                    return Self::of_project(project, workspace);
                }
                Ok(_) => {}
                Err(error) => program.problems.push(ProjectProblem::new(path, &error)),
            }
        }
        if is_minicsharp_source(&file.path) {
            let paths = workspace.paths_in(folder).into_iter().filter(|path| is_minicsharp_source(path));
            let neighbours: Vec<Rc<File>> = paths.filter_map(|path| workspace.file(&path).ok()).collect();
            let summaries: Vec<&Summary> = neighbours.iter().map(|file| file.summary()).collect();
            if let Some(own) = neighbours.iter().position(|other| other.path == file.path) {
                let chosen = group(&summaries, own, reach);
                program.files = chosen.into_iter().map(|index| Rc::clone(&neighbours[index])).collect();
            }
        }
        program
    }

    fn of_project(project: Project, workspace: &Workspace) -> Self {
        let (mut files, mut problems) = (Vec::new(), Vec::new());
        for (name, path) in project.files.iter().zip(project.file_paths()) {
            match workspace.file(&without_dots(&path)) {
                Ok(file) => files.push(file),
                Err(error) => {
                    let listing = workspace.file(&project.path).ok();
                    let line = listing
                        .and_then(|file| file.document.text.lines().position(|line| line.contains(name)));
                    let message = format!("cannot read '{name}': {error}");
                    problems.push(ProjectProblem {
                        project: project.path.clone(),
                        line: line.unwrap_or(0),
                        message,
                    });
                }
            }
        }
        Self { files, strict: project.strict, main_class: project.main_class, problems }
    }

    pub fn snapshot(&self) -> Snapshot {
        let files = self.files.iter().map(|file| (file.name(), file.document.text.clone()));
        Snapshot::new(
            files,
            Options { strict: self.strict, main_class: self.main_class.clone(), ..Options::default() },
        )
    }

    /// The file that analysis calls `name`.
    pub fn file(&self, name: &str) -> Option<&File> {
        self.files.iter().map(Rc::as_ref).find(|file| file.name() == name)
    }
}

impl ProjectProblem {
    fn new(project: PathBuf, error: &ProjectError) -> Self {
        match error {
            ProjectError::Invalid { location, message } => {
                Self { project, line: location.line - 1, message: message.clone() }
            }
            _ => Self { project, line: 0, message: error.to_string() },
        }
    }
}

/// The project files above `file`, the nearest first. Those above the other open files follow,
/// because a project may list files outside its own folder.
fn projects_near(file: &Rc<File>, workspace: &Workspace) -> Vec<PathBuf> {
    let files = std::iter::once(file).chain(workspace.buffers()).filter(|file| file.path.is_absolute());
    let folders: IndexSet<&Path> = files.flat_map(|file| file.path.ancestors().skip(1)).collect();
    let paths = folders.into_iter().flat_map(|folder| workspace.paths_in(folder));
    paths.filter(|path| is_project_file(path)).collect()
}

/// A program of any other language is a single file.
fn is_minicsharp_source(path: &Path) -> bool {
    lang::by_extension(path).is_some_and(is_minicsharp)
}
