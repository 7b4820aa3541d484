//! grades.csv: a row for each student.

use std::io;

use crate::grade::results::{Results, Verdict};
use crate::grade::text::printable;

pub fn grades(results: &Results) -> io::Result<Vec<u8>> {
    let header = ["id", "score", "max_score", "passed"]
        .map(String::from)
        .into_iter()
        .chain(results.column_names().map(|name| as_text(name)));
    let mut rows: Vec<Vec<String>> = vec![header.collect()];
    for submission in &results.submissions {
        let mut row = vec![
            as_text(&submission.student.id),
            submission.score.to_string(),
            submission.max_score.to_string(),
            submission.count(Verdict::Accepted).to_string(),
        ];
        row.extend(submission.tests.iter().map(|test| test.verdict.to_string()));
        row.extend(submission.rule_marks().map(String::from));
        rows.push(row);
    }
    csv_file(&rows, b',')
}

/// UTF-8 with a byte-order mark, without which Excel garbles accents.
pub fn csv_file(rows: &[Vec<String>], delimiter: u8) -> io::Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .flexible(true)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from("\u{FEFF}"));
    rows.iter().try_for_each(|row| writer.write_record(row))?;
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// Marks what a spreadsheet would run as a formula. Where it splits at semicolons, each starts a cell.
fn as_text(text: &str) -> String {
    let mark = |cell: &str| {
        if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}") } else { cell.to_owned() }
    };
    printable(text).split(';').map(mark).collect::<Vec<String>>().join(";")
}
