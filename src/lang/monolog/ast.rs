//! The syntax tree of Monolog.

use crate::lang::common::course::{Node, Operation, Sign, Word};

pub type TypeSyntax<'a> = Node<TypeKind<'a>>;

pub enum TypeKind<'a> {
    Int,
    String,
    Void,
    /// With the `n` of `[T, n]`.
    List(&'a TypeSyntax<'a>, Option<&'a Expression<'a>>),
    Option(&'a TypeSyntax<'a>),
}

pub struct Function<'a> {
    pub result: &'a TypeSyntax<'a>,
    pub name: Word<'a>,
    pub parameters: &'a [(&'a TypeSyntax<'a>, Word<'a>)],
    pub body: &'a Statement<'a>,
}

pub struct Loop<'a> {
    pub start: Option<&'a Statement<'a>>,
    pub condition: Option<&'a Expression<'a>>,
    pub step: Option<&'a Expression<'a>>,
    pub body: &'a Statement<'a>,
}

pub type Block<'a> = &'a [&'a Statement<'a>];
pub type Statement<'a> = Node<StatementKind<'a>>;

pub enum StatementKind<'a> {
    Empty,
    Block(Block<'a>),
    Variable(&'a TypeSyntax<'a>, Word<'a>, Option<&'a Expression<'a>>),
    Function(&'a Function<'a>),
    Expression(&'a Expression<'a>),
    Return(Option<&'a Expression<'a>>),
    Break,
    Continue,
    If(&'a Expression<'a>, &'a Statement<'a>, Option<&'a Statement<'a>>),
    /// `while` and `for`
    Loop(&'a Loop<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefix {
    Plus,
    Minus,
    Not,
    Length,
    Text,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ListChange {
    Append,
    Remove,
    Resize,
}

/// `++` or `--`, with the number that it adds.
pub type Step<'a> = Sign<'a, i64>;

pub type Expression<'a> = Node<ExpressionKind<'a>>;

pub enum ExpressionKind<'a> {
    Integer(Word<'a>),
    Text(Word<'a>),
    Nil,
    Name(Word<'a>),
    Call(Word<'a>, &'a [&'a Expression<'a>]),
    Parenthesized(&'a Expression<'a>),
    Element(&'a Expression<'a>, &'a Expression<'a>),
    /// `*option`
    Content(&'a Expression<'a>),
    Unary(Sign<'a, Prefix>, &'a Expression<'a>),
    StepBefore(Step<'a>, &'a Expression<'a>),
    StepAfter(&'a Expression<'a>, Step<'a>),
    Binary(&'a Operation<'a, ExpressionKind<'a>>),
    Assign(&'a Expression<'a>, &'a Expression<'a>),
    ChangeList(&'a Expression<'a>, Sign<'a, ListChange>, &'a Expression<'a>),
}

impl<'a> Expression<'a> {
    /// The expressions directly inside this one, from left to right.
    pub fn operands(&self) -> Vec<&'a Expression<'a>> {
        use ExpressionKind::*;
        match self.kind {
            Integer(_) | Text(_) | Nil | Name(_) => Vec::new(),
            Call(_, arguments) => arguments.to_vec(),
            Parenthesized(one) | Content(one) | Unary(_, one) | StepBefore(_, one) | StepAfter(one, _) => {
                vec![one]
            }
            Element(left, right) | Assign(left, right) | ChangeList(left, _, right) => vec![left, right],
            Binary(operation) => vec![operation.left, operation.right],
        }
    }

    pub fn without_parentheses(&'a self) -> &'a Self {
        let mut expression = self;
        while let ExpressionKind::Parenthesized(inner) = expression.kind {
            expression = inner;
        }
        expression
    }

    pub fn is_place(&'a self) -> bool {
        let mut expression = self;
        while let ExpressionKind::Parenthesized(inner) | ExpressionKind::Content(inner) = expression.kind {
            expression = inner;
        }
        matches!(expression.kind, ExpressionKind::Name(_) | ExpressionKind::Element(..))
    }

    /// Whether evaluating this might change a place.
    pub fn may_change_places(&'a self) -> bool {
        use ExpressionKind::*;
        let mut pending = vec![self];
        while let Some(expression) = pending.pop() {
            if matches!(
                expression.kind,
                Call(..) | StepBefore(..) | StepAfter(..) | Assign(..) | ChangeList(..)
            ) {
                return true;
            }
            pending.extend(expression.operands());
        }
        false
    }
}
