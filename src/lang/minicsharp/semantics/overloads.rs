//! Overload resolution (thesis 3.7), for methods and constructors.

use super::typed::{ExpressionKind, Node};
use super::{Binder, MemberId, MemberKind, Parameter, Type, errors};
use crate::diagnostics::CompilerError;
use crate::lang::minicsharp::syntax::ast::Passing;
use crate::source::Span;

/// How many overloads an error lists.
const LISTED_CANDIDATES: usize = 8;

/// A method in one of its forms.
#[derive(Clone, Copy, PartialEq)]
pub struct Candidate {
    pub method: MemberId,
    /// The last arguments are gathered into the `params` array.
    is_expanded: bool,
}

impl<'a> Binder<'_, '_, 'a> {
    /// The best of `methods`, which lists those of derived classes first. None if it has been reported why not.
    pub(super) fn overload_resolution(
        &mut self,
        methods: &[MemberId],
        arguments: &[Node<'a>],
        span: Span,
    ) -> Option<Candidate> {
        if let [only] = *methods
            && let Some(form) = self.applicable_form(only, arguments)
        {
            return Some(form);
        }
        if let Some(exact) = self.exact_match(methods, arguments) {
            return Some(exact);
        }
        let mut applicable: Vec<Candidate> = Vec::new();
        for &method in methods {
            // An applicable method hides all those of base classes.
            if applicable
                .first()
                .is_some_and(|found| self.types[found.method].owner != self.types[method].owner)
            {
                break;
            }
            applicable.extend(self.applicable_form(method, arguments));
        }
        let beats = |first: Candidate, second: Candidate| self.is_better(first, second, arguments);
        let best =
            applicable.iter().copied().reduce(|best, next| if beats(next, best) { next } else { best });
        let rival =
            best.and_then(|best| applicable.iter().find(|&&other| other != best && !beats(best, other)));
        let error = match (best, rival) {
            (Some(best), None) => return Some(best),
            _ if arguments.iter().any(|argument| argument.is_erroneous()) => return None,
            (Some(best), Some(rival)) => errors::ambiguous_call(
                span,
                self.types.member_name(best.method),
                self.types.member_name(rival.method),
            ),
            (None, _) => self.no_overload_error(methods, arguments, span),
        };
        self.report(error);
        None
    }

    /// No overload is better than one whose parameters have just the arguments' types.
    fn exact_match(&self, methods: &[MemberId], arguments: &[Node<'a>]) -> Option<Candidate> {
        let given = arguments.iter().map(|&argument| (argument.ty, passing_of(argument)));
        let mut nearest =
            methods.iter().take_while(|&&method| self.types[method].owner == self.types[methods[0]].owner);
        let &method = nearest.find(|&&method| {
            let parameters = self.types[method].parameters;
            parameters.len() == arguments.len()
                && parameters.iter().map(|parameter| (parameter.ty, parameter.passing)).eq(given.clone())
        })?;
        Some(Candidate { method, is_expanded: false })
    }

    fn applicable_form(&self, method: MemberId, arguments: &[Node<'a>]) -> Option<Candidate> {
        self.forms(method, arguments.len()).find(|&form| self.mismatch(form, arguments).is_none())
    }

    /// The forms of `method` that take `count` arguments, the normal one first.
    fn forms(&self, method: MemberId, count: usize) -> impl Iterator<Item = Candidate> + use<> {
        let parameters = self.types[method].parameters;
        let expands = parameters.last().is_some_and(|last| last.is_params) && count + 1 >= parameters.len();
        let possible = [(false, count == parameters.len()), (true, expands)];
        possible
            .into_iter()
            .filter(|form| form.1)
            .map(move |(is_expanded, _)| Candidate { method, is_expanded })
    }

    fn parameter(&self, candidate: Candidate, position: usize) -> Parameter<'a> {
        match self.types[candidate.method].parameters {
            [fixed @ .., last] if candidate.is_expanded && position >= fixed.len() => Parameter {
                ty: self.types.as_array(last.ty).map_or(Type::ERROR, |(element, _)| element),
                ..*last
            },
            parameters => parameters[position],
        }
    }

    /// The position of the first argument that does not fit.
    fn mismatch(&self, candidate: Candidate, arguments: &[Node<'a>]) -> Option<usize> {
        arguments.iter().enumerate().position(|(position, &argument)| {
            let parameter = self.parameter(candidate, position);
            let fits = match parameter.passing {
                _ if argument.is_erroneous() => true,
                passing if passing != passing_of(argument) => false,
                Passing::Value => self.implicit_conversion(argument, parameter.ty).is_some(),
                Passing::Ref | Passing::Out => argument.ty == parameter.ty,
            };
            !fits
        })
    }

    fn is_better(&self, first: Candidate, second: Candidate, arguments: &[Node<'a>]) -> bool {
        let (mut wins, mut differs) = (false, false);
        for (position, argument) in arguments.iter().enumerate() {
            let [mine, theirs] = [first, second].map(|candidate| self.parameter(candidate, position).ty);
            if mine == theirs {
                continue;
            }
            let is_nearer = |near, far| {
                argument.ty == near || (argument.ty != far && self.implicit_between(near, far).is_some())
            };
            if is_nearer(theirs, mine) {
                return false;
            }
            wins |= is_nearer(mine, theirs);
            differs = true;
        }
        let rank =
            |candidate: Candidate| (!candidate.is_expanded, self.types[candidate.method].parameters.len());
        wins || (!differs && rank(first) > rank(second))
    }

    fn no_overload_error(&self, methods: &[MemberId], arguments: &[Node<'a>], span: Span) -> CompilerError {
        let forms = methods.iter().flat_map(|&method| self.forms(method, arguments.len()));
        let failures = forms.filter_map(|form| Some((self.mismatch(form, arguments)?, form)));
        let nearest = failures
            .reduce(|best, next| if next.0 > best.0 || next.1.method == best.1.method { next } else { best });
        let first = &self.types[methods[0]];
        let error = match nearest {
            None if let (1, Some(missing)) = (methods.len(), first.parameters.get(arguments.len())) => {
                errors::missing_argument(span, missing.name.text, self.types.member_name(methods[0]))
            }
            None if !self.types.is_called_by_new(methods[0]) => {
                errors::wrong_argument_count(span, first.name, errors::arguments(arguments.len()))
            }
            None => errors::wrong_constructor_argument_count(
                span,
                self.types.name(first.owner),
                errors::arguments(arguments.len()),
            ),
            Some((position, form)) => {
                let (argument, parameter, number) =
                    (arguments[position], self.parameter(form, position), position + 1);
                match (passing_of(argument), parameter.passing) {
                    (given, wanted) if given == wanted => {
                        let [from, to] = [argument.ty, parameter.ty].map(|ty| self.types.name(ty));
                        let error = errors::wrong_argument(argument.span, number, from, to);
                        if given == Passing::Value {
                            self.with_conversion_help(error, argument, parameter.ty)
                        } else {
                            error.with_help("a variable passed with 'ref' or 'out' must have exactly the parameter's type")
                        }
                    }
                    (given, Passing::Value) => {
                        errors::argument_with_keyword(argument.span, number, given.prefix().trim_end())
                    }
                    (_, wanted) => {
                        errors::argument_without_keyword(argument.span, number, wanted.prefix().trim_end())
                    }
                }
            }
        };
        self.with_candidates(error, methods, arguments.len())
    }

    /// Lists the overloads, first those that take `count` arguments.
    fn with_candidates(&self, mut error: CompilerError, methods: &[MemberId], count: usize) -> CompilerError {
        if let [only] = *methods
            && !self.in_library(self.types[only].span)
        {
            let is_implicit = matches!(self.types[only].kind, MemberKind::Constructor(None));
            return if is_implicit {
                error.with_help("the class declares no constructor")
            } else {
                self.with_declaration(error, only)
            };
        }
        let mut methods = methods.to_vec();
        methods.sort_by_key(|&method| self.forms(method, count).next().is_none());
        for &method in methods.iter().take(LISTED_CANDIDATES) {
            error = error.with_note(format!("there is {}", self.types.member_name(method)));
        }
        match methods.len().saturating_sub(LISTED_CANDIDATES) {
            0 => error,
            more => error.with_note(format!("and {more} more")),
        }
    }

    /// Converts the arguments to the parameters' types, gathering those of a `params` array.
    pub(super) fn pass_arguments(
        &mut self,
        candidate: Candidate,
        arguments: &'a mut [Node<'a>],
        span: Span,
    ) -> &'a [Node<'a>] {
        for (position, argument) in arguments.iter_mut().enumerate() {
            *argument = self.convert(argument, self.parameter(candidate, position).ty);
        }
        if let [fixed @ .., array] = self.types[candidate.method].parameters
            && candidate.is_expanded
        {
            let gathered = self.array_with(array.ty, &arguments[fixed.len()..], span);
            let passed = |position| if position < fixed.len() { arguments[position] } else { gathered };
            return self.arena.alloc_slice_fill_with(fixed.len() + 1, passed);
        }
        arguments
    }
}

fn passing_of(argument: Node<'_>) -> Passing {
    if let ExpressionKind::AddressOf(passing, _) = argument.kind { passing } else { Passing::Value }
}
