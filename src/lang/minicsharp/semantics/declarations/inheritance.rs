//! The second pass: each type as a whole, against its base classes.

use crate::diagnostics::{CompilerError, closest};
use crate::lang::minicsharp::semantics::type_table::Stage;
use crate::lang::minicsharp::semantics::{
    Access, Analyzer, Member, MemberId, MemberKind, Modifiers, Type, TypeKind, errors,
};
use crate::lang::minicsharp::syntax::ast::ModifierKind;

impl<'a> Analyzer<'a> {
    pub fn analyze_declaration(&mut self, ty: Type) {
        if self.types[ty].stage == Stage::Complete {
            return;
        }
        self.cut_deep_inheritance(ty);
        if let Some(base) = self.types[ty].base {
            self.complete(base);
            self.analyze_declaration(base);
        }
        self.types[ty].stage = Stage::Complete;
        if self.types.is_enum(ty) {
            return;
        }
        let errors_before = self.errors.error_count();
        for id in self.types[ty].by_name.values().flatten().copied().collect::<Vec<MemberId>>() {
            if self.types[id].is_override() {
                self.link_override(id).unwrap_or_else(|error| self.report(*error));
            } else if !self.types[ty].in_library {
                self.warn_of_hiding(id);
            }
        }
        self.check_abstract_methods(ty, self.errors.error_count() == errors_before);
        self.add_implicit_constructors(ty);
    }

    /// The nearest inherited member that `member` would hide or override.
    fn inherited_twin(&self, member: &Member<'a>, same_kind: bool) -> Option<MemberId> {
        let bases = self.types.ancestry(member.owner).skip(1);
        let mut named = bases.filter_map(|base| self.types[base].by_name.get(member.name)).flatten().copied();
        named.find(|&id| {
            let other = &self.types[id];
            let matches = match (member.is_method(), other.is_method()) {
                (true, true) => member.has_same_parameters(other),
                _ => !same_kind || member.noun() == other.noun(),
            };
            matches && self.is_accessible(id, member.owner)
        })
    }

    fn warn_of_hiding(&mut self, id: MemberId) {
        let member = self.types[id];
        let warning = match (self.inherited_twin(&member, false), member.modifiers.has(ModifierKind::New)) {
            (Some(hidden), _)
                if self.types[hidden].is_abstract()
                    && self.types[member.owner].modifiers.has(ModifierKind::Abstract) =>
            {
                let error = errors::hides_abstract(
                    member.span,
                    self.types.member_name(id),
                    self.types.member_name(hidden),
                );
                self.with_declaration(error, hidden)
            }
            (None, true) => errors::hides_nothing(member.span, self.types.member_name(id)),
            (Some(hidden), false) => {
                let (names, other) = ([id, hidden].map(|id| self.types.member_name(id)), &self.types[hidden]);
                let could_override = other.is_virtual() && other.noun() == member.noun();
                let warning = if could_override { errors::hides_virtual } else { errors::hides_member };
                self.with_declaration(warning(member.span, &names[0], &names[1]), hidden)
            }
            _ => return,
        };
        self.report(warning);
    }

    fn link_override(&mut self, id: MemberId) -> Result<(), Box<CompilerError>> {
        let member = self.types[id];
        let (span, name) = (member.span, || self.types.member_name(id));
        let twin =
            self.inherited_twin(&member, true).ok_or_else(|| match self.inherited_twin(&member, false) {
                Some(other) if member.is_method() => {
                    errors::overridden_not_method(span, name(), self.types.member_name(other))
                }
                Some(other) => errors::overridden_not_property(span, name(), self.types.member_name(other)),
                None => {
                    let inherited = self.types[member.owner]
                        .base
                        .into_iter()
                        .flat_map(|base| self.member_names(base, member.owner));
                    errors::nothing_to_override(span, name()).with_suggestion(closest(member.name, inherited))
                }
            })?;
        let base = self.types[twin];
        let error = match () {
            () if !base.is_virtual() => {
                Some(errors::overridden_not_virtual(span, name(), self.types.member_name(twin)))
            }
            () if base.modifiers.has(ModifierKind::Sealed) => Some(errors::overridden_sealed(span, name())),
            () if base.access != member.access => {
                Some(errors::override_changes_access(span, name(), base.access))
            }
            () if base.ty == member.ty => None,
            () if member.is_method() => {
                Some(errors::override_changes_result(span, name(), self.types.name(base.ty)))
            }
            () => Some(errors::override_changes_type(span, name(), self.types.name(base.ty))),
        };
        if let Some(error) = error {
            return Err(self.with_declaration(error, twin).into());
        }
        let root = base.overridden.unwrap_or(twin);
        self.set_override(id, root);
        let (
            MemberKind::Property { getter, setter, .. },
            MemberKind::Property { getter: root_getter, setter: root_setter, .. },
        ) = (member.kind, self.types[root].kind)
        else {
            return Ok(());
        };
        let pairs = [
            (getter, root_getter, errors::override_adds_getter as fn(_, String) -> _),
            (setter, root_setter, errors::override_adds_setter),
        ];
        for (accessor, root_accessor, error) in pairs {
            let Some(accessor) = accessor else { continue };
            let visible = root_accessor.filter(|&found| self.is_accessible(found, member.owner));
            let root_accessor =
                visible.ok_or_else(|| error(self.types[accessor].span, self.types.member_name(root)))?;
            let (own, access) = (self.types[accessor], self.types[root_accessor].access);
            if own.access != access {
                return Err(errors::override_changes_access(
                    own.span,
                    self.types.member_name(accessor),
                    access,
                )
                .into());
            }
            self.set_override(accessor, root_accessor);
        }
        Ok(())
    }

    fn set_override(&mut self, id: MemberId, root: MemberId) {
        self.types[id].overridden = Some(root);
        let owner = self.types[id].owner;
        self.types[owner].overrides.insert(root, id);
    }

    fn check_abstract_methods(&mut self, ty: Type, overrides_are_sound: bool) {
        let (types, info) = (&self.types, &self.types[ty]);
        let inherited = info.base.iter().flat_map(|&base| &types[base].unimplemented).copied();
        let mut open: Vec<MemberId> = inherited.filter(|root| !info.overrides.contains_key(root)).collect();
        if info.modifiers.has(ModifierKind::Abstract) {
            let own = info.members.iter().filter(|&&id| types[id].is_function() && types[id].is_abstract());
            open.extend(own.map(|&id| types[id].overridden.unwrap_or(id)));
            self.types[ty].unimplemented = open;
        } else if overrides_are_sound && !self.errors.is_full() {
            for id in open {
                let error = errors::abstract_not_overridden(
                    self.types[ty].span(),
                    self.types.name(ty),
                    self.types.member_name(id),
                );
                self.report(self.with_declaration(error, id));
            }
        }
    }

    fn add_implicit_constructors(&mut self, ty: Type) {
        let info = &self.types[ty];
        let Some(declaration) = info.declaration else { return };
        let implicit = |modifiers| {
            Member::new(declaration.name, ty, modifiers, Type::VOID, MemberKind::Constructor(None))
        };
        let has_static_initializer = info.members.iter().map(|&id| &self.types[id]).any(|member| {
            member.is_static() && matches!(member.kind, MemberKind::Field { initializer: Some(_), .. })
        });
        let is_instantiable = info.kind == TypeKind::Class
            && !info.modifiers.has(ModifierKind::Static)
            && (ty == Type::OBJECT || ty > Type::ERROR);
        let access =
            if info.modifiers.has(ModifierKind::Abstract) { Access::Protected } else { Access::Public };
        if is_instantiable && info.constructors.is_empty() {
            self.add_constructor(Member { access, ..implicit(Modifiers::default()) });
        }
        if has_static_initializer && self.types[ty].static_constructor.is_none() {
            self.add_constructor(implicit(Modifiers::default().with(ModifierKind::Static)));
        }
    }
}
