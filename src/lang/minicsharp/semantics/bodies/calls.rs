//! Calls of methods and property getters, and object creation.

use smallvec::SmallVec;

use super::names::{Meaning, Receiver};
use crate::il::Constant;
use crate::lang::minicsharp::semantics::advice::absent_name;
use crate::lang::minicsharp::semantics::members::FACTORY;
use crate::lang::minicsharp::semantics::typed::{Callee, ExpressionKind, Node, Value};
use crate::lang::minicsharp::semantics::{Access, Binder, MemberId, MemberKind, Symbol, Type, errors};
use crate::lang::minicsharp::syntax::ast::{self, ModifierKind, Passing};
use crate::source::Span;

type Constructors = SmallVec<[MemberId; 4]>;

impl<'a> Binder<'_, '_, 'a> {
    pub(super) fn bind_call(
        &mut self,
        callee: &'a ast::Expression<'a>,
        arguments: &[ast::Argument<'a>],
        span: Span,
    ) -> Node<'a> {
        let meaning = self.bind(callee, true);
        if let Meaning::Value(wrong) = meaning
            && wrong.is_erroneous()
        {
            // What follows `typeof`, `nameof` or `var` is not a list of values.
            let takes_values = !matches!(callee.kind, ast::ExpressionKind::Name(name)
                if name.text == "var" || absent_name(name.text, name.span).is_some());
            // Nor need the rest be values: C# may have a method of this name that takes a method.
            for argument in arguments.iter().filter(|_| takes_values) {
                self.bind(argument.value, false);
            }
            return wrong;
        }
        let arguments = self.bind_arguments(arguments);
        let Meaning::Methods(receiver, methods, name) = meaning else {
            return self.not_callable(meaning, callee.span);
        };
        let resized = self.take_resized_array(methods[0], arguments);
        let chosen = self.overload_resolution(methods, arguments, name.span);
        self.record(name.span, Symbol::Member(chosen.map_or(methods[0], |chosen| chosen.method)));
        let Some(chosen) = chosen else { return self.erroneous(span) };
        let instance = self.instance_for(receiver, chosen.method, callee.span);
        if instance.iter().chain(&*arguments).any(|operand| operand.is_erroneous()) {
            return self.erroneous(span);
        }
        let (callee, instance) = self.dispatch(receiver, instance, chosen.method, span);
        let arguments = self.pass_arguments(chosen, arguments, span);
        if let Some(array) = resized {
            return self.resize(array, arguments[1], span);
        }
        self.node(
            ExpressionKind::Call(callee, self.operands(instance, arguments)),
            self.types[chosen.method].ty,
            span,
        )
    }

    fn not_callable(&mut self, meaning: Meaning<'a>, span: Span) -> Node<'a> {
        self.fail(match meaning {
            Meaning::Type(Type::ERROR) => return self.erroneous(span),
            Meaning::Value(value)
                if self.types.as_array(value.ty).is_some()
                    && matches!(value.kind, ExpressionKind::Local(_)) =>
            {
                errors::not_a_method(span).with_help("an element of an array is picked with square brackets")
            }
            Meaning::Type(ty) => errors::type_called(span, self.types.name(ty)),
            Meaning::Property(_, id, _)
            | Meaning::Value(&super::Expression { kind: ExpressionKind::Field(_, id), .. }) => {
                errors::member_called(span, self.types.member_name(id), self.types[id].noun())
            }
            _ => errors::not_a_method(span),
        })
    }

    fn bind_arguments(&mut self, arguments: &[ast::Argument<'a>]) -> &'a mut [Node<'a>] {
        let arena = self.arena;
        let bound = arguments.iter().map(|argument| match argument.passing {
            Passing::Value => self.bind_value_or(argument.value, errors::method_as_argument),
            passing => self.bind_reference_argument(passing, argument.value),
        });
        arena.alloc_slice_fill_iter(bound)
    }

    /// How `method` is reached on `instance`, and the instance as that method takes it.
    pub(super) fn dispatch(
        &mut self,
        receiver: Receiver<'a>,
        instance: Option<Node<'a>>,
        method: MemberId,
        span: Span,
    ) -> (Callee, Option<Node<'a>>) {
        let direct = |method| Callee { method, is_virtual: false };
        let Some(instance) = instance else { return (direct(method), None) };
        let is_exact = instance.ty == Type::STRING || !self.types.is_reference(instance.ty);
        let callee = match self.types[method].is_virtual() {
            true if is_exact || matches!(receiver, Receiver::Base(_)) => {
                direct(self.types.implementation(instance.ty, method))
            }
            is_virtual => Callee { method, is_virtual },
        };
        let target = self.types[callee.method];
        if !callee.is_virtual && target.is_abstract() {
            self.report(errors::abstract_base_call(span, self.types.member_name(callee.method)));
        }
        let is_ready = self.types.is_reference(instance.ty) || instance.ty == target.owner;
        (callee, Some(if is_ready { instance } else { self.convert(instance, target.owner) }))
    }

    /// A call that the compiler writes itself, of `method` on `instance`.
    pub(super) fn call_on(
        &mut self,
        instance: Node<'a>,
        method: MemberId,
        arguments: &[Node<'a>],
        span: Span,
    ) -> Node<'a> {
        self.complete(instance.ty);
        let (callee, instance) = self.dispatch(Receiver::Value(instance), Some(instance), method, span);
        let operands = self.operands(instance, arguments);
        self.node(ExpressionKind::Call(callee, operands), self.types[method].ty, span)
    }

    /// A direct call that the compiler writes itself. The operands have the right types already.
    pub(super) fn call(&self, method: MemberId, operands: &[Node<'a>], span: Span) -> Node<'a> {
        let kind = ExpressionKind::Call(Callee { method, is_virtual: false }, self.list(operands));
        self.node(kind, self.types[method].ty, span)
    }

    pub(super) fn call_library(
        &mut self,
        ty: Type,
        name: &str,
        parameters: &[Type],
        operands: &[Node<'a>],
        span: Span,
    ) -> Node<'a> {
        let method = self.library_member(ty, name, parameters);
        self.call(method, operands, span)
    }

    pub(super) fn read_property(
        &mut self,
        receiver: Receiver<'a>,
        id: MemberId,
        arguments: &[Node<'a>],
        span: Span,
    ) -> Node<'a> {
        let MemberKind::Property { getter: Some(getter), .. } = self.types[id].kind else {
            return self.fail(errors::property_without_getter(span, self.types.member_name(id)));
        };
        if !self.is_accessible(getter, self.context.owner) {
            return self.fail(errors::inaccessible_getter(span, self.types.member_name(id)));
        }
        let instance = self.instance_for(receiver, id, span);
        if let Some(wrong) = instance.filter(|instance| instance.is_erroneous()) {
            return wrong;
        }
        let (callee, instance) = self.dispatch(receiver, instance, getter, span);
        self.node(ExpressionKind::Call(callee, self.operands(instance, arguments)), self.types[id].ty, span)
    }

    pub(super) fn bind_new_object(
        &mut self,
        class: &'a ast::Expression<'a>,
        arguments: &[ast::Argument<'a>],
        span: Span,
    ) -> Node<'a> {
        let ty = self.analyzer.resolve_type_name(class, self.analyzer.context.owner);
        self.complete(ty);
        let modifiers = self.types[ty].modifiers;
        if modifiers.has(ModifierKind::Abstract) || modifiers.has(ModifierKind::Static) {
            self.bind_arguments(arguments);
            let error = if modifiers.has(ModifierKind::Abstract) {
                errors::abstract_instantiated
            } else {
                errors::static_instantiated
            };
            return self.fail(error(span, self.types.name(ty)));
        }
        if let Some(zero) =
            self.types.primitive(ty).and_then(|primitive| Constant::from_integer(0, primitive))
            && arguments.is_empty()
        {
            return self.node(ExpressionKind::Constant(Value::Simple(zero)), ty, span);
        }
        match self.choose_constructor(ty, arguments, class.span, false) {
            Some((factory, arguments)) if self.types[factory].is_method() => {
                self.call(factory, arguments, span)
            }
            Some((constructor, arguments)) => {
                self.node(ExpressionKind::NewObject(constructor, arguments), ty, span)
            }
            None => self.erroneous(span),
        }
    }

    /// Picks a constructor of `class`, for `new` or for a constructor initialiser.
    pub(super) fn choose_constructor(
        &mut self,
        class: Type,
        arguments: &[ast::Argument<'a>],
        span: Span,
        is_initializer: bool,
    ) -> Option<(MemberId, &'a [Node<'a>])> {
        let (arguments, within) = (self.bind_arguments(arguments), self.context.owner);
        let info = &self.types[class];
        let factories = info.by_name.get(FACTORY).filter(|_| info.in_library);
        let all = factories.map_or(&info.constructors[..], |factories| factories);
        let is_usable = |&id: &MemberId| match self.types[id].access {
            _ if factories.is_some() => true,
            Access::Protected if !is_initializer => within == class,
            _ => self.is_accessible(id, within),
        };
        let (usable, hidden): (Constructors, Constructors) = all.iter().copied().partition(is_usable);
        let takes_count = |&id: &MemberId| self.types[id].parameters.len() == arguments.len();
        let meant = hidden.iter().copied().find(takes_count).filter(|_| {
            !usable.iter().any(|id| {
                takes_count(id) || self.types[*id].parameters.last().is_some_and(|last| last.is_params)
            })
        });
        if usable.is_empty() || meant.is_some() {
            match meant.or(hidden.first().copied()) {
                Some(id) => self.report(self.inaccessible(span, id)),
                None if class == Type::ERROR => {}
                None => self.report(errors::wrong_constructor_argument_count(
                    span,
                    self.types.name(class),
                    errors::arguments(arguments.len()),
                )),
            }
            return None;
        }
        let chosen = self.overload_resolution(&usable, arguments, span)?;
        self.record(span, Symbol::Member(chosen.method));
        Some((chosen.method, self.pass_arguments(chosen, arguments, span)))
    }
}
