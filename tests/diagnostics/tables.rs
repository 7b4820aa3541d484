//! Runs the one-line cases in tables/.
//!
//! A row is `CODES[:WORD] PLACE SOURCE`. The codes, with commas between them, are exactly what the source
//! gives (`ok` for nothing), and the first message has the word. The place is `main` for statements, `class`
//! for members, `file` for types beside a program, or `whole`. A `¶` in the source is a line end.

use crate::diagnose;

pub const UNSUPPORTED: &str = include_str!("tables/unsupported.txt");
pub const SYNTAX: &str = include_str!("tables/syntax.txt");
pub const SEMANTICS: &str = include_str!("tables/semantics.txt");

pub struct Row {
    pub codes: Vec<&'static str>,
    word: &'static str,
    pub program: String,
}

pub fn rows(table: &'static str) -> impl Iterator<Item = Row> {
    table.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let (expected, rest) = line.split_once(' ').unwrap();
        let (place, source) = rest.split_once(' ').unwrap();
        let (codes, word) = expected.split_once(':').unwrap_or((expected, ""));
        let main = "static void Main(string[] args)";
        let program = match place {
            "main" => format!("class Program\n{{\n    {main}\n    {{\n        {source}\n    }}\n}}\n"),
            "class" => format!("class Program\n{{\n    {source}\n    {main} {{ }}\n}}\n"),
            "file" => format!("{source}\nclass Program {{ {main} {{ }} }}\n"),
            "whole" => source.to_owned(),
            other => panic!("{other} is no place"),
        };
        Row {
            codes: codes.split(',').filter(|&code| code != "ok").collect(),
            word,
            program: program.replace('¶', "\n"),
        }
    })
}

fn check(table: &'static str) {
    let failures = rows(table).filter_map(|Row { codes, word, program }| {
        let mut found = diagnose(&program);
        if found.iter().any(|one| !one.is_warning()) {
            found.retain(|one| !one.is_warning() || codes.contains(&one.code()));
        }
        let is_right = found.iter().map(|one| one.code()).eq(codes.iter().copied())
            && found.first().is_none_or(|first| first.message().contains(word));
        let said: Vec<String> = found.iter().map(ToString::to_string).collect();
        (!is_right).then(|| format!("expected {codes:?} {word}, got {said:#?} for\n{program}"))
    });
    let failures: Vec<String> = failures.collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn each_absent_construct_is_named_once() {
    check(UNSUPPORTED);
}

#[test]
fn each_slip_gives_one_error() {
    check(SYNTAX);
}

#[test]
fn each_static_rule_has_its_code() {
    check(SEMANTICS);
}
