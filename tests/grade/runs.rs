//! Jobs, shards, and workers or runs that are ended from outside.

use crate::*;

fn mixed_class() -> Course {
    let course = Course::doubling("[[tests]]\npoints = 0.1");
    let sources = [RIGHT.into(), program("Console.Write(2);"), program("x"), program("args[1] = null;")];
    for (index, source) in sources.iter().cycle().take(7).enumerate() {
        course.put(&format!("class/{index}.cs"), source);
    }
    course
}

fn files(course: &Course, folder: &str) -> Vec<(PathBuf, Vec<u8>)> {
    let root = course.path(folder);
    let entries = walkdir::WalkDir::new(&root).sort_by_file_name().into_iter().map(Result::unwrap);
    let files = entries.filter(|entry| entry.file_type().is_file());
    files
        .map(|file| (file.path().strip_prefix(&root).unwrap().into(), fs::read(file.path()).unwrap()))
        .collect()
}

#[test]
fn results_depend_on_neither_the_jobs_nor_the_folder() {
    let (one, other) = (mixed_class(), mixed_class());
    one.run("task class /out:out /jobs:1", 0);
    other.run(&format!("./task/ {} /out:out /jobs:5", other.path("class").display()), 0);
    assert_eq!(files(&one, "out"), files(&other, "out"));
    assert_eq!(one.json("out/results.json")["version"], 1);
}

#[test]
fn merged_shards_equal_one_run() {
    let course = mixed_class();
    course.run("task class /out:whole /junit /gradescope", 0);
    for index in 1..=3 {
        course.run(&format!("task class /out:s{index} /shard:{index}/3"), 0);
    }
    course.run("merge s3 s1/results.json s2 /out:merged /junit /gradescope", 0);
    assert_eq!(files(&course, "merged"), files(&course, "whole"));
    assert_has(&course.run("merge s1 s3 /out:bad", 2), "shard 2/3 is missing");
    assert_has(&course.run("merge s1 s2 s3 s1 /out:bad", 2), "shard 1/3 is given twice");
    assert_has(&course.run("task class /out:bad /shard:0/3", 2), "I from 1 to N");
    course.test("one", "1\n", "3\n").run("task class /out:s2 /shard:2/3", 0);
    assert_has(&course.run("merge s1 s2 s3 /out:bad", 2), "not shards of one run");
    assert!(!course.path("bad").exists());
}

#[test]
fn a_shard_may_be_empty() {
    let course = Course::doubling("");
    course.put("class/a.cs", RIGHT).run("task class /out:s1 /shard:1/2", 0);
    course.run("task class /out:s2 /shard:2/2", 0);
    course.run("merge s1 s2 /out:out", 0);
    assert_eq!(course.rows(), ["a 2/2 AC AC"]);
}

#[test]
fn files_of_an_earlier_run_are_removed_or_pointed_out() {
    let course = Course::doubling("");
    course
        .put("class/a.cs", RIGHT)
        .put("sheet.csv", "Identifier,Grade,Maximum Grade\nParticipant 1,,10.00\n");
    let with_all = "task class /out:out /junit /gradescope /moodle:sheet.csv";
    course.run(with_all, 0);
    assert!(!course.run(with_all, 0).contains("earlier run"));
    let printed = course.run("task class /out:out", 0);
    assert_has(&printed, "junit.xml' is from an earlier run; add /junit");
    assert_has(&printed, "moodle.csv' is from an earlier run; add /moodle");
    assert!(course.path("out/moodle.csv").exists() && !course.path("out/gradescope").exists());
}

#[test]
fn refusals_are_in_plain_words() {
    let course = Course::doubling("");
    course.put("class/a.zip", "text").grade();
    assert_has(&course.feedback("a"), "'a.zip': it is damaged, cut short or not a zip");
    for (words, reason) in [
        ("task class/a.zip", "it is damaged, cut short or not a zip"),
        ("task class /out:task/assignment.toml", "it is a file, and /out names a folder"),
        ("task class /out:out /jobs:0", "a whole number from 1 up"),
        ("task class /out:out /watchdog:soon", "a whole number from 1 up"),
    ] {
        assert_has(&course.run(words, 2), reason);
    }
}

/// These find the worker of a run under /proc.
#[cfg(target_os = "linux")]
mod signals {
    use std::process::{Child, Stdio};
    use std::time::Duration;

    use crate::*;

    fn wait_for<T>(mut find: impl FnMut() -> Option<T>) -> T {
        let found = (0..6000).find_map(|_| {
            std::thread::sleep(Duration::from_millis(10));
            find()
        });
        found.expect("it did not happen in a minute")
    }

    /// The state letter and the parent of a process.
    fn status(process: &str) -> Option<(String, String)> {
        let stat = fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
        let mut fields = stat.rsplit_once(')')?.1.split_whitespace().map(String::from);
        fields.next().zip(fields.next())
    }

    /// Starts a run whose only worker never finishes its first submission, and gives that worker's process id.
    fn start_endless(course: &Course) -> (Child, String) {
        course.put("task/assignment.toml", "[limits]\ninstructions = 1_000_000_000_000");
        course.put("class/a.cs", program("while (true) { }")).put("class/b.cs", RIGHT);
        let mut command = course.command("task class /out:out /jobs:1 /watchdog:5");
        let run = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        let is_worker = |process: &String| {
            status(process).is_some_and(|(_, parent)| parent == run.id().to_string())
                && fs::read_to_string(format!("/proc/{process}/cmdline"))
                    .is_ok_and(|words| words.contains("--worker"))
        };
        let processes =
            || fs::read_dir("/proc").unwrap().flatten().flat_map(|entry| entry.file_name().into_string());
        let worker = wait_for(|| processes().find(is_worker));
        (run, worker)
    }

    #[test]
    fn a_killed_or_stuck_worker_costs_one_submission() {
        for (signal, reason) in [("KILL", "ended before it had graded"), ("STOP", "no sign of life for 5 s")]
        {
            let course = Course::doubling("");
            let (mut run, worker) = start_endless(&course);
            assert!(
                Command::new("sh")
                    .arg("-c")
                    .arg(format!("kill -{signal} {worker}"))
                    .status()
                    .unwrap()
                    .success()
            );
            assert!(run.wait().unwrap().success());
            assert_eq!(course.rows(), ["a 0/2 IE IE", "b 2/2 AC AC"]);
            assert_has(&course.feedback("a"), reason);
        }
    }

    #[test]
    fn an_interrupted_run_leaves_the_earlier_results_and_no_worker() {
        let course = Course::doubling("");
        course.put("class/b.cs", RIGHT).grade();
        let earlier = super::files(&course, "out");
        let (mut run, worker) = start_endless(&course);
        run.kill().and_then(|()| run.wait()).unwrap();
        wait_for(|| status(&worker).is_none_or(|(state, _)| state == "Z").then_some(()));
        assert_eq!(super::files(&course, "out"), earlier);
    }
}
