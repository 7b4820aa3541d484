//! The text of a project file: a small, versioned TOML table.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use toml::{Spanned, Value};

use super::{Project, ProjectError};
use crate::source::SourceMap;

pub const VERSION: u32 = 1;

/// Read first and alone, because a later version may change everything else.
#[derive(Deserialize)]
struct Header {
    version: Option<Spanned<u32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Version1 {
    #[serde(rename = "version")]
    _version: u32,
    files: Vec<Spanned<String>>,
    #[serde(default)]
    arguments: Vec<String>,
    #[serde(default)]
    main: String,
    #[serde(default)]
    strict: bool,
}

pub fn parse(path: &Path, text: &str) -> Result<Project, ProjectError> {
    let invalid = |offset: usize, message: String| {
        let mut sources = SourceMap::default();
        let file = sources.add(path.display().to_string(), text.into());
        let location = file.locate(file.span().start + text.floor_char_boundary(offset) as u32);
        ProjectError::Invalid { location, message }
    };
    let malformed = |error: toml::de::Error| {
        let offset = error.span().map_or(0, |span| span.start);
        let is_escape = error.message().contains("escape") || error.message().contains("unicode");
        let advice = if is_escape { "; write a path with '/' rather than '\\'" } else { "" };
        invalid(offset, format!("{}{advice}", error.message()))
    };
    match toml::from_str::<Header>(text).map_err(malformed)?.version {
        None => return Err(invalid(0, format!("a project file needs the line 'version = {VERSION}'"))),
        Some(version) if *version.get_ref() == 0 => {
            return Err(invalid(version.span().start, "the first version of the format is 1".into()));
        }
        Some(version) if *version.get_ref() > VERSION => {
            return Err(ProjectError::TooNew { path: path.into(), version: version.into_inner() });
        }
        Some(_) => {}
    }
    let Version1 { files: listed, arguments, main, strict, .. } = toml::from_str(text).map_err(malformed)?;
    let mut files: Vec<String> = Vec::new();
    for entry in listed {
        let file = entry.get_ref().replace('\\', "/").trim_start_matches("./").to_owned();
        let complaint = if file.trim().is_empty() {
            "a file's name is empty".into()
        } else if file.contains(char::is_control) {
            format!("{file:?} holds a control character; write a path with '/' rather than '\\'")
        } else if files.iter().any(|other| Path::new(other) == Path::new(&file)) {
            format!("'{file}' is listed twice")
        } else {
            files.push(file);
            continue;
        };
        return Err(invalid(entry.span().start, complaint));
    }
    let main_class = Some(main).filter(|class| !class.is_empty());
    Ok(Project { path: path.into(), files, arguments, main_class, strict })
}

fn settings(project: &Project) -> [(&'static str, Value); 4] {
    [
        ("files", project.files.clone().into()),
        ("arguments", project.arguments.clone().into()),
        ("main", project.main_class.clone().unwrap_or_default().into()),
        ("strict", project.strict.into()),
    ]
}

pub fn write(project: &Project) -> String {
    let lines = settings(project).map(|(key, value)| format!("{key} = {value}\n"));
    format!("version = {VERSION}\n{}", lines.concat())
}

/// Rewrites in `old_text` only the values that have changed.
pub fn update(project: &Project, old_text: &str) -> Result<String, ProjectError> {
    let old = parse(&project.path, old_text)?;
    let line_end = if old_text.contains("\r\n") { "\r\n" } else { "\n" };
    let mut text = old_text.to_owned();
    for ((key, value), _) in settings(project).into_iter().zip(settings(&old)).filter(|(new, old)| new != old)
    {
        let places: BTreeMap<String, Spanned<Value>> = toml::from_str(&text).unwrap_or_default();
        match places.get(key) {
            Some(place) => text.replace_range(place.span(), &value.to_string()),
            None => {
                let separator = if text.ends_with('\n') { "" } else { line_end };
                text += &format!("{separator}{key} = {value}{line_end}");
            }
        }
    }
    Ok(text)
}
