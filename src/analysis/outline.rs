//! The types of a file with their members, from the syntax tree alone.

use std::ops::Range;

use super::{Snapshot, SymbolKind};
use crate::lang::minicsharp::syntax::ast::{
    Declarator, Function, Item, Member, MemberKind, Modifier, Name, TypeBody, TypeDeclaration,
};
use crate::source::{SourceFile, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OutlineItem {
    pub name: String,
    pub kind: SymbolKind,
    /// The type, the signature or the base class, as written.
    pub detail: String,
    /// The whole declaration.
    pub range: Range<usize>,
    pub name_range: Range<usize>,
    pub children: Vec<OutlineItem>,
}

impl Snapshot {
    /// The types that `file` declares, in source order and out of their namespaces.
    pub fn outline(&self, file: &str) -> Vec<OutlineItem> {
        let types = self.ask(file, |subject| {
            let (mut types, mut ahead) = (Vec::new(), Vec::from_iter(subject.items().iter().rev()));
            while let Some(item) = ahead.pop() {
                match item {
                    Item::Namespace(namespace) => ahead.extend(namespace.items.iter().rev()),
                    Item::Type(declaration) => types.extend(Outliner(subject.file).of_type(declaration)),
                    Item::Using(..) | Item::FileNamespace(..) => {}
                }
            }
            Some(types)
        });
        types.unwrap_or_default()
    }
}

struct Outliner<'a>(&'a SourceFile);

impl Outliner<'_> {
    fn of_type(&self, declaration: &TypeDeclaration<'_>) -> Option<OutlineItem> {
        let (kind, detail, children) = match declaration.body {
            TypeBody::Class { base, members } => (
                SymbolKind::Class,
                base.map_or(String::new(), |base| format!(": {}", self.text(base.span))),
                members.iter().flat_map(|member| self.of_member(member)).collect(),
            ),
            TypeBody::Enum(members) => {
                (SymbolKind::Enum, String::new(), self.of_declarators(members, SymbolKind::EnumMember, ""))
            }
        };
        let whole = with_modifiers(declaration.modifiers, declaration.span);
        Some(OutlineItem { children, ..self.item(declaration.name, kind, detail, whole)? })
    }

    fn of_member(&self, member: &Member<'_>) -> Vec<OutlineItem> {
        let (name, kind, detail) = match member.kind {
            MemberKind::Variables(declaration) => {
                let kind = if declaration.is_constant { SymbolKind::Constant } else { SymbolKind::Field };
                let ty = self.text(declaration.ty.span);
                let [only] = declaration.declarators else {
                    return self.of_declarators(declaration.declarators, kind, &ty);
                };
                (only.name, kind, ty)
            }
            MemberKind::Method(function) => {
                let result = function.result.map_or("void".into(), |result| self.text(result.span));
                (function.name, SymbolKind::Method, format!("{result} {}", self.parameters(function)))
            }
            MemberKind::Constructor(function) => {
                (function.name, SymbolKind::Constructor, self.parameters(function))
            }
            MemberKind::Property(property) => {
                (property.name, SymbolKind::Property, self.text(property.ty.span))
            }
        };
        Vec::from_iter(self.item(name, kind, detail, with_modifiers(member.modifiers, member.span)))
    }

    fn of_declarators(&self, declarators: &[Declarator<'_>], kind: SymbolKind, ty: &str) -> Vec<OutlineItem> {
        let items = declarators.iter().filter_map(|&Declarator { name, value }| {
            self.item(name, kind, ty.into(), value.map_or(name.span, |value| name.span.to(value.span)))
        });
        items.collect()
    }

    fn parameters(&self, function: &Function<'_>) -> String {
        let written = function.parameters.iter().map(|parameter| {
            let prefix = if parameter.is_params { "params " } else { parameter.passing.prefix() };
            format!("{prefix}{}", self.text(parameter.ty.span))
        });
        format!("({})", written.collect::<Vec<String>>().join(", "))
    }

    /// None for a name that error recovery made up.
    fn item(&self, name: Name<'_>, kind: SymbolKind, detail: String, whole: Span) -> Option<OutlineItem> {
        (!name.text.is_empty()).then(|| OutlineItem {
            name: name.text.into(),
            kind,
            detail,
            range: self.0.range(whole),
            name_range: self.0.range(name.span),
            children: Vec::new(),
        })
    }

    fn text(&self, span: Span) -> String {
        self.0.slice(span).split_whitespace().collect()
    }
}

fn with_modifiers(modifiers: &[Modifier], span: Span) -> Span {
    modifiers.first().map_or(span, |first| first.span.to(span))
}
