//! The typed tree: code in which every name is resolved and every conversion is written out.

use smallvec::SmallVec;

use super::{MemberId, Type};
use crate::il::Constant;
use crate::lang::minicsharp::syntax::ast::{BinaryOperator, Name, Passing, UnaryOperator};
use crate::source::Span;

pub type Node<'a> = &'a Expression<'a>;

/// The operators of a chain, each with its right operand and the span of the chain so far.
pub type Operations<'a> = SmallVec<[(BinaryOperator, Node<'a>, Span); 4]>;

/// The value of a constant expression. An enum's is an `int`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value<'a> {
    Null,
    Simple(Constant),
    String(&'a [u16]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct LocalId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LocalKind<'a> {
    Parameter(Passing),
    Variable,
    /// The variable of a `foreach`, which the program cannot assign.
    Iteration,
    /// None if its value is wrong.
    Constant(Option<Value<'a>>),
    /// In scope, but its declaration is still ahead.
    Undeclared,
}

/// A parameter, a local variable or a local constant. The compiler's own have no name.
#[derive(Clone, Copy, Debug)]
pub struct Local<'a> {
    pub name: Name<'a>,
    pub ty: Type,
    pub kind: LocalKind<'a>,
    pub scope: Span,
}

/// The code of a method, an accessor or a constructor.
#[derive(Clone, Copy, Debug)]
pub struct Body<'a> {
    /// The parameters come first.
    pub locals: &'a [Local<'a>],
    pub statement: &'a Statement<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Callee {
    pub method: MemberId,
    pub is_virtual: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// Only the static type changes: the identity, or a reference to a base type.
    Retype,
    Numeric,
    Box,
    Unbox,
    Downcast,
}

#[derive(Clone, Copy, Debug)]
pub struct Expression<'a> {
    pub kind: ExpressionKind<'a>,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum ExpressionKind<'a> {
    Constant(Value<'a>),
    Local(LocalId),
    This,
    /// A static field has no receiver.
    Field(Option<Node<'a>>, MemberId),
    /// The array, and then the indices.
    Element(&'a [Node<'a>]),
    /// A property as the target of an assignment; reading one is a call. The operands are the
    /// receiver, if any, and an indexer's arguments.
    Property {
        operands: &'a [Node<'a>],
        getter: Option<Callee>,
        setter: Callee,
    },
    /// A `ref` or `out` argument.
    AddressOf(Passing, Node<'a>),
    /// The receiver, if any, is the first argument.
    Call(Callee, &'a [Node<'a>]),
    NewObject(MemberId, &'a [Node<'a>]),
    /// The elements are in row order, and none without an initialiser.
    NewArray {
        lengths: &'a [Node<'a>],
        elements: &'a [Node<'a>],
    },
    Unary(UnaryOperator, Node<'a>),
    Binary(BinaryOperator, Node<'a>, Node<'a>),
    Convert(Conversion, Node<'a>),
    Is(Node<'a>, Type),
    As(Node<'a>),
    Conditional {
        condition: Node<'a>,
        then: Node<'a>,
        otherwise: Node<'a>,
    },
    Assign {
        target: Node<'a>,
        value: Node<'a>,
    },
    /// `+=`, `++` and their like. The first thing that `value` evaluates is [`Self::OldValue`].
    Update {
        target: Node<'a>,
        value: Node<'a>,
        yields_old: bool,
    },
    OldValue,
    Erroneous,
}

impl<'a> Expression<'a> {
    pub fn value(&self) -> Option<Value<'a>> {
        if let ExpressionKind::Constant(value) = self.kind { Some(value) } else { None }
    }

    pub fn constant(&self) -> Option<Constant> {
        if let Some(Value::Simple(constant)) = self.value() { Some(constant) } else { None }
    }

    pub fn truth(&self) -> Option<bool> {
        if let Some(Constant::Bool(truth)) = self.constant() { Some(truth) } else { None }
    }

    pub fn is_erroneous(&self) -> bool {
        self.ty == Type::ERROR
    }

    /// Whether a walk should take this apart with [`chain`](Self::chain), and not recurse into its left operand.
    #[inline]
    pub fn is_long_chain(&self) -> bool {
        const LONGEST_RECURSED: usize = 3;
        let mut first = self;
        for _ in 0..=LONGEST_RECURSED {
            let ExpressionKind::Binary(_, left, _) = first.kind else { return false };
            first = left;
        }
        true
    }

    /// Takes `a + b - c` apart into `a`, which it gives, and the `operations` on it, so that no walk
    /// recurses along a chain. `&&` and `||` each chain only with themselves.
    pub fn chain(&'a self, operations: &mut Operations<'a>) -> Node<'a> {
        let family = |operator| {
            matches!(operator, BinaryOperator::ConditionalAnd | BinaryOperator::ConditionalOr)
                .then_some(operator)
        };
        let mut first = self;
        while let ExpressionKind::Binary(operator, left, right) = first.kind
            && operations.first().is_none_or(|outermost| family(outermost.0) == family(operator))
        {
            operations.push((operator, right, first.span));
            first = left;
        }
        operations.reverse();
        first
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum StatementKind<'a> {
    Block(&'a [Statement<'a>]),
    Declare(LocalId, Option<Node<'a>>),
    Expression(Node<'a>),
    /// A whole chain of `else if`.
    If {
        arms: &'a [(Node<'a>, Statement<'a>)],
        otherwise: Option<&'a Statement<'a>>,
    },
    /// The value is in a local already, and each section has its tests of it.
    Switch(&'a [SwitchSection<'a>]),
    Loop(&'a Loop<'a>),
    Break,
    Continue,
    Return(Option<Node<'a>>),
}

/// Any of the four loops.
#[derive(Clone, Copy, Debug)]
pub struct Loop<'a> {
    /// False for `do`.
    pub tests_first: bool,
    pub condition: Node<'a>,
    pub body: Statement<'a>,
    /// What runs after the body, and after `continue`.
    pub steps: &'a [Node<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct SwitchSection<'a> {
    pub tests: &'a [Node<'a>],
    pub is_default: bool,
    pub statements: &'a [Statement<'a>],
    pub last_label: Span,
}
