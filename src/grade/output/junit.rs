//! JUnit XML for a CI service: a suite for each submission, a case for each test and rule.

use std::fmt::{self, Display, Formatter};

use super::feedback::{about_the_program, test_details};
use super::report::escaped;
use crate::grade::results::{Results, SubmissionResult, Verdict};
use crate::grade::text::printable;

pub struct JUnit<'a>(pub &'a Results);

impl Display for JUnit<'_> {
    fn fmt(&self, xml: &mut Formatter<'_>) -> fmt::Result {
        writeln!(xml, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        writeln!(xml, r#"<testsuites name="{}" {}>"#, escaped(&self.0.title), counts(&self.0.submissions))?;
        self.0.submissions.iter().try_for_each(|submission| self.suite(xml, submission))?;
        writeln!(xml, "</testsuites>")
    }
}

impl JUnit<'_> {
    fn suite(&self, xml: &mut Formatter<'_>, submission: &SubmissionResult) -> fmt::Result {
        let id = escaped(&printable(&submission.student.id));
        writeln!(xml, r#"  <testsuite name="{id}" {}>"#, counts(std::slice::from_ref(submission)))?;
        let mut case = |name: &str, failure: Option<String>| {
            writeln!(
                xml,
                r#"    <testcase classname="{id}" name="{}">{}</testcase>"#,
                escaped(name),
                failure.unwrap_or_default()
            )
        };
        for (test, outcome) in self.0.tests.iter().zip(&submission.tests) {
            let failure = (!outcome.passed()).then(|| {
                let tag = if outcome.verdict == Verdict::InternalError { "error" } else { "failure" };
                let details = if outcome.message.is_empty() {
                    about_the_program(submission)
                } else {
                    test_details(test, outcome)
                };
                element(tag, outcome.verdict.code(), outcome.verdict.meaning(), &details)
            });
            case(&test.name, failure)?;
        }
        for rule in &submission.rules {
            case(&rule.name, (!rule.passed).then(|| element("failure", "rule", &rule.message, "")))?;
        }
        writeln!(xml, "  </testsuite>")
    }
}

fn element(tag: &str, kind: &str, message: &str, details: &str) -> String {
    format!(r#"<{tag} type="{kind}" message="{}">{}</{tag}>"#, escaped(message), escaped(details))
}

fn counts(submissions: &[SubmissionResult]) -> String {
    let total = |count: fn(&SubmissionResult) -> usize| submissions.iter().map(count).sum::<usize>();
    let tests = total(|one| one.tests.len() + one.rules.len());
    let passed =
        total(|one| one.count(Verdict::Accepted) + one.rules.iter().filter(|rule| rule.passed).count());
    let errors = total(|one| one.count(Verdict::InternalError));
    format!(r#"tests="{tests}" failures="{}" errors="{errors}""#, tests - passed - errors)
}
