//! Creates and opens projects, and changes their files and settings. Each change is saved at once.

use std::fs::{self, File};
use std::path::Path;

use super::paths::{cannot, check_name, file_name, identity, relative};
use super::{Dialog, Intent, Question, Studio};
use crate::cli::split_arguments;
use crate::lang::{self, common::FrontEnd};
use crate::project::{self, Project, write_atomically};

/// A first program for each language, by its usual extension.
const STARTERS: &[(&str, &str)] = &[
    ("cs", include_str!("starters/Program.cs")),
    ("flp", include_str!("starters/Program.flp")),
    ("mono", include_str!("starters/Program.mono")),
    ("pln", include_str!("starters/Program.pln")),
];

impl Studio {
    /// Makes `folder`, with a project of its name and a first source file.
    pub(super) fn create_project(&mut self, folder: &Path, language: &dyn FrontEnd) -> Result<(), String> {
        let (name, extension) = (file_name(folder), language.extensions()[0]);
        check_name(&name)?;
        fs::create_dir(folder).map_err(|error| cannot("create", folder, error))?;
        let file = format!("Program.{extension}");
        let starter = STARTERS.iter().find(|starter| starter.0 == extension).map_or("", |starter| starter.1);
        let path = folder.join(format!("{name}.{}", project::EXTENSION));
        write_atomically(&folder.join(&file), starter.as_bytes())
            .and_then(|()| Project { path: path.clone(), files: vec![file], ..Project::default() }.save())
            .map_err(|error| cannot("create", &path, error))?;
        self.open_project(&path)
    }

    pub(super) fn open_project(&mut self, path: &Path) -> Result<(), String> {
        let project = Project::load(&identity(path)).map_err(|error| error.to_string())?;
        self.attempt(Intent::SwitchProject(Some(project)));
        Ok(())
    }

    pub(super) fn switch_project(&mut self, project: Option<Project>) {
        self.workspace = Default::default();
        self.checker = Default::default();
        (self.session, self.console, self.failure) = Default::default();
        self.status = "Ready".into();
        if let Some(project) = &project {
            self.preferences.remember_project(&project.path);
            if let Some(first) = project.file_paths().find(|path| path.exists()) {
                self.show_file(&first);
            }
        }
        self.workspace.set_project(project);
    }

    fn own_project(&self) -> Result<&Project, String> {
        self.workspace.project().ok_or_else(|| "No project is open.".into())
    }

    /// Starts from the project's file, which may have been edited elsewhere.
    fn change_project(&mut self, change: impl FnOnce(&mut Project)) -> Result<(), String> {
        let known = self.own_project()?;
        let mut project = Project::load(&known.path).unwrap_or_else(|_| known.clone());
        change(&mut project);
        project.save().map_err(|error| cannot("save", &project.path, error))?;
        self.workspace.set_project(Some(project));
        Ok(())
    }

    /// Checks a typed name, and gives it the extension of the project's language if it has none.
    fn source_name(&self, typed: &str) -> Result<String, String> {
        check_name(typed)?;
        let language = lang::of_file(self.own_project()?.files.first().map_or("", String::as_str));
        let has_extension = lang::by_extension(Path::new(typed)).is_some();
        Ok(if has_extension { typed.into() } else { format!("{typed}.{}", language.extensions()[0]) })
    }

    pub(super) fn add_new_file(&mut self, typed: &str) -> Result<(), String> {
        let path = self.own_project()?.folder().join(self.source_name(typed)?);
        File::create_new(&path).map_err(|error| cannot("create", &path, error))?;
        self.add_existing_file(&path)
    }

    pub(super) fn add_existing_file(&mut self, path: &Path) -> Result<(), String> {
        if project::is_project_file(path) {
            return Err(cannot("add", path, "it is a project, not a source file"));
        }
        let file = match self.workspace.member_name(path) {
            Some(name) => name.into(),
            None => relative(path, self.own_project()?.folder()),
        };
        self.workspace.activate(path)?;
        self.change_project(|project| {
            if !project.files.contains(&file) {
                project.files.push(file);
            }
        })
    }

    /// The file stays on the disk, and its tab stays open if it has unsaved edits.
    pub(in crate::studio) fn remove_file(&mut self, file: &str) {
        let Some(path) = self.workspace.project().map(|project| identity(&project.folder().join(file)))
        else {
            return;
        };
        let result = self.change_project(|project| project.files.retain(|other| other != file));
        if self.report(result).is_some() {
            self.status = format!("Removed {file} from the project; the file is still on the disk");
            if self.workspace.document(&path).is_some_and(|document| !document.is_modified()) {
                self.workspace.close(&[path]);
            }
        }
    }

    pub(in crate::studio) fn ask_new_name(&mut self, file: &str) {
        self.dialog =
            Some(Dialog::Ask { question: Question::Rename(file.into()), answer: file_name(Path::new(file)) });
    }

    pub(super) fn rename_file(&mut self, file: &str, typed: &str) -> Result<(), String> {
        let renamed =
            format!("{}{}", file.trim_end_matches(|character| character != '/'), self.source_name(typed)?);
        let folder = self.own_project()?.folder();
        let (old, new) = (folder.join(file), folder.join(&renamed));
        let old_identity = identity(&old);
        // Where letter case does not count, a change of case finds the file itself.
        let is_taken = new.exists()
            || self.workspace.members().contains(&new)
            || self.workspace.document(&new).is_some();
        if is_taken && (identity(&new) != old_identity || !renamed.eq_ignore_ascii_case(file)) {
            return Err(cannot("rename", &old, format!("there already is a '{renamed}'")));
        }
        fs::rename(&old, &new).map_err(|error| cannot("rename", &old, error))?;
        let rename = |project: &mut Project| {
            project
                .files
                .iter_mut()
                .filter(|other| *other == file)
                .for_each(|other| other.clone_from(&renamed));
        };
        if let Err(error) = self.change_project(rename) {
            fs::rename(&new, &old).map_err(|error| cannot("restore", &old, error))?;
            return Err(error);
        }
        if let Some(document) = self.workspace.document_mut(&old_identity) {
            document.set_path(identity(&new));
        }
        Ok(())
    }

    pub(super) fn ask_settings(&mut self) {
        self.dialog = self.workspace.project().map(|project| Dialog::Settings {
            arguments: join_arguments(&project.arguments),
            main_class: project.main_class.clone().unwrap_or_default(),
            strict: project.strict,
        });
    }

    pub(super) fn apply_settings(
        &mut self,
        arguments: &str,
        main_class: &str,
        strict: bool,
    ) -> Result<(), String> {
        self.change_project(|project| {
            // The file can hold a quotation mark in an argument, which the line cannot spell.
            if arguments != join_arguments(&project.arguments) {
                project.arguments = split_arguments(arguments);
            }
            project.main_class = Some(main_class.trim().to_owned()).filter(|class| !class.is_empty());
            project.strict = strict;
        })
    }
}

fn join_arguments(arguments: &[String]) -> String {
    let quote = |word: &String| {
        if word.is_empty() || word.contains([' ', '\t']) { format!("\"{word}\"") } else { word.clone() }
    };
    arguments.iter().map(quote).collect::<Vec<_>>().join(" ")
}
