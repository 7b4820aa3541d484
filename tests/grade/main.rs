//! Runs `mcs grade` on classes that each test lays out in a folder of its own.

mod assignments;
mod formats;
mod layouts;
mod rules;
mod runs;
mod verdicts;

use std::fs;
use std::io::{Cursor, Write};
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;
use zip::write::SimpleFileOptions;

/// Solves the assignment of [`Course::doubling`].
const RIGHT: &str =
    "class P { static void Main() { Console.WriteLine(2 * int.Parse(Console.ReadLine())); } }";

fn program(body: &str) -> String {
    format!("class P {{ static void Main(string[] args) {{ {body} }} }}")
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(contents).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

/// A folder with the assignment in `task`, the submissions in `class` and the results in `out`.
struct Course(TempDir);

impl Course {
    fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Has two tests of a program that doubles a number.
    fn doubling(config: &str) -> Self {
        let course = Self::empty();
        course.put("task/assignment.toml", config).test("one", "1\n", "2\n").test("two", "2\n", "4\n");
        course
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn put(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
        self
    }

    fn test(&self, name: &str, input: &str, output: &str) -> &Self {
        self.put(&format!("task/tests/{name}.in"), input).put(&format!("task/tests/{name}.out"), output)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mcs"));
        command.arg("grade").args(words.split(' ')).current_dir(self.0.path());
        command
    }

    /// Runs `mcs grade`, checks its exit status, and gives all that it printed.
    #[track_caller]
    fn run(&self, words: &str, status: i32) -> String {
        let output = self.command(words).output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{printed}");
        printed
    }

    /// Grades the class, and gives [`rows`](Self::rows).
    #[track_caller]
    fn grade(&self) -> Vec<String> {
        self.run("task class /out:out", 0);
        self.rows()
    }

    /// `id 1/2 AC WA` for each submission in results.json.
    fn rows(&self) -> Vec<String> {
        let row = |submission: &Value| {
            let tests = submission["tests"].as_array().unwrap();
            let verdicts: Vec<&str> = tests.iter().map(|test| test["verdict"].as_str().unwrap()).collect();
            let id = submission["id"].as_str().unwrap();
            format!("{id} {}/{} {}", submission["score"], submission["max_score"], verdicts.join(" "))
        };
        self.json("out/results.json")["submissions"].as_array().unwrap().iter().map(row).collect()
    }

    fn feedback(&self, id: &str) -> String {
        self.read(&format!("out/feedback/{id}.txt"))
    }
}
