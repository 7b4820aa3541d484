//! Compiles a student's files together with the teacher's.

use std::collections::BTreeSet;

use super::outline::{Outline, library_types};
use crate::diagnostics::{ErrorFormat, render};
use crate::grade::Fallible;
use crate::grade::assignment::{Assignment, Check};
use crate::grade::results::Diagnostic;
use crate::grade::submissions::Upload;
use crate::grade::text::{clipped, excerpt, printable};
use crate::lang::{self, common::errors};
use crate::source::{Span, decode};
use crate::{CompilerError, MiniCSharpCompiler};

const DIAGNOSTICS_KEPT: usize = 20;

/// What is the same for every submission.
pub struct Builder<'a> {
    assignment: &'a Assignment,
    main_class: Option<String>,
    teachers_types: BTreeSet<String>,
    /// The library's types that the teacher's sources rely on. A student's class of such a name
    /// would take its place there too, and could print or compute what it liked.
    protected_types: BTreeSet<String>,
}

pub struct Build {
    pub compiler: MiniCSharpCompiler,
    /// The names of the student's files.
    pub files: Vec<String>,
    /// The student's classes and enums. Found only if there are rules or teacher's sources.
    pub types: BTreeSet<String>,
    /// The teacher's files come first, and end at this position.
    student_start: u32,
    teachers_files: Vec<String>,
}

impl<'a> Builder<'a> {
    pub fn new(assignment: &'a Assignment) -> Self {
        let outlines: Vec<Outline> =
            assignment.sources.iter().map(|source| Outline::of(&source.name, &source.text)).collect();
        let is_demanded = |name: &str| {
            assignment.rules.iter().any(|rule| match &rule.check {
                Check::Declares(class) | Check::Extends { class, .. } => {
                    class.split('.').any(|part| part == name)
                }
                _ => false,
            })
        };
        let library = lang::library_sources();
        // Writing one's own Stack or Queue is an everyday exercise.
        let types = library_types(&library).filter(|(_, file)| !file.name().contains("/Collections/"));
        let protected = types.map(|(name, _)| name).chain(["System"]).filter(|name| {
            outlines.iter().any(|outline| outline.names.contains(*name)) && !is_demanded(name)
        });
        Self {
            assignment,
            main_class: assignment
                .main_class
                .clone()
                .or(outlines.iter().find_map(|one| one.main_class.clone())),
            protected_types: protected.map(str::to_owned).collect(),
            teachers_types: outlines.iter().flat_map(|outline| outline.types.clone()).collect(),
        }
    }

    /// Fails with the reason if there is nothing to compile. What is left out is added to the upload's notes.
    pub fn build(&self, upload: &mut Upload) -> Fallible<Build> {
        let mut compiler = MiniCSharpCompiler::new();
        compiler.set_strict(self.assignment.strict);
        self.main_class.iter().for_each(|class| compiler.set_main_class(class));
        self.assignment.sources.iter().for_each(|source| compiler.add_source(&source.name, &source.text));
        let student_start = compiler.sources().user_files().last().map_or(1, |file| file.span().end + 1);
        let (mut files, mut types) = (Vec::new(), BTreeSet::new());
        for (name, bytes) in &upload.sources {
            let declared = self.declared_types(name, bytes);
            if !declared.is_empty() && declared.is_subset(&self.teachers_types) {
                upload
                    .notes
                    .push(format!("'{name}' is left out: the assignment has its own version of its classes"));
                continue;
            }
            if let Some(hidden) = declared.intersection(&self.protected_types).next() {
                return Err(format!(
                    "'{name}' declares '{hidden}', which would hide the library's '{hidden}' from the \
                     assignment's own code; give it another name"
                ));
            }
            compiler
                .add_bytes(name, bytes, None)
                .map_err(|error| format!("cannot read '{name}': {error}"))?;
            files.push(name.clone());
            types.extend(declared);
        }
        if files.is_empty() {
            let extensions: Vec<&str> =
                lang::LANGUAGES.iter().flat_map(|one| one.extensions()).copied().collect();
            return Err(format!("the submission has no source file (.{})", extensions.join(", .")));
        }
        compiler.compile();
        let teachers_files = self.assignment.sources.iter().map(|source| source.name.clone()).collect();
        Ok(Build { compiler, files, types, student_start, teachers_files })
    }

    fn declared_types(&self, name: &str, bytes: &[u8]) -> BTreeSet<String> {
        if self.assignment.sources.is_empty() && self.assignment.rules.is_empty() {
            return BTreeSet::new();
        }
        decode(bytes, None).map(|decoded| Outline::of(name, &decoded.text).types).unwrap_or_default()
    }
}

impl Build {
    pub fn is_teachers(&self, span: Span) -> bool {
        span.start < self.student_start
            && self.compiler.sources().file(span).is_some_and(|file| !file.in_library())
    }

    pub fn is_teachers_file(&self, name: &str) -> bool {
        self.teachers_files.iter().any(|file| file == name)
    }

    /// The failure of the compiler itself, if that is why there is no program.
    pub fn internal_error(&self) -> Option<&CompilerError> {
        let internal = errors::internal(Span::NOWHERE, "");
        self.compiler.errors().iter().find(|error| error.code() == internal.code())
    }

    /// Errors first, and in those the student's own first, for they are the likely cause of the rest.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let concerns_student = |error: &&CompilerError| !(error.is_warning() && self.is_teachers(error.span));
        let mut errors: Vec<&CompilerError> =
            self.compiler.errors().iter().filter(concerns_student).collect();
        errors.sort_by_key(|error| (error.is_warning(), self.is_teachers(error.span)));
        errors.into_iter().take(DIAGNOSTICS_KEPT).map(|error| self.diagnostic(error)).collect()
    }

    fn diagnostic(&self, error: &CompilerError) -> Diagnostic {
        // The teacher's lines may hold hidden tests, so they are never quoted.
        let quotes_teacher =
            self.is_teachers(error.span) || error.labels.iter().any(|label| self.is_teachers(label.0));
        let format = if quotes_teacher { ErrorFormat::Short } else { ErrorFormat::Pretty { colour: false } };
        Diagnostic {
            code: error.code().to_owned(),
            warning: error.is_warning(),
            message: printable(&clipped(error.message(), 200)),
            text: excerpt(render(error, self.compiler.sources(), format).trim_end()),
        }
    }
}
