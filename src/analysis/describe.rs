//! Words a symbol for a person: its kind, its signature and its documentation.

use super::doc_comment::comment_above;
use super::model::Model;
use super::reference::summary_at;
use super::{Completion, SymbolKind};
use crate::il::quoted;
use crate::lang::minicsharp::semantics::typed::{Local, LocalKind, Value};
use crate::lang::minicsharp::semantics::{MemberId, MemberKind, Symbol, Type, TypeKind};
use crate::lang::minicsharp::syntax::ast::ModifierKind;
use crate::source::Span;

/// A longer constant is cut short.
const MAX_SHOWN_UNITS: usize = 60;
/// The modifiers that tell how a type or a member is used, in their usual order.
const SHOWN_MODIFIERS: [ModifierKind; 6] = {
    use ModifierKind::*;
    [Static, Abstract, Sealed, Virtual, Override, Readonly]
};

impl<'a> Model<'a> {
    /// The span of the name in the symbol's declaration.
    pub fn declaration(&self, symbol: Symbol<'a>) -> Span {
        match symbol {
            Symbol::Type(ty) => self.analyzer.types[ty].span(),
            Symbol::Member(id) => self.analyzer.types[id].span,
            Symbol::Local(local) => local.name.span,
        }
    }

    pub fn describe(&mut self, symbol: Symbol<'a>) -> Completion {
        let (name, (kind, detail)) = match symbol {
            Symbol::Type(ty) => (self.analyzer.types[ty].name, self.type_signature(ty)),
            Symbol::Member(id) => (self.analyzer.types[id].name, self.member_signature(id)),
            Symbol::Local(local) => (local.name.text, self.local_signature(local)),
        };
        Completion { name: name.into(), kind, detail, documentation: self.documentation(symbol) }
    }

    fn type_signature(&mut self, ty: Type) -> (SymbolKind, String) {
        self.analyzer.complete(ty);
        let types = &self.analyzer.types;
        let info = &types[ty];
        let name = [info.namespace, info.name].join(if info.namespace.is_empty() { "" } else { "." });
        match info.kind {
            TypeKind::Enum => (SymbolKind::Enum, format!("enum {name}")),
            TypeKind::Value(_) => (SymbolKind::Class, format!("struct {name}")),
            TypeKind::Array { .. } | TypeKind::Pseudo => (SymbolKind::Class, types.name(ty)),
            TypeKind::Class => {
                let modifiers = written(|kind| info.modifiers.has(kind));
                let base = info.base.filter(|&base| base != Type::OBJECT);
                let base = base.map_or(String::new(), |base| format!(" : {}", types.name(base)));
                (SymbolKind::Class, format!("{modifiers}class {name}{base}"))
            }
        }
    }

    fn member_signature(&mut self, id: MemberId) -> (SymbolKind, String) {
        let value = initializer(self.analyzer.constant_value(id));
        let types = &self.analyzer.types;
        let member = &types[id];
        let (access, modifiers) = (member.access, written(|kind| member.modifiers.has(kind)));
        let (owner, ty, name) = (types.name(member.owner), types.name(member.ty), member.name);
        let header = format!("{access} {modifiers}{ty} {owner}.{name}");
        match member.kind {
            MemberKind::Constant(_) if types.is_enum(member.owner) => {
                (SymbolKind::EnumMember, format!("{owner}.{name}{value}"))
            }
            MemberKind::Constant(_) => {
                (SymbolKind::Constant, format!("{access} const {ty} {owner}.{name}{value}"))
            }
            MemberKind::Field { .. } => (SymbolKind::Field, header),
            MemberKind::Accessor { property, .. } => self.member_signature(property),
            MemberKind::Property { getter, setter, .. } => {
                let accessors = [("get", getter), ("set", setter)].map(|(word, accessor)| match accessor {
                    Some(id) if types[id].access == access => format!("{word}; "),
                    Some(id) => format!("{} {word}; ", types[id].access),
                    None => String::new(),
                });
                (SymbolKind::Property, format!("{header} {{ {}}}", accessors.concat()))
            }
            MemberKind::Method(_) => (SymbolKind::Method, format!("{header}({})", self.parameters(id))),
            MemberKind::Constructor(_) if member.is_static() => {
                (SymbolKind::Constructor, format!("static {owner}()"))
            }
            MemberKind::Constructor(_) => {
                (SymbolKind::Constructor, format!("{access} {owner}({})", self.parameters(id)))
            }
        }
    }

    fn parameters(&self, id: MemberId) -> String {
        let types = &self.analyzer.types;
        let written = types[id].parameters.iter().map(|parameter| {
            let prefix = if parameter.is_params { "params " } else { parameter.passing.prefix() };
            format!("{prefix}{} {}", types.name(parameter.ty), parameter.name.text)
        });
        written.collect::<Vec<String>>().join(", ")
    }

    fn local_signature(&self, local: Local<'a>) -> (SymbolKind, String) {
        let declared = format!("{} {}", self.analyzer.types.name(local.ty), local.name.text);
        match local.kind {
            LocalKind::Parameter(passing) => {
                (SymbolKind::Variable, format!("(parameter) {}{declared}", passing.prefix()))
            }
            LocalKind::Constant(value) => {
                (SymbolKind::Constant, format!("(local constant) {declared}{}", initializer(value)))
            }
            _ => (SymbolKind::Variable, format!("(local variable) {declared}")),
        }
    }

    fn documentation(&self, symbol: Symbol<'a>) -> Option<String> {
        let declaration = self.declaration(symbol);
        let file = self.sources.file(declaration).filter(|_| !matches!(symbol, Symbol::Local(_)))?;
        let read = if file.in_library() { summary_at } else { comment_above };
        Some(read(file, declaration.start)).filter(|text| !text.is_empty())
    }
}

fn written(has: impl Fn(ModifierKind) -> bool) -> String {
    SHOWN_MODIFIERS.into_iter().filter(|&kind| has(kind)).map(|kind| format!("{kind} ")).collect()
}

fn initializer(value: Option<Value<'_>>) -> String {
    match value {
        None => String::new(),
        Some(Value::Null) => " = null".into(),
        Some(Value::Simple(constant)) => format!(" = {constant}"),
        Some(Value::String(text)) if text.len() > MAX_SHOWN_UNITS => {
            format!(" = {}...", quoted(&text[..MAX_SHOWN_UNITS], '"'))
        }
        Some(Value::String(text)) => format!(" = {}", quoted(text, '"')),
    }
}
