//! Compiles a program that arrives one entry at a time, for the REPL.

use bumpalo::Bump;

use super::compiler::{Compiler, FINISHED, Global};
use super::{Monolog, followed_by, parse};
use crate::diagnostics::ErrorList;
use crate::il::{FieldId, Program, TypeId};
use crate::lang::common::course::{Language, Module, Token, try_parse};
use crate::source::{SourceFile, SourceMap};

/// The program so far. Each entry adds to its types, fields and strings, and replaces its start.
pub struct Session {
    module: Module,
    globals: Vec<Global>,
    /// How many of the globals are from before the last entry.
    settled: usize,
    /// A static `int`: how many of its declarations the last entry's run has got past.
    progress: FieldId,
}

impl Session {
    /// `module` holds Monolog's run-time support.
    pub fn new(mut module: Module) -> Self {
        let progress = module.add_global("", TypeId::INT);
        Self { module, globals: Vec::new(), settled: 0, progress }
    }

    /// The program that runs `entry`. An entry with errors changes nothing.
    pub fn compile(&mut self, entry: &SourceFile, errors: &mut ErrorList) -> Option<Program> {
        let (arena, mut module) = (Bump::new(), self.module.clone());
        let statements = Some(parse(entry, &arena, errors)).filter(|_| !errors.has_errors())?;
        let declared =
            Compiler::new(&mut module, errors, &self.globals).program(statements, Some(self.progress));
        (!errors.has_errors()).then(|| {
            (self.module, self.settled) = (module, self.globals.len());
            self.globals.extend(declared);
            self.module.builder.program.clone()
        })
    }

    /// Tells whether the last entry ran to its end, given a way to `read` a static `int` after the run.
    /// The names whose declarations it did not get past are forgotten, as they have no values.
    pub fn conclude(&mut self, read: impl FnOnce(FieldId) -> Option<i32>) -> bool {
        let progress = read(self.progress).unwrap_or(0);
        if progress != FINISHED {
            self.globals.truncate(self.settled + progress as usize);
        }
        progress == FINISHED
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completeness {
    /// More lines are needed.
    Unfinished,
    /// It can run, but it ends in an `if` that an `else` could follow.
    MayTakeElse,
    /// It can run, or has an error that no further line would mend.
    Finished,
}

pub fn completeness(text: &str) -> Completeness {
    let mut sources = SourceMap::default();
    let file = sources.add(String::new(), text.into());
    let lexemes = Monolog::scan(file).lexemes;
    let parse_with =
        |symbols| try_parse::<Monolog>(file, &followed_by(&lexemes, symbols), &Bump::new()).map(drop);
    let is_in_string = lexemes
        .last()
        .is_some_and(|last| last.token == Token::Text && !file.slice(last.span)[1..].ends_with('"'));
    match parse_with(&[]) {
        _ if is_in_string => Completeness::Unfinished,
        Ok(()) if !lexemes.is_empty() && parse_with(&["else", ";"]).is_ok() => Completeness::MayTakeElse,
        // The last `;` may be left out, but `while (x)` is waiting for its body.
        Err(_) if parse_with(&[";"]).is_ok() && parse_with(&["{", "}"]).is_err() => Completeness::Finished,
        Err(stuck) if stuck.index == lexemes.len() => Completeness::Unfinished,
        _ => Completeness::Finished,
    }
}

pub fn starts_with_else(line: &str) -> bool {
    let scanned = Monolog::scan(SourceMap::default().add(String::new(), line.into()));
    scanned.lexemes.first().is_some_and(|first| first.token == Token::Symbol("else"))
}
