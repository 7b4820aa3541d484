//! The open project and the open documents, and the program that they make.

use std::path::{Path, PathBuf};

use super::Document;
use super::paths::{cannot, identity};
use crate::analysis::Snapshot;
use crate::lang::common::Options;
use crate::project::{Project, read_text};
use crate::studio::run::Sources;

#[derive(Default)]
pub struct Workspace {
    project: Option<Project>,
    /// The identity of each of the project's files.
    members: Vec<PathBuf>,
    pub documents: Vec<Document>,
    pub active_index: usize,
}

impl Workspace {
    pub fn project(&self) -> Option<&Project> {
        self.project.as_ref()
    }

    pub fn set_project(&mut self, project: Option<Project>) {
        self.members = project.iter().flat_map(Project::file_paths).map(|path| identity(&path)).collect();
        self.project = project;
    }

    pub fn members(&self) -> &[PathBuf] {
        &self.members
    }

    /// The name that the project has for the file at `path`.
    pub fn member_name(&self, path: &Path) -> Option<&str> {
        Some(&self.project()?.files[self.members.iter().position(|member| member == path)?])
    }

    pub fn active(&self) -> Option<&Document> {
        self.documents.get(self.active_index)
    }

    pub fn active_mut(&mut self) -> Option<&mut Document> {
        self.documents.get_mut(self.active_index)
    }

    pub fn document(&self, path: &Path) -> Option<&Document> {
        self.documents.iter().find(|document| document.path == path)
    }

    pub fn document_mut(&mut self, path: &Path) -> Option<&mut Document> {
        self.documents.iter_mut().find(|document| document.path == path)
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.documents.iter().map(|document| document.path.clone()).collect()
    }

    /// Brings the file's tab to the front, opening it if need be.
    pub fn activate(&mut self, path: &Path) -> Result<&mut Document, String> {
        let path = identity(path);
        if self.document(&path).is_none() {
            self.documents.push(Document::open(path.clone())?);
        }
        self.active_index = self.documents.iter().position(|document| document.path == path).unwrap_or(0);
        Ok(&mut self.documents[self.active_index])
    }

    pub fn close(&mut self, paths: &[PathBuf]) {
        let stays = |document: &Document| !paths.contains(&document.path);
        let staying_before = self.documents.iter().take(self.active_index).filter(|open| stays(open)).count();
        self.documents.retain(stays);
        self.active_index = staying_before.min(self.documents.len().saturating_sub(1));
    }

    /// What Compile and Run act on: the project, or the file in front if it is not part of one.
    pub fn program(&self) -> Option<Project> {
        match self.active().filter(|document| !self.members.contains(&document.path)) {
            Some(loose) => Some(Project {
                path: loose.path.clone(),
                files: vec![loose.name().into()],
                ..Project::default()
            }),
            None => self.project.clone(),
        }
    }

    /// The name of `document` among the files of `program`, if it is one of them.
    pub fn name_in<'a>(&'a self, program: &Project, document: &'a Document) -> Option<&'a str> {
        if program.path == document.path {
            return Some(document.name());
        }
        self.member_name(&document.path)
            .filter(|_| self.project().is_some_and(|own| own.path == program.path))
    }

    /// The texts as they are in the editors, saved or not.
    pub fn sources(&self, program: &Project) -> Result<Sources, String> {
        if program.files.is_empty() {
            return Err("The project has no files. Add one from the Project menu.".into());
        }
        let text_of = |path: PathBuf| match self.document(&identity(&path)) {
            Some(document) => Ok(document.text().to_owned()),
            None => read_text(&path).map(|read| read.text).map_err(|error| cannot("read", &path, error)),
        };
        program
            .files
            .iter()
            .zip(program.file_paths())
            .map(|(name, path)| Ok((name.clone(), text_of(path)?)))
            .collect()
    }
}

pub fn snapshot(program: &Project, sources: Sources) -> Snapshot {
    Snapshot::new(
        sources,
        Options { strict: program.strict, main_class: program.main_class.clone(), ..Options::default() },
    )
}
