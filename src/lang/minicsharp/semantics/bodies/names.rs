//! Simple names and member access, which need not be values.

use super::Instance;
use crate::diagnostics::CompilerError;
use crate::lang::minicsharp::semantics::lookup::{Global, Lookup};
use crate::lang::minicsharp::semantics::typed::{ExpressionKind, LocalId, LocalKind, Node};
use crate::lang::minicsharp::semantics::{
    Access, Binder, MemberAccess, MemberId, MemberKind, Symbol, Type, errors,
};
use crate::lang::minicsharp::syntax::ast::{self, Name};
use crate::lang::minicsharp::syntax::unsupported;
use crate::source::Span;

/// The thesis's classification of an expression.
#[derive(Clone, Copy)]
pub enum Meaning<'a> {
    Value(Node<'a>),
    Type(Type),
    Namespace(&'a str),
    Methods(Receiver<'a>, &'a [MemberId], Name<'a>),
    /// A property, or an indexer with its arguments; not yet known to be read or assigned.
    Property(Receiver<'a>, MemberId, &'a [Node<'a>]),
}

/// The error for a method that is not called. C# has one for each place that needs a value.
pub type MethodError<'a> = fn(Span, &'a str) -> CompilerError;

/// What a member was reached through.
#[derive(Clone, Copy)]
pub enum Receiver<'a> {
    /// Nothing: a simple name.
    Implicit,
    Type,
    Value(Node<'a>),
    Base(Node<'a>),
    /// A variable named as its own type, as in `Color Color`. The member decides which is meant.
    TypeOrValue(&'a ast::Expression<'a>),
}

impl<'a> From<Global<'a>> for Meaning<'a> {
    fn from(global: Global<'a>) -> Self {
        match global {
            Global::Type(ty) => Self::Type(ty),
            Global::Namespace(namespace) => Self::Namespace(namespace),
        }
    }
}

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn value_of(&mut self, meaning: Meaning<'a>, span: Span) -> Node<'a> {
        self.value_or(meaning, span, errors::method_as_value)
    }

    pub(super) fn value_or(
        &mut self,
        meaning: Meaning<'a>,
        span: Span,
        if_method: MethodError<'a>,
    ) -> Node<'a> {
        match meaning {
            Meaning::Value(value) => value,
            Meaning::Property(receiver, property, arguments) => {
                self.read_property(receiver, property, arguments, span)
            }
            Meaning::Type(Type::ERROR) => self.erroneous(span),
            Meaning::Type(ty) => self.fail(errors::type_as_value(span, self.types.name(ty))),
            Meaning::Namespace(namespace) => {
                self.fail(errors::wrong_kind(span, namespace, "namespace", "value"))
            }
            Meaning::Methods(_, _, name) => self.fail(if_method(span, name.text)),
        }
    }

    pub(super) fn bind_simple_name(&mut self, name: Name<'a>, is_called: bool) -> Meaning<'a> {
        let (owner, local) = (self.context.owner, self.context.symbols.get(name.text).copied());
        let found = if local.is_none() || is_called {
            self.member_lookup(owner, name.text, owner, is_called)
        } else {
            Lookup::Nothing
        };
        match (local, found) {
            (_, found @ Lookup::Methods(_)) | (None, found @ Lookup::One(_)) => {
                self.bind_found(found, Receiver::Implicit, name, name.span)
            }
            (Some(local), _) => Meaning::Value(self.use_local(local, name)),
            (None, found) => self.global_lookup(name, owner).map(Meaning::from).unwrap_or_else(|| {
                let error = match found {
                    Lookup::Inaccessible(id) => self.inaccessible(name.span, id),
                    _ => self.unknown_name_error(name, is_called),
                };
                Meaning::Value(self.fail(error))
            }),
        }
    }

    #[inline]
    pub(super) fn use_local(&mut self, id: LocalId, name: Name<'a>) -> Node<'a> {
        self.record_local(name.span, id);
        match self.context.locals[id.0].kind {
            LocalKind::Undeclared | LocalKind::Constant(_) => self.use_non_variable(id, name),
            _ => self.local_node(id, name.span),
        }
    }

    fn use_non_variable(&mut self, id: LocalId, name: Name<'a>) -> Node<'a> {
        let local = self.context.locals[id.0];
        match local.kind {
            LocalKind::Undeclared if self.context.open_constant == Some(local.name.span) => {
                self.fail(errors::constant_cycle(name.span, name.text))
            }
            LocalKind::Undeclared => {
                let owner = self.context.owner;
                let hides_field =
                    matches!(self.member_lookup(owner, name.text, owner, false), Lookup::One(_));
                let error = if hides_field {
                    errors::hidden_before_declaration
                } else {
                    errors::used_before_declaration
                };
                self.fail(error(name.span, name.text).with_label(local.name.span, "declared here"))
            }
            LocalKind::Constant(Some(value)) => self.use_constant(value, local.ty, name.span),
            _ => self.erroneous(name.span),
        }
    }

    pub(super) fn bind_member_access(
        &mut self,
        target: &'a ast::Expression<'a>,
        name: Name<'a>,
        is_called: bool,
    ) -> Meaning<'a> {
        let (span, within) = (target.span.to(name.span), self.context.owner);
        let (receiver, ty) = match self.type_named_as_variable(target) {
            Some(ty) => (Receiver::TypeOrValue(target), ty),
            None => match self.bind(target, false) {
                Meaning::Namespace(namespace) => {
                    return self.namespace_lookup(namespace, name, within).into();
                }
                Meaning::Type(ty) => (Receiver::Type, ty),
                other => {
                    let value = self.value_or(other, target.span, errors::method_as_receiver);
                    let is_base = matches!(target.kind, ast::ExpressionKind::Base);
                    (if is_base { Receiver::Base(value) } else { Receiver::Value(value) }, value.ty)
                }
            },
        };
        if let Some(index) = &mut self.index {
            let offers_instance = !matches!(receiver, Receiver::Type);
            let offers_static = matches!(receiver, Receiver::Type | Receiver::TypeOrValue(_));
            let span = Span::new(target.span.end, name.span.end);
            index.member_accesses.push(MemberAccess { span, ty, offers_static, offers_instance, within });
        }
        let error = match self.member_lookup(ty, name.text, within, is_called) {
            _ if ty == Type::ERROR => return Meaning::Value(self.erroneous(span)),
            _ if matches!(ty, Type::NULL | Type::VOID) => {
                errors::wrong_operand(span, ".", self.types.name(ty))
            }
            Lookup::Inaccessible(id) => self.inaccessible(name.span, id),
            Lookup::Nothing
                if matches!(receiver, Receiver::Type) && self.namespaces.contains(self.types[ty].name) =>
            {
                return self.analyzer.namespace_lookup(self.analyzer.types[ty].name, name, within).into();
            }
            Lookup::Nothing => {
                self.unknown_member_error(ty, name, matches!(receiver, Receiver::Value(_)), is_called)
            }
            Lookup::Methods(methods) if self.is_linq_call(receiver, methods) => {
                unsupported::LINQ.at(name.span)
            }
            found => return self.bind_found(found, receiver, name, span),
        };
        Meaning::Value(self.fail(error))
    }

    /// `items.Reverse()` is LINQ's in C#, though `Array` has a static method of that name.
    fn is_linq_call(&self, receiver: Receiver<'a>, methods: &[MemberId]) -> bool {
        let first = &self.types[methods[0]];
        matches!(receiver, Receiver::Value(_)) && first.owner == Type::ARRAY && first.name == "Reverse"
    }

    /// The type, if `syntax` names a variable or a property that has its type's name.
    fn type_named_as_variable(&mut self, syntax: &'a ast::Expression<'a>) -> Option<Type> {
        let ast::ExpressionKind::Name(name) = syntax.kind else { return None };
        let owner = self.context.owner;
        let ty = match self.context.symbols.get(name.text) {
            Some(local) => self.context.locals[local.0].ty,
            None => match self.member_lookup(owner, name.text, owner, false) {
                Lookup::One(id) => self.types[id].ty,
                _ => return None,
            },
        };
        (self.types[ty].name == name.text).then_some(ty)
    }

    fn bind_found(
        &mut self,
        found: Lookup<'a>,
        receiver: Receiver<'a>,
        name: Name<'a>,
        span: Span,
    ) -> Meaning<'a> {
        let id = match found {
            Lookup::Methods(methods) => return Meaning::Methods(receiver, methods, name),
            Lookup::One(id) => id,
            Lookup::Nothing | Lookup::Inaccessible(_) => return Meaning::Value(self.erroneous(span)),
        };
        self.record(name.span, Symbol::Member(id));
        let member = self.types[id];
        if let MemberKind::Property { .. } = member.kind {
            return Meaning::Property(receiver, id, &[]);
        }
        Meaning::Value(match (self.instance_for(receiver, id, span), member.kind) {
            (Some(wrong), _) if wrong.is_erroneous() => wrong,
            (instance, MemberKind::Field { .. }) => {
                self.node(ExpressionKind::Field(instance, id), member.ty, span)
            }
            _ => {
                // Within the declaration of an enum, the members of enums are plain numbers.
                let ty = if self.types.is_enum(self.context.owner) && self.types.is_enum(member.owner) {
                    Type::INT
                } else {
                    member.ty
                };
                let value = self.nested(span, |this| this.constant_value(id)).flatten();
                value.map(|value| self.use_constant(value, ty, span)).unwrap_or_else(|| self.erroneous(span))
            }
        })
    }

    /// The object that member `id` is used on: none if it is static, erroneous if the two do not agree.
    pub(super) fn instance_for(
        &mut self,
        receiver: Receiver<'a>,
        id: MemberId,
        span: Span,
    ) -> Option<Node<'a>> {
        let (member, within) = (self.types[id], self.context.owner);
        let error = match (receiver, member.is_static()) {
            (Receiver::Value(_), true) => errors::static_through_instance(
                span,
                self.types.member_name(id),
                self.types.name(member.owner),
            ),
            (_, true) => return None,
            (Receiver::TypeOrValue(syntax), _) => return Some(self.bind_value(syntax)),
            (Receiver::Value(value), _)
                if member.access == Access::Protected && !self.types.inherits(value.ty, within) =>
            {
                errors::protected_through_other(span, self.types.member_name(id), self.types.name(within))
            }
            (Receiver::Value(value) | Receiver::Base(value), _) => return Some(value),
            (Receiver::Implicit, _) if self.context.instance == Instance::Present => {
                return Some(self.node(ExpressionKind::This, within, span));
            }
            (Receiver::Implicit, _) if self.context.instance == Instance::FieldInitializer => {
                errors::initializer_uses_instance(span, self.types.member_name(id))
            }
            (Receiver::Implicit | Receiver::Type, _) => {
                errors::needs_instance(span, member.noun(), self.types.member_name(id))
            }
        };
        Some(self.fail(self.with_declaration(error, id)))
    }
}
