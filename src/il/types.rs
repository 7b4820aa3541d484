//! The types of a program.

use super::{MethodId, Program, id};

/// The simple types of thesis 2.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Bool,
    Char,
    Byte,
    Short,
    Int,
    Long,
    Float,
    Double,
    Decimal,
}

impl Primitive {
    pub const ALL: [Primitive; 9] = {
        use Primitive::*;
        [Bool, Char, Byte, Short, Int, Long, Float, Double, Decimal]
    };

    /// The type that arithmetic on this one is done in.
    pub fn promoted(self) -> Self {
        if matches!(self, Self::Char | Self::Byte | Self::Short) { Self::Int } else { self }
    }

    pub fn is_integral(self) -> bool {
        matches!(self.promoted(), Self::Int | Self::Long)
    }

    pub const fn type_id(self) -> TypeId {
        TypeId(TypeId::BOOL.0 + self as u32)
    }
}

id! {
    /// A type of a [`Program`].
    TypeId in Program => types: TypeDefinition
}

impl TypeId {
    pub const OBJECT: Self = Self(0);
    pub const STRING: Self = Self(1);
    pub const ARRAY: Self = Self(2);
    pub const ENUM: Self = Self(3);
    pub const BOOL: Self = Self(4);
    pub const CHAR: Self = Primitive::Char.type_id();
    pub const BYTE: Self = Primitive::Byte.type_id();
    pub const INT: Self = Primitive::Int.type_id();
    pub const LONG: Self = Primitive::Long.type_id();
    pub const FLOAT: Self = Primitive::Float.type_id();
    pub const DOUBLE: Self = Primitive::Double.type_id();
    pub const DECIMAL: Self = Primitive::Decimal.type_id();

    /// The .NET name and the name in source of each type that every program has, in id order.
    pub const PREDEFINED: [(&str, &str); 13] = [
        ("Object", "object"),
        ("String", "string"),
        ("Array", "Array"),
        ("Enum", "Enum"),
        ("Boolean", "bool"),
        ("Char", "char"),
        ("Byte", "byte"),
        ("Int16", "short"),
        ("Int32", "int"),
        ("Int64", "long"),
        ("Single", "float"),
        ("Double", "double"),
        ("Decimal", "decimal"),
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind {
    /// Only `object` has no base.
    Class {
        base: Option<TypeId>,
    },
    /// A simple type, or a library type that is one underneath, as `TimeSpan` is a `long`.
    Value(Primitive),
    Enum {
        members: Vec<(String, i32)>,
    },
    Array {
        element: TypeId,
        rank: u32,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeDefinition {
    /// Empty for arrays, and for a class that only holds a language's global functions.
    pub name: String,
    pub namespace: String,
    pub kind: TypeKind,
    /// Runs at the first instance creation or static member access.
    pub static_constructor: Option<MethodId>,
}

impl TypeDefinition {
    pub fn new(name: impl Into<String>, kind: TypeKind) -> Self {
        Self { name: name.into(), namespace: String::new(), kind, static_constructor: None }
    }

    /// The kind that the predefined type number `index` has.
    pub(super) fn predefined_kind(index: usize) -> TypeKind {
        match index.checked_sub(TypeId::BOOL.index()) {
            Some(simple) => TypeKind::Value(Primitive::ALL[simple]),
            None => TypeKind::Class { base: (index > 0).then_some(TypeId::OBJECT) },
        }
    }

    /// How values of the type are represented; none for a reference type.
    pub fn primitive(&self) -> Option<Primitive> {
        match self.kind {
            TypeKind::Value(primitive) => Some(primitive),
            TypeKind::Enum { .. } => Some(Primitive::Int),
            TypeKind::Class { .. } | TypeKind::Array { .. } => None,
        }
    }

    pub fn is_reference(&self) -> bool {
        self.primitive().is_none()
    }

    /// The element type and rank of an array type.
    pub fn as_array(&self) -> Option<(TypeId, u32)> {
        match self.kind {
            TypeKind::Array { element, rank } => Some((element, rank)),
            _ => None,
        }
    }
}

impl Program {
    /// The type as it is written in source: `int[,]`.
    pub fn type_name(&self, ty: TypeId) -> String {
        let (element, brackets) = self.split_brackets(ty);
        let name =
            TypeId::PREDEFINED.get(element.index()).map_or(self[element].name.as_str(), |names| names.1);
        format!("{name}{brackets}")
    }

    /// The type as `ToString` gives it: `System.Int32[,]`.
    pub fn full_type_name(&self, ty: TypeId) -> String {
        let (element, brackets) = self.split_brackets(ty);
        let TypeDefinition { namespace, name, .. } = &self[element];
        format!("{namespace}{}{name}{brackets}", if namespace.is_empty() { "" } else { "." })
    }

    fn split_brackets(&self, mut ty: TypeId) -> (TypeId, String) {
        let mut brackets = String::new();
        while let Some((element, rank)) = self[ty].as_array() {
            brackets += &format!("[{}]", ",".repeat(rank as usize - 1));
            ty = element;
        }
        (ty, brackets)
    }
}
