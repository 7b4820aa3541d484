//! The names that can stand at a place, by the rules of scope and access.

use rustc_hash::FxHashSet;

use super::model::Model;
use super::{Completion, SymbolKind};
use crate::il::TypeId;
use crate::lang::minicsharp::semantics::{Access, MemberAccess, MemberId, Symbol, Type};
use crate::lang::minicsharp::syntax::ast::{self, Body, INDEXER, MemberKind, ModifierKind, TypeBody};
use crate::source::Span;

const DECLARATION_KEYWORDS: &str = "abstract class const enum get internal namespace new out override params \
    private protected public readonly ref sealed set static using virtual void";
const STATEMENT_KEYWORDS: &str = "break case const continue default do else false for foreach if new null out \
    ref return switch true var while";
const INSTANCE_KEYWORDS: &str = "base this";

/// What kind of text a position is in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Region {
    Declarations,
    /// Code without a `this`.
    StaticCode,
    InstanceCode,
}

impl<'a> Model<'a> {
    /// The members for the access `a.name` that ends at `end`; none if analysis met no such access.
    pub fn members_ending_at(&mut self, end: u32, is_base: bool) -> Option<Vec<Completion>> {
        let mut accesses = self.index.member_accesses.iter().copied();
        let access = accesses.find(|access| access.span.end == end && access.ty != Type::ERROR)?;
        // Through any object but `base`, a protected member needs that object to be of the class at hand.
        let sees_protected = is_base || self.analyzer.types.inherits(access.ty, access.within);
        Some(self.members(access, sees_protected))
    }

    /// The types and namespaces in the namespace that `written` names at `position`, if it names one.
    pub fn namespace_members(&mut self, written: &str, position: u32) -> Option<Vec<Completion>> {
        let enclosing = self.type_around(position).map_or("", |ty| self.analyzer.types[ty].namespace);
        let outward = std::iter::successors(Some(enclosing), |inner| Some(inner.rsplit_once('.')?.0));
        let mut candidates = outward.map(|outer| format!("{outer}.{written}")).chain([written.to_owned()]);
        let namespace = candidates.find(|full| self.analyzer.namespaces().any(|known| known == full))?;
        let mut types = self.visible_types();
        types.retain(|&ty| self.analyzer.types[ty].namespace == namespace);
        let mut offers: Vec<Completion> =
            types.into_iter().map(|ty| self.describe(Symbol::Type(ty))).collect();
        offers.extend(self.namespaces_in(&namespace));
        Some(offers)
    }

    /// Everything that a type can start with.
    pub fn type_names(&mut self) -> Vec<Completion> {
        let mut offers: Vec<Completion> =
            self.visible_types().into_iter().map(|ty| self.describe(Symbol::Type(ty))).collect();
        offers.extend(TypeId::PREDEFINED.iter().map(|names| keyword(names.1)));
        offers.extend(self.namespaces_in(""));
        without_hidden(offers)
    }

    pub fn names_in_scope(&mut self, position: u32) -> Vec<Completion> {
        let within = self.type_around(position);
        let region = within.map_or(Region::Declarations, |ty| self.region(ty, position));
        let mut offers = Vec::new();
        if let Some(ty) = within.filter(|_| region != Region::Declarations) {
            offers.extend(self.locals(position).into_iter().map(|local| self.describe(local)));
            let offers_instance = region == Region::InstanceCode;
            let span = Span::at(position);
            offers.extend(
                self.members(
                    MemberAccess { span, ty, offers_static: true, offers_instance, within: ty },
                    true,
                ),
            );
        }
        offers.extend(self.type_names());
        let keywords: &[&str] = match region {
            Region::Declarations => &[DECLARATION_KEYWORDS],
            Region::StaticCode => &[STATEMENT_KEYWORDS],
            Region::InstanceCode => &[STATEMENT_KEYWORDS, INSTANCE_KEYWORDS],
        };
        offers.extend(keywords.iter().flat_map(|words| words.split(' ')).map(keyword));
        without_hidden(offers)
    }

    /// The locals and parameters that are declared before `position` and still in scope, the latest first.
    fn locals(&self, position: u32) -> Vec<Symbol<'a>> {
        let declared = self.index.occurrences.iter().rev().filter(|(span, symbol)| {
            matches!(symbol, Symbol::Local(local)
                if local.name.span == *span && span.end < position && (local.scope.start..local.scope.end).contains(&position))
        });
        declared.map(|&(_, symbol)| symbol).collect()
    }

    /// One offer for each name, those of derived classes first.
    fn members(&mut self, access: MemberAccess, sees_protected: bool) -> Vec<Completion> {
        self.analyzer.complete(access.ty);
        let (analyzer, types) = (&self.analyzer, &self.analyzer.types);
        let is_usable = |&id: &MemberId| {
            let member = &types[id];
            let is_of_the_right_kind = match member.is_static() {
                // An enum's name is for its own members, not for the helpers that `Enum` has.
                true => access.offers_static && (member.owner == access.ty || !types.is_enum(access.ty)),
                false => access.offers_instance && (sees_protected || member.access != Access::Protected),
            };
            is_of_the_right_kind && member.name != INDEXER && analyzer.is_accessible(id, access.within)
        };
        let mut by_name = indexmap::IndexMap::<&str, Vec<MemberId>>::new();
        let named = types.ancestry(access.ty).flat_map(|ty| types[ty].by_name.values().flatten());
        for id in named.copied().filter(is_usable) {
            let overloads = by_name.entry(types[id].name).or_default();
            if !overloads.iter().any(|&nearer| types[nearer].has_same_parameters(&types[id])) {
                overloads.push(id);
            }
        }
        let offers = by_name.into_values().map(|overloads| {
            let mut offer = self.describe(Symbol::Member(overloads[0]));
            match overloads.len() - 1 {
                0 => {}
                1 => offer.detail += " (+ 1 overload)",
                others => offer.detail += &format!(" (+ {others} overloads)"),
            }
            offer
        });
        without_hidden(offers.collect())
    }

    /// The program's types, and then the public ones of the library.
    fn visible_types(&mut self) -> Vec<Type> {
        let mut names = self.analyzer.library_type_names();
        names.sort_unstable();
        let library: Vec<Type> =
            names.into_iter().filter_map(|name| self.analyzer.library_type(name)).collect();
        let is_public = |&ty: &Type| !self.analyzer.types[ty].modifiers.has(ModifierKind::Internal);
        self.analyzer.user_types().iter().copied().chain(library.into_iter().filter(is_public)).collect()
    }

    fn namespaces_in(&self, outer: &str) -> Vec<Completion> {
        let mut inner: Vec<Completion> = (self.analyzer.namespaces())
            .filter_map(|full| {
                let (parent, name) = full.rsplit_once('.').unwrap_or(("", full));
                (parent == outer).then(|| plain(name, SymbolKind::Namespace, format!("namespace {full}")))
            })
            .collect();
        inner.sort_by(|first, second| first.name.cmp(&second.name));
        inner
    }

    fn region(&self, ty: Type, position: u32) -> Region {
        let region = self.analyzer.types[ty].declaration.and_then(|declaration| match declaration.body {
            TypeBody::Class { members, .. } => members.iter().find_map(|member| code_in(member, position)),
            TypeBody::Enum(members) => in_initializer(members, position).then_some(Region::StaticCode),
        });
        region.unwrap_or(Region::Declarations)
    }
}

/// Which code of `member` holds `position`, if any.
fn code_in(member: &ast::Member<'_>, position: u32) -> Option<Region> {
    let in_body = |body: Body<'_>| matches!(body, Body::Block(block) if block.span.touches(position));
    let (is_in_initializer, is_in_body) = match member.kind {
        MemberKind::Variables(declaration) => (in_initializer(declaration.declarators, position), false),
        MemberKind::Method(function) | MemberKind::Constructor(function) => {
            (function.initializer.is_some_and(|call| call.span.touches(position)), in_body(function.body))
        }
        MemberKind::Property(property) => (
            property.value.is_some_and(|value| value.span.touches(position)),
            property.accessors.iter().any(|accessor| in_body(accessor.body)),
        ),
    };
    let is_static = member.modifiers.iter().any(|modifier| modifier.kind == ModifierKind::Static);
    match is_in_body && !is_static {
        true => Some(Region::InstanceCode),
        false => (is_in_body || is_in_initializer).then_some(Region::StaticCode),
    }
}

fn in_initializer(declarators: &[ast::Declarator<'_>], position: u32) -> bool {
    declarators.iter().filter_map(|declarator| declarator.value).any(|value| value.span.touches(position))
}

/// Keeps the first offer of each name. A name that recovery made up is empty.
fn without_hidden(mut offers: Vec<Completion>) -> Vec<Completion> {
    let mut seen = FxHashSet::default();
    offers.retain(|offer| !offer.name.is_empty() && seen.insert(offer.name.clone()));
    offers
}

fn keyword(word: &str) -> Completion {
    plain(word, SymbolKind::Keyword, "keyword".into())
}

fn plain(name: &str, kind: SymbolKind, detail: String) -> Completion {
    Completion { name: name.into(), kind, detail, documentation: None }
}
