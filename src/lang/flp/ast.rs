//! The syntax tree of FLP-2014-C.

use crate::il::TypeId;
use crate::lang::common::course::{Node, Operation, Word};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    Double,
    String,
}

impl Type {
    pub fn id(self) -> TypeId {
        match self {
            Self::Int => TypeId::LONG,
            Self::Double => TypeId::DOUBLE,
            Self::String => TypeId::STRING,
        }
    }
}

impl std::fmt::Display for Type {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

pub enum Item<'a> {
    Variable(&'a Variable<'a>),
    Function(&'a Function<'a>),
}

pub struct Variable<'a> {
    pub ty: Type,
    pub name: Word<'a>,
    pub value: Option<&'a Expression<'a>>,
    pub span: Span,
}

pub struct Function<'a> {
    pub result: Type,
    pub name: Word<'a>,
    pub parameters: &'a [(Type, Word<'a>)],
    /// None in a declaration.
    pub body: Option<Block<'a>>,
    pub span: Span,
}

pub type Block<'a> = &'a [&'a Statement<'a>];
pub type Statement<'a> = Node<StatementKind<'a>>;

pub enum StatementKind<'a> {
    Variable(&'a Variable<'a>),
    Assign(Word<'a>, &'a Expression<'a>),
    Call(&'a Expression<'a>),
    Return(&'a Expression<'a>),
    Print(&'a Expression<'a>),
    Scan(Word<'a>),
    If(&'a Expression<'a>, Block<'a>, Option<Block<'a>>),
    While(&'a Expression<'a>, Block<'a>),
}

pub type Expression<'a> = Node<ExpressionKind<'a>>;

pub enum ExpressionKind<'a> {
    Integer(Word<'a>),
    Real(Word<'a>),
    Text(Word<'a>),
    Name(Word<'a>),
    Call(Word<'a>, &'a [&'a Expression<'a>]),
    Parenthesized(&'a Expression<'a>),
    /// Not in the language; it is parsed to be explained.
    Negated(&'a Expression<'a>),
    Binary(&'a Operation<'a, ExpressionKind<'a>>),
}
