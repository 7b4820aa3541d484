//! Statements (thesis 2.10), but for `switch`, `foreach` and declarations.

use super::ArenaVec;
use crate::il::Constant;
use crate::lang::minicsharp::semantics::advice::misread_generic;
use crate::lang::minicsharp::semantics::typed::{LocalKind, Loop, Node, Statement, StatementKind};
use crate::lang::minicsharp::semantics::{Binder, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, ExpressionKind, StatementKind as Syntax};
use crate::source::Span;

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_statement(&mut self, syntax: &'a ast::Statement<'a>) -> Statement<'a> {
        let span = syntax.span;
        self.nested(span, |this| this.bind_statement_kind(syntax))
            .unwrap_or_else(|| Statement::from(self.erroneous(span)))
    }

    fn bind_statement_kind(&mut self, syntax: &'a ast::Statement<'a>) -> Statement<'a> {
        let span = syntax.span;
        let kind = match syntax.kind {
            Syntax::Block(statements) => self.in_scope(span, |this| {
                this.reserve_locals(statements);
                StatementKind::Block(this.bind_statements(statements))
            }),
            Syntax::Empty => StatementKind::Block(&[]),
            Syntax::Declaration(declaration) => return self.bind_declaration(declaration, span),
            Syntax::Expression(expression) => StatementKind::Expression(self.bind_effect(expression)),
            Syntax::If { .. } => self.bind_if(syntax),
            Syntax::Switch { value, sections } => return self.bind_switch(value, sections, span),
            Syntax::While { condition, body } | Syntax::Do { body, condition } => {
                let tests_first = matches!(syntax.kind, Syntax::While { .. });
                let (condition, body) = (self.bind_condition(condition), self.bind_loop_body(body));
                StatementKind::Loop(self.arena.alloc(Loop { tests_first, condition, body, steps: &[] }))
            }
            Syntax::For(header, body) => {
                return self.in_scope(span, |this| this.bind_for(header, body, span));
            }
            Syntax::Foreach(header, body) => return self.bind_foreach(header, body, span),
            Syntax::Break if self.context.in_loop || self.context.in_switch => StatementKind::Break,
            Syntax::Continue if self.context.in_loop => StatementKind::Continue,
            Syntax::Break => {
                return self.fail(errors::jump_outside_loop(span, "break", "a loop or a switch")).into();
            }
            Syntax::Continue => {
                return self.fail(errors::jump_outside_loop(span, "continue", "a loop")).into();
            }
            Syntax::Return(value) => StatementKind::Return(self.bind_returned(value, span)),
        };
        Statement { kind, span }
    }

    pub(super) fn bind_statements(&mut self, statements: &[&'a ast::Statement<'a>]) -> &'a [Statement<'a>] {
        self.inspect_statements(statements);
        let arena = self.arena;
        arena.alloc_slice_fill_iter(statements.iter().map(|statement| self.bind_statement(statement)))
    }

    /// An expression that stands as a statement.
    fn bind_effect(&mut self, syntax: &'a ast::Expression<'a>) -> Node<'a> {
        use ExpressionKind::{Assignment, Call, NewObject, Step};
        if let Some(error) = misread_generic(syntax) {
            if let ExpressionKind::Binary {
                right: &ast::Expression { kind: ExpressionKind::Name(name), .. },
                ..
            } = syntax.kind
            {
                self.define_local(name, Type::ERROR, LocalKind::Variable);
            }
            return self.fail(error);
        }
        let bound = self.bind_value_or(syntax, errors::method_as_statement);
        if bound.is_erroneous()
            || matches!(syntax.kind, Call { .. } | NewObject { .. } | Assignment { .. } | Step { .. })
        {
            return bound;
        }
        let error = errors::not_a_statement(syntax.span);
        let compares =
            matches!(syntax.kind, ExpressionKind::Binary { operator: ast::BinaryOperator::Equal, .. });
        self.fail(if compares { error.with_help("'==' compares; to assign, write '='") } else { error })
    }

    /// The statement inside an `if` or a loop.
    fn bind_embedded(&mut self, syntax: &'a ast::Statement<'a>) -> Statement<'a> {
        if let Syntax::Declaration(_) = syntax.kind {
            self.report(errors::embedded_declaration(syntax.span));
        }
        self.bind_statement(syntax)
    }

    pub(super) fn bind_loop_body(&mut self, syntax: &'a ast::Statement<'a>) -> Statement<'a> {
        let outer = std::mem::replace(&mut self.context.in_loop, true);
        let body = self.bind_embedded(syntax);
        self.context.in_loop = outer;
        body
    }

    fn bind_if(&mut self, syntax: &'a ast::Statement<'a>) -> StatementKind<'a> {
        let (mut arms, mut rest) = (self.growing_list(1), Some(syntax));
        while let Some(Syntax::If { condition, then, otherwise }) = rest.map(|statement| statement.kind) {
            for branch in [Some(then), otherwise]
                .into_iter()
                .flatten()
                .filter(|branch| matches!(branch.kind, Syntax::Empty))
            {
                self.report(errors::empty_branch(branch.span));
            }
            arms.push((self.bind_condition(condition), self.bind_embedded(then)));
            rest = otherwise;
        }
        let otherwise = rest.map(|last| &*self.arena.alloc(self.bind_embedded(last)));
        StatementKind::If { arms: arms.into_bump_slice(), otherwise }
    }

    fn bind_for(
        &mut self,
        header: &'a ast::ForHeader<'a>,
        body: &'a ast::Statement<'a>,
        span: Span,
    ) -> Statement<'a> {
        let mut statements = self.growing_list(2);
        match header.initializer {
            ast::ForInitializer::Declaration(declaration) => {
                declaration.declarators.iter().for_each(|declarator| self.reserve_local(declarator.name));
                statements.push(self.bind_declaration(declaration, span));
            }
            ast::ForInitializer::Expressions(effects) => {
                statements.extend(effects.iter().map(|effect| Statement::from(self.bind_effect(effect))));
            }
        }
        let condition = match header.condition {
            Some(condition) => self.bind_condition(condition),
            None => self.constant(Constant::Bool(true), Span::at(span.start)),
        };
        let steps = self.arena.alloc_slice_fill_iter(header.steps.iter().map(|step| self.bind_effect(step)));
        let body = self.bind_loop_body(body);
        statements.push(self.looping(condition, body, steps, span));
        block(statements, span)
    }

    pub(super) fn looping(
        &self,
        condition: Node<'a>,
        body: Statement<'a>,
        steps: &'a [Node<'a>],
        span: Span,
    ) -> Statement<'a> {
        let repeated = Loop { tests_first: true, condition, body, steps };
        Statement { kind: StatementKind::Loop(self.arena.alloc(repeated)), span }
    }

    fn bind_returned(&mut self, value: Option<&'a ast::Expression<'a>>, span: Span) -> Option<Node<'a>> {
        let function = self.context.member?;
        match (value, self.types[function].ty) {
            (None, Type::VOID | Type::ERROR) => None,
            (None, result) => Some(self.fail(errors::return_without_value(span, self.types.name(result)))),
            (Some(value), Type::VOID) => {
                self.bind_value(value);
                Some(self.fail(errors::return_with_value(value.span, self.types.member_name(function))))
            }
            (Some(value), result) => Some(self.bind_converted(value, result)),
        }
    }
}

pub fn block<'a>(statements: ArenaVec<'a, Statement<'a>>, span: Span) -> Statement<'a> {
    Statement { kind: StatementKind::Block(statements.into_bump_slice()), span }
}
