//! Reads an assignment's folder into one value that holds all a worker needs.

mod config;
mod kattis;
mod rule;
mod settings;
mod test_files;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::compare::Comparison;
use super::points::Points;
use super::results::TestDescription;
use super::text::{excerpt, read_text};
use super::{Fallible, Warnings, cannot_read};
use crate::{Limits, lang};
use config::ConfigFile;
pub use rule::{Check, Rule};

#[derive(Debug, Serialize, Deserialize)]
pub struct Assignment {
    pub title: String,
    /// The teacher's sources, compiled with each submission.
    pub sources: Vec<Source>,
    pub main_class: Option<String>,
    pub strict: bool,
    /// The files that some test may read, by their path in the assignment.
    pub files: BTreeMap<String, Vec<u8>>,
    pub tests: Vec<Test>,
    pub rules: Vec<Rule>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    pub text: String,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Test {
    pub name: String,
    pub input: String,
    pub arguments: Vec<String>,
    /// None until a reference solution has written it.
    pub expected: Option<String>,
    #[serde(skip)]
    pub expected_path: PathBuf,
    pub exit_status: i32,
    pub comparison: Comparison,
    pub limits: TestLimits,
    /// From the path that the program opens to a key of [`Assignment::files`].
    pub files: BTreeMap<String, String>,
    pub points: Points,
    pub hidden: bool,
    /// The group whose tests give points only if all of them pass.
    pub all_or_nothing: Option<String>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct TestLimits {
    pub instructions: u64,
    pub memory_mib: u64,
    pub output_bytes: u64,
    pub depth: u64,
}

impl Default for TestLimits {
    fn default() -> Self {
        let depth = Limits::default().depth;
        Self { instructions: 500_000_000, memory_mib: 256, output_bytes: 8 << 20, depth }
    }
}

impl From<TestLimits> for Limits {
    fn from(limits: TestLimits) -> Self {
        Self {
            instructions: Some(limits.instructions),
            memory_bytes: limits.memory_mib << 20,
            depth: limits.depth,
            output_bytes: Some(limits.output_bytes),
        }
    }
}

impl Assignment {
    pub fn read(folder: &Path, warnings: &mut Warnings) -> Fallible<Self> {
        folder
            .read_dir()
            .map_err(|error| cannot_read(folder, format!("an assignment is a folder ({error})")))?;
        let file = ConfigFile::read(folder, warnings)?;
        let config = file.parse()?;
        let mut sources = Vec::new();
        for path in &config.sources {
            let source = read_source(folder, path.get_ref(), warnings);
            sources.push(source.map_err(|reason| file.located(path.span(), reason))?);
        }
        let mut rules = Vec::new();
        for keys in &config.rules {
            rules.push(
                Rule::new(keys.get_ref(), &sources).map_err(|reason| file.located(keys.span(), reason))?,
            );
        }
        let mut files = BTreeMap::new();
        let mut tests = test_files::find_tests(folder, &mut files, warnings)?;
        settings::Settings { folder, file: &file, files: &mut files }.apply(&config, &mut tests)?;
        let too_long = |test: &&Test| {
            test.expected.as_ref().is_some_and(|text| text.len() as u64 > test.limits.output_bytes)
        };
        warnings.extend(tests.iter().filter(too_long).map(|test| {
            format!("the expected output of test '{}' is longer than limits.output_bytes allows", test.name)
        }));
        Ok(Self {
            title: config.title,
            sources,
            main_class: config.main,
            strict: config.strict,
            files,
            tests,
            rules,
        })
    }

    pub fn require_expected_outputs(&self) -> Fallible<()> {
        self.tests.iter().find(|test| test.expected.is_none()).map_or(Ok(()), |test| {
            Err(format!(
                "test '{}' has no expected output; write '{}', or let /reference:FILE write it",
                test.name,
                test.expected_path.display()
            ))
        })
    }

    pub fn describe_tests(&self) -> Vec<TestDescription> {
        let describe = |test: &Test| TestDescription {
            name: test.name.clone(),
            hidden: test.hidden,
            all_or_nothing: test.all_or_nothing.clone(),
            arguments: test.arguments.clone(),
            input: excerpt(&test.input),
        };
        self.tests.iter().map(describe).collect()
    }
}

fn read_source(folder: &Path, path: &str, warnings: &mut Warnings) -> Fallible<Source> {
    let path = path.replace('\\', "/");
    lang::by_extension(Path::new(&path)).ok_or(format!("'{path}' is not a source file"))?;
    // The prefix tells a student that a message is about a file that is not theirs.
    Ok(Source { text: read_text(&folder.join(&path), warnings)?, name: format!("assignment/{path}") })
}
