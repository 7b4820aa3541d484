//! The first pass: the header of each member on its own.

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::modifiers::{ON_CONSTANT, ON_CONSTRUCTOR, ON_FIELD, ON_METHOD};
use crate::lang::minicsharp::semantics::type_table::Stage;
use crate::lang::minicsharp::semantics::{
    Access, Analyzer, ConstantState, Member, MemberId, MemberKind, Modifiers, Parameter, Type, errors,
};
use crate::lang::minicsharp::syntax::ast::{self, ModifierKind, Passing, TypeBody};

/// Every call compares all overloads.
const MAX_OVERLOADS: usize = 1000;
/// So many names are compared sooner than hashed.
const FEW_PARAMETERS: usize = 8;

impl<'a> Analyzer<'a> {
    pub fn analyze_members_declarations(&mut self, ty: Type) {
        self.types[ty].stage = Stage::MembersDeclared;
        if !self.types[ty].in_library {
            self.resolve_base(ty);
        }
        match self.types[ty].declaration.map(|declaration| declaration.body) {
            Some(TypeBody::Enum(members)) => self.declare_enum_members(ty, members),
            Some(TypeBody::Class { members, .. }) => {
                members.iter().for_each(|member| self.declare_member(ty, member))
            }
            None => {}
        }
        self.check_distinct_signatures(ty);
    }

    fn declare_enum_members(&mut self, ty: Type, declarators: &'a [ast::Declarator<'a>]) {
        let modifiers = Modifiers::default().with(ModifierKind::Public).with(ModifierKind::Static);
        let (mut from, mut steps) = (None, 0);
        for declarator in declarators {
            let state =
                declarator.value.map_or(ConstantState::Counted { from, steps }, ConstantState::Written);
            let id =
                self.add_named(Member::new(declarator.name, ty, modifiers, ty, MemberKind::Constant(state)));
            (from, steps) = if declarator.value.is_some() { (Some(id), 1) } else { (from, steps + 1) };
        }
    }

    pub fn declare_member(&mut self, owner: Type, syntax: &'a ast::Member<'a>) {
        match syntax.kind {
            ast::MemberKind::Variables(declaration) => {
                self.declare_variables(owner, syntax.modifiers, declaration)
            }
            ast::MemberKind::Method(function) => self.declare_method(owner, syntax.modifiers, function),
            ast::MemberKind::Constructor(function) => {
                self.declare_constructor(owner, syntax.modifiers, function)
            }
            ast::MemberKind::Property(property) => self.declare_property(owner, syntax.modifiers, property),
        }
    }

    fn declare_variables(
        &mut self,
        owner: Type,
        written: &[ast::Modifier],
        declaration: &'a ast::Declaration<'a>,
    ) {
        let (allowed, noun) =
            if declaration.is_constant { (ON_CONSTANT, "constant") } else { (ON_FIELD, "field") };
        let modifiers = self.read_modifiers(written, allowed, noun);
        let ty = self.resolve_variable_type(declaration.ty, owner);
        for &ast::Declarator { name, value } in declaration.declarators {
            if !declaration.is_constant {
                let kind =
                    MemberKind::Field { initializer: value, is_read: false, is_written: value.is_some() };
                self.add_named(Member::new(name, owner, modifiers, ty, kind));
                continue;
            }
            if modifiers.has(ModifierKind::Static) {
                self.report(errors::static_constant(name.span, name.text));
            } else if value.is_none() {
                self.report(errors::constant_without_value(name.span, name.text));
            }
            let kind = MemberKind::Constant(value.map_or(ConstantState::Erroneous, ConstantState::Written));
            self.add_named(Member::new(name, owner, modifiers.with(ModifierKind::Static), ty, kind));
        }
    }

    fn declare_method(&mut self, owner: Type, written: &[ast::Modifier], function: &'a ast::Function<'a>) {
        let modifiers = self.read_modifiers(written, ON_METHOD, "method");
        let result = function.result.map_or(Type::VOID, |result| self.resolve_variable_type(result, owner));
        let mut method =
            Member::new(function.name, owner, modifiers, result, MemberKind::Method(function.body));
        method.parameters = self.declare_parameters(function.parameters, owner);
        match self.virtual_modifiers_error(&method) {
            Some(error) => self.report(error),
            None => self.check_body_presence(&method, function.body),
        }
        self.add_named(method);
    }

    fn declare_constructor(
        &mut self,
        owner: Type,
        written: &[ast::Modifier],
        function: &'a ast::Function<'a>,
    ) {
        let (name, class) = (function.name, self.types[owner].name);
        if name.text != class {
            return self.report(errors::method_without_result(name.span, name.text, class));
        }
        let modifiers = self.read_modifiers(written, ON_CONSTRUCTOR, "constructor");
        let mut constructor =
            Member::new(name, owner, modifiers, Type::VOID, MemberKind::Constructor(Some(function)));
        constructor.parameters = self.declare_parameters(function.parameters, owner);
        self.check_body_presence(&constructor, function.body);
        let error = match (constructor.is_static(), function.initializer) {
            (false, _) if self.types[owner].modifiers.has(ModifierKind::Static) => {
                Some(errors::constructor_in_static_class(name.span, class))
            }
            (true, _) if modifiers.access().is_some() => {
                Some(errors::static_constructor_with_access(name.span))
            }
            (true, _) if !function.parameters.is_empty() => {
                Some(errors::static_constructor_with_parameters(name.span))
            }
            (true, Some(initializer)) => Some(errors::static_constructor_with_initializer(initializer.span)),
            _ => None,
        };
        error.into_iter().for_each(|error| self.report(error));
        self.add_constructor(constructor);
    }

    pub(super) fn check_body_presence(&mut self, function: &Member<'a>, body: ast::Body<'a>) {
        match (body, function.is_abstract()) {
            (ast::Body::Missing, false) if !function.modifiers.has(ModifierKind::Extern) => {
                self.report(errors::missing_body(function.span, function.noun()));
            }
            (ast::Body::Block(_) | ast::Body::Deferred(_), true) => {
                self.report(errors::abstract_with_body(function.span, function.noun()))
            }
            _ => {}
        }
    }

    pub(super) fn declare_parameters(
        &mut self,
        written: &'a [&'a ast::Parameter<'a>],
        owner: Type,
    ) -> &'a [Parameter<'a>] {
        let (mut names, arena) = (FxHashSet::default(), self.arena);
        arena.alloc_slice_fill_iter(written.iter().enumerate().map(|(position, parameter)| {
            let &ast::Parameter { name, passing, mut is_params, .. } = *parameter;
            let ty = self.resolve_variable_type(parameter.ty, owner);
            let is_repeated = match written.len() {
                ..=FEW_PARAMETERS => written[..position].iter().any(|earlier| earlier.name.text == name.text),
                _ => !names.insert(name.text),
            };
            if is_repeated {
                self.report(errors::duplicate_parameter(name.span, name.text));
            }
            if is_params && position + 1 < written.len() {
                self.report(errors::params_not_last(name.span));
            } else if is_params && parameter.ty.rank != 1 {
                self.report(errors::params_not_array(parameter.ty.span));
                is_params = false;
            }
            Parameter { name, ty, passing, is_params }
        }))
    }

    /// Adds a member that no name finds, such as an accessor.
    pub(super) fn add_member(&mut self, member: Member<'a>) -> MemberId {
        let id = MemberId(self.types.members.len() as u32);
        self.types.members.push(member);
        self.types[member.owner].members.push(id);
        id
    }

    pub(super) fn add_constructor(&mut self, constructor: Member<'a>) {
        let id = self.add_member(constructor);
        let owner = &mut self.types[constructor.owner];
        if constructor.is_static() {
            owner.static_constructor = Some(id)
        } else {
            owner.constructors.push(id)
        }
        let count = owner.constructors.len();
        self.check_overload_count(&constructor, count);
    }

    pub(super) fn add_named(&mut self, member: Member<'a>) -> MemberId {
        let Member { name, span, owner, .. } = member;
        let (id, info) = (self.add_member(member), &self.types[owner]);
        let earlier = info.by_name.get(name).map(|named| self.types[named[0]]);
        if let Some(earlier) = earlier.filter(|earlier| !(earlier.is_method() && member.is_method())) {
            self.report(
                errors::duplicate_member(span, info.name, name)
                    .with_label(earlier.span, "first declared here"),
            );
            return id;
        }
        if name == info.name && !self.types.is_enum(owner) {
            self.report(errors::member_named_as_type(span, name));
        } else if info.modifiers.has(ModifierKind::Static) && !member.is_static() {
            self.report(errors::instance_member_in_static_class(span, name, info.name));
        }
        let named = self.types[owner].by_name.entry(name).or_default();
        named.push(id);
        let count = named.len();
        self.check_overload_count(&member, count);
        id
    }

    fn check_overload_count(&mut self, latest: &Member<'a>, count: usize) {
        if count == MAX_OVERLOADS + 1 {
            self.report(errors::too_many_overloads(latest.span, latest.name, MAX_OVERLOADS));
        }
    }

    fn check_distinct_signatures(&mut self, ty: Type) {
        let mut seen = FxHashMap::with_capacity_and_hasher(self.types[ty].members.len(), FxBuildHasher);
        for id in self.types[ty].members.clone() {
            let member = self.types[id];
            if !member.is_function() || member.parameters.iter().any(|parameter| parameter.ty == Type::ERROR)
            {
                continue;
            }
            let shape: SmallVec<[_; 4]> =
                member.parameters.iter().map(|p| (p.ty, p.passing == Passing::Value)).collect();
            let is_static_constructor =
                member.is_static() && matches!(member.kind, MemberKind::Constructor(_));
            let Some(first) = seen.insert((member.name, is_static_constructor, shape), id) else {
                continue;
            };
            let first = self.types[first];
            let name = self.types.member_name(id);
            let error = match (first.kind, member.kind) {
                // The properties are duplicates, and reported as such.
                (MemberKind::Accessor { .. }, MemberKind::Accessor { .. }) => continue,
                (MemberKind::Accessor { .. }, _) | (_, MemberKind::Accessor { .. }) => {
                    errors::name_reserved_by_property(member.span, member.name)
                }
                _ if first.has_same_parameters(&member) => errors::duplicate_signature(member.span, name),
                _ => errors::overload_by_ref_and_out(member.span, name),
            };
            self.report(error.with_label(first.span, "first declared here"));
        }
    }
}

impl<'a> Member<'a> {
    pub(super) fn new(
        name: ast::Name<'a>,
        owner: Type,
        modifiers: Modifiers,
        ty: Type,
        kind: MemberKind<'a>,
    ) -> Self {
        let access = modifiers.access().unwrap_or(Access::Private);
        Self {
            name: name.text,
            span: name.span,
            owner,
            access,
            modifiers,
            ty,
            parameters: &[],
            kind,
            overridden: None,
        }
    }
}
