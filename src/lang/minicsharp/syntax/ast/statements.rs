//! Statements.

use super::{Declaration, Expression, Name, TypeSyntax};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum StatementKind<'a> {
    Block(&'a [&'a Statement<'a>]),
    Empty,
    Declaration(&'a Declaration<'a>),
    Expression(&'a Expression<'a>),
    If { condition: &'a Expression<'a>, then: &'a Statement<'a>, otherwise: Option<&'a Statement<'a>> },
    Switch { value: &'a Expression<'a>, sections: &'a [SwitchSection<'a>] },
    While { condition: &'a Expression<'a>, body: &'a Statement<'a> },
    Do { body: &'a Statement<'a>, condition: &'a Expression<'a> },
    For(&'a ForHeader<'a>, &'a Statement<'a>),
    Foreach(&'a ForeachHeader<'a>, &'a Statement<'a>),
    Break,
    Continue,
    Return(Option<&'a Expression<'a>>),
}

#[derive(Clone, Copy, Debug)]
pub struct SwitchSection<'a> {
    pub labels: &'a [SwitchLabel<'a>],
    pub statements: &'a [&'a Statement<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct SwitchLabel<'a> {
    /// None for `default`.
    pub value: Option<&'a Expression<'a>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct ForHeader<'a> {
    pub initializer: ForInitializer<'a>,
    pub condition: Option<&'a Expression<'a>>,
    pub steps: &'a [&'a Expression<'a>],
}

#[derive(Clone, Copy, Debug)]
pub enum ForInitializer<'a> {
    Declaration(&'a Declaration<'a>),
    Expressions(&'a [&'a Expression<'a>]),
}

#[derive(Clone, Copy, Debug)]
pub struct ForeachHeader<'a> {
    pub ty: &'a TypeSyntax<'a>,
    pub name: Name<'a>,
    pub collection: &'a Expression<'a>,
}
