//! What a run found. This is results.json, so fields may be added but never changed.

use std::fmt;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::points::Points;
use super::shard::ShardStamp;
use super::text::{counted, read_bytes};
use super::{Fallible, cannot_read};

pub const FILE_NAME: &str = "results.json";
pub const VERSION: u32 = 1;

#[derive(Debug, Serialize, Deserialize)]
pub struct Results {
    pub version: u32,
    pub title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<ShardStamp>,
    pub tests: Vec<TestDescription>,
    /// In the order of their ids.
    pub submissions: Vec<SubmissionResult>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct TestDescription {
    pub name: String,
    pub hidden: bool,
    /// The group whose tests give points only if all of them pass.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub all_or_nothing: Option<String>,
    pub arguments: Vec<String>,
    /// Only its start.
    pub input: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Student {
    pub id: String,
    /// The number in the Identifier column of Moodle's worksheet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moodle_id: Option<u64>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct SubmissionResult {
    #[serde(flatten)]
    pub student: Student,
    pub score: Points,
    pub max_score: Points,
    /// The source files that were compiled.
    pub files: Vec<String>,
    /// Why no test was run, if the diagnostics do not tell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub problem: Option<String>,
    /// What was left out of the submission, and why.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    pub diagnostics: Vec<Diagnostic>,
    pub rules: Vec<RuleResult>,
    /// One for each of [`Results::tests`].
    pub tests: Vec<TestResult>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Diagnostic {
    pub code: String,
    pub warning: bool,
    pub message: String,
    /// As `mcs` prints it.
    pub text: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct RuleResult {
    pub name: String,
    pub passed: bool,
    /// Breaking the rule costs all points.
    pub required: bool,
    pub score: Points,
    pub max_score: Points,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub message: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct TestResult {
    pub name: String,
    pub verdict: Verdict,
    pub instructions: u64,
    pub score: Points,
    pub max_score: Points,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub message: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub diff: Vec<String>,
    /// The start of what a failed run wrote to standard error.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub error_output: String,
}

/// Declares each verdict with its code and its meaning.
macro_rules! verdicts {
    ($($name:ident $code:literal $meaning:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Verdict {
            $(#[serde(rename = $code)] $name,)*
        }

        impl Verdict {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn code(self) -> &'static str {
                match self { $(Self::$name => $code,)* }
            }

            pub fn meaning(self) -> &'static str {
                match self { $(Self::$name => $meaning,)* }
            }
        }
    };
}

verdicts! {
    Accepted "AC" "accepted",
    WrongAnswer "WA" "wrong answer",
    CompileError "CE" "compile error",
    RuntimeError "RTE" "run-time error",
    InstructionLimit "TLE" "too many instructions",
    MemoryLimit "MLE" "too much memory",
    OutputLimit "OLE" "too much output",
    InternalError "IE" "internal error of the grader",
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.code())
    }
}

impl Results {
    pub fn read(path: &Path) -> Fallible<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let json = read_bytes(path)?;
        let invalid =
            |reason: String| cannot_read(path, format!("it is not a result of 'mcs grade' ({reason})"));
        let Versioned { version } =
            serde_json::from_slice(&json).map_err(|error| invalid(error.to_string()))?;
        if version != VERSION {
            return Err(cannot_read(path, format!("it has version {version}, and this mcs knows {VERSION}")));
        }
        let results: Self = serde_json::from_slice(&json).map_err(|error| invalid(error.to_string()))?;
        match results.submissions.iter().find(|submission| submission.tests.len() != results.tests.len()) {
            Some(odd) => {
                Err(invalid(format!("'{}' has {}", odd.student.id, counted(odd.tests.len(), "test"))))
            }
            None => Ok(results),
        }
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.submissions.iter().map(|submission| submission.count(verdict)).sum()
    }

    /// The names of the tests and then of the rules, to head a table of the class.
    pub fn column_names(&self) -> impl Iterator<Item = &String> {
        let rules = self.submissions.iter().take(1).flat_map(|first| &first.rules);
        self.tests.iter().map(|test| &test.name).chain(rules.map(|rule| &rule.name))
    }

    /// The mean score, from 0 to 1.
    pub fn mean(&self) -> f64 {
        let score: Points = self.submissions.iter().map(|submission| submission.score).sum();
        score.fraction_of(self.submissions.iter().map(|submission| submission.max_score).sum())
    }
}

impl SubmissionResult {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.tests.iter().filter(|test| test.verdict == verdict).count()
    }

    pub fn fraction(&self) -> f64 {
        self.score.fraction_of(self.max_score)
    }

    /// The grader failed, so the score says nothing of the student.
    pub fn is_ungraded(&self) -> bool {
        self.count(Verdict::InternalError) > 0
    }

    pub fn has_compile_error(&self) -> bool {
        self.count(Verdict::CompileError) > 0
    }

    /// Whether there was a program, and its rules and tests were all tried.
    pub fn was_run(&self) -> bool {
        !self.has_compile_error() && !self.is_ungraded()
    }

    pub fn broken_rules(&self) -> impl Iterator<Item = &RuleResult> {
        self.rules.iter().filter(|rule| !rule.passed && self.was_run())
    }

    /// One word for each rule; an empty one if they were not checked.
    pub fn rule_marks(&self) -> impl Iterator<Item = &'static str> {
        self.rules.iter().map(|rule| if self.was_run() { rule.mark() } else { "" })
    }
}

impl RuleResult {
    pub fn mark(&self) -> &'static str {
        if self.passed { "kept" } else { "broken" }
    }
}

impl TestResult {
    pub fn passed(&self) -> bool {
        self.verdict == Verdict::Accepted
    }
}
