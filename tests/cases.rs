//! Runs every program under tests/cases, whose README.md gives the format.
//!
//! A program that compiles runs three ways, with one result and one instruction count: fused,
//! with `/optimize-`, and with a collection at every allocation.

mod support;

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::{Arguments, Trial};
use support::{Output, run_file};

struct Case {
    name: String,
    bytes: Vec<u8>,
    text: String,
    input: Vec<u8>,
    expected_output: String,
}

impl Case {
    fn read(path: &Path) -> Self {
        let bytes = fs::read(path).unwrap();
        Self {
            name: path.file_name().unwrap().to_str().unwrap().to_owned(),
            text: String::from_utf8_lossy(&bytes).into_owned(),
            bytes,
            input: fs::read(path.with_extension("in")).unwrap_or_default(),
            expected_output: fs::read_to_string(path.with_extension("out")).unwrap_or_default(),
        }
    }

    fn directives(&self, key: &str) -> Vec<&str> {
        let comments =
            self.text.lines().filter_map(|line| line.strip_prefix("//").or(line.strip_prefix("(*")));
        let values = comments.filter_map(|comment| comment.trim().strip_prefix(key)?.strip_prefix(':'));
        values.map(|value| value.trim_end_matches("*)").trim()).collect()
    }

    /// The line, the severity and perhaps the code of each diagnostic that a comment expects.
    fn marks(&self) -> Vec<(usize, &str, &str)> {
        let comments =
            (1..).zip(self.text.lines()).filter_map(|(line, text)| Some((line, text.rsplit_once("//")?.1)));
        let marks =
            comments.filter_map(|(line, comment)| match comment.split_whitespace().collect::<Vec<_>>()[..] {
                [severity @ ("error" | "warning")] => Some((line, severity, "")),
                [severity @ ("error" | "warning"), code] if code.len() == 6 => Some((line, severity, code)),
                _ => None,
            });
        marks.collect()
    }

    fn run(&self, source: &[u8], way: &[&str]) -> Output {
        let arguments: Vec<String> =
            self.directives("args").iter().map(|text| format!("/args:{text}")).collect();
        let mut options = [&["/errorformat:short", "/stats"], way].concat();
        options.extend(self.directives("flags").into_iter().flat_map(str::split_whitespace));
        options.extend(arguments.iter().map(String::as_str));
        let mut output = run_file(&self.name, source, &options, &self.input);
        // How often the collector runs is all that may differ, unless chance or the clock steers the program.
        let first_varying =
            if self.directives("varies").is_empty() { "peak heap: " } else { "instructions: " };
        output.stderr.truncate(output.stderr.find(first_varying).unwrap_or(output.stderr.len()));
        output
    }

    fn check(&self) {
        let output = self.run(&self.bytes, &[]);
        let is_rejected =
            !self.directives("rejected").is_empty() || self.marks().iter().any(|mark| mark.1 == "error");
        let status = match self.directives("exit").first() {
            Some(status) => status.parse().unwrap(),
            None if is_rejected => 1,
            None if !self.directives("fails").is_empty() => 70,
            None => 0,
        };
        assert_eq!(output.status, Some(status), "{}", output.stderr);
        assert_eq!(output.stdout, self.expected_output);
        for text in [self.directives("fails"), self.directives("rejected")].concat() {
            assert!(output.stderr.replace(&self.name, "").contains(text), "no {text:?} in {}", output.stderr);
        }
        self.check_marks(&output.stderr);
        if !is_rejected {
            assert_eq!(self.run(&self.bytes, &["/optimize-"]), output, "without fusion");
            self.check_under_stress(output);
        }
    }

    fn check_marks(&self, stderr: &str) {
        let reported = stderr.lines().filter_map(|report| {
            let (line, rest) = report.strip_prefix(&self.name)?.strip_prefix('(')?.split_once(',')?;
            let (severity, rest) = rest.split_once("): ")?.1.split_once(' ')?;
            Some((line.parse::<usize>().ok()?, severity, rest.split_once(':')?.0))
        });
        let (reported, marks): (Vec<_>, _) = (reported.collect(), self.marks());
        for mark @ (line, severity, code) in &marks {
            let is_met = reported
                .iter()
                .any(|found| (found.0, found.1) == (*line, *severity) && found.2.starts_with(code));
            assert!(is_met, "no {mark:?} in {stderr}");
        }
        let error_lines = |list: &[(usize, &str, &str)]| {
            list.iter().filter(|one| one.1 == "error").map(|one| one.0).collect::<Vec<_>>()
        };
        if !error_lines(&marks).is_empty() {
            assert_eq!(error_lines(&reported), error_lines(&marks), "one error for each mark, in {stderr}");
        }
    }

    fn check_under_stress(&self, full_size: Output) {
        let changes = self.directives("stress");
        let smaller = changes
            .iter()
            .map(|change| change.split_once(" -> ").unwrap())
            .fold(self.text.clone(), |text, (from, to)| text.replace(from, to));
        let source = if changes.is_empty() { &self.bytes } else { smaller.as_bytes() };
        let expected = if changes.is_empty() { full_size } else { self.run(source, &[]) };
        assert_eq!(self.run(source, &["/stresscollector"]), expected, "under collector stress");
    }
}

fn find_cases(folder: &Path, cases: &mut Vec<PathBuf>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            find_cases(&path, cases);
        } else if minicsharp::lang::by_extension(&path).is_some() {
            cases.push(path);
        }
    }
}

fn main() {
    let (root, mut paths) = (Path::new(env!("CARGO_MANIFEST_DIR")), Vec::new());
    find_cases(&root.join("tests/cases"), &mut paths);
    paths.sort();
    let trials = paths.into_iter().map(|path| {
        Trial::test(path.strip_prefix(root).unwrap().display().to_string(), move || {
            Case::read(&path).check();
            Ok(())
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}
