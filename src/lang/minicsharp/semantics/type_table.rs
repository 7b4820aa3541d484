//! `TypeTable`: the global declaration space, with every type and member that analysis has met.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::members::{Member, MemberId, Modifiers};
use super::typed::Expression;
use crate::il::{Primitive, TypeId, id};
use crate::lang::minicsharp::syntax::ast::TypeDeclaration;
use crate::source::Span;

id! {
    /// A type in the [`TypeTable`]. The predefined types have the numbers they have in the IL.
    Type in TypeTable<'a> => types: TypeInfo<'a>
}

impl Type {
    pub const OBJECT: Self = Self(TypeId::OBJECT.0);
    pub const STRING: Self = Self(TypeId::STRING.0);
    pub const ARRAY: Self = Self(TypeId::ARRAY.0);
    pub const ENUM: Self = Self(TypeId::ENUM.0);
    pub const BOOL: Self = Self(TypeId::BOOL.0);
    pub const INT: Self = Self(TypeId::INT.0);
    /// The type of the literal `null`.
    pub const NULL: Self = Self(TypeId::PREDEFINED.len() as u32);
    pub const VOID: Self = Self(Self::NULL.0 + 1);
    /// The type of what has been reported as wrong. It fits everywhere, so one mistake gives one error.
    pub const ERROR: Self = Self(Self::NULL.0 + 2);

    pub const fn of(primitive: Primitive) -> Self {
        Self(primitive.type_id().0)
    }

    /// Which simple type this is, if any.
    pub fn simple(self) -> Option<Primitive> {
        Primitive::ALL.get(self.index().wrapping_sub(Self::BOOL.index())).copied()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeKind {
    Class,
    /// A simple type, or a library type that is one underneath.
    Value(Primitive),
    Enum,
    Array {
        element: Type,
        rank: u32,
    },
    /// `void`, and the types of `null` and of errors.
    Pseudo,
}

/// How far the passes have come with a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Named,
    MembersDeclared,
    Complete,
}

#[derive(Debug)]
pub struct TypeInfo<'a> {
    pub name: &'a str,
    pub namespace: &'a str,
    pub kind: TypeKind,
    pub base: Option<Type>,
    pub modifiers: Modifiers,
    pub in_library: bool,
    pub declaration: Option<&'a TypeDeclaration<'a>>,
    /// What a name can find; several members only for overloaded methods.
    pub by_name: IndexMap<&'a str, SmallVec<[MemberId; 4]>, FxBuildHasher>,
    /// Everything in source order, accessors and constructors too.
    pub members: Vec<MemberId>,
    pub constructors: Vec<MemberId>,
    pub static_constructor: Option<MemberId>,
    /// From a virtual method to this type's own override of it.
    pub overrides: FxHashMap<MemberId, MemberId>,
    pub(super) stage: Stage,
    /// The abstract methods, inherited ones too, that have no body here.
    pub(super) unimplemented: Vec<MemberId>,
    /// The assignments of the instance fields' initialisers, which constructors share.
    pub(super) initializers: Option<&'a [&'a Expression<'a>]>,
}

impl<'a> TypeInfo<'a> {
    pub fn new(name: &'a str, kind: TypeKind, base: Option<Type>) -> Self {
        Self {
            name,
            namespace: "",
            kind,
            base,
            modifiers: Modifiers::default(),
            in_library: true,
            declaration: None,
            by_name: IndexMap::default(),
            members: Vec::new(),
            constructors: Vec::new(),
            static_constructor: None,
            overrides: FxHashMap::default(),
            stage: Stage::Named,
            unimplemented: Vec::new(),
            initializers: None,
        }
    }

    /// The span of the type's name in its declaration.
    pub fn span(&self) -> Span {
        self.declaration.map_or(Span::NOWHERE, |declaration| declaration.name.span)
    }
}

#[derive(Debug)]
pub struct TypeTable<'a> {
    types: Vec<TypeInfo<'a>>,
    pub(super) members: Vec<Member<'a>>,
    pub(super) user_names: IndexMap<&'a str, Type, FxBuildHasher>,
    pub(super) library_names: FxHashMap<&'a str, Type>,
    arrays: FxHashMap<(Type, u32), Type>,
}

/// Starts with the predefined types, whose members are still to be read from the library.
impl Default for TypeTable<'_> {
    fn default() -> Self {
        let predefined = (0..).map(Type).zip(TypeId::PREDEFINED).map(|(ty, (name, _))| TypeInfo {
            namespace: "System",
            ..TypeInfo::new(
                name,
                ty.simple().map_or(TypeKind::Class, TypeKind::Value),
                (ty.0 > 0).then_some(Type::OBJECT),
            )
        });
        let pseudo = ["null", "void", "?"].map(|name| TypeInfo::new(name, TypeKind::Pseudo, None));
        Self {
            types: predefined.chain(pseudo).collect(),
            members: Vec::new(),
            user_names: IndexMap::default(),
            library_names: TypeId::PREDEFINED.iter().map(|names| names.0).zip((0..).map(Type)).collect(),
            arrays: FxHashMap::default(),
        }
    }
}

impl<'a> TypeTable<'a> {
    pub(super) fn insert(&mut self, info: TypeInfo<'a>) -> Type {
        self.types.push(info);
        Type(self.types.len() as u32 - 1)
    }

    pub fn array_of(&mut self, element: Type, rank: u32) -> Type {
        if element == Type::ERROR {
            return element;
        }
        if let Some(&known) = self.arrays.get(&(element, rank)) {
            return known;
        }
        let array = self.insert(TypeInfo::new("", TypeKind::Array { element, rank }, Some(Type::ARRAY)));
        self.arrays.insert((element, rank), array);
        array
    }

    pub fn as_array(&self, ty: Type) -> Option<(Type, u32)> {
        match self[ty].kind {
            TypeKind::Array { element, rank } => Some((element, rank)),
            _ => None,
        }
    }

    pub fn is_reference(&self, ty: Type) -> bool {
        ty == Type::NULL || matches!(self[ty].kind, TypeKind::Class | TypeKind::Array { .. })
    }

    pub fn is_enum(&self, ty: Type) -> bool {
        self[ty].kind == TypeKind::Enum
    }

    /// How the values of a value type are represented.
    pub fn primitive(&self, ty: Type) -> Option<Primitive> {
        match self[ty].kind {
            TypeKind::Value(primitive) => Some(primitive),
            TypeKind::Enum => Some(Primitive::Int),
            _ => None,
        }
    }

    /// `ty`, its base, and so on up to `object`.
    pub fn ancestry(&self, ty: Type) -> impl Iterator<Item = Type> {
        std::iter::successors(Some(ty), |&ty| self[ty].base)
    }

    pub fn inherits(&self, ty: Type, ancestor: Type) -> bool {
        self.ancestry(ty).any(|step| step == ancestor)
    }

    /// The type as it is written in source.
    pub fn name(&self, ty: Type) -> String {
        match self.as_array(ty) {
            Some((element, rank)) => format!("{}[{}]", self.name(element), ",".repeat(rank as usize - 1)),
            None => TypeId::PREDEFINED.get(ty.index()).map_or(self[ty].name, |names| names.1).to_owned(),
        }
    }
}
