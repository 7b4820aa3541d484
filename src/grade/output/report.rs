//! report.html: the whole class on one page, which needs no other file and runs no script.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display, Formatter};

use super::feedback::{DIFF_LEGEND, about_rule, about_the_program};
use crate::grade::results::{Diagnostic, Results, SubmissionResult, TestDescription, TestResult, Verdict};
use crate::grade::text::{counted, grouped, printable, printable_lines};

const COMMON_ERRORS_SHOWN: usize = 10;

pub struct Report<'a>(pub &'a Results);

/// `text` as the text of an HTML or XML element, or the value of an attribute in double quotes.
pub fn escaped(text: &str) -> String {
    html_escape::encode_double_quoted_attribute(&printable_lines(text)).into_owned()
}

impl Display for Report<'_> {
    fn fmt(&self, html: &mut Formatter<'_>) -> fmt::Result {
        let title = escaped(if self.0.title.is_empty() { "Results" } else { &self.0.title });
        writeln!(
            html,
            r#"<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>{}</style></head><body>
<h1>{title}</h1>"#,
            include_str!("report.css")
        )?;
        self.overview(html)?;
        self.grid(html)?;
        self.pass_rates(html)?;
        self.common_errors(html)?;
        writeln!(html, "<h2>Submissions</h2>")?;
        (0..self.0.submissions.len()).try_for_each(|index| self.student(html, index))?;
        writeln!(html, "</body></html>")
    }
}

impl Report<'_> {
    fn overview(&self, html: &mut Formatter<'_>) -> fmt::Result {
        let Results { submissions, tests, shard, .. } = self.0;
        let perfect = submissions.iter().filter(|one| one.score == one.max_score).count();
        write!(html, "<p>{}, {}. ", counted(submissions.len(), "submission"), counted(tests.len(), "test"))?;
        write!(html, "Mean score <b>{:.0}%</b>; <b>{perfect}</b> with full points. ", 100.0 * self.0.mean())?;
        if let Some(shard) = shard {
            write!(html, "This is only shard {} of {}. ", shard.index, shard.count)?;
        }
        writeln!(html, r#"This page shows hidden tests: it is for the teacher.</p><p class="legend">"#)?;
        for &verdict in Verdict::ALL.iter().filter(|&&verdict| self.0.count(verdict) > 0) {
            writeln!(
                html,
                "<span>{} {} ({})</span>",
                badge(verdict),
                verdict.meaning(),
                self.0.count(verdict)
            )?;
        }
        writeln!(html, "</p>")
    }

    fn grid(&self, html: &mut Formatter<'_>) -> fmt::Result {
        write!(
            html,
            r#"<h2 id="class">Class</h2><div class="scroll"><table class="grid"><thead><tr><th>Submission<th class="number">Score"#
        )?;
        for name in self.0.column_names() {
            write!(html, r#"<th class="upright"><span>{}</span>"#, escaped(name))?;
        }
        writeln!(html, "<tbody>")?;
        for (index, submission) in self.0.submissions.iter().enumerate() {
            let SubmissionResult { score, max_score, .. } = submission;
            write!(
                html,
                r##"<tr><th><a href="#s{index}">{}</a><td class="number">{score} / {max_score}"##,
                id(submission)
            )?;
            for test in &submission.tests {
                write!(html, r#"<td class="cell {0}">{0}"#, test.verdict)?;
            }
            submission.rule_marks().try_for_each(|mark| write!(html, r#"<td class="cell {mark}">{mark}"#))?;
            writeln!(html)?;
        }
        writeln!(html, "</table></div>")
    }

    fn pass_rates(&self, html: &mut Formatter<'_>) -> fmt::Result {
        writeln!(
            html,
            r#"<h2>Pass rate per test</h2><table><thead><tr><th>Test<th>Passed<th class="number">Median instructions<th>Input<tbody>"#
        )?;
        let class = self.0.submissions.len();
        for (index, test) in self.0.tests.iter().enumerate() {
            let passed =
                self.0.submissions.iter().map(|one| &one.tests[index]).filter(|outcome| outcome.passed());
            let mut counts: Vec<u64> = passed.map(|outcome| outcome.instructions).collect();
            counts.sort_unstable();
            let median = counts.get(counts.len() / 2).copied().map_or(String::new(), grouped);
            let (passed, percent) = (counts.len(), 100.0 * counts.len() as f64 / class.max(1) as f64);
            write!(
                html,
                r#"<tr><td>{}<td class="rate"><span class="bar"><i style="width:{percent:.0}%"></i></span>"#,
                test_name(test)
            )?;
            write!(html, r#"{percent:.0}% ({passed} of {class})<td class="number">{median}<td>"#)?;
            let arguments = test.arguments.iter().map(|argument| format!("Argument: {argument}\n"));
            let input: String = arguments.chain([test.input.clone()]).collect();
            if !input.is_empty() {
                writeln!(html, "<details><summary>show</summary><pre>{}</pre></details>", escaped(&input))?;
            }
        }
        writeln!(html, "</table>")
    }

    /// A student counts once for each code, however often the error is repeated.
    fn common_errors(&self, html: &mut Formatter<'_>) -> fmt::Result {
        let mut by_code: BTreeMap<&str, (&Diagnostic, BTreeSet<usize>)> = BTreeMap::new();
        for (index, submission) in self.0.submissions.iter().enumerate() {
            for error in submission.diagnostics.iter().filter(|diagnostic| !diagnostic.warning) {
                by_code.entry(&error.code).or_insert((error, BTreeSet::new())).1.insert(index);
            }
        }
        writeln!(html, "<h2>Most common compile errors</h2>")?;
        if by_code.is_empty() {
            return writeln!(html, "<p>None.</p>");
        }
        let mut errors: Vec<_> = by_code.into_values().collect();
        errors.sort_by_key(|(_, students)| Reverse(students.len()));
        writeln!(html, r#"<table><thead><tr><th>Error<th class="number">Submissions<th>Example<tbody>"#)?;
        for (example, students) in errors.iter().take(COMMON_ERRORS_SHOWN) {
            let (first, count) = (students.first().unwrap_or(&0), students.len());
            let [code, message] = [&example.code, &example.message].map(|text| escaped(text));
            writeln!(
                html,
                r##"<tr><td>{code}<td class="number">{count}<td><a href="#s{first}">{message}</a>"##
            )?;
        }
        writeln!(html, "</table>")
    }

    fn student(&self, html: &mut Formatter<'_>, index: usize) -> fmt::Result {
        let submission = &self.0.submissions[index];
        let SubmissionResult { score, max_score, files, .. } = submission;
        write!(html, r#"<section id="s{index}"><h3>{} <span>{score} / {max_score}</span>"#, id(submission))?;
        writeln!(
            html,
            r##"<a href="#class">back to the class</a></h3><p class="files">{}</p>"##,
            escaped(&files.join(", "))
        )?;
        preformatted(html, &about_the_program(submission))?;
        submission.broken_rules().try_for_each(|rule| preformatted(html, &about_rule(rule)))?;
        if submission.problem.is_none() && !submission.has_compile_error() {
            write!(
                html,
                r#"<table><thead><tr><th>Test<th>Verdict<th class="number">Points<th class="number">Instructions<th class="wide"><tbody>"#
            )?;
            self.0
                .tests
                .iter()
                .zip(&submission.tests)
                .try_for_each(|(test, outcome)| test_row(html, test, outcome))?;
            write!(html, "</table>")?;
        }
        writeln!(html, "</section>")
    }
}

fn test_row(html: &mut Formatter<'_>, test: &TestDescription, outcome: &TestResult) -> fmt::Result {
    let TestResult { verdict, score, max_score, .. } = outcome;
    write!(
        html,
        r#"<tr><td>{}<td>{}<td class="number">{score} / {max_score}"#,
        test_name(test),
        badge(*verdict)
    )?;
    write!(html, r#"<td class="number">{}<td>"#, grouped(outcome.instructions))?;
    preformatted(html, &outcome.message)?;
    if !outcome.diff.is_empty() {
        write!(html, r#"<small>{DIFF_LEGEND}</small><pre class="diff">"#)?;
        for line in &outcome.diff {
            let tag = if line.starts_with('-') {
                "del"
            } else if line.starts_with('+') {
                "ins"
            } else {
                "span"
            };
            write!(html, "<{tag}>{}</{tag}>", escaped(line))?;
        }
        write!(html, "</pre>")?;
    }
    if !outcome.error_output.is_empty() {
        write!(html, "<small>Standard error</small>")?;
        preformatted(html, &outcome.error_output)?;
    }
    writeln!(html)
}

fn preformatted(html: &mut Formatter<'_>, text: &str) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { write!(html, "<pre>{}</pre>", escaped(text)) }
}

fn id(submission: &SubmissionResult) -> String {
    escaped(&printable(&submission.student.id))
}

fn test_name(test: &TestDescription) -> String {
    format!("{}{}", escaped(&test.name), if test.hidden { " <small>hidden</small>" } else { "" })
}

fn badge(verdict: Verdict) -> String {
    format!(r#"<b class="badge {verdict}">{verdict}</b>"#)
}
