//! Enters the declared types in the table, and finds their base classes.

use crate::lang::minicsharp::semantics::advice::is_interface_name;
use crate::lang::minicsharp::semantics::{Analyzer, Type, TypeInfo, TypeKind, errors};
use crate::lang::minicsharp::syntax::ast::{Expression, Item, ModifierKind, TypeBody, TypeDeclaration};
use crate::lang::minicsharp::syntax::unsupported::INTERFACES;
use crate::source::Span;

/// How long a chain of base classes may be. Looking a member up walks it.
const MAX_INHERITANCE_DEPTH: usize = 2000;
/// The longest full name of a namespace, as in .NET.
const MAX_NAMESPACE_LENGTH: usize = 1024;

impl<'a> Analyzer<'a> {
    pub fn declare_types(&mut self, items: &'a [Item<'a>], mut namespace: &'a str) {
        for &item in items {
            match item {
                Item::Using(span) => self.refuse_if_strict(span, "a using directive"),
                Item::FileNamespace(span, name) => {
                    namespace = self.declare_namespace(span, namespace, name).unwrap_or(namespace);
                }
                Item::Namespace(inner) => {
                    if let Some(name) = self.declare_namespace(inner.header, namespace, inner.name) {
                        self.declare_types(inner.items, name);
                    }
                }
                Item::Type(declaration) => {
                    let ty = self.declare_type(declaration, namespace, false);
                    self.user_types.push(ty);
                }
            }
        }
    }

    fn declare_namespace(&mut self, header: Span, outer: &str, name: &'a Expression<'a>) -> Option<&'a str> {
        self.refuse_if_strict(header, "a namespace");
        let parts = name.dotted_name()?.into_iter().map(|part| part.text);
        let full = std::iter::once(outer)
            .filter(|outer| !outer.is_empty())
            .chain(parts)
            .collect::<Vec<&str>>()
            .join(".");
        if full.len() > MAX_NAMESPACE_LENGTH {
            self.report(errors::namespace_too_long(Span::at(header.start), MAX_NAMESPACE_LENGTH));
            return None;
        }
        let full = &*self.arena.alloc_str(&full);
        self.namespaces.extend(full.match_indices('.').map(|(end, _)| &full[..end]).chain([full]));
        Some(full)
    }

    pub fn declare_type(
        &mut self,
        declaration: &'a TypeDeclaration<'a>,
        namespace: &'a str,
        in_library: bool,
    ) -> Type {
        let name = declaration.name;
        let (kind, base) = match declaration.body {
            TypeBody::Class { .. } => (TypeKind::Class, Type::OBJECT),
            TypeBody::Enum(_) => (TypeKind::Enum, Type::ENUM),
        };
        let mut info = TypeInfo::new(name.text, kind, Some(base));
        (info.namespace, info.in_library, info.declaration) = (namespace, in_library, Some(declaration));
        info.modifiers = self.type_modifiers(declaration);
        let ty = self.types.insert(info);
        if in_library {
            self.types.library_names.insert(name.text, ty);
        } else if let Some(&first) = self.types.user_names.get(name.text) {
            self.report(
                errors::duplicate_type(name.span, name.text)
                    .with_label(self.types[first].span(), "first declared here"),
            );
        } else {
            self.types.user_names.insert(name.text, ty);
        }
        ty
    }

    /// A wrong base class is reported and left as `object`, so the chain of bases always ends.
    pub fn resolve_base(&mut self, ty: Type) {
        let Some(TypeBody::Class { base: Some(syntax), .. }) =
            self.types[ty].declaration.map(|found| found.body)
        else {
            return;
        };
        let base = self.resolve_type(syntax, ty);
        if let Some(primitive) = base.simple().filter(|_| self.types[ty].in_library) {
            // `class TimeSpan : long` is how the library declares a value type.
            self.types[ty].kind = TypeKind::Value(primitive);
            return;
        }
        let (span, name, base_name) = (syntax.span, self.types.name(ty), self.types.name(base));
        let info = &self.types[base];
        let error = match info.kind {
            _ if base == Type::ERROR => return,
            _ if base == Type::ARRAY || base == Type::ENUM => errors::special_base(span, name, base_name),
            _ if info.in_library && !self.types[ty].in_library && is_interface_name(info.name) => {
                INTERFACES.at(span)
            }
            TypeKind::Array { .. } => errors::array_base(span),
            _ if info.kind != TypeKind::Class
                || base == Type::STRING
                || info.modifiers.has(ModifierKind::Sealed) =>
            {
                errors::sealed_base(span, name, base_name)
            }
            _ if info.modifiers.has(ModifierKind::Static) => errors::static_base(span, name, base_name),
            _ if base != Type::OBJECT && self.types[ty].modifiers.has(ModifierKind::Static) => {
                errors::static_class_with_base(span, name)
            }
            _ if self.is_too_deep(base) => errors::inheritance_too_deep(span, MAX_INHERITANCE_DEPTH).once(),
            _ if self.types.inherits(base, ty) => errors::base_cycle(span, name, base_name),
            _ => return self.types[ty].base = Some(base),
        };
        self.report(error);
    }

    /// Bases declared later are not known to `resolve_base`, so the second pass asks again.
    pub(super) fn cut_deep_inheritance(&mut self, ty: Type) {
        if self.types[ty].base.is_some_and(|base| self.is_too_deep(base)) {
            self.report(errors::inheritance_too_deep(self.types[ty].span(), MAX_INHERITANCE_DEPTH).once());
            self.types[ty].base = Some(Type::OBJECT);
        }
    }

    fn is_too_deep(&self, base: Type) -> bool {
        self.types.ancestry(base).nth(MAX_INHERITANCE_DEPTH).is_some()
    }
}
