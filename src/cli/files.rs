//! Reads the source files that the command line names.

use std::path::Path;

use crate::MiniCSharpCompiler;

#[derive(Debug, clap::Args)]
pub struct FileOptions {}

impl FileOptions {
    pub fn add_file(&self, compiler: &mut MiniCSharpCompiler, path: &Path) -> Result<(), String> {
        let unreadable = |reason: String| format!("cannot read '{}': {reason}", path.display());
        let bytes = std::fs::read(path).map_err(|error| unreadable(error.to_string()))?;
        compiler
            .add_bytes(path.display().to_string(), &bytes, None)
            .map_err(|error| unreadable(error.to_string()))
    }
}
