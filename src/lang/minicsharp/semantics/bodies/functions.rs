//! The bodies of methods, accessors and constructors, with the code that is implicit in them.

use bumpalo::Bump;

use super::{Context, Instance, statements};
use crate::diagnostics::CompilerError;
use crate::lang::common;
use crate::lang::minicsharp::semantics::typed::{
    Body, ExpressionKind, LocalId, LocalKind, Node, Statement, StatementKind,
};
use crate::lang::minicsharp::semantics::{Analyzer, Binder, MemberId, MemberKind, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, ModifierKind};
use crate::lang::minicsharp::syntax::parse_deferred_block;
use crate::source::{MAX_FILE_BYTES, Span};

impl<'p> Analyzer<'p> {
    /// The typed code of a member, made in `arena`; none for what is abstract, `extern` or not a function.
    pub fn body<'a>(&mut self, id: MemberId, arena: &'a Bump) -> Option<Body<'a>>
    where
        'p: 'a,
    {
        let member = &self.types[id];
        if !member.is_function() || member.is_abstract() || member.modifiers.has(ModifierKind::Extern) {
            return None;
        }
        self.context = Context {
            file: self.sources.file(member.span),
            // One body leaves its room to the next.
            locals: std::mem::take(&mut self.context.locals),
            symbols: std::mem::take(&mut self.context.symbols),
            ..Context::of_member(id, member, Instance::Present)
        };
        let errors_before = self.errors.error_count();
        let body = self.binder(arena).bind_function(id);
        self.context.locals.clear();
        self.context.symbols.close_scope();
        self.check_flow(id, body?, self.errors.error_count() == errors_before);
        body
    }
}

impl<'p, 'a> Binder<'_, 'p, 'a> {
    fn bind_function(&mut self, id: MemberId) -> Option<Body<'a>> {
        let member = self.types[id];
        let written = match member.kind {
            MemberKind::Method(body) | MemberKind::Accessor { body, .. } => body,
            MemberKind::Constructor(Some(function)) => function.body,
            _ => ast::Body::Missing,
        };
        let block = match written {
            ast::Body::Block(block) => Some(block),
            ast::Body::Deferred(span) => Some(self.parse_deferred(span)?),
            ast::Body::Missing => None,
        };
        let span = block.map_or(member.span, |block| block.span);
        self.context.scope = member.span.to(span);
        for parameter in member.parameters {
            let local = self.add_local(parameter.name, parameter.ty, LocalKind::Parameter(parameter.passing));
            self.context.symbols.insert(parameter.name.text, local);
            self.record_local(parameter.name.span, local);
        }
        let mut statements = self.growing_list(1);
        match member.kind {
            MemberKind::Constructor(function) => statements.extend(self.constructor_prologue(id, function)),
            MemberKind::Accessor { property, .. } if block.is_none() => {
                statements.push(self.automatic_accessor(id, property)?)
            }
            _ if block.is_none() => return None,
            _ => {}
        }
        statements.extend(block.map(|block| self.bind_statement(block)));
        let statement = self.arena.alloc(statements::block(statements, span));
        Some(Body { locals: self.list(&self.context.locals), statement })
    }

    /// After an error the program is compiled again with nothing deferred, so there is no use in going on.
    fn parse_deferred(&mut self, span: Span) -> Option<&'a ast::Statement<'a>> {
        let file = self.context.file.filter(|_| !self.errors.has_errors())?;
        let block = parse_deferred_block(file, span, self.arena);
        if block.is_none() {
            self.report(common::errors::internal(span, "a deferred block does not parse"));
        }
        block
    }

    fn automatic_accessor(&mut self, id: MemberId, property: MemberId) -> Option<Statement<'a>> {
        let MemberKind::Property { backing, .. } = self.types[property].kind else { return None };
        let span = self.types[id].span;
        let target = self.own_field(backing?, span);
        if self.types[id].ty != Type::VOID {
            return Some(Statement { kind: StatementKind::Return(Some(target)), span });
        }
        let value = self.local_node(LocalId(0), span);
        Some(Statement::from(self.node(ExpressionKind::Assign { target, value }, target.ty, span)))
    }

    pub(super) fn own_field(&self, field: MemberId, span: Span) -> Node<'a> {
        let member = &self.types[field];
        let receiver = (!member.is_static()).then(|| self.node(ExpressionKind::This, member.owner, span));
        self.node(ExpressionKind::Field(receiver, field), member.ty, span)
    }

    /// The field initialisers, and then the call of another constructor.
    fn constructor_prologue(
        &mut self,
        id: MemberId,
        function: Option<&'a ast::Function<'a>>,
    ) -> Vec<Statement<'a>> {
        let (constructor, owner) = (self.types[id], self.context.owner);
        if constructor.is_static() {
            return self.field_initializers(true).iter().copied().map(Statement::from).collect();
        }
        let initializers = self.types[owner].initializers.unwrap_or_else(|| self.field_initializers(false));
        self.types[owner].initializers = Some(initializers);
        let implicit =
            ast::ConstructorInitializer { calls_base: true, arguments: &[], span: constructor.span };
        let written = function.and_then(|function| function.initializer).unwrap_or(&implicit);
        let mut steps = if written.calls_base {
            self.copy_initializers(initializers, constructor.span)
        } else {
            Vec::new()
        };
        self.context.instance = Instance::ConstructorInitializer;
        let class = if written.calls_base { self.types[owner].base } else { Some(owner) };
        steps.extend(class.and_then(|class| self.bind_constructor_initializer(id, class, written)));
        self.context.instance = Instance::Present;
        steps.into_iter().map(Statement::from).collect()
    }

    fn bind_constructor_initializer(
        &mut self,
        id: MemberId,
        class: Type,
        syntax: &ast::ConstructorInitializer<'a>,
    ) -> Option<Node<'a>> {
        // The constructor of `object` does nothing, so no instruction calls it.
        if class == Type::OBJECT && syntax.arguments.is_empty() {
            return None;
        }
        if syntax.calls_base
            && syntax.arguments.is_empty()
            && let Some(error) = self.base_arguments_error(class, syntax.span)
        {
            return Some(self.fail(error));
        }
        let (chosen, arguments) = self.choose_constructor(class, syntax.arguments, syntax.span, true)?;
        if chosen == id {
            return Some(self.fail(errors::constructor_calls_itself(syntax.span)));
        }
        if !syntax.calls_base {
            if std::iter::successors(Some(chosen), |step| self.delegations.get(step).copied())
                .any(|step| step == id)
            {
                return Some(self.fail(errors::constructor_cycle(syntax.span)));
            }
            self.delegations.insert(id, chosen);
        }
        let this = self.node(ExpressionKind::This, self.context.owner, syntax.span);
        Some(self.call(chosen, &[&[this], arguments].concat(), syntax.span))
    }

    /// The error, if every constructor of `base` needs an argument.
    fn base_arguments_error(&self, base: Type, span: Span) -> Option<CompilerError> {
        let needs_argument =
            |&id: &MemberId| self.types[id].parameters.first().is_some_and(|first| !first.is_params);
        match self.types[base].constructors[..] {
            [only] if needs_argument(&only) => Some(
                self.with_declaration(errors::base_needs_arguments(span, self.types.member_name(only)), only),
            ),
            ref several @ [_, ..] if several.iter().all(needs_argument) => {
                Some(errors::no_plain_base_constructor(span, self.types.name(base)))
            }
            _ => None,
        }
    }

    /// Each constructor has its own copy of the initialisers, so their length counts against the size of a file.
    fn copy_initializers(&mut self, initializers: &[Node<'a>], constructor: Span) -> Vec<Node<'a>> {
        if self.copied_length <= MAX_FILE_BYTES {
            self.copied_length += initializers.iter().map(|one| one.span.byte_count()).sum::<usize>();
            if self.copied_length <= MAX_FILE_BYTES {
                return initializers.to_vec();
            }
            let what = "program, with the field initialisers in each constructor,";
            self.report(common::errors::source_too_large(
                constructor,
                what,
                format_args!("{} MiB", MAX_FILE_BYTES >> 20),
            ));
        }
        Vec::new()
    }

    fn field_initializers(&mut self, of_static: bool) -> &'p [Node<'p>] {
        let mut assignments = Vec::new();
        for id in self.types[self.context.owner].members.clone() {
            let field = self.types[id];
            if let MemberKind::Field { initializer: Some(syntax), .. } = field.kind
                && field.is_static() == of_static
            {
                assignments.push(self.in_initializer(id, |binder| {
                    let (value, target) =
                        (binder.bind_initializer(syntax, field.ty), binder.own_field(id, field.span));
                    binder.node(
                        ExpressionKind::Assign { target, value },
                        field.ty,
                        field.span.to(syntax.span),
                    )
                }));
            }
        }
        self.analyzer.arena.alloc_slice_copy(&assignments)
    }
}

impl<'a> From<Node<'a>> for Statement<'a> {
    fn from(expression: Node<'a>) -> Self {
        Statement { kind: StatementKind::Expression(expression), span: expression.span }
    }
}
