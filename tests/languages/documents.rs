//! Keeps the languages' pages and examples true.

use std::collections::BTreeSet;
use std::fs;

use minicsharp::diagnostics::CatalogueEntry;
use minicsharp::lang::{flp, monolog, pascal0like};

use crate::refusals::{self, Table};
use crate::run;

fn read(path: &str) -> String {
    fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn each_page_lists_the_errors_that_its_language_gives() {
    let pages: [(&str, Table, &[CatalogueEntry]); 3] = [
        ("docs/flp.md", refusals::FLP, flp::errors::CATALOGUE),
        ("docs/monolog.md", refusals::MONOLOG, monolog::errors::CATALOGUE),
        ("docs/pascal0like.md", refusals::PASCAL, pascal0like::errors::CATALOGUE),
    ];
    for (path, provoked, own) in pages {
        let page = read(path);
        let cells = page.lines().filter_map(|line| line.strip_prefix("| ")?.split(' ').next());
        let listed: BTreeSet<&str> =
            cells.filter(|cell| cell.starts_with("CS") || cell.starts_with("MC")).collect();
        let given = provoked.iter().map(|row| row.0).chain(own.iter().map(|entry| entry.code));
        assert_eq!(listed, given.collect(), "{path}");
    }
}

#[test]
fn each_example_prints_what_its_page_shows() {
    let examples = [
        ("docs/flp.md", "docs/examples/square-root.flp", "2\n"),
        ("docs/monolog.md", "docs/examples/words.mono", "to be or not to be\n"),
        ("docs/pascal0like.md", "docs/examples/binary.pln", "11\n"),
    ];
    for (page, example, input) in examples {
        let output = String::from_utf8(run(example, &read(example), input.as_bytes()).0).unwrap();
        let shown = format!("$ echo {} | mcs /nologo {example}\n{output}```", input.trim_end());
        assert!(read(page).contains(&shown), "{page} must show\n{shown}");
    }
}
