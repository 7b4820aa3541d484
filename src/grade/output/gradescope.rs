//! The results.json that a Gradescope autograder writes for one student.

use serde_json::{Value, json};

use super::feedback::{about_rule, about_the_program, test_details};
use crate::grade::points::Points;
use crate::grade::results::{RuleResult, SubmissionResult, TestDescription};
use crate::grade::text::printable;

pub fn results(tests: &[TestDescription], submission: &SubmissionResult) -> Value {
    let tests = tests.iter().zip(&submission.tests).map(|(test, outcome)| {
        let output =
            format!("{} ({})\n{}", outcome.verdict, outcome.verdict.meaning(), test_details(test, outcome));
        entry(&test.name, [outcome.score, outcome.max_score], outcome.passed(), &output, test.hidden)
    });
    let about =
        |rule: &RuleResult| if submission.was_run() { about_rule(rule) } else { rule.message.clone() };
    let rules = submission.rules.iter();
    let rules =
        rules.map(|rule| entry(&rule.name, [rule.score, rule.max_score], rule.passed, &about(rule), false));
    json!({
        "score": submission.score,
        "output": about_the_program(submission),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": tests.chain(rules).collect::<Vec<Value>>(),
    })
}

fn entry(name: &str, [score, max_score]: [Points; 2], passed: bool, output: &str, hidden: bool) -> Value {
    json!({
        "name": printable(name),
        "score": score,
        "max_score": max_score,
        "status": if passed { "passed" } else { "failed" },
        "output": output.trim_end(),
        "visibility": if hidden { "hidden" } else { "visible" },
    })
}
