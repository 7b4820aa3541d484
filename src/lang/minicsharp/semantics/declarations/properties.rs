//! The first pass for properties, whose accessors become methods `get_Name` and `set_Name`.

use super::modifiers::{ACCESS, ON_METHOD};
use crate::lang::minicsharp::semantics::{
    Access, Analyzer, Member, MemberId, MemberKind, Parameter, Type, errors,
};
use crate::lang::minicsharp::syntax::ast::{self, INDEXER, ModifierKind, Passing};
use crate::lang::minicsharp::syntax::unsupported::{INDEXERS, INIT_ACCESSORS};

impl<'a> Analyzer<'a> {
    pub(super) fn declare_property(
        &mut self,
        owner: Type,
        written: &[ast::Modifier],
        syntax: &'a ast::Property<'a>,
    ) {
        let name = syntax.name;
        if name.text == INDEXER && !self.types[owner].in_library {
            return self.report(INDEXERS.at(name.span));
        }
        let modifiers = self.read_modifiers(written, ON_METHOD, "property");
        let ty = self.resolve_variable_type(syntax.ty, owner);
        let mut property = Member::new(name, owner, modifiers, ty, MemberKind::Method(ast::Body::Missing));
        property.kind = MemberKind::Property { getter: None, setter: None, backing: None };
        property.parameters = self.declare_parameters(syntax.parameters, owner);
        let id = self.add_named(property);
        if let Some(error) = self.virtual_modifiers_error(&property) {
            return self.report(error);
        }

        let has_no_bodies =
            syntax.accessors.iter().all(|accessor| matches!(accessor.body, ast::Body::Missing));
        let is_automatic = has_no_bodies && !property.is_abstract() && !modifiers.has(ModifierKind::Extern);
        let (mut getter, mut setter) = (None, None);
        for accessor in syntax.accessors {
            let place = match accessor.name.text {
                "get" => &mut getter,
                "set" => &mut setter,
                "init" => return self.report(INIT_ACCESSORS.at(accessor.name.span)),
                other => return self.report(errors::unknown_accessor(accessor.name.span, other)),
            };
            if place.replace(self.declare_accessor(id, accessor, is_automatic)).is_some() {
                self.report(errors::repeated_accessor(accessor.name.span, accessor.name.text));
            }
        }
        let restricted = syntax.accessors.iter().filter(|accessor| !accessor.modifiers.is_empty()).count();
        match (getter, setter, syntax.value) {
            (Some(_), Some(_), _) if restricted > 1 => {
                self.report(errors::both_accessors_restricted(name.span, name.text))
            }
            (None, _, _) | (_, None, _) if restricted > 0 && !property.is_override() => {
                self.report(errors::lone_accessor_restricted(name.span, name.text))
            }
            (None, None, _) if ty == Type::ERROR => {}
            (None, None, _) => self.report(errors::property_without_accessors(name.span, name.text)),
            (None, _, _) if is_automatic => {
                self.report(errors::auto_property_without_getter(name.span, name.text))
            }
            (_, _, Some(value)) if !is_automatic => {
                self.report(errors::initializer_on_plain_property(value.span))
            }
            _ => {}
        }
        let backing = is_automatic.then(|| {
            self.refuse_if_strict(name.span, "an auto-property");
            let kind = MemberKind::Field { initializer: syntax.value, is_read: true, is_written: true };
            self.add_member(Member { kind, access: Access::Private, ..property })
        });
        self.types[id].kind = MemberKind::Property { getter, setter, backing };
    }

    fn declare_accessor(
        &mut self,
        property: MemberId,
        syntax: &'a ast::Accessor<'a>,
        is_automatic: bool,
    ) -> MemberId {
        let outer = self.types[property];
        let stem = if outer.name == INDEXER { "Item" } else { outer.name };
        let name = &*self.arena.alloc_str(&format!("{}_{stem}", syntax.name.text));
        let kind = MemberKind::Accessor { property, body: syntax.body };
        let mut accessor = Member { name, span: syntax.name.span, kind, ..outer };
        if syntax.name.text == "set" {
            let name = ast::Name { text: "value", span: syntax.name.span };
            let value = Parameter { name, ty: outer.ty, passing: Passing::Value, is_params: false };
            accessor.parameters = self.arena.alloc_slice_copy(&[outer.parameters, &[value]].concat());
            accessor.ty = Type::VOID;
        }
        if let Some(access) = self.read_modifiers(syntax.modifiers, ACCESS, "accessor").access() {
            self.refuse_if_strict(syntax.modifiers[0].span, "an access modifier on an accessor");
            if access >= outer.access {
                self.report(errors::accessor_not_narrower(accessor.span, outer.name));
            } else if access == Access::Private && outer.is_abstract() {
                self.report(errors::private_abstract_accessor(accessor.span));
            }
            accessor.access = access;
        }
        if !is_automatic {
            self.check_body_presence(&accessor, syntax.body);
        }
        self.add_member(accessor)
    }
}
