//! The members of types, as analysis knows them.

use super::typed::Value;
use super::{Type, TypeTable};
use crate::il::id;
use crate::lang::minicsharp::syntax::ast::{self, ModifierKind, Passing};
use crate::source::Span;

/// The library builds strings and its value types with static methods of this name.
pub const FACTORY: &str = "New";

id! {
    /// A member in the [`TypeTable`].
    MemberId in TypeTable<'a> => members: Member<'a>
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Modifiers(u16);

impl Modifiers {
    pub fn has(self, kind: ModifierKind) -> bool {
        self.0 & (1 << kind as u16) != 0
    }

    pub fn with(self, kind: ModifierKind) -> Self {
        Self(self.0 | 1 << kind as u16)
    }

    /// The access that the modifiers give, if they give any.
    pub fn access(self) -> Option<Access> {
        let ranked = [
            (ModifierKind::Public, Access::Public),
            (ModifierKind::Internal, Access::Internal),
            (ModifierKind::Protected, Access::Protected),
            (ModifierKind::Private, Access::Private),
        ];
        ranked.into_iter().find(|&(kind, _)| self.has(kind)).map(|(_, access)| access)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    Private,
    Protected,
    /// Within the program, or within the base library, whichever declares it.
    Internal,
    Public,
}

impl std::fmt::Display for Access {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter<'a> {
    pub name: ast::Name<'a>,
    pub ty: Type,
    pub passing: Passing,
    pub is_params: bool,
}

/// Constants are evaluated when first used, so that they may refer to one another in any order.
#[derive(Clone, Copy, Debug)]
pub enum ConstantState<'a> {
    Written(&'a ast::Expression<'a>),
    /// An enum member without a value: so many more than the given member, or than zero.
    Counted {
        from: Option<MemberId>,
        steps: i32,
    },
    Evaluating,
    Known(Value<'a>),
    Erroneous,
}

#[derive(Clone, Copy, Debug)]
pub enum MemberKind<'a> {
    Constant(ConstantState<'a>),
    Field {
        initializer: Option<&'a ast::Expression<'a>>,
        is_read: bool,
        is_written: bool,
    },
    /// An auto-property has a backing field.
    Property {
        getter: Option<MemberId>,
        setter: Option<MemberId>,
        backing: Option<MemberId>,
    },
    Method(ast::Body<'a>),
    Accessor {
        property: MemberId,
        body: ast::Body<'a>,
    },
    /// Without a declaration if it is implicit.
    Constructor(Option<&'a ast::Function<'a>>),
}

#[derive(Clone, Copy, Debug)]
pub struct Member<'a> {
    pub name: &'a str,
    /// The span of the name in its declaration.
    pub span: Span,
    pub owner: Type,
    pub access: Access,
    /// A constant counts as `static`.
    pub modifiers: Modifiers,
    /// The type of the value, or of the result.
    pub ty: Type,
    pub parameters: &'a [Parameter<'a>],
    pub kind: MemberKind<'a>,
    /// For an override, the virtual or abstract method that opened its slot.
    pub overridden: Option<MemberId>,
}

impl Member<'_> {
    pub fn is_static(&self) -> bool {
        self.modifiers.has(ModifierKind::Static)
    }

    pub fn is_abstract(&self) -> bool {
        self.modifiers.has(ModifierKind::Abstract)
    }

    pub fn is_override(&self) -> bool {
        self.modifiers.has(ModifierKind::Override)
    }

    /// Virtual, abstract or an override.
    pub fn is_virtual(&self) -> bool {
        self.modifiers.has(ModifierKind::Virtual) || self.is_abstract() || self.is_override()
    }

    pub fn is_method(&self) -> bool {
        matches!(self.kind, MemberKind::Method(_))
    }

    /// A method, an accessor or a constructor.
    pub fn is_function(&self) -> bool {
        matches!(self.kind, MemberKind::Method(_) | MemberKind::Accessor { .. } | MemberKind::Constructor(_))
    }

    pub fn has_same_parameters(&self, other: &Member<'_>) -> bool {
        let shape = |parameter: &Parameter<'_>| (parameter.ty, parameter.passing);
        self.parameters.iter().map(shape).eq(other.parameters.iter().map(shape))
    }

    /// What to call the member in a message.
    pub fn noun(&self) -> &'static str {
        match self.kind {
            MemberKind::Constant(_) => "constant",
            MemberKind::Field { .. } => "field",
            MemberKind::Property { .. } => "property",
            MemberKind::Method(_) => "method",
            MemberKind::Accessor { .. } => "accessor",
            MemberKind::Constructor(_) => "constructor",
        }
    }
}

impl TypeTable<'_> {
    /// `Account.balance`, or `Account.Deposit(decimal)`.
    pub fn member_name(&self, id: MemberId) -> String {
        let member = &self[id];
        match member.kind {
            MemberKind::Accessor { property, .. } => {
                format!("{}.{}", self.member_name(property), &member.name[..3])
            }
            _ if self.is_called_by_new(id) => {
                format!("{}({})", self.name(member.owner), self.parameter_list(member))
            }
            MemberKind::Method(_) => {
                format!("{}.{}({})", self.name(member.owner), member.name, self.parameter_list(member))
            }
            _ => format!("{}.{}", self.name(member.owner), member.name),
        }
    }

    /// A constructor, or a method of the library that stands in for one.
    pub fn is_called_by_new(&self, id: MemberId) -> bool {
        let member = &self[id];
        matches!(member.kind, MemberKind::Constructor(_))
            || (member.name == FACTORY && self[member.owner].in_library)
    }

    fn parameter_list(&self, member: &Member<'_>) -> String {
        let written = member.parameters.iter().map(|parameter| {
            let prefix = if parameter.is_params { "params " } else { parameter.passing.prefix() };
            format!("{prefix}{}", self.name(parameter.ty))
        });
        written.collect::<Vec<String>>().join(", ")
    }

    /// The method that runs when `method` is called on an instance of exactly `ty`.
    pub fn implementation(&self, ty: Type, method: MemberId) -> MemberId {
        self.ancestry(ty).find_map(|step| self[step].overrides.get(&method).copied()).unwrap_or(method)
    }
}
