//! `mcs grade`: its options, its progress bar and its messages.

use std::ffi::OsString;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::str::FromStr;

use clap::{Args, Parser};
use indicatif::{ProgressBar, ProgressStyle};

use super::{CommandResult, print, print_error, status, with_options};
use crate::grade::assignment::Assignment;
use crate::grade::output::{Output, Worksheet, feedback, summary};
use crate::grade::pool::Pool;
use crate::grade::results::{self, Results};
use crate::grade::shard::{self, Shard};
use crate::grade::text::{printable, printable_lines};
use crate::grade::{Fallible, Warnings, example, reference, submissions, worker};

/// The only word after `mcs grade` in a worker process.
const WORKER: &str = "--worker";

/// Grades a class's submissions against an assignment's tests.
#[derive(Debug, Parser)]
#[command(
    name = "mcs grade",
    override_usage = "mcs grade ASSIGNMENT SUBMISSIONS /out:DIR [options]\n       \
        mcs grade ASSIGNMENT FILE                 check one submission, and print its feedback\n       \
        mcs grade ASSIGNMENT /reference:FILE      check the teacher's solution\n       \
        mcs grade init DIR                        write an example\n       \
        mcs grade merge SHARD... /out:DIR         join the results of /shard",
    after_help = "ASSIGNMENT is a folder with tests/NAME.in and tests/NAME.out, and optionally assignment.toml.\n\
        SUBMISSIONS is a folder of source files, folders and zips, Moodle's download, or one file or zip.\n\
        Exit status: 0 when grading completed, whatever the scores; 1 the reference solution fails;\n\
        2 bad usage, or a file that cannot be read or written."
)]
struct GradeOptions {
    assignment: PathBuf,
    #[arg(required_unless_present = "reference")]
    submissions: Option<PathBuf>,
    #[command(flatten)]
    output: OutputOptions,
    /// How many worker processes to use (default: one for each core)
    #[arg(long, value_name = "N", value_parser = positive::<NonZeroUsize>)]
    jobs: Option<NonZeroUsize>,
    /// Check this solution first, and write the missing expected outputs
    #[arg(long, value_name = "FILE")]
    reference: Option<PathBuf>,
    /// SUBMISSIONS is the folder of one submission
    #[arg(long)]
    single: bool,
    /// Grade only part I of N of the class, with I from 1
    #[arg(long, value_name = "I/N", requires = "out")]
    shard: Option<Shard>,
    /// End a worker that gives no sign of life for so long (default 60)
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = positive::<NonZeroU64>)]
    watchdog: NonZeroU64,
}

#[derive(Debug, Args)]
struct OutputOptions {
    /// The folder for results.json, grades.csv, report.html and feedback/
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also write junit.xml
    #[arg(long, requires = "out")]
    junit: bool,
    /// Also write gradescope/ID/results.json for each submission
    #[arg(long, requires = "out")]
    gradescope: bool,
    /// Also write moodle.csv: this grading worksheet, filled in
    #[arg(long, value_name = "WORKSHEET", requires = "out")]
    moodle: Option<PathBuf>,
}

/// Writes an example assignment with a solution and a few submissions.
#[derive(Debug, Parser)]
#[command(name = "mcs grade init", override_usage = "mcs grade init DIR")]
struct InitOptions {
    dir: PathBuf,
}

/// Joins the results of all shards into those of one run.
#[derive(Debug, Parser)]
#[command(name = "mcs grade merge", override_usage = "mcs grade merge SHARD... /out:DIR [options]")]
struct MergeOptions {
    #[arg(required = true, requires = "out", value_name = "SHARD")]
    shards: Vec<PathBuf>,
    #[command(flatten)]
    output: OutputOptions,
}

fn positive<Number: FromStr>(text: &str) -> Result<Number, &'static str> {
    text.parse().map_err(|_| "write a whole number from 1 up")
}

pub fn main(words: &[OsString]) -> CommandResult {
    let result = match words.first().and_then(|word| word.to_str()) {
        Some(WORKER) => worker::serve().map(|()| status::SUCCESS).map_err(|error| error.to_string()),
        Some("init") => with_options(&words[1..], init),
        Some("merge") => with_options(&words[1..], merge),
        _ => with_options(words, grade),
    };
    result.map_err(|message| printable_lines(&message))
}

fn init(options: InitOptions) -> CommandResult {
    example::write(&options.dir)?;
    let [folder, class, out] =
        ["", "submissions", "results"].map(|inner| options.dir.join(inner).display().to_string());
    print(&format!(
        "Wrote an example assignment. Grade its class with:\n\n  mcs grade {folder} {class} /out:{out}\n"
    ));
    Ok(status::SUCCESS)
}

fn merge(options: MergeOptions) -> CommandResult {
    let results = shard::merge(&options.shards)?;
    finish(&results, options.output.open()?)
}

fn grade(options: GradeOptions) -> CommandResult {
    let mut assignment = warning(|warnings| Assignment::read(&options.assignment, warnings))?;
    if let Some(solution) = &options.reference {
        let run = reference::check(&mut assignment, solution)?;
        print(&run.report);
        if !run.is_right {
            return Ok(status::COMPILE_ERROR);
        }
    }
    let Some(path) = &options.submissions else { return Ok(status::SUCCESS) };
    assignment.require_expected_outputs()?;
    let out = options.output.out.as_deref();
    let mut class = if options.single {
        vec![submissions::single(path)?]
    } else if out.is_some_and(|out| out.canonicalize().is_ok_and(|out| path.canonicalize().ok() == Some(out)))
    {
        return Err("/out names the folder of the submissions; give the results a folder of their own".into());
    } else {
        let own_folders: Vec<&Path> = out.into_iter().chain([&*options.assignment]).collect();
        warning(|warnings| submissions::find(path, &own_folders, warnings))?
    };
    if out.is_none() && (class.len() > 1 || path.is_dir() && !options.single) {
        return Err(
            "say where the results go with /out:DIR; if the folder is one submission, add /single".into()
        );
    }
    let output = options.output.open()?;
    let shard = options.shard.map(|shard| shard.select(&assignment, &mut class));
    let pool = Pool {
        command: &worker_command,
        jobs: options.jobs.or(std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get),
        watchdog_seconds: options.watchdog.get(),
    };
    let progress = progress_bar(class.len());
    let submissions = pool.grade(&assignment, &class, &|| progress.inc(1));
    progress.finish_and_clear();
    let (tests, title) = (assignment.describe_tests(), assignment.title);
    finish(&Results { version: results::VERSION, title, shard, tests, submissions: submissions? }, output)
}

fn worker_command() -> std::io::Result<Command> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["grade", WORKER]);
    Ok(command)
}

/// It draws itself only on a terminal.
fn progress_bar(length: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("Grading {wide_bar} {pos}/{len}, {eta} left");
    ProgressBar::new(length as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn finish(results: &Results, output: Option<Output>) -> CommandResult {
    let Some(output) = output else {
        results.submissions.iter().for_each(|submission| print(&feedback::for_student(results, submission)));
        return Ok(status::SUCCESS);
    };
    // Only the writing is left, and Ctrl+C must not cut that short.
    let _ = ctrlc::set_handler(|| {});
    warning(|warnings| {
        output.write(results, warnings)?;
        print(&format!("{}Results are in {}\n", summary(results), output.folder.display()));
        let ungraded = results.submissions.iter().filter(|submission| submission.is_ungraded());
        warnings.extend(
            ungraded.map(|one| format!("'{}' is not graded, because of an internal error", one.student.id)),
        );
        Ok(status::SUCCESS)
    })
}

impl OutputOptions {
    fn open(&self) -> Fallible<Option<Output>> {
        let Some(folder) = self.out.clone() else { return Ok(None) };
        let worksheet =
            warning(|warnings| self.moodle.as_ref().map(|path| Worksheet::read(path, warnings)).transpose())?;
        let output = Output { folder, junit: self.junit, gradescope: self.gradescope, worksheet };
        output.prepare().map(|()| Some(output))
    }
}

/// Runs `step`, and prints the warnings that it gives.
fn warning<T>(step: impl FnOnce(&mut Warnings) -> T) -> T {
    let mut warnings = Warnings::new();
    let result = step(&mut warnings);
    warnings.iter().for_each(|warning| print_error(&format!("mcs: warning: {}\n", printable(warning))));
    result
}
