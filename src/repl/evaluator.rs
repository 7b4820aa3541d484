//! Compiles each entry on top of the earlier ones, and runs it in the memory that they left.

use std::error::Error;
use std::sync::Arc;

use crate::diagnostics::{CompilerError, ErrorList};
use crate::il::verify;
use crate::lang::common::with_deep_stack;
use crate::lang::monolog::{Monolog, Session};
use crate::source::SourceMap;
use crate::vm::{Host, InterpretationEnvironment, Outcome, RunOptions};
use crate::{Ending, RuntimeError, lang};

pub enum Evaluation {
    Done,
    /// Nothing has run, and nothing is declared.
    Rejected(Vec<CompilerError>),
    /// The entry ended early. What it did and declared up to there stays.
    Ended(Ending),
}

pub struct Evaluator {
    sources: SourceMap,
    session: Session,
    environment: Option<InterpretationEnvironment>,
}

impl Evaluator {
    pub fn new() -> Result<Self, Box<dyn Error>> {
        let sources = lang::library_sources();
        let module =
            with_deep_stack(|| lang::support_module::<Monolog>(&sources, &mut ErrorList::default()))?;
        let session = Session::new(module.ok_or("the base library has errors")?);
        Ok(Self { sources, session, environment: None })
    }

    pub fn sources(&self) -> &SourceMap {
        &self.sources
    }

    /// An error is no fault of the entry's, and is the end of the evaluator.
    pub fn evaluate(&mut self, entry: String, host: &mut dyn Host) -> Result<Evaluation, Box<dyn Error>> {
        let name = format!("entry {}", self.sources.user_files().count() + 1);
        let (file, mut errors) = (self.sources.add(name, entry), ErrorList::default());
        let Some(program) = with_deep_stack(|| self.session.compile(file, &mut errors))? else {
            return Ok(Evaluation::Rejected(errors.finish(&self.sources)));
        };
        let (program, options) = (Arc::new(verify(program)?), RunOptions::default());
        let environment = match self.environment.take() {
            Some(earlier) => earlier.continue_with(Arc::clone(&program), &options)?,
            None => InterpretationEnvironment::new(Arc::clone(&program), &options)?,
        };
        let environment = self.environment.insert(environment);
        let outcome = environment.run(host);
        let is_finished = self.session.conclude(|field| environment.static_int(field));
        Ok(match outcome {
            Outcome::Exited(_) if is_finished => Evaluation::Done,
            Outcome::Exited(status) => Evaluation::Ended(Ending::Exited(status)),
            Outcome::Stopped => Evaluation::Ended(Ending::Stopped),
            Outcome::Failed(failure) => {
                Evaluation::Ended(Ending::Failed(RuntimeError::new(failure, &program, &self.sources)))
            }
        })
    }
}
