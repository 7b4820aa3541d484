//! Fills in the Grade column of Moodle's grading worksheet, and keeps every other cell.
//!
//! Moodle translates the headers, but not the shape: an identifier is a word and a number
//! (`Participant 123`), and the grade stands just left of the maximum grade, which is the same in all rows.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use super::spreadsheet::csv_file;
use crate::grade::results::{Results, SubmissionResult};
use crate::grade::text::{composed, read_text};
use crate::grade::{Fallible, Warnings, cannot_read};

type Row = Vec<String>;

/// The headers in English and Czech. In other languages the shape decides.
const IDENTIFIER: &[&str] = &["identifier", "identifikátor"];
const GRADE: &[&str] = &["grade", "známka"];
const MAXIMUM: &[&str] = &["maximum grade", "maximální známka"];

pub struct Worksheet {
    rows: Vec<Row>,
    delimiter: u8,
    /// The row number and the Moodle id of each student.
    students: Vec<(usize, u64)>,
    grade_column: usize,
    /// Without this column, scores are written as they are.
    maximum_column: Option<usize>,
}

impl Worksheet {
    pub fn read(path: &Path, warnings: &mut Warnings) -> Fallible<Self> {
        let text = read_text(path, warnings)?;
        // A spreadsheet may have saved it with semicolons or tabs. The right delimiter fills every row.
        let parses = [b'\t', b';', b','].map(|delimiter| (parse(&text, delimiter), delimiter));
        let usual_width = |rows: &[Row]| {
            let mut widths: Vec<usize> = rows.iter().map(Vec::len).collect();
            widths.sort_unstable();
            widths.get(widths.len() / 2).copied()
        };
        let (rows, delimiter) =
            parses.into_iter().max_by_key(|(rows, _)| usual_width(rows)).unwrap_or_default();
        Self::new(rows, delimiter).map_err(|reason| cannot_read(path, reason))
    }

    fn new(rows: Vec<Row>, delimiter: u8) -> Fallible<Self> {
        let (header, id_column) = find_identifiers(&rows).ok_or(
            "it is not a Moodle grading worksheet: no column has identifiers such as 'Participant 123'",
        )?;
        let numbered = rows.iter().enumerate().skip(header + 1);
        let students: Vec<(usize, u64)> =
            numbered.filter_map(|(index, row)| Some((index, identifier(cell(row, id_column))?))).collect();
        let width = rows[header].len();
        if let Some((index, _)) = students.iter().find(|(index, _)| rows[*index].len() > width) {
            return Err(format!("row {} has more than the {width} cells of the header", index + 1));
        }
        let cells =
            |column: usize| students.iter().map(|(index, _)| &rows[*index]).map(move |row| cell(row, column));
        let is_maximum = |&column: &usize| {
            let first = cells(column).next().and_then(number).filter(|&maximum| maximum > 0.0);
            first.is_some() && cells(column).all(|text| number(text) == first)
        };
        let holds_grades =
            |column| cells(column).all(|text| matches!(text, "" | "-") || number(text).is_some());
        let by_shape = || {
            let maximum = (id_column + 2..width)
                .rev()
                .find(|&column| is_maximum(&column) && holds_grades(column - 1))?;
            Some((maximum - 1, Some(maximum)))
        };
        let by_name = column_named(&rows[header], GRADE).map(|grade| {
            (grade, column_named(&rows[header], MAXIMUM).or(Some(grade + 1).filter(is_maximum)))
        });
        let (grade_column, maximum_column) = by_name
            .or_else(by_shape)
            .ok_or("it has no column 'Grade', and none that stands left of a maximum grade in points")?;
        // In place of a maximum, such a worksheet lists the steps of the scale, one on a line.
        if maximum_column.is_none()
            && cells(grade_column + 1).all(|text| text.contains('\n'))
            && !students.is_empty()
        {
            return Err("it grades on a scale; set the assignment's grade type to points".into());
        }
        if let Some(odd) = maximum_column.and_then(|column| cells(column).find(|text| number(text).is_none()))
        {
            return Err(format!("the maximum grade '{odd}' is not a number"));
        }
        Ok(Self { rows, delimiter, students, grade_column, maximum_column })
    }

    /// A student who submitted nothing, or on whom the grader failed, keeps the grade that was there.
    pub fn filled(&self, results: &Results, warnings: &mut Warnings) -> io::Result<Vec<u8>> {
        let by_id: BTreeMap<u64, &SubmissionResult> =
            results.submissions.iter().filter_map(|one| Some((one.student.moodle_id?, one))).collect();
        let mut rows = self.rows.clone();
        for (index, id) in &self.students {
            if let Some(submission) = by_id.get(id).filter(|submission| !submission.is_ungraded()) {
                let (grade, row) = (self.grade(&rows[*index], submission), &mut rows[*index]);
                row.resize(row.len().max(self.grade_column + 1), String::new());
                row[self.grade_column] = grade;
            }
        }
        let listed: BTreeMap<u64, usize> = self.students.iter().map(|&(index, id)| (id, index)).collect();
        let unlisted = results.submissions.iter().map(|one| &one.student);
        let unlisted =
            unlisted.filter(|student| student.moodle_id.is_none_or(|id| !listed.contains_key(&id)));
        warnings.extend(unlisted.map(|student| format!("the worksheet has no row for '{}'", student.id)));
        csv_file(&rows, self.delimiter)
    }

    /// The score scaled to the maximum grade, and written with the same decimal mark.
    fn grade(&self, row: &Row, submission: &SubmissionResult) -> String {
        let maximum = self.maximum_column.map_or("", |column| cell(row, column));
        let Some(points) = number(maximum) else { return submission.score.to_string() };
        format!("{:.2}", submission.fraction() * points)
            .replace('.', if maximum.contains(',') { "," } else { "." })
    }
}

fn parse(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Reading text from memory into rows of any length cannot fail.
    reader.records().flatten().map(|record| record.iter().map(String::from).collect()).collect()
}

/// The header's row and the identifiers' column: by its name, or else the leftmost that looks right.
fn find_identifiers(rows: &[Row]) -> Option<(usize, usize)> {
    let named =
        rows.iter().enumerate().find_map(|(index, row)| Some((index, column_named(row, IDENTIFIER)?)));
    named.or_else(|| {
        let is_filled = |row: &Row| row.iter().filter(|text| !text.trim().is_empty()).count() >= 3;
        let header = rows.iter().position(is_filled)?;
        let first = rows[header + 1..].iter().find(|row| is_filled(row))?;
        let is_identifier =
            |text: &String| identifier(text.trim()).is_some() && number(text.trim()).is_none();
        Some((header, first.iter().position(is_identifier)?))
    })
}

fn column_named(header: &Row, names: &[&str]) -> Option<usize> {
    header.iter().position(|title| names.contains(&composed(title.trim()).to_lowercase().as_str()))
}

fn cell(row: &Row, column: usize) -> &str {
    row.get(column).map_or("", |text| text.trim())
}

/// The 123 of `Participant 123`.
fn identifier(text: &str) -> Option<u64> {
    text.trim_start_matches(|first: char| !first.is_ascii_digit()).parse().ok()
}

fn number(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}
