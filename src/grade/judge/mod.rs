//! Judges one submission: compiles it once, checks the rules, runs each test and adds up the points.

mod build;
mod call_graph;
pub mod outline;
mod rules;
mod sandbox;

use std::collections::BTreeSet;

use super::Fallible;
use super::assignment::{Assignment, Rule, Test};
use super::diff::difference;
use super::points::Points;
use super::results::{RuleResult, Student, SubmissionResult, TestResult, Verdict};
use super::submissions::Upload;
use super::text::{excerpt, printable};
use crate::{Ending, Limit, RunOptions, RuntimeError};
use build::{Build, Builder};
use rules::RuleChecker;
use sandbox::Sandbox;

/// Called every few million instructions, to show that the judge is not stuck.
pub type Heartbeat<'a> = &'a dyn Fn();

pub struct Judge<'a> {
    assignment: &'a Assignment,
    builder: Builder<'a>,
    heartbeat: Heartbeat<'a>,
}

impl<'a> Judge<'a> {
    pub fn new(assignment: &'a Assignment, heartbeat: Heartbeat<'a>) -> Self {
        Self { assignment, builder: Builder::new(assignment), heartbeat }
    }

    /// `on_output` gets what each test printed, in order. A test with no expected output accepts any.
    pub fn judge(
        &self,
        student: Student,
        upload: Fallible<Upload>,
        on_output: &mut dyn FnMut(&str),
    ) -> SubmissionResult {
        let mut result = not_run(self.assignment, student, Verdict::CompileError, None);
        let build = upload.and_then(|mut upload| {
            let build = self.builder.build(&mut upload);
            result.notes = upload.notes.iter().map(|note| printable(note)).collect();
            build
        });
        let build = match build {
            Ok(build) => build,
            Err(problem) => return SubmissionResult { problem: Some(printable(&problem)), ..result },
        };
        if let Some(error) = build.internal_error() {
            return not_run(
                self.assignment,
                result.student,
                Verdict::InternalError,
                Some(printable(error.message())),
            );
        }
        (result.files, result.diagnostics) = (build.files.clone(), build.diagnostics());
        let Some(program) = build.compiler.program() else { return result };
        if !self.assignment.rules.is_empty() {
            let checker = RuleChecker::new(&build, program);
            let check = |rule| rule_result(rule, checker.violation(&rule.check));
            result.rules = self.assignment.rules.iter().map(check).collect();
        }
        result.tests = self.assignment.tests.iter().map(|test| self.run(&build, test, on_output)).collect();
        self.award_points(&mut result);
        result
    }

    fn run(&self, build: &Build, test: &Test, on_output: &mut dyn FnMut(&str)) -> TestResult {
        (self.heartbeat)();
        let mut sandbox = Sandbox::new(self.assignment, test, self.heartbeat);
        let options = RunOptions {
            arguments: test.arguments.clone(),
            limits: test.limits.into(),
            ..RunOptions::default()
        };
        let run = build.compiler.interpret(&mut sandbox, &options);
        let output = String::from_utf8_lossy(&sandbox.output);
        on_output(&output);
        let mut diff = Vec::new();
        let (verdict, message) = match run.ending {
            Ending::Exited(status) if status != test.exit_status => (
                if status == 0 { Verdict::WrongAnswer } else { Verdict::RuntimeError },
                format!("the program ended with exit status {status}, but {} is expected", test.exit_status),
            ),
            Ending::Exited(_) => {
                match test
                    .expected
                    .as_ref()
                    .and_then(|expected| difference(&test.comparison, expected, &output))
                {
                    Some(found) => {
                        diff = found.lines;
                        (Verdict::WrongAnswer, found.message)
                    }
                    None => (Verdict::Accepted, String::new()),
                }
            }
            Ending::Failed(error) => (verdict_of(&error), describe(&error, build)),
            Ending::Stopped => (Verdict::InternalError, "the run was stopped".into()),
        };
        let error_output = if verdict == Verdict::Accepted { &[] } else { sandbox.error_output.as_slice() };
        TestResult {
            instructions: run.statistics.instructions,
            message,
            diff,
            error_output: excerpt(&String::from_utf8_lossy(error_output)),
            ..test_result(test, verdict)
        }
    }

    fn award_points(&self, result: &mut SubmissionResult) {
        let is_eligible = result.rules.iter().all(|rule| rule.passed || !rule.required);
        let failed = self.assignment.tests.iter().zip(&result.tests).filter(|(_, outcome)| !outcome.passed());
        let lost_groups: BTreeSet<&String> =
            failed.filter_map(|(test, _)| test.all_or_nothing.as_ref()).collect();
        for (test, outcome) in self.assignment.tests.iter().zip(&mut result.tests) {
            let is_group_lost = test.all_or_nothing.as_ref().is_some_and(|group| lost_groups.contains(group));
            outcome.score = outcome.max_score.earned_if(is_eligible && outcome.passed() && !is_group_lost);
        }
        result
            .rules
            .iter_mut()
            .for_each(|rule| rule.score = rule.max_score.earned_if(is_eligible && rule.passed));
        result.score = result
            .tests
            .iter()
            .map(|test| test.score)
            .chain(result.rules.iter().map(|rule| rule.score))
            .sum();
    }
}

/// The result of a submission that has the same verdict on every test, and no points.
pub fn not_run(
    assignment: &Assignment,
    student: Student,
    verdict: Verdict,
    problem: Option<String>,
) -> SubmissionResult {
    let tests: Vec<TestResult> = assignment.tests.iter().map(|test| test_result(test, verdict)).collect();
    let rules: Vec<RuleResult> =
        assignment.rules.iter().map(|rule| rule_result(rule, Some("not checked".into()))).collect();
    SubmissionResult {
        student,
        score: Points::ZERO,
        max_score: tests
            .iter()
            .map(|test| test.max_score)
            .chain(rules.iter().map(|rule| rule.max_score))
            .sum(),
        files: Vec::new(),
        problem,
        notes: Vec::new(),
        diagnostics: Vec::new(),
        rules,
        tests,
    }
}

fn test_result(test: &Test, verdict: Verdict) -> TestResult {
    TestResult {
        name: test.name.clone(),
        verdict,
        instructions: 0,
        score: Points::ZERO,
        max_score: test.points,
        message: String::new(),
        diff: Vec::new(),
        error_output: String::new(),
    }
}

fn rule_result(rule: &Rule, violation: Option<String>) -> RuleResult {
    RuleResult {
        name: rule.name.clone(),
        passed: violation.is_none(),
        required: rule.points.is_none(),
        score: Points::ZERO,
        max_score: rule.points.unwrap_or_default(),
        message: violation.unwrap_or_default(),
    }
}

fn verdict_of(error: &RuntimeError) -> Verdict {
    match error.limit() {
        Some(Limit::Instructions) => Verdict::InstructionLimit,
        Some(Limit::Memory) => Verdict::MemoryLimit,
        Some(Limit::Output) => Verdict::OutputLimit,
        None if error.name() == RuntimeError::not_started(String::new()).name() => Verdict::InternalError,
        None => Verdict::RuntimeError,
    }
}

/// The teacher's lines may hold hidden tests, so they are never quoted.
fn describe(error: &RuntimeError, build: &Build) -> String {
    excerpt(&match error.location().filter(|place| build.is_teachers_file(&place.file)) {
        Some(place) => format!("{}: {}\n  --> {place}", error.name(), error.message()),
        None => error.to_string(),
    })
}
