//! A body of the library is compiled only when a program reaches it, so these tests reach them all.

use std::path::Path;
use std::sync::Arc;

use minicsharp::analysis::reference;
use minicsharp::diagnostics::ErrorList;
use minicsharp::lang::library_sources;
use minicsharp::lang::minicsharp::compile_library;
use minicsharp::vm::{InterpretationEnvironment, LinkMode, RunOptions};

#[test]
fn every_body_compiles_verifies_and_links() {
    let (sources, mut errors) = (library_sources(), ErrorList::default());
    let paths =
        sources.library_files().map(|file| file.name()).filter(|path| path.starts_with("baselib/System/"));
    let names: Vec<&str> = paths.map(|path| Path::new(path).file_stem().unwrap().to_str().unwrap()).collect();
    let builder = compile_library(&sources, &names, &mut errors);
    let reports: Vec<String> = errors
        .finish(&sources)
        .iter()
        .map(|error| format!("{}: {}", error.location().unwrap(), error.message()))
        .collect();
    assert!(reports.is_empty(), "{}", reports.join("\n"));

    let mut program = builder.unwrap().program;
    program.entry_point = program.method_ids().find(|&id| program.method_name(id) == "Console.Clear");
    let program = Arc::new(minicsharp::il::verify(program).unwrap());
    for link_mode in [LinkMode::Fused, LinkMode::OneToOne] {
        let mut options = RunOptions::default();
        options.link_mode = link_mode;
        InterpretationEnvironment::new(program.clone(), &options).unwrap();
    }
}

#[test]
fn every_public_type_and_member_is_documented() {
    for ty in reference::types() {
        assert!(!ty.summary.is_empty(), "{}", ty.name);
        for member in &ty.members {
            assert!(!member.summary.is_empty(), "{}: {}", ty.name, member.signature);
        }
    }
}

#[test]
fn the_manual_is_the_reference() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/library.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, reference::markdown()).unwrap();
    }
    let is_current = std::fs::read_to_string(path).is_ok_and(|page| page == reference::markdown());
    assert!(is_current, "docs/library.md is stale: run UPDATE_DOCS=1 cargo test --test library");
}
