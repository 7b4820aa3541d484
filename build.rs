//! Generates the LALR(1) parsers from grammar/, indexes baselib/, and picks how the VM dispatches.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed=grammar");
    println!("cargo::rerun-if-changed=baselib");
    lalrpop::Configuration::new().set_in_dir("grammar").set_out_dir(&out_dir).process()?;
    for grammar in fs::read_dir("grammar")? {
        let parser = out_dir.join(grammar?.file_name());
        if parser.extension().is_some_and(|extension| extension == "lalrpop") {
            use_own_driver(&parser.with_extension("rs"))?;
        }
    }
    fs::write(out_dir.join("baselib.rs"), library_index()?)?;
    choose_dispatch()
}

/// Has `lang::common::drive` run the tables and actions that lalrpop generated, and lets it inline them.
fn use_own_driver(parser: &Path) -> Result<(), Box<dyn Error>> {
    const STOCK_DRIVER: &str = "__state_machine::Parser::drive(";
    const OWN_DRIVER: &str = "crate::lang::common::drive(";
    let mut text = fs::read_to_string(parser)?;
    // lalrpop leaves a parser as it is while its grammar is unchanged.
    if text.contains(STOCK_DRIVER) {
        text = text.replace(STOCK_DRIVER, OWN_DRIVER);
        for function in ["fn reduce(", "fn __reduce<", "fn __goto(", "fn __token_to_"] {
            text = text
                .replace(function, &format!("#[cfg_attr(not(debug_assertions), inline(always))] {function}"));
        }
        fs::write(parser, text)?;
    } else if !text.contains(OWN_DRIVER) {
        return Err(format!("{} does not call the driver that it used to", parser.display()).into());
    }
    Ok(())
}

/// A Rust array of `(path, text)` for each file of the base library.
fn library_index() -> Result<String, Box<dyn Error>> {
    let mut paths = Vec::new();
    collect_sources(Path::new("baselib"), &mut paths)?;
    paths.sort();
    let mut index = String::from("&[\n");
    for path in paths {
        writeln!(index, "({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))),")?;
    }
    Ok(index + "]")
}

fn collect_sources(folder: &Path, paths: &mut Vec<String>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect_sources(&path, paths)?;
        } else if path.extension().is_some_and(|extension| extension == "cs") {
            paths.push(path.to_string_lossy().replace('\\', "/"));
        }
    }
    Ok(())
}

/// Handlers may jump to one another only where the optimiser turns their last call into a jump.
/// Elsewhere a loop runs the same handlers.
fn choose_dispatch() -> Result<(), Box<dyn Error>> {
    println!("cargo::rustc-check-cfg=cfg(threaded_dispatch)");
    let optimised = matches!(env::var("OPT_LEVEL")?.as_str(), "2" | "3");
    let checked = env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_some();
    let known_target = matches!(env::var("CARGO_CFG_TARGET_ARCH")?.as_str(), "x86_64" | "aarch64")
        && env::var_os("CARGO_CFG_UNIX").is_some();
    if optimised && known_target && !checked {
        println!("cargo::rustc-cfg=threaded_dispatch");
    }
    Ok(())
}
