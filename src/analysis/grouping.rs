//! Tells which MiniC# files of a folder form a program, when no project file says so.
//!
//! A folder may hold one program or many exercises. Either way a program has one `Main`, declares
//! no type twice, and includes the files whose types it names.

use bumpalo::Bump;
use rustc_hash::FxHashSet;

use crate::diagnostics::ErrorList;
use crate::lang::minicsharp::syntax::{Token, tokenize};
use crate::source::SourceMap;

/// What grouping needs to know of a file. It comes from the tokens, so errors do not upset it.
#[derive(Debug, Default)]
pub struct Summary {
    types: FxHashSet<String>,
    names: FxHashSet<String>,
    has_main: bool,
}

/// How much of the folder to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// The files that the program uses, so that a broken draft nearby does not hide its errors.
    Needed,
    /// Also those that it could use, whose names are worth offering.
    Available,
}

impl Summary {
    pub fn of(text: &str) -> Self {
        let (mut sources, arena) = (SourceMap::default(), Bump::new());
        let file = sources.add(String::new(), text.into());
        let lexemes = tokenize(file, &arena, &mut ErrorList::default()).lexemes;
        let mut summary = Self::default();
        for (index, lexeme) in lexemes.iter().enumerate().filter(|(_, one)| one.token == Token::Identifier) {
            let name = file.slice(lexeme.span);
            let (before, after) = (lexemes[..index].last(), lexemes.get(index + 1));
            match (before.map(|one| one.token), after.map(|one| one.token)) {
                (Some(Token::Class | Token::Enum), _) => summary.types.extend([name.to_owned()]),
                // Even a misspelt `main` shows that the file is meant to start a program.
                (Some(Token::Void | Token::Int), Some(Token::LeftParen)) => {
                    summary.has_main |= name.eq_ignore_ascii_case("main");
                }
                _ => summary.names.extend([name.to_owned()]),
            }
        }
        summary
    }
}

/// The indices, in order, of the files in the program that `folder[own]` belongs to.
pub fn group(folder: &[&Summary], own: usize, reach: Reach) -> Vec<usize> {
    let mut group = program_of(folder, own);
    if reach == Reach::Available {
        for index in (0..folder.len()).filter(|&index| !folder[index].has_main) {
            group.add_if_it_fits(index);
        }
    }
    group.files.sort_unstable();
    group.files
}

fn program_of<'a>(folder: &'a [&'a Summary], own: usize) -> Group<'a> {
    let mains: Vec<usize> = (0..folder.len()).filter(|&index| folder[index].has_main).collect();
    let started_by = |first| Group::new(folder).with_needs_of(first);
    if folder[own].has_main {
        return started_by(own);
    }
    let user = mains.iter().map(|&main| started_by(main)).find(|group| group.files.contains(&own));
    user.unwrap_or_else(|| match mains[..] {
        // A class that nothing uses yet still belongs to the folder's only program.
        [main] => started_by(own).with_needs_of(main),
        _ => started_by(own),
    })
}

struct Group<'a> {
    folder: &'a [&'a Summary],
    files: Vec<usize>,
    types: FxHashSet<&'a str>,
    has_main: bool,
}

impl<'a> Group<'a> {
    fn new(folder: &'a [&'a Summary]) -> Self {
        Self { folder, files: Vec::new(), types: FxHashSet::default(), has_main: false }
    }

    /// Adds a file, then those whose types it names, and so on.
    fn with_needs_of(mut self, first: usize) -> Self {
        let mut next = self.files.len();
        self.add_if_it_fits(first);
        while let Some(user) = self.files.get(next).map(|&index| self.folder[index]) {
            for (index, other) in self.folder.iter().enumerate() {
                if !other.types.is_disjoint(&user.names) {
                    self.add_if_it_fits(index);
                }
            }
            next += 1;
        }
        self
    }

    fn add_if_it_fits(&mut self, index: usize) {
        let file = self.folder[index];
        let clashes =
            (file.has_main && self.has_main) || file.types.iter().any(|ty| self.types.contains(&**ty));
        if !clashes && !self.files.contains(&index) {
            self.files.push(index);
            self.types.extend(file.types.iter().map(String::as_str));
            self.has_main |= file.has_main;
        }
    }
}
