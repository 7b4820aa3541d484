//! Expressions, literals and operators.

use super::{Name, Passing, TypeSyntax};
use crate::il::{Constant, TypeId};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Expression<'a> {
    pub kind: ExpressionKind<'a>,
    pub span: Span,
}

impl<'a> Expression<'a> {
    /// The parts of `A.B.C`, if the expression is such a name.
    pub fn dotted_name(&self) -> Option<Vec<Name<'a>>> {
        let (mut parts, mut rest) = (Vec::new(), self);
        while let ExpressionKind::Member { target, name } = rest.kind {
            parts.push(name);
            rest = target;
        }
        let ExpressionKind::Name(first) = rest.kind else { return None };
        parts.push(first);
        parts.reverse();
        Some(parts)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum ExpressionKind<'a> {
    Literal(&'a Literal<'a>),
    Interpolation(&'a [InterpolationPart<'a>]),
    Name(Name<'a>),
    /// A type keyword such as `int`.
    PredefinedType(TypeId),
    This,
    Base,
    Parenthesized(&'a Expression<'a>),
    Member {
        target: &'a Expression<'a>,
        name: Name<'a>,
    },
    Call {
        callee: &'a Expression<'a>,
        arguments: &'a [Argument<'a>],
    },
    Element {
        target: &'a Expression<'a>,
        indices: &'a [&'a Expression<'a>],
    },
    NewObject {
        class: &'a Expression<'a>,
        arguments: &'a [Argument<'a>],
    },
    NewArray(&'a ArrayCreation<'a>),
    /// `{ 1, 2 }`, in a declaration or an array creation.
    ArrayInitializer(&'a [&'a Expression<'a>]),
    Unary(UnaryOperator, &'a Expression<'a>),
    /// `++` as [`BinaryOperator::Add`], or `--` as [`BinaryOperator::Subtract`].
    Step {
        operator: BinaryOperator,
        target: &'a Expression<'a>,
        is_postfix: bool,
    },
    Cast(&'a TypeSyntax<'a>, &'a Expression<'a>),
    Binary {
        operator: BinaryOperator,
        left: &'a Expression<'a>,
        right: &'a Expression<'a>,
    },
    Is(&'a Expression<'a>, &'a TypeSyntax<'a>),
    As(&'a Expression<'a>, &'a TypeSyntax<'a>),
    Conditional {
        condition: &'a Expression<'a>,
        then: &'a Expression<'a>,
        otherwise: &'a Expression<'a>,
    },
    Assignment {
        operator: Option<BinaryOperator>,
        target: &'a Expression<'a>,
        value: &'a Expression<'a>,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Literal<'a> {
    Null,
    /// Its type waits for what stands before it: `2147483648` is a `long`, and `-2147483648` an `int`.
    Integer {
        magnitude: u64,
        is_long: bool,
        is_decimal: bool,
    },
    /// A real number, a character or a Boolean.
    Number(Constant),
    String(&'a [u16]),
}

impl Literal<'_> {
    pub const TRUE: Self = Self::Number(Constant::Bool(true));
    pub const FALSE: Self = Self::Number(Constant::Bool(false));
}

#[derive(Clone, Copy, Debug)]
pub enum InterpolationPart<'a> {
    Text(&'a [u16]),
    Hole(&'a Hole<'a>),
}

/// `{value,width:format}`
#[derive(Clone, Copy, Debug)]
pub struct Hole<'a> {
    pub value: &'a Expression<'a>,
    pub width: Option<&'a Expression<'a>>,
    pub format: Option<&'a [u16]>,
}

#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    pub passing: Passing,
    pub value: &'a Expression<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct ArrayCreation<'a> {
    pub ty: &'a TypeSyntax<'a>,
    /// Empty if the initialiser gives them.
    pub lengths: &'a [&'a Expression<'a>],
    pub initializer: Option<&'a Expression<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Minus,
    Not,
    Complement,
}

impl UnaryOperator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Plus => "+",
            Self::Minus => "-",
            Self::Not => "!",
            Self::Complement => "~",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOperator {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Xor,
    Or,
    ConditionalAnd,
    ConditionalOr,
}

impl BinaryOperator {
    pub fn symbol(self) -> &'static str {
        ["*", "/", "%", "+", "-", "<<", ">>", "<", ">", "<=", ">=", "==", "!=", "&", "^", "|", "&&", "||"]
            [self as usize]
    }

    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }

    pub fn is_comparison(self) -> bool {
        self.is_equality()
            || matches!(self, Self::Less | Self::Greater | Self::LessOrEqual | Self::GreaterOrEqual)
    }

    pub fn is_bitwise(self) -> bool {
        matches!(self, Self::And | Self::Xor | Self::Or)
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::ShiftLeft | Self::ShiftRight)
    }
}
