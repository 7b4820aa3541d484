//! Finds the `Main` that starts the program (thesis 2.4).

use crate::diagnostics::CompilerError;
use crate::lang::minicsharp::semantics::{Analyzer, MemberId, Type, errors};
use crate::lang::minicsharp::syntax::ast::Passing;
use crate::source::Span;

impl Analyzer<'_> {
    pub fn find_entry_point(&mut self) -> Option<MemberId> {
        self.choose_main().map_err(|error| self.report(*error)).ok()
    }

    fn choose_main(&self) -> Result<MemberId, Box<CompilerError>> {
        let file_start =
            self.sources.user_files().next().map_or(Span::NOWHERE, |file| Span::at(file.span().start));
        let mut classes = self.user_types.clone();
        if let Some(wanted) = &self.options.main_class {
            classes.retain(|&ty| {
                let info = &self.types[ty];
                *wanted == info.name || *wanted == format!("{}.{}", info.namespace, info.name)
            });
            if classes.is_empty() {
                return Err(errors::unknown_main_class(file_start, wanted).into());
            }
        }
        let members = classes.iter().flat_map(|&ty| &self.types[ty].members).copied();
        let alike: Vec<MemberId> = members
            .filter(|&id| self.types[id].is_method() && self.types[id].name.eq_ignore_ascii_case("main"))
            .collect();
        let mut mains = alike.iter().copied().filter(|&id| self.is_entry_point(id));
        match (mains.next(), mains.next()) {
            (Some(main), None) => Ok(main),
            (Some(first), Some(second)) => Err(errors::several_mains(self.types[second].span)
                .with_label(self.types[first].span, "the other one")
                .into()),
            _ => Err(match alike.first().map(|&id| &self.types[id]) {
                Some(near) if near.name != "Main" => {
                    errors::no_main(near.span).with_help("write 'Main' with a capital M")
                }
                Some(near) if !near.is_static() => {
                    errors::no_main(near.span).with_help("Main must be 'static'")
                }
                near => errors::no_main(near.map_or(file_start, |near| near.span)),
            }
            .into()),
        }
    }

    fn is_entry_point(&self, id: MemberId) -> bool {
        let method = &self.types[id];
        let takes_arguments = match method.parameters {
            [] => true,
            [only] => {
                only.passing == Passing::Value && self.types.as_array(only.ty) == Some((Type::STRING, 1))
            }
            _ => false,
        };
        method.name == "Main"
            && method.is_static()
            && takes_arguments
            && matches!(method.ty, Type::VOID | Type::INT)
    }
}
