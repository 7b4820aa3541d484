//! The options of `mcs` when it compiles and runs a program.

use std::path::PathBuf;

use clap::Parser;

use super::files::FileOptions;
use super::inspect::InspectOptions;
use super::report::ReportOptions;
use super::spelling::split_arguments;
use crate::project::{Project, is_project_file};
use crate::vm::{Limits, LinkMode, RunOptions};

/// Compiles and runs a MiniC# program.
#[derive(Debug, Parser)]
#[command(
    name = "mcs",
    version,
    override_usage = "mcs [options] FILE... [-- ARGUMENT...]\n       mcs grade|repl|lsp ...   (each has its own /help)",
    after_help = "An option may also be written -name:value or --name=value, in any letter case.\n\
        Exit status: the program's own; 1 compile errors; 2 bad usage or an unreadable file;\n\
        70 a run-time error; 75 an instruction, memory or output limit."
)]
pub struct Options {
    pub files: Vec<PathBuf>,
    #[arg(last = true)]
    arguments: Vec<String>,
    /// Do not print the banner
    #[arg(long)]
    pub nologo: bool,
    /// Compile, but do not run
    #[arg(long, visible_alias = "c")]
    pub compileonly: bool,
    /// The program's arguments, split at spaces; double quotes group
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    args: Option<String>,
    /// Start from the Main of this class
    #[arg(long, value_name = "CLASS")]
    pub main: Option<String>,
    /// Accept only the thesis's syntax
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub reading: FileOptions,
    #[command(flatten)]
    pub report: ReportOptions,
    /// Stop the program after N instructions
    #[arg(long, value_name = "N")]
    maxinstructions: Option<u64>,
    /// The size of the heap (default 1024)
    #[arg(long, value_name = "MIB", value_parser = clap::value_parser!(u64).range(1..=1 << 24))]
    maxmemory: Option<u64>,
    /// How deep calls may nest (default 200000)
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    maxdepth: Option<u64>,
    /// Stop the program when it has written so much
    #[arg(long, value_name = "BYTES")]
    maxoutput: Option<u64>,
    /// Print the instruction count, peak heap and collections on standard error
    #[arg(long)]
    pub stats: bool,
    /// Run the instructions one by one, without fusion
    #[arg(long = "optimize-")]
    no_fusion: bool,
    /// Collect garbage at every allocation, to test the collector
    #[arg(long, hide = true)]
    stresscollector: bool,
    #[command(flatten)]
    pub inspect: InspectOptions,
}

impl Options {
    /// Replaces each project file with its sources. Its settings apply where the command line gives none.
    pub fn open_projects(&mut self) -> Result<(), String> {
        for path in std::mem::take(&mut self.files) {
            if !is_project_file(&path) {
                self.files.push(path);
                continue;
            }
            let project = Project::load(&path).map_err(|error| error.to_string())?;
            if project.files.is_empty() {
                return Err(format!("the project '{}' lists no source file", path.display()));
            }
            self.files.extend(project.file_paths());
            self.strict |= project.strict;
            self.main = self.main.take().or(project.main_class);
            if self.args.is_none() && self.arguments.is_empty() {
                self.arguments = project.arguments;
            }
        }
        Ok(())
    }

    pub fn run_options(&self) -> RunOptions {
        let defaults = Limits::default();
        let limits = Limits {
            instructions: self.maxinstructions,
            memory_bytes: self.maxmemory.map_or(defaults.memory_bytes, |mebibytes| mebibytes << 20),
            depth: self.maxdepth.unwrap_or(defaults.depth),
            output_bytes: self.maxoutput,
        };
        let mut arguments = split_arguments(self.args.as_deref().unwrap_or(""));
        arguments.extend_from_slice(&self.arguments);
        let link_mode = if self.no_fusion { LinkMode::OneToOne } else { LinkMode::Fused };
        RunOptions { arguments, limits, link_mode, relink_at: None, stress_collector: self.stresscollector }
    }
}
