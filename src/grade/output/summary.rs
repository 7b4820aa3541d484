//! The table that ends a run on the terminal.

use console::{Alignment, measure_text_width, pad_str};

use crate::grade::results::{Results, SubmissionResult, Verdict};
use crate::grade::text::{clipped, counted, printable};

pub fn summary(results: &Results) -> String {
    let mut rows = vec![["Submission", "Score", "Passed", "Failures"].map(String::from)];
    rows.extend(results.submissions.iter().map(|submission| {
        [
            printable(&clipped(&submission.student.id, 60)),
            format!("{}/{}", submission.score, submission.max_score),
            format!("{}/{}", submission.count(Verdict::Accepted), submission.tests.len()),
            failures(submission),
        ]
    }));
    let (submissions, tests) =
        (counted(results.submissions.len(), "submission"), counted(results.tests.len(), "test"));
    format!("{}\n{submissions}, {tests}, mean score {:.0}%\n", table(&rows, &[1, 2]), 100.0 * results.mean())
}

/// `2 WA, 1 TLE, 1 broken rule`
fn failures(submission: &SubmissionResult) -> String {
    let failed =
        Verdict::ALL.iter().filter(|&&verdict| verdict != Verdict::Accepted && submission.count(verdict) > 0);
    let mut parts: Vec<String> =
        failed.map(|&verdict| format!("{} {verdict}", submission.count(verdict))).collect();
    parts.extend(
        Some(submission.broken_rules().count())
            .filter(|&count| count > 0)
            .map(|count| counted(count, "broken rule")),
    );
    parts.join(", ")
}

/// Lines up the cells of `rows`; those in the `numeric` columns to the right.
pub fn table<const COLUMNS: usize>(rows: &[[String; COLUMNS]], numeric: &[usize]) -> String {
    let widths: [usize; COLUMNS] = std::array::from_fn(|column| {
        rows.iter().map(|row| measure_text_width(&row[column])).max().unwrap_or(0)
    });
    let line = |row: &[String; COLUMNS]| {
        let cells = row.iter().enumerate().map(|(column, cell)| {
            let side = if numeric.contains(&column) { Alignment::Right } else { Alignment::Left };
            pad_str(cell, widths[column], side, None)
        });
        format!("{}\n", cells.collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}
