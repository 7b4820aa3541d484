//! `MiniCSharpCompiler`: the whole pipeline behind two methods (thesis 4.1).

use std::sync::Arc;

use encoding_rs::Encoding;

use crate::diagnostics::{CompilerError, ErrorList};
use crate::il::{VerifiedProgram, verify};
use crate::lang::common::{Options, errors, with_deep_stack};
use crate::source::{DecodeError, MAX_FILE_BYTES, SourceMap, Span, decode};
use crate::vm::{Host, InterpretationEnvironment, RunOptions, Statistics};
use crate::{RuntimeError, lang};

/// The most text in all files of a program together.
const MAX_PROGRAM_BYTES: usize = 4 * MAX_FILE_BYTES;

/// Compiles source files into one program, and interprets it any number of times.
#[derive(Debug)]
pub struct MiniCSharpCompiler {
    sources: SourceMap,
    options: Options,
    /// What was wrong with the files themselves, which every compilation reports first.
    file_errors: Vec<CompilerError>,
    errors: Vec<CompilerError>,
    program: Option<Arc<VerifiedProgram>>,
}

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// With the result of `Main`, or the status given to `Environment.Exit`.
    Exited(i32),
    Failed(RuntimeError),
    /// The host asked to stop, or closed the output.
    Stopped,
}

/// What [`MiniCSharpCompiler::interpret`] gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    pub ending: Ending,
    pub statistics: Statistics,
}

impl Default for MiniCSharpCompiler {
    fn default() -> Self {
        Self::new()
    }
}

impl MiniCSharpCompiler {
    pub fn new() -> Self {
        Self {
            sources: lang::library_sources(),
            options: Options::default(),
            file_errors: Vec::new(),
            errors: Vec::new(),
            program: None,
        }
    }

    /// Adds a file to the program. Its `name` appears in messages, and the extension picks the language.
    pub fn add_source(&mut self, name: impl Into<String>, text: impl Into<String>) {
        let mut text: String = text.into();
        if text.starts_with('\u{FEFF}') {
            text.remove(0);
        }
        let total = text.len() + self.sources.user_files().map(|file| file.text().len()).sum::<usize>();
        let sizes = [("file", text.len(), MAX_FILE_BYTES), ("program", total, MAX_PROGRAM_BYTES)];
        let excess = sizes.into_iter().find(|(_, size, limit)| size > limit);
        let span = self.sources.add(name.into(), if excess.is_some() { String::new() } else { text }).span();
        if let Some((what, _, limit)) = excess {
            self.file_errors.push(errors::source_too_large(span, what, format_args!("{} MiB", limit >> 20)));
        }
    }

    /// Accepts only the thesis's syntax, without C#'s boilerplate and shorthand.
    pub fn set_strict(&mut self, strict: bool) {
        self.options.strict = strict;
    }

    /// Chooses among several `Main` methods.
    pub fn set_main_class(&mut self, class: impl Into<String>) {
        self.options.main_class = Some(class.into());
    }

    /// Compiles the files added so far, and tells whether they are free of errors.
    pub fn compile(&mut self) -> bool {
        let mut errors = ErrorList::default();
        self.file_errors.iter().for_each(|error| errors.add(error.clone()));
        let compiled = with_deep_stack(|| {
            if errors.has_errors() {
                return None;
            }
            let builder = lang::of_program(&self.sources, &mut errors)?.compile(
                &self.sources,
                &self.options,
                &mut errors,
            )?;
            Some(verify(builder.program).map_err(|error| error.to_string()))
        });
        self.program = compiled.unwrap_or_else(|error| Some(Err(error.to_string()))).and_then(|verified| {
            verified.map(Arc::new).map_err(|reason| errors.add(errors::internal(Span::NOWHERE, reason))).ok()
        });
        self.errors = errors.finish(&self.sources);
        self.program.is_some()
    }

    /// The errors and warnings of the last [`compile`](Self::compile), in source order.
    pub fn errors(&self) -> &[CompilerError] {
        &self.errors
    }

    /// Runs the compiled program from a fresh state. Without one, the run fails at once.
    pub fn interpret(&self, host: &mut dyn Host, options: &RunOptions) -> Run {
        let not_started =
            |error: RuntimeError| Run { ending: Ending::Failed(error), statistics: Statistics::default() };
        let Some(program) = &self.program else { return not_started(RuntimeError::not_compiled()) };
        let mut environment = match InterpretationEnvironment::new(Arc::clone(program), options) {
            Ok(environment) => environment,
            Err(error) => return not_started(RuntimeError::not_started(error.to_string())),
        };
        let ending = Ending::new(environment.run(host), program, &self.sources);
        Run { ending, statistics: environment.statistics() }
    }

    /// Adds a file as it was saved. The encoding is detected, unless `codepage` names it.
    #[doc(hidden)]
    pub fn add_bytes(
        &mut self,
        name: impl Into<String>,
        bytes: &[u8],
        codepage: Option<&'static Encoding>,
    ) -> Result<(), DecodeError> {
        let decoded = decode(bytes, codepage)?;
        self.add_source(name, decoded.text);
        let first = |is_suspect: fn(char) -> bool| {
            let file = self.sources.user_files().last()?;
            Some(Span::at(file.span().start + file.text().find(is_suspect)? as u32))
        };
        let warning = if decoded.is_guessed {
            first(|character| !character.is_ascii()).map(errors::guessed_encoding)
        } else if decoded.is_damaged {
            let encoding = decoded.encoding.encoding.name();
            first(|character| character == char::REPLACEMENT_CHARACTER)
                .map(|span| errors::damaged_text(span, encoding))
        } else {
            None
        };
        self.file_errors.extend(warning);
        Ok(())
    }

    /// Lets methods that nothing calls be checked, but not lowered.
    #[doc(hidden)]
    pub fn compile_only_to_run(&mut self) {
        self.options.only_to_run = true;
    }

    #[doc(hidden)]
    pub fn sources(&self) -> &SourceMap {
        &self.sources
    }

    #[doc(hidden)]
    pub fn program(&self) -> Option<&Arc<VerifiedProgram>> {
        self.program.as_ref()
    }
}
