//! Tells a student in plain text what went wrong. The other formats borrow its paragraphs.

use crate::grade::results::{Results, RuleResult, SubmissionResult, TestDescription, TestResult, Verdict};
use crate::grade::text::{grouped, printable};

pub const DIFF_LEGEND: &str = "Difference (- expected, + printed)";

/// Of hidden tests, only the total score tells.
pub fn for_student(results: &Results, submission: &SubmissionResult) -> String {
    let title = Some(printable(&results.title)).filter(|title| !title.is_empty());
    let score = format!("Score: {} of {}", submission.score, submission.max_score);
    let heading: Vec<String> = title.into_iter().chain([printable(&submission.student.id), score]).collect();
    let mut paragraphs = vec![heading.join("\n"), about_the_program(submission)];
    if submission.was_run() {
        paragraphs.extend(submission.rules.iter().map(about_rule));
        let visible = results.tests.iter().zip(&submission.tests).filter(|(test, _)| !test.hidden);
        paragraphs.extend(visible.map(|(test, outcome)| about_test(test, outcome)));
        if results.tests.iter().any(|test| test.hidden) {
            paragraphs.push("The score includes hidden tests, which are not shown here.".into());
        }
    }
    joined(paragraphs)
}

/// For the teacher: all that failed, hidden or not.
pub fn failures(tests: &[TestDescription], submission: &SubmissionResult) -> String {
    let mut paragraphs = vec![about_the_program(submission)];
    paragraphs.extend(submission.broken_rules().map(about_rule));
    let failed = tests.iter().zip(&submission.tests).filter(|(_, outcome)| !outcome.message.is_empty());
    paragraphs.extend(failed.map(|(test, outcome)| about_test(test, outcome)));
    joined(paragraphs) + "\n"
}

fn joined(mut paragraphs: Vec<String>) -> String {
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs.join("\n\n") + "\n"
}

/// What is known before any test runs; often nothing.
pub fn about_the_program(submission: &SubmissionResult) -> String {
    let mut lines = Vec::new();
    if submission.is_ungraded() {
        lines.push("The grader failed on this submission, so its score is not final.".to_owned());
    } else if submission.has_compile_error() {
        lines.push("The submission does not compile, so no test was run.".to_owned());
    }
    lines.extend(submission.problem.iter().map(|problem| format!("Reason: {problem}.")));
    lines.extend(submission.notes.iter().map(|note| format!("Note: {note}.")));
    lines.extend(submission.diagnostics.iter().map(|diagnostic| diagnostic.text.clone()));
    lines.join("\n")
}

pub fn about_rule(rule: &RuleResult) -> String {
    let points =
        if rule.required { String::new() } else { format!(", {} of {}", rule.score, rule.max_score) };
    let heading = format!("Rule \"{}\": {}{points}", printable(&rule.name), rule.mark());
    match (rule.passed, rule.required) {
        (true, _) => heading,
        (false, false) => format!("{heading}\n{}", indented(&rule.message)),
        (false, true) => format!(
            "{heading}\n{}\n  A program that breaks this rule gets no points.",
            indented(&rule.message)
        ),
    }
}

fn about_test(test: &TestDescription, outcome: &TestResult) -> String {
    let TestResult { verdict, score, max_score, .. } = outcome;
    let (name, instructions) = (printable(&test.name), grouped(outcome.instructions));
    let heading = format!(
        "Test {name}: {verdict} ({}), {score} of {max_score}, {instructions} instructions",
        verdict.meaning()
    );
    format!("{heading}\n{}", indented(&test_details(test, outcome))).trim_end().to_owned()
}

/// Why a test gave no points; nothing if it gave them.
pub fn test_details(test: &TestDescription, outcome: &TestResult) -> String {
    if outcome.verdict == Verdict::Accepted {
        let group = test.all_or_nothing.as_ref().filter(|_| outcome.score < outcome.max_score);
        return group.map_or(String::new(), |group| {
            format!("The group \"{}\" gives points only as a whole.", printable(group))
        });
    }
    let arguments: Vec<String> =
        test.arguments.iter().map(|argument| format!("\"{}\"", printable(argument))).collect();
    let sections = [
        ("Arguments", arguments.join(" ")),
        ("Input", test.input.clone()),
        (DIFF_LEGEND, outcome.diff.join("\n")),
        ("Standard error", outcome.error_output.clone()),
    ];
    let filled = sections.into_iter().filter(|(_, text)| !text.is_empty() && !outcome.message.is_empty());
    filled.fold(outcome.message.clone(), |details, (title, text)| {
        format!("{details}\n{title}:\n{}", indented(&text))
    })
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}")).collect::<Vec<String>>().join("\n")
}
