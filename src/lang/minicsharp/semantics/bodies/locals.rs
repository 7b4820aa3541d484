//! Scopes, and the declarations of local variables and constants.

use super::ArenaVec;
use super::statements::block;
use crate::lang::minicsharp::semantics::typed::{
    ExpressionKind, Local, LocalId, LocalKind, Node, Statement, StatementKind,
};
use crate::lang::minicsharp::semantics::{Binder, Symbol, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, Name};
use crate::source::Span;

impl<'p, 'a> Binder<'_, 'p, 'a> {
    pub(super) fn in_scope<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context.scope, span);
        self.context.symbols.open_scope();
        let result = work(self);
        self.context.symbols.close_scope();
        self.context.scope = outer;
        result
    }

    pub(super) fn add_local(&mut self, name: Name<'p>, ty: Type, kind: LocalKind<'p>) -> LocalId {
        let context = &mut self.context;
        context.locals.push(Local { name, ty, kind, scope: context.scope });
        LocalId(context.locals.len() - 1)
    }

    /// Puts a local in the innermost scope. Its name is read again from the source, which outlasts the tree.
    fn add_named_local(&mut self, span: Span) -> LocalId {
        let text = self.context.file.map_or("", |file| file.slice(span));
        let local = self.add_local(Name { text, span }, Type::ERROR, LocalKind::Undeclared);
        self.context.symbols.insert(text, local);
        local
    }

    /// Stores `value` in a nameless variable, by a statement added to `statements`.
    pub(super) fn temporary(
        &mut self,
        value: Node<'a>,
        statements: &mut ArenaVec<'a, Statement<'a>>,
    ) -> Node<'a> {
        let local = self.add_local(Name { text: "", span: value.span }, value.ty, LocalKind::Variable);
        statements.push(Statement { kind: StatementKind::Declare(local, Some(value)), span: value.span });
        self.local_node(local, value.span)
    }

    pub(super) fn local_node(&self, local: LocalId, span: Span) -> Node<'a> {
        self.node(ExpressionKind::Local(local), self.context.locals[local.0].ty, span)
    }

    pub(super) fn record_local(&mut self, span: Span, local: LocalId) {
        self.analyzer.record(span, Symbol::Local(self.analyzer.context.locals[local.0]));
    }

    /// A local's scope is its whole block, so the names are entered before any statement is analysed.
    pub(super) fn reserve_locals(&mut self, statements: &[&'a ast::Statement<'a>]) {
        for statement in statements {
            if let ast::StatementKind::Declaration(declaration) = statement.kind
                && self.misread_declaration(declaration).is_none()
            {
                declaration.declarators.iter().for_each(|declarator| self.reserve_local(declarator.name));
            }
        }
    }

    pub(super) fn reserve_local(&mut self, name: Name<'a>) {
        let symbols = &self.context.symbols;
        if let Some(&other) = symbols.get(name.text) {
            let other = self.context.locals[other.0].name.span;
            if symbols.get_in_innermost_scope(name.text).is_some() {
                return self.report(
                    errors::duplicate_local(name.span, name.text).with_label(other, "first declared here"),
                );
            }
            self.report(errors::local_hides_local(name.span, name.text).with_label(other, "the other one"));
        }
        self.add_named_local(name.span);
    }

    /// Gives a reserved local its type, from which point it can be used.
    pub(super) fn define_local(&mut self, name: Name<'a>, ty: Type, kind: LocalKind<'p>) -> LocalId {
        let reserved = self
            .context
            .symbols
            .get(name.text)
            .copied()
            .filter(|id| self.context.locals[id.0].name.span == name.span);
        let id = reserved.unwrap_or_else(|| self.add_named_local(name.span));
        (self.context.locals[id.0].ty, self.context.locals[id.0].kind) = (ty, kind);
        self.record_local(name.span, id);
        id
    }

    /// The declared type of a local; none for `var`, unless a type has that name.
    pub(super) fn local_type(&mut self, syntax: &'a ast::TypeSyntax<'a>) -> Option<Type> {
        if matches!(syntax.element.kind, ast::ExpressionKind::Name(Name { text: "var", .. }))
            && syntax.rank == 0
            && !self.types.user_names.contains_key("var")
        {
            self.refuse_if_strict(syntax.span, "'var'");
            return None;
        }
        Some(self.variable_type(syntax))
    }

    pub(super) fn variable_type(&mut self, syntax: &ast::TypeSyntax<'_>) -> Type {
        self.analyzer.resolve_variable_type(syntax, self.analyzer.context.owner)
    }

    pub(super) fn bind_declaration(&mut self, syntax: &'a ast::Declaration<'a>, span: Span) -> Statement<'a> {
        if let Some(error) = self.misread_declaration(syntax) {
            return self.fail(error).into();
        }
        let ty = self.local_type(syntax.ty);
        if ty.is_none() && syntax.is_constant {
            self.report(errors::var_constant(syntax.ty.span));
        } else if ty.is_none() && syntax.declarators.len() > 1 {
            self.report(errors::var_with_several_names(syntax.ty.span));
        }
        let mut statements = self.growing_list(syntax.declarators.len());
        for &ast::Declarator { name, value } in syntax.declarators {
            let kind = match ty {
                _ if syntax.is_constant => {
                    self.declare_local_constant(name, ty.unwrap_or(Type::ERROR), value);
                    continue;
                }
                Some(ty) => {
                    let local = self.define_local(name, ty, LocalKind::Variable);
                    StatementKind::Declare(local, value.map(|value| self.bind_initializer(value, ty)))
                }
                None => {
                    let value = self.bind_inferred_initializer(name, value);
                    StatementKind::Declare(
                        self.define_local(name, value.ty, LocalKind::Variable),
                        Some(value),
                    )
                }
            };
            statements
                .push(Statement { kind, span: value.map_or(name.span, |value| name.span.to(value.span)) });
        }
        if let [only] = statements[..] { only } else { block(statements, span) }
    }

    fn declare_local_constant(&mut self, name: Name<'a>, ty: Type, syntax: Option<&'a ast::Expression<'a>>) {
        if syntax.is_none() {
            self.report(errors::constant_without_value(name.span, name.text));
        }
        self.context.open_constant = Some(name.span);
        let value = syntax.and_then(|syntax| self.bind_constant(syntax, ty, name.text));
        let value = value.map(|value| self.lasting_value(value));
        self.define_local(name, ty, LocalKind::Constant(value));
    }

    fn bind_inferred_initializer(
        &mut self,
        name: Name<'a>,
        syntax: Option<&'a ast::Expression<'a>>,
    ) -> Node<'a> {
        let Some(syntax) = syntax else { return self.fail(errors::var_without_value(name.span, name.text)) };
        if let ast::ExpressionKind::ArrayInitializer(_) = syntax.kind {
            return self.fail(errors::var_with_array_initializer(syntax.span));
        }
        let value = self.bind_value(syntax);
        if matches!(value.ty, Type::NULL | Type::VOID) {
            return self.fail(errors::var_without_type(syntax.span, self.types.name(value.ty)));
        }
        value
    }
}
