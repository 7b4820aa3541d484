//! Reads the source files that the command line names.

use std::io::ErrorKind;
use std::path::Path;

use encoding_rs::Encoding;

use crate::MiniCSharpCompiler;
use crate::diagnostics::closest;
use crate::project::read_bounded;
use crate::source::encoding_named;

#[derive(Debug, clap::Args)]
pub struct FileOptions {
    /// The encoding of the source files, such as utf-8 or 1250
    #[arg(long, value_name = "NAME", value_parser = parse_codepage)]
    codepage: Option<&'static Encoding>,
}

fn parse_codepage(name: &str) -> Result<&'static Encoding, &'static str> {
    encoding_named(name).ok_or("that encoding is not known; try utf-8, utf-16, 1250, 1252 or iso-8859-2")
}

impl FileOptions {
    pub fn add_file(&self, compiler: &mut MiniCSharpCompiler, path: &Path) -> Result<(), String> {
        let unreadable = |reason: String| format!("cannot read '{}': {reason}", path.display());
        let bytes = read_bounded(path).map_err(|error| unreadable(explain(&error, path)))?;
        compiler
            .add_bytes(path.display().to_string(), &bytes, self.codepage)
            .map_err(|error| unreadable(error.to_string()))
    }
}

fn explain(error: &std::io::Error, path: &Path) -> String {
    match error.kind() {
        _ if path.is_dir() => "it is a folder; name the source files in it".into(),
        ErrorKind::NotFound => {
            let advice = similar_file(path).map(|name| format!("; did you mean '{name}'?"));
            format!("there is no such file{}", advice.unwrap_or_default())
        }
        ErrorKind::PermissionDenied => "you do not have permission to read it".into(),
        _ => error.to_string(),
    }
}

/// A file beside the missing one whose name is nearly the same, or has one more extension.
fn similar_file(path: &Path) -> Option<String> {
    let wanted = path.file_name()?.to_str()?;
    let entries = std::fs::read_dir(Path::new(".").join(path.parent()?)).ok()?;
    let mut names: Vec<String> =
        entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
    names.sort();
    let mut names = names.iter().map(String::as_str);
    let name = closest(wanted, names.clone())
        .or_else(|| names.find(|name| name.rsplit_once('.').is_some_and(|(stem, _)| stem == wanted)))?;
    Some(path.with_file_name(name).display().to_string())
}
