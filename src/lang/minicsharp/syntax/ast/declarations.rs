//! Declarations of types and their members.

use super::{Argument, Expression, Name, Statement, TypeSyntax};
use crate::source::Span;

/// The name that an indexer is declared under.
pub const INDEXER: &str = "this[]";

#[derive(Clone, Copy, Debug)]
pub enum Item<'a> {
    Using(Span),
    /// `namespace N;`
    FileNamespace(Span, &'a Expression<'a>),
    Namespace(&'a Namespace<'a>),
    Type(&'a TypeDeclaration<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Namespace<'a> {
    pub header: Span,
    pub name: &'a Expression<'a>,
    pub items: &'a [Item<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct TypeDeclaration<'a> {
    pub modifiers: &'a [Modifier],
    pub name: Name<'a>,
    pub body: TypeBody<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeBody<'a> {
    Class { base: Option<&'a TypeSyntax<'a>>, members: &'a [&'a Member<'a>] },
    Enum(&'a [Declarator<'a>]),
}

#[derive(Clone, Copy, Debug)]
pub struct Modifier {
    pub kind: ModifierKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModifierKind {
    Public,
    Protected,
    Private,
    Internal,
    Static,
    Readonly,
    Virtual,
    Override,
    Abstract,
    Sealed,
    New,
    Extern,
}

impl std::fmt::Display for ModifierKind {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Member<'a> {
    pub modifiers: &'a [Modifier],
    pub kind: MemberKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum MemberKind<'a> {
    /// Fields or constants.
    Variables(&'a Declaration<'a>),
    Method(&'a Function<'a>),
    Constructor(&'a Function<'a>),
    Property(&'a Property<'a>),
}

/// Variables or constants of one type, in a class or in a block.
#[derive(Clone, Copy, Debug)]
pub struct Declaration<'a> {
    pub is_constant: bool,
    pub ty: &'a TypeSyntax<'a>,
    pub declarators: &'a [Declarator<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Declarator<'a> {
    pub name: Name<'a>,
    pub value: Option<&'a Expression<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Function<'a> {
    /// None for `void` and for constructors.
    pub result: Option<&'a TypeSyntax<'a>>,
    pub name: Name<'a>,
    pub parameters: &'a [&'a Parameter<'a>],
    pub initializer: Option<&'a ConstructorInitializer<'a>>,
    pub body: Body<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Body<'a> {
    Block(&'a Statement<'a>),
    /// A block that is not parsed yet.
    Deferred(Span),
    /// A `;`.
    Missing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Passing {
    Value,
    Ref,
    Out,
}

impl Passing {
    /// The keyword and a space, or nothing.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Value => "",
            Self::Ref => "ref ",
            Self::Out => "out ",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter<'a> {
    pub passing: Passing,
    pub is_params: bool,
    pub ty: &'a TypeSyntax<'a>,
    pub name: Name<'a>,
}

/// `: base(...)` or `: this(...)`
#[derive(Clone, Copy, Debug)]
pub struct ConstructorInitializer<'a> {
    pub calls_base: bool,
    pub arguments: &'a [Argument<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Property<'a> {
    pub ty: &'a TypeSyntax<'a>,
    pub name: Name<'a>,
    /// Only an indexer has any.
    pub parameters: &'a [&'a Parameter<'a>],
    pub accessors: &'a [&'a Accessor<'a>],
    /// The initialiser of an auto-property.
    pub value: Option<&'a Expression<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Accessor<'a> {
    pub modifiers: &'a [Modifier],
    pub name: Name<'a>,
    pub body: Body<'a>,
}
