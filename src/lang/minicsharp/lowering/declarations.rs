//! Declares types, fields and methods in the program, each when lowering first meets it.

use compact_str::format_compact;

use super::Lowering;
use crate::il::{self, Constant, FieldId, MethodId, MethodKind, TypeId, Variable};
use crate::lang::minicsharp::semantics::typed::Value;
use crate::lang::minicsharp::semantics::{MemberId, MemberKind, Type, TypeKind};
use crate::lang::minicsharp::syntax::ast::Passing;
use crate::source::Span;

impl Lowering<'_, '_> {
    pub(super) fn ty(&mut self, ty: Type) -> TypeId {
        if ty < Type::NULL {
            return TypeId(ty.0);
        }
        if let Some(&known) = self.types.get(&ty) {
            return known;
        }
        let kind = match self.analyzer.types[ty].kind {
            TypeKind::Array { element, rank } => {
                let element = self.ty(element);
                return self.builder.array_of(element, rank);
            }
            TypeKind::Value(primitive) => il::TypeKind::Value(primitive),
            TypeKind::Enum => il::TypeKind::Enum { members: self.enum_members(ty) },
            TypeKind::Class | TypeKind::Pseudo => {
                il::TypeKind::Class { base: self.analyzer.types[ty].base.map(|base| self.ty(base)) }
            }
        };
        let info = &self.analyzer.types[ty];
        let id = self.builder.add_type(il::TypeDefinition {
            namespace: info.namespace.into(),
            ..il::TypeDefinition::new(info.name, kind)
        });
        self.types.insert(ty, id);
        id
    }

    fn enum_members(&mut self, ty: Type) -> Vec<(String, i32)> {
        self.analyzer.complete(ty);
        let members = self.analyzer.types[ty].members.clone().into_iter();
        let named = members.filter_map(|id| match self.analyzer.constant_value(id)? {
            Value::Simple(Constant::Int(value)) => Some((self.analyzer.types[id].name.to_owned(), value)),
            _ => None,
        });
        named.collect()
    }

    pub(super) fn field(&mut self, id: MemberId) -> FieldId {
        if let Some(known) = self.lowered(id).field {
            return known;
        }
        let member = self.analyzer.types[id];
        let (owner, ty) = (self.ty(member.owner), self.ty(member.ty));
        let field = self.builder.add_field(il::Field {
            name: member.name.into(),
            owner,
            ty,
            is_static: member.is_static(),
        });
        self.lowered(id).field = Some(field);
        self.reach_static_constructor(member.owner);
        field
    }

    /// Declares a method in the program, with no body.
    pub(super) fn method(&mut self, id: MemberId) -> MethodId {
        if let Some(known) = self.lowered(id).method {
            return known;
        }
        let member = self.analyzer.types[id];
        let owner = self.ty(member.owner);
        let kind = match (member.kind, member.overridden) {
            _ if member.is_static() => MethodKind::Static,
            (MemberKind::Constructor(_), _) => MethodKind::Constructor,
            (_, Some(root)) => MethodKind::Override(self.method(root)),
            _ if member.is_virtual() => MethodKind::Virtual,
            _ => MethodKind::Instance,
        };
        let this = (!member.is_static()).then(|| Variable::new("this", owner, Span::NOWHERE));
        let written = member.parameters.iter().map(|parameter| Variable {
            by_reference: parameter.passing != Passing::Value,
            ..Variable::new(parameter.name.text, self.ty(parameter.ty), Span::NOWHERE)
        });
        let parameters = this.into_iter().chain(written).collect();
        let result = (member.ty != Type::VOID).then(|| self.ty(member.ty));
        let name = match member.kind {
            MemberKind::Constructor(_) if member.is_static() => format_compact!("static {}", member.name),
            _ => member.name.into(),
        };
        let in_library = self.analyzer.types[member.owner].in_library;
        let method = self.builder.add_method(il::Method {
            kind,
            in_library,
            ..il::Method::function(name, owner, parameters, result, member.span)
        });
        self.lowered(id).method = Some(method);
        method
    }
}
