//! Which modifiers a declaration may have, alone and together.

use crate::diagnostics::CompilerError;
use crate::lang::minicsharp::semantics::{Access, Analyzer, Member, Modifiers, errors};
use crate::lang::minicsharp::syntax::ast::ModifierKind::{self, *};
use crate::lang::minicsharp::syntax::ast::{Modifier, TypeBody, TypeDeclaration};

pub const ACCESS: &[ModifierKind] = &[Public, Protected, Private, Internal];
pub const ON_CONSTANT: &[ModifierKind] = &[Public, Protected, Private, Internal, New, Static];
pub const ON_FIELD: &[ModifierKind] = &[Public, Protected, Private, Internal, New, Static, Readonly];
pub const ON_CONSTRUCTOR: &[ModifierKind] = &[Public, Protected, Private, Internal, Static];
pub const ON_METHOD: &[ModifierKind] =
    &[Public, Protected, Private, Internal, New, Static, Virtual, Override, Abstract, Sealed, Extern];

impl Analyzer<'_> {
    pub fn type_modifiers(&mut self, declaration: &TypeDeclaration<'_>) -> Modifiers {
        let (allowed, noun): (&[ModifierKind], _) = match declaration.body {
            TypeBody::Class { .. } => (&[Public, Internal, Abstract, Static, Sealed], "class"),
            TypeBody::Enum(_) => (&[Public, Internal], "enum"),
        };
        for modifier in
            declaration.modifiers.iter().filter(|modifier| matches!(modifier.kind, Public | Static))
        {
            self.refuse_if_strict(modifier.span, format_args!("the modifier '{}' on a type", modifier.kind));
        }
        let modifiers = self.read_modifiers(declaration.modifiers, allowed, noun);
        let name = declaration.name;
        if modifiers.has(Abstract) && (modifiers.has(Static) || modifiers.has(Sealed)) {
            self.report(errors::abstract_sealed_class(name.span, name.text));
        } else if modifiers.has(Static) && modifiers.has(Sealed) {
            self.report(errors::static_sealed_class(name.span, name.text));
        }
        modifiers
    }

    /// Gathers the modifiers written on a `noun`, leaving out the wrong ones.
    pub(super) fn read_modifiers(
        &mut self,
        written: &[Modifier],
        allowed: &[ModifierKind],
        noun: &str,
    ) -> Modifiers {
        let mut modifiers = Modifiers::default();
        for &Modifier { kind, span } in written {
            let is_protected_internal = matches!(
                (modifiers.access(), kind),
                (Some(Access::Protected), Internal) | (Some(Access::Internal), Protected)
            );
            if modifiers.has(kind) {
                self.report(errors::repeated_modifier(span, kind));
            } else if !allowed.contains(&kind) && ACCESS.contains(&kind) {
                self.report(errors::hidden_type(span, kind));
            } else if !allowed.contains(&kind) {
                self.report(errors::misplaced_modifier(span, kind, noun));
            } else if ACCESS.contains(&kind) && modifiers.access().is_some() && !is_protected_internal {
                self.report(errors::two_access_modifiers(span));
            } else {
                if matches!(kind, Internal | Sealed | New) {
                    self.refuse_if_strict(span, format_args!("the modifier '{kind}'"));
                }
                modifiers = modifiers.with(kind);
            }
        }
        modifiers
    }

    /// The first thing wrong with the combination of modifiers on a method or a property.
    pub(super) fn virtual_modifiers_error(&self, member: &Member<'_>) -> Option<CompilerError> {
        let has = |kind| member.modifiers.has(kind);
        let (span, name, owner) = (member.span, member.name, &self.types[member.owner]);
        Some(match () {
            () if member.is_static() && member.is_virtual() => errors::static_virtual(span, name),
            () if has(Override) && (has(Virtual) || has(New)) => errors::override_virtual(span, name),
            () if has(Abstract) && has(Virtual) => errors::abstract_virtual(span, name),
            () if has(Abstract) && has(Sealed) => errors::abstract_sealed(span, name),
            () if has(Sealed) && !has(Override) => errors::sealed_without_override(span, name),
            () if member.is_virtual() && member.access == Access::Private => {
                errors::private_virtual(span, name)
            }
            () if has(Abstract) && !owner.modifiers.has(Abstract) => {
                errors::abstract_in_plain_class(span, name, owner.name)
            }
            () if has(Virtual) && owner.modifiers.has(Sealed) => {
                errors::virtual_in_sealed_class(span, name, owner.name)
            }
            () => return None,
        })
    }
}
