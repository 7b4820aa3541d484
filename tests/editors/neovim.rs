//! A real editor: headless Neovim, with the configuration that the manual gives.

use std::env;
use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;

const PROGRAM: &str = "class Program {\r\n  static void Main() {\r\n    Car vůz = new Car();\r\n    /* 😀 */ vůz.Fly();\r\n  }\r\n}\r\n";
const CAR: &str = "class Car {\n  /* 😀 */ public void Drive(int miles) { }\n}\n";
const SEEN: &str = "\
underlined: Fly
offered first: Drive
hover: public void Car.Drive(int miles)
jumped to: Drive
outline: [Class] Car
outline: [Method] Drive
";

#[test]
fn neovim_shows_errors_completes_and_navigates() {
    let folder = tempfile::Builder::new().prefix("můj projekt ").tempdir().unwrap();
    std::fs::write(folder.path().join("Program.cs"), PROGRAM).unwrap();
    std::fs::write(folder.path().join("Car.cs"), CAR).unwrap();
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let binaries = Path::new(env!("CARGO_BIN_EXE_mcs")).parent().unwrap().to_owned();
    let search_path = env::var_os("PATH").unwrap_or_default();
    let output = Command::new("nvim")
        .args(["--headless", "-n", "-i", "NONE", "-u"])
        .arg(root.join("docs/examples/editors/mcs.lua"))
        .args(["-c", "lua dofile(vim.env.SESSION)"])
        .env("SESSION", root.join("tests/editors/neovim.lua"))
        .env("PATH", env::join_paths([binaries].into_iter().chain(env::split_paths(&search_path))).unwrap())
        .envs(["CONFIG", "CACHE", "DATA", "STATE"].map(|kind| (format!("XDG_{kind}_HOME"), folder.path())))
        .current_dir(folder.path())
        .output();
    match output {
        Err(error) if error.kind() == ErrorKind::NotFound && env::var_os("CI").is_none() => {
            eprintln!("skipped: nvim is not installed");
        }
        output => {
            let output = output.expect("nvim runs");
            assert_eq!(
                String::from_utf8_lossy(&output.stdout),
                SEEN,
                "{}",
                String::from_utf8_lossy(&output.stderr)
            );
        }
    }
}
