//! The front ends. Each turns the source of one language into an [`il::Program`](crate::il::Program).

pub mod common;
mod course_front_end;
pub mod flp;
pub mod minicsharp;
pub mod monolog;
pub mod pascal0like;

use std::path::Path;

use common::FrontEnd;
use course_front_end::CourseFrontEnd;
pub use course_front_end::support_module;

use crate::diagnostics::ErrorList;
use crate::source::SourceMap;

pub const LANGUAGES: &[&dyn FrontEnd] = &[
    &minicsharp::MiniCSharp,
    &CourseFrontEnd(flp::Flp),
    &CourseFrontEnd(monolog::Monolog),
    &CourseFrontEnd(pascal0like::Pascal0Like),
];

/// The language that has the extension of `path`, in any letter case.
pub fn by_extension(path: &Path) -> Option<&'static dyn FrontEnd> {
    let extension = path.extension()?.to_str()?.to_ascii_lowercase();
    LANGUAGES.iter().copied().find(|language| language.extensions().contains(&extension.as_str()))
}

/// The language of the file called `name`: MiniC#, unless the extension is another's.
pub fn of_file(name: &str) -> &'static dyn FrontEnd {
    by_extension(Path::new(name)).unwrap_or(&minicsharp::MiniCSharp)
}

/// The language of the user's files; none, with an error, if they are of several.
pub fn of_program(sources: &SourceMap, errors: &mut ErrorList) -> Option<&'static dyn FrontEnd> {
    let language = of_file(sources.user_files().next().map_or("", |file| file.name()));
    let Some(other) = sources.user_files().find(|file| of_file(file.name()).name() != language.name()) else {
        return Some(language);
    };
    let start = crate::source::Span::at(other.span().start);
    errors.add(common::errors::mixed_languages(start, of_file(other.name()).name(), language.name()));
    None
}

/// A source map that holds the base library, whose files cost nothing until they are read.
pub fn library_sources() -> SourceMap {
    const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/baselib.rs"));
    let mut sources = SourceMap::default();
    for (path, text) in FILES {
        sources.add_library(path, text);
    }
    sources
}
