//! Finds what a name means: types and namespaces, and members by the rules of thesis 2.9.

use super::advice::absent_name;
use super::{Access, Analyzer, MemberId, Symbol, Type, errors, intern};
use crate::diagnostics::{CompilerError, closest};
use crate::lang::minicsharp::syntax::ast::{Expression, ExpressionKind, ModifierKind, Name, TypeSyntax};

/// As in .NET.
const MAX_RANK: u32 = 32;

pub enum Lookup<'a> {
    Nothing,
    Inaccessible(MemberId),
    /// A constant, a field or a property.
    One(MemberId),
    /// Overloads, those of derived classes first.
    Methods(&'a [MemberId]),
}

#[derive(Clone, Copy)]
pub enum Global<'a> {
    Type(Type),
    Namespace(&'a str),
}

impl<'a> Analyzer<'a> {
    /// The members called `name` in `ty`, as code in `within` sees them.
    pub(super) fn member_lookup(
        &mut self,
        ty: Type,
        name: &str,
        within: Type,
        is_called: bool,
    ) -> Lookup<'a> {
        self.complete_with(ty, Some(name));
        let (mut methods, mut fallback) = (std::mem::take(&mut self.gathered_methods), Lookup::Nothing);
        for &id in self.types.ancestry(ty).filter_map(|step| self.types[step].by_name.get(name)).flatten() {
            let member = &self.types[id];
            if member.is_override() {
                continue;
            } else if !self.is_accessible(id, within) {
                let is_secret = self.types[member.owner].in_library && member.access != Access::Protected;
                if matches!(fallback, Lookup::Nothing) && !is_secret {
                    fallback = Lookup::Inaccessible(id);
                }
            } else if member.is_method() {
                methods.push(id);
            } else if methods.is_empty() && !matches!(fallback, Lookup::One(_)) {
                fallback = Lookup::One(id);
                if !is_called {
                    break;
                }
            }
        }
        let found = if methods.is_empty() {
            fallback
        } else {
            Lookup::Methods(intern(&mut self.method_groups, &methods, self.arena))
        };
        methods.clear();
        self.gathered_methods = methods;
        if matches!(found, Lookup::Nothing) && !self.types[within].in_library {
            // The error will suggest a similar name.
            self.complete_with(ty, None);
        }
        found
    }

    pub fn is_accessible(&self, id: MemberId, within: Type) -> bool {
        let member = &self.types[id];
        match member.access {
            Access::Public => true,
            Access::Internal => self.types[member.owner].in_library == self.types[within].in_library,
            Access::Protected => self.types.inherits(within, member.owner),
            Access::Private => within == member.owner,
        }
    }

    pub(super) fn inaccessible(&self, span: crate::source::Span, id: MemberId) -> CompilerError {
        self.with_declaration(
            errors::inaccessible(span, self.types.member_name(id), self.types[id].access),
            id,
        )
    }

    /// Adds a "declared here" label, unless the member is the library's.
    pub(super) fn with_declaration(&self, error: CompilerError, id: MemberId) -> CompilerError {
        let member = &self.types[id];
        if self.types[member.owner].in_library {
            error
        } else {
            error.with_label(member.span, "declared here")
        }
    }

    /// The names of the members of `ty` that code in `within` can use. `ty` must be complete.
    pub(super) fn member_names(&self, ty: Type, within: Type) -> impl Iterator<Item = &'a str> {
        let named = self.types.ancestry(ty).flat_map(|step| &self.types[step].by_name);
        named
            .filter(move |(_, ids)| ids.iter().any(|&id| self.is_accessible(id, within)))
            .map(|(&name, _)| name)
    }

    /// The type or namespace that a simple name means. A program's own type hides the library's.
    pub(super) fn global_lookup(&mut self, name: Name<'_>, within: Type) -> Option<Global<'a>> {
        let own = self.types.user_names.get(name.text).copied().filter(|_| !self.types[within].in_library);
        if let Some(ty) = own.or_else(|| self.visible_library_type(name.text, within)) {
            self.record(name.span, Symbol::Type(ty));
            return Some(Global::Type(ty));
        }
        let enclosing = self.types[within].namespace;
        let outward =
            std::iter::once(enclosing.len()).chain(enclosing.rmatch_indices('.').map(|(end, _)| end));
        let mut candidates =
            outward.map(|end| format!("{}.{}", &enclosing[..end], name.text)).chain([name.text.into()]);
        candidates.find_map(|full| self.namespaces.get(full.as_str())).map(|&found| Global::Namespace(found))
    }

    pub(super) fn namespace_lookup(&mut self, namespace: &str, name: Name<'_>, within: Type) -> Global<'a> {
        let candidates =
            [self.types.user_names.get(name.text).copied(), self.visible_library_type(name.text, within)];
        if let Some(ty) = candidates.into_iter().flatten().find(|&ty| self.types[ty].namespace == namespace) {
            self.refuse_if_strict(name.span, "a name qualified with a namespace");
            self.record(name.span, Symbol::Type(ty));
            return Global::Type(ty);
        }
        if let Some(&inner) = self.namespaces.get(format!("{namespace}.{}", name.text).as_str()) {
            return Global::Namespace(inner);
        }
        self.report(absent_name(name.text, name.span).unwrap_or_else(|| {
            errors::unknown_in_namespace(name.span, name.text, namespace)
                .with_suggestion(closest(name.text, self.type_names()))
        }));
        Global::Type(Type::ERROR)
    }

    fn visible_library_type(&mut self, name: &str, within: Type) -> Option<Type> {
        let ty = self.library_type(name)?;
        (self.types[within].in_library || !self.types[ty].modifiers.has(ModifierKind::Internal)).then_some(ty)
    }

    pub(super) fn type_names(&self) -> impl Iterator<Item = &'a str> {
        let keywords = crate::il::TypeId::PREDEFINED.iter().map(|names| names.1);
        self.types.user_names.keys().copied().chain(self.library.public_type_names()).chain(keywords)
    }

    /// The type of a variable, a parameter or a result, which a static class cannot be.
    pub(super) fn resolve_variable_type(&mut self, syntax: &TypeSyntax<'_>, within: Type) -> Type {
        let ty = self.resolve_type(syntax, within);
        let element = self.types.as_array(ty).map_or(ty, |(element, _)| element);
        if self.types[element].modifiers.has(ModifierKind::Static) {
            self.report(errors::static_class_as_type(syntax.span, self.types.name(element)));
            return Type::ERROR;
        }
        ty
    }

    pub(super) fn resolve_type(&mut self, syntax: &TypeSyntax<'_>, within: Type) -> Type {
        let element = self.resolve_type_name(syntax.element, within);
        match syntax.rank {
            0 => element,
            1..=MAX_RANK => self.types.array_of(element, syntax.rank),
            _ => self.wrong_type(errors::too_many_dimensions(syntax.span, MAX_RANK)),
        }
    }

    pub(super) fn resolve_type_name(&mut self, syntax: &Expression<'_>, within: Type) -> Type {
        if let ExpressionKind::PredefinedType(ty) = syntax.kind {
            return Type(ty.0);
        }
        if let ExpressionKind::Name(name) = syntax.kind
            && let Some(Global::Type(ty)) = self.global_lookup(name, within)
        {
            return ty;
        }
        let Some(parts) = syntax.dotted_name() else {
            return self.wrong_type(errors::not_a_type(syntax.span));
        };
        let Some(mut found) = self.global_lookup(parts[0], within) else {
            return self.wrong_type(self.unknown_type_error(parts[0]));
        };
        for &part in &parts[1..] {
            found = match found {
                Global::Namespace(namespace) => self.namespace_lookup(namespace, part, within),
                Global::Type(Type::ERROR) => break,
                // `namespace Shop { class Shop ... }` makes `Shop.Item` a type.
                Global::Type(ty) if self.namespaces.contains(self.types[ty].name) => {
                    self.namespace_lookup(self.types[ty].name, part, within)
                }
                Global::Type(ty) => {
                    return self.wrong_type(errors::no_nested_type(
                        part.span,
                        part.text,
                        self.types.name(ty),
                    ));
                }
            };
        }
        match found {
            Global::Type(ty) => ty,
            Global::Namespace(namespace) => {
                self.wrong_type(errors::wrong_kind(syntax.span, namespace, "namespace", "type"))
            }
        }
    }

    fn wrong_type(&mut self, error: CompilerError) -> Type {
        self.report(error);
        Type::ERROR
    }
}
