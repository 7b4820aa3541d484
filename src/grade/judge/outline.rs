//! What the tokens of a file tell before it is compiled: the names that it declares and mentions.

use std::collections::BTreeSet;
use std::path::Path;

use crate::diagnostics::ErrorList;
use crate::lang::{self, common::TokenClass};
use crate::source::{SourceFile, SourceMap};

#[derive(Debug, Default)]
pub struct Outline {
    /// The classes and enums that the file declares.
    pub types: BTreeSet<String>,
    /// Every name in the file.
    pub names: BTreeSet<String>,
    /// The first class that declares a `Main`.
    pub main_class: Option<String>,
}

impl Outline {
    pub fn of(name: &str, text: &str) -> Self {
        let mut sources = SourceMap::default();
        let file = sources.add(name.to_owned(), text.to_owned());
        let tokens = lang::of_file(name).tokens(file, &mut ErrorList::default());
        let (mut outline, mut previous, mut class) = (Self::default(), "", None);
        for (kind, span) in tokens.into_iter().filter(|token| token.0 != TokenClass::Comment) {
            let word = file.slice(span);
            if kind == TokenClass::Name {
                let name = word.trim_start_matches('@').to_owned();
                match (previous, word) {
                    ("class" | "enum", _) => drop(outline.types.insert(class.insert(name.clone()).clone())),
                    ("void" | "int", "Main") => outline.main_class = outline.main_class.or(class.clone()),
                    _ => {}
                }
                outline.names.insert(name);
            }
            previous = word;
        }
        outline
    }
}

/// The name of each type of the base library, with the file that declares it.
pub fn library_types(sources: &SourceMap) -> impl Iterator<Item = (&str, &SourceFile)> {
    sources.library_files().filter_map(|file| Some((Path::new(file.name()).file_stem()?.to_str()?, file)))
}
