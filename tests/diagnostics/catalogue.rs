//! Keeps the lists in docs/ true, and sees that every code has a test.

use std::collections::BTreeMap;

use minicsharp::diagnostics::CatalogueEntry;
use minicsharp::lang::common;
use minicsharp::lang::minicsharp::{semantics, syntax};

use crate::tables::{SEMANTICS, SYNTAX, UNSUPPORTED, rows};

fn by_code() -> BTreeMap<&'static str, Vec<&'static CatalogueEntry>> {
    let tables = [common::errors::CATALOGUE, syntax::errors::CATALOGUE]
        .into_iter()
        .chain(semantics::errors::CATALOGUE);
    let mut codes = BTreeMap::<_, Vec<_>>::new();
    tables.flatten().for_each(|entry| codes.entry(entry.code).or_default().push(entry));
    codes
}

fn cell(text: &str) -> String {
    text.replace('\\', "\\\\").replace('|', "\\|").replace('<', "\\<").replace('*', "\\*")
}

/// Compares the rows under `heading` with `rows`. With `UPDATE_DOCS=1` it rewrites them.
fn check_table(page: &str, heading: &str, rows: impl Iterator<Item = String>) {
    let path = format!("{}/docs/{page}", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(&path).unwrap();
    let (before, rest) = text.split_once(heading).unwrap();
    let after: String = rest.split_inclusive('\n').skip_while(|line| line.starts_with('|')).collect();
    let expected = [before, heading, &rows.collect::<String>(), &after].concat();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return std::fs::write(path, expected).unwrap();
    }
    assert!(text == expected, "docs/{page} is out of date; run this test with UPDATE_DOCS=1");
}

#[test]
fn the_docs_list_every_code() {
    let rows = by_code().into_iter().map(|(code, entries)| {
        let messages: Vec<String> =
            entries.iter().map(|entry| cell(&entry.message.replace("{{", "{").replace("}}", "}"))).collect();
        format!("| {code} | {} | {} |\n", entries[0].severity, messages.join("<br>"))
    });
    check_table("diagnostics.md", "| Code | Kind | Messages |\n|---|---|---|\n", rows);
}

#[test]
fn the_docs_list_every_absent_construct() {
    let rows = syntax::unsupported::ALL
        .iter()
        .map(|one| format!("| {} | {} |\n", cell(one.name), cell(one.instead)));
    check_table("language.md", "| MiniC# does not have | Instead |\n|---|---|\n", rows);
}

#[test]
fn every_code_has_a_test() {
    let in_tables: Vec<&str> =
        [UNSUPPORTED, SYNTAX, SEMANTICS].into_iter().flat_map(rows).flat_map(|row| row.codes).collect();
    let other_tests = [include_str!("limits.rs"), include_str!("files.rs")].concat();
    // No source causes an internal error, and the mixing of languages is tested with those languages.
    let untested: Vec<&str> = by_code()
        .into_keys()
        .filter(|code| !in_tables.contains(code) && !other_tests.contains(code))
        .collect();
    assert_eq!(untested, ["MC0001", "MC0002"]);
}
