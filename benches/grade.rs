//! Grades a generated class with `mcs grade`, then one ten times as large, then a sample of it with Mono.
//!
//! `cargo bench --bench grade -- [SUBMISSIONS [MONO_SAMPLE]]`; by default 1000 and 100.
//!
//! No submission loops for ever, so that no time-out of ours is charged to Mono.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;
use std::{env, fs, thread};

const TESTS: usize = 10;

const INSERTION_SORT: &str = "for (int i = 1; i < n; i++) {
    int next = a[i], j = i;
    for (; j > 0 && a[j - 1] > next; j--) a[j] = a[j - 1];
    a[j] = next;
}";
const BUBBLE_SORT: &str = "for (int end = n; end > 1; end--)
    for (int j = 1; j < end; j++)
        if (a[j - 1] > a[j]) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; }";

/// The sorting code of ten submissions in a row: six right, then wrong, failing, not compiling and too slow.
fn sorting_code(index: usize) -> String {
    match index % 10 {
        0..3 => INSERTION_SORT.into(),
        3..5 => BUBBLE_SORT.into(),
        5 => "Array.Sort(a);".into(),
        6 => INSERTION_SORT.replace("j > 0", "j > 1"),
        7 => BUBBLE_SORT.replace("j < end", "j <= end"),
        8 => BUBBLE_SORT.replace("int t", "string t"),
        _ => format!("for (int round = 0; round < n; round++) {BUBBLE_SORT}"),
    }
}

fn submission(index: usize) -> String {
    format!(
        "using System;
class Program{index} {{
    static void Main() {{
        int n = int.Parse(Console.ReadLine());
        int[] a = new int[n];
        for (int i = 0; i < n; i++) a[i] = int.Parse(Console.ReadLine());
        {}
        foreach (int number in a) Console.WriteLine(number);
    }}
}}
",
        sorting_code(index)
    )
}

/// The tests have from 20 to 200 numbers.
fn write_assignment(folder: &Path) {
    fs::create_dir_all(folder.join("tests")).unwrap();
    fs::write(folder.join("assignment.toml"), "[limits]\ninstructions = 5_000_000\n").unwrap();
    for test in 1..=TESTS {
        let mut numbers: Vec<usize> =
            (1..=20 * test).map(|index| (index * index * 7919 + test) % 10_007).collect();
        let lines =
            |numbers: &[usize]| numbers.iter().map(|number| format!("{number}\n")).collect::<String>();
        fs::write(folder.join(format!("tests/{test}.in")), format!("{}\n{}", numbers.len(), lines(&numbers)))
            .unwrap();
        numbers.sort_unstable();
        fs::write(folder.join(format!("tests/{test}.out")), lines(&numbers)).unwrap();
    }
}

struct Bench {
    root: PathBuf,
    cores: usize,
}

impl Bench {
    fn source(&self, class: usize, index: usize) -> PathBuf {
        self.root.join(format!("class{class}/{index:07}.cs"))
    }

    /// The seconds that a class of `size` takes, all result files included, and each test's verdict.
    fn with_mcs(&self, size: usize) -> (f64, Vec<String>) {
        let (class, out) = (format!("class{size}"), format!("out{size}"));
        fs::create_dir(self.root.join(&class)).unwrap();
        (0..size).for_each(|index| fs::write(self.source(size, index), submission(index)).unwrap());
        let mut command = Command::new(env!("CARGO_BIN_EXE_mcs"));
        command.args(["grade", "task", &class, &format!("/out:{out}")]).current_dir(&self.root);
        let start = Instant::now();
        assert!(command.output().unwrap().status.success());
        let seconds = start.elapsed().as_secs_f64();
        let results =
            minicsharp::grade::results::Results::read(&self.root.join(out).join("results.json")).unwrap();
        let tests = results.submissions.iter().flat_map(|submission| &submission.tests);
        (seconds, tests.map(|test| test.verdict.to_string()).collect())
    }

    /// The seconds that the first `sample` submissions take. Each verdict is checked against ours.
    fn with_mono(&self, class: usize, sample: usize, verdicts: &[String]) -> f64 {
        let (next, start) = (AtomicUsize::new(0), Instant::now());
        let work = || {
            for index in std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .take_while(|&index| index < sample)
            {
                let ours =
                    verdicts[index * TESTS..][..TESTS].iter().map(|verdict| verdict.replace("TLE", "AC"));
                assert_eq!(self.mono_verdicts(&self.source(class, index)), ours.collect::<Vec<String>>());
            }
        };
        thread::scope(|scope| (0..self.cores).for_each(|_| drop(scope.spawn(work))));
        start.elapsed().as_secs_f64()
    }

    fn mono_verdicts(&self, source: &Path) -> Vec<&'static str> {
        // Mono's compiler is also called mcs; `command -p` looks only where the system installs it.
        let compiled = Command::new("sh").args(["-c", "command -p mcs \"$0\""]).arg(source).output().unwrap();
        let verdict = |test: usize| {
            let file = |extension| self.root.join(format!("task/tests/{test}.{extension}"));
            let mut mono = Command::new("mono");
            mono.arg(source.with_extension("exe"))
                .stdin(fs::File::open(file("in")).unwrap())
                .stderr(Stdio::null());
            match mono.output().unwrap() {
                run if !run.status.success() => "RTE",
                run if run.stdout == fs::read(file("out")).unwrap() => "AC",
                _ => "WA",
            }
        };
        (1..=TESTS).map(|test| if compiled.status.success() { verdict(test) } else { "CE" }).collect()
    }
}

fn main() {
    // `cargo test` runs this too, but without the flag.
    if !env::args().any(|word| word == "--bench") {
        return;
    }
    let mut numbers = env::args().filter_map(|word| word.parse::<usize>().ok());
    let size = numbers.next().unwrap_or(1000);
    let sample = numbers.next().unwrap_or(100).min(size);
    let folder = tempfile::tempdir().unwrap();
    let bench = Bench { root: folder.path().into(), cores: thread::available_parallelism().unwrap().get() };
    write_assignment(&bench.root.join("task"));

    let (seconds, verdicts) = bench.with_mcs(size);
    let count = |code: &str| format!("{} {code}", verdicts.iter().filter(|verdict| *verdict == code).count());
    println!(
        "{TESTS} tests, {} cores; verdicts: {}",
        bench.cores,
        ["AC", "WA", "RTE", "CE", "TLE", "IE"].map(count).join(", ")
    );
    println!("mcs grade, {size} submissions: {seconds:.2} s");
    let (tenfold, _) = bench.with_mcs(10 * size);
    println!("mcs grade, {} submissions: {tenfold:.2} s, {:.1} times as long", 10 * size, tenfold / seconds);
    if Command::new("mono").arg("--version").output().is_err() {
        return println!("Mono is not installed, so there is no comparison");
    }
    let sampled = bench.with_mono(size, sample, &verdicts);
    let scaled = sampled * size as f64 / sample as f64;
    println!("Mono, the first {sample} submissions: {sampled:.1} s; scaled to {size}: {scaled:.0} s");
    println!("mcs grade is {:.0} times as fast as Mono", scaled / seconds);
}
