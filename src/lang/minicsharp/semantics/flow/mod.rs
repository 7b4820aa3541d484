//! Flow analysis of a typed body: reachability, definite assignment, and what is never used.

mod expressions;
mod state;
mod statements;

use smallvec::{SmallVec, smallvec};
use state::State;

use super::typed::{Body, Local, LocalId, LocalKind};
use super::{Access, Analyzer, MemberId, MemberKind, Type, errors};
use crate::lang::minicsharp::syntax::ast::Passing;
use crate::source::Span;

#[derive(Clone, Copy, Default)]
struct Usage {
    is_read: bool,
    is_written: bool,
    /// Given the result of a call or a new object, which people keep to look at in a debugger.
    holds_result: bool,
    is_reported: bool,
}

struct Flow<'s, 'p, 'a> {
    analyzer: &'s mut Analyzer<'p>,
    locals: &'a [Local<'a>],
    /// The parameters are the first locals.
    parameter_count: usize,
    usage: SmallVec<[Usage; 32]>,
    state: State,
    /// The states at the `break`s of each enclosing loop or switch, and at each loop's `continue`s.
    breaks: SmallVec<[State; 4]>,
    continues: SmallVec<[State; 4]>,
    /// Whether the stretch of unreachable code that the walk is in has had its warning.
    warned_unreachable: bool,
    /// After other errors the tree has holes, in which anything may have been assigned or used.
    is_whole: bool,
}

impl Analyzer<'_> {
    pub(super) fn check_flow(&mut self, id: MemberId, body: Body<'_>, is_whole: bool) {
        let function = self.types[id];
        let mut flow = Flow {
            analyzer: self,
            locals: body.locals,
            parameter_count: function.parameters.len(),
            usage: smallvec![Usage::default(); body.locals.len()],
            state: State::at_entry(),
            breaks: SmallVec::new(),
            continues: SmallVec::new(),
            warned_unreachable: false,
            is_whole,
        };
        for (index, _) in
            function.parameters.iter().enumerate().filter(|(_, parameter)| parameter.passing == Passing::Out)
        {
            flow.state.declare(LocalId(index));
        }
        flow.statement(body.statement);
        if flow.state.is_reachable && is_whole && !matches!(function.ty, Type::VOID | Type::ERROR) {
            flow.analyzer.report(errors::missing_return(function.span, flow.analyzer.types.member_name(id)));
        }
        flow.leave(function.span);
        if is_whole {
            flow.warn_of_unused_locals();
        }
    }

    pub(super) fn warn_of_unused_fields(&mut self) {
        for id in (0..self.types.members.len() as u32).map(MemberId) {
            let field = &self.types[id];
            let MemberKind::Field { is_read, is_written, .. } = field.kind else { continue };
            let warning = match (is_read, is_written) {
                _ if field.access != Access::Private || self.types[field.owner].in_library => continue,
                (false, false) => errors::unused_field,
                (false, true) => errors::field_never_read,
                (true, false) => errors::field_never_assigned,
                (true, true) => continue,
            };
            self.report(warning(field.span, self.types.member_name(id)));
        }
    }
}

impl Flow<'_, '_, '_> {
    /// Control leaves the function at `span`, by which time every `out` parameter needs a value.
    fn leave(&mut self, span: Span) {
        if self.is_whole && !self.analyzer.errors.is_full() {
            for parameter in self.state.unassigned_among(self.parameter_count) {
                if self.is_first_use_unassigned(parameter) {
                    self.analyzer.report(errors::out_not_assigned(span, self.locals[parameter.0].name.text));
                }
            }
        }
        self.state = State::unreachable();
    }

    /// Whether `local` may have no value here, and has not been reported for that.
    fn is_first_use_unassigned(&mut self, local: LocalId) -> bool {
        self.is_whole
            && !self.state.is_assigned(local)
            && !std::mem::replace(&mut self.usage[local.0].is_reported, true)
    }

    fn warn_of_unused_locals(&mut self) {
        for (local, usage) in self.locals.iter().zip(&self.usage) {
            if local.kind == LocalKind::Variable
                && !local.name.text.is_empty()
                && !usage.is_read
                && !usage.holds_result
            {
                let warning = if usage.is_written { errors::local_never_read } else { errors::unused_local };
                self.analyzer.report(warning(local.name.span, local.name.text));
            }
        }
    }
}
