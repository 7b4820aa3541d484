//! MiniC# Studio, the desktop development environment (thesis 5.3).
//!
//! `text` edits a text, `run` runs a program on a worker thread, and `model` holds the state and the
//! commands. None of the three knows egui: only `view` draws, and turns input into calls of the model.

mod model;
mod run;
mod text;
mod view;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use eframe::egui;

pub use model::Studio;
pub use text::{Buffer, Motion};
pub use view::{guard_unsaved_work, install_style, show};

const NAME: &str = "MiniC# Studio";

/// Edit, run and debug MiniC# programs in a window.
#[derive(Parser)]
#[command(name = "mcs-studio", version)]
struct Arguments {
    /// A project (.mcsproj), a folder that holds one, or source files
    paths: Vec<PathBuf>,
}

pub fn main() -> ExitCode {
    let Arguments { paths } = Arguments::parse();
    let preferences = dirs::config_dir().map(|folder| folder.join("mcs-studio/preferences.toml"));
    let mut studio = Studio::new(std::env::current_dir().unwrap_or_default(), preferences);
    paths.iter().for_each(|path| studio.open(path));
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("mcs-studio")
        .with_inner_size([1200.0, 760.0])
        .with_min_inner_size([960.0, 540.0]);
    let start: eframe::AppCreator = Box::new(|creation| {
        install_style(&creation.egui_ctx);
        Ok(Box::new(studio))
    });
    match eframe::run_native(NAME, eframe::NativeOptions { viewport, ..Default::default() }, start) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let error = error.to_string();
            let cause = error.rsplit(": ").next().unwrap_or_default();
            eprintln!("mcs-studio: cannot open a window; it needs a desktop with OpenGL ({cause})");
            ExitCode::from(crate::cli::status::USAGE)
        }
    }
}

impl eframe::App for Studio {
    /// Unlike `ui`, this is called for a minimised window too.
    fn logic(&mut self, context: &egui::Context, _: &mut eframe::Frame) {
        guard_unsaved_work(self, context);
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        show(self, ui);
    }
}
