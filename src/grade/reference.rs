//! `/reference`: tries the teacher's solution, and lets it write the missing expected outputs.

use std::path::Path;

use super::assignment::Assignment;
use super::judge::Judge;
use super::output::{feedback, table};
use super::results::Verdict;
use super::submissions::{UploadReader, single};
use super::text::{counted, grouped, printable};
use super::{Fallible, cannot_write};
use crate::project::write_atomically;

/// How many times the reference's instructions the suggested limit allows.
const SUGGESTED_MULTIPLE: u64 = 10;

pub struct ReferenceRun {
    pub report: String,
    /// The solution passes every test and keeps every rule.
    pub is_right: bool,
}

/// An expected output that exists is never replaced.
pub fn check(assignment: &mut Assignment, solution: &Path) -> Fallible<ReferenceRun> {
    let submission = single(solution)?;
    let (upload, mut outputs) = (UploadReader::default().read(&submission), Vec::new());
    let result = Judge::new(assignment, &|| {})
        .judge(submission.student, upload, &mut |text| outputs.push(text.to_owned()));
    let mut rows = vec![["Test", "Verdict", "Instructions", ""].map(String::from)];
    for ((test, outcome), output) in assignment.tests.iter_mut().zip(&result.tests).zip(outputs) {
        let mut remark = String::new();
        if test.expected.is_none() && outcome.passed() {
            write_atomically(&test.expected_path, output.as_bytes())
                .map_err(|error| cannot_write(&test.expected_path, error))?;
            (test.expected, remark) = (Some(output), format!("wrote {}", test.expected_path.display()));
        }
        rows.push([
            printable(&test.name),
            outcome.verdict.to_string(),
            grouped(outcome.instructions),
            printable(&remark),
        ]);
    }
    let mut report = if rows.len() > 1 { format!("{}\n", table(&rows, &[2])) } else { String::new() };
    let is_right =
        result.count(Verdict::Accepted) == result.tests.len() && result.rules.iter().all(|rule| rule.passed);
    if is_right {
        let most = result.tests.iter().map(|test| test.instructions).max().unwrap_or(0);
        report += &format!(
            "The reference solution passes {}, in at most {} instructions.\n\
             To allow {SUGGESTED_MULTIPLE} times that, put this in assignment.toml:\n\n[limits]\ninstructions = {}\n",
            counted(result.tests.len(), "test"),
            grouped(most),
            grouped(most.max(1).saturating_mul(SUGGESTED_MULTIPLE)).replace(',', "_"),
        );
    } else {
        report += &feedback::failures(&assignment.describe_tests(), &result);
        report += "The reference solution does not pass.\n";
    }
    Ok(ReferenceRun { report, is_right })
}
