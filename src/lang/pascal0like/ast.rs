//! The syntax tree of Pascal0Like. Classic PL/0 is parsed into the same tree.

use crate::il::TypeId;
use crate::lang::common::course::{Node, Operation, Sign, Word};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Legacy,
    Default,
    Strict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Real,
    Boolean,
}

impl Type {
    pub fn id(self) -> TypeId {
        match self {
            Self::Integer => TypeId::INT,
            Self::Real => TypeId::FLOAT,
            Self::Boolean => TypeId::BOOL,
        }
    }
}

impl std::fmt::Display for Type {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// None stands for `var`, the integer of legacy mode.
pub type TypeName<'a> = Sign<'a, Option<Type>>;

pub struct Program<'a> {
    pub mode: Mode,
    pub block: &'a Block<'a>,
}

pub struct Block<'a> {
    pub declarations: &'a [Declaration<'a>],
    pub body: &'a Statement<'a>,
    pub span: Span,
}

pub enum Declaration<'a> {
    Labels(&'a [Word<'a>]),
    Constants(TypeName<'a>, &'a [Word<'a>], &'a Expression<'a>),
    Variables(TypeName<'a>, &'a [Word<'a>], Values<'a>),
    Procedure(Word<'a>, &'a Block<'a>),
}

#[derive(Clone, Copy)]
pub enum Values<'a> {
    /// One for all the names; zero if there is none.
    Shared(Option<&'a Expression<'a>>),
    Each(&'a [&'a Expression<'a>]),
}

pub struct For<'a> {
    pub counter: Word<'a>,
    pub first: &'a Expression<'a>,
    pub counts_up: bool,
    pub limit: &'a Expression<'a>,
    pub body: &'a Statement<'a>,
}

/// The atoms of one branch of a `case`, and its statement.
pub type Limb<'a> = (&'a [&'a Expression<'a>], &'a Statement<'a>);

pub type Statement<'a> = Node<StatementKind<'a>>;

pub enum StatementKind<'a> {
    Labelled(Word<'a>, &'a Statement<'a>),
    Assign(Word<'a>, &'a Expression<'a>),
    /// `name := condition ? first ! second`
    Ternary(Word<'a>, [&'a Expression<'a>; 3]),
    Call(Word<'a>),
    Read(Word<'a>),
    Write(&'a Expression<'a>),
    Goto(Word<'a>),
    Compound(&'a [&'a Statement<'a>]),
    If(&'a Expression<'a>, &'a Statement<'a>, Option<&'a Statement<'a>>),
    While(&'a Expression<'a>, &'a Statement<'a>),
    DoWhile(&'a Statement<'a>, &'a Expression<'a>),
    RepeatUntil(&'a Statement<'a>, &'a Expression<'a>),
    For(&'a For<'a>),
    Case(&'a Expression<'a>, &'a [Limb<'a>], Option<&'a Statement<'a>>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefix {
    Minus,
    Not,
    Odd,
}

pub type Expression<'a> = Node<ExpressionKind<'a>>;

pub enum ExpressionKind<'a> {
    Literal(Sign<'a, Type>),
    Name(Word<'a>),
    Parenthesized(&'a Expression<'a>),
    Unary(Sign<'a, Prefix>, &'a Expression<'a>),
    Binary(&'a Operation<'a, ExpressionKind<'a>>),
}
