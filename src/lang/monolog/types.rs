//! Monolog's types, and how their values are made, copied and converted.

use std::fmt;
use std::sync::Arc;

use super::ast::{Expression, TypeKind, TypeSyntax};
use super::compiler::Compiler;
use super::errors;
use crate::il::{Constant, Instruction, TypeId};
use crate::lang::common::course;
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    String,
    List(Arc<Type>),
    Option(Arc<Type>),
    /// Values of these two take no room on the stack.
    Void,
    Nil,
    /// Of what has an error already, and so causes no other.
    Error,
}

impl Type {
    /// The class of the run-time support that holds a value of this type.
    pub fn class(&self) -> Option<&'static str> {
        match self {
            Self::String => Some("MonologString"),
            Self::List(element) if **element == Self::Int => Some("MonologIntegers"),
            Self::List(_) => Some("MonologList"),
            Self::Option(_) => Some("MonologOption"),
            Self::Int | Self::Void | Self::Nil | Self::Error => None,
        }
    }

    pub fn holds_list(&self) -> bool {
        match self {
            Self::Option(content) => content.holds_list(),
            other => matches!(other, Self::List(_)),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::List(element) => write!(formatter, "[{element}]"),
            Self::Option(content) => write!(formatter, "{content}?"),
            simple => formatter.write_str(&format!("{simple:?}").to_lowercase()),
        }
    }
}

/// What an expression has left on the stack.
pub struct Operand {
    pub ty: Type,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// A value that no place holds, so it can be stored without a copy.
    Own,
    /// The object of a place.
    Borrowed,
    /// An `int` that is still a `bool`, which a condition can branch on as it is.
    Truth,
}

impl From<Type> for Operand {
    fn from(ty: Type) -> Self {
        Self { ty, form: Form::Own }
    }
}

impl<'a> Compiler<'a, '_> {
    /// The type of a variable, a parameter, an element or an option's content.
    pub fn resolve(&mut self, syntax: &'a TypeSyntax<'a>) -> Type {
        if !self.out.enter(syntax.span) {
            return Type::Error;
        }
        let mut around = |inner, wrap: fn(Arc<Type>) -> Type| match self.resolve(inner) {
            Type::Error => Type::Error,
            inner => wrap(Arc::new(inner)),
        };
        let ty = match syntax.kind {
            TypeKind::Int => Type::Int,
            TypeKind::String => Type::String,
            TypeKind::List(element, _) => around(element, Type::List),
            TypeKind::Option(content) => around(content, Type::Option),
            TypeKind::Void => self.refuse(errors::misplaced_void(syntax.span)),
        };
        self.out.leave();
        ty
    }

    /// Checks the sizes in a type, which are not evaluated.
    pub fn check_sizes(&mut self, mut syntax: &'a TypeSyntax<'a>) {
        let function = self.out.suspend();
        while let TypeKind::List(inner, _) | TypeKind::Option(inner) = syntax.kind {
            if let TypeKind::List(_, Some(size)) = syntax.kind {
                self.value_as(size, &Type::Int);
            }
            syntax = inner;
        }
        self.out.resume(function);
    }

    pub fn type_id(&self, ty: &Type) -> TypeId {
        let module = &self.out.module;
        ty.class().map_or(TypeId::LONG, |class| {
            module.builder.program[module.support(&format!("{class}.Copy"))].owner
        })
    }

    /// Calls a method of the class that holds a `ty`.
    pub fn call_member(&mut self, ty: &Type, name: &str, span: Span) {
        let is_inherited = matches!((ty, name), (Type::List(_), "Length" | "Position"));
        if let Some(class) = if is_inherited { Some("MonologSequence") } else { ty.class() } {
            self.out.call(&format!("{class}.{name}"), span);
        }
    }

    /// Takes a `MonologValue` for what it is known to be.
    pub fn narrow(&mut self, ty: &Type, span: Span) {
        self.out.add([Instruction::CastClass(self.type_id(ty))], span);
    }

    pub fn zero(&mut self, ty: &Type, span: Span) {
        match ty {
            Type::Int => self.out.constant(Constant::Long(0), span),
            _ => self.call_member(ty, "Zero", span),
        }
    }

    /// Turns an operand into a value that can be stored.
    pub fn own(&mut self, operand: Operand, span: Span) -> Type {
        match operand.form {
            Form::Truth => self.out.add([Instruction::Convert(TypeId::LONG)], span),
            Form::Borrowed if operand.ty.class().is_some() => {
                self.call_member(&operand.ty, "Copy", span);
                self.narrow(&operand.ty, span);
            }
            Form::Own | Form::Borrowed => {}
        }
        operand.ty
    }

    /// Compiles a value that is stored or returned as a `wanted`, and gives the type it had before.
    pub fn value_as(&mut self, expression: &'a Expression<'a>, wanted: &Type) -> Type {
        let operand = self.operand(expression);
        self.convert(operand, wanted, expression.span)
    }

    pub fn convert(&mut self, operand: Operand, wanted: &Type, span: Span) -> Type {
        let actual = self.own(operand, span);
        match (&actual, wanted) {
            _ if actual == *wanted => {}
            (Type::Error, _) | (_, Type::Error) => {}
            (Type::Nil, Type::Option(_)) => self.zero(wanted, span),
            (Type::Int, Type::Option(content)) if actual == **content => {
                self.call_member(wanted, "OfNumber", span)
            }
            (_, Type::Option(content)) if actual == **content => self.call_member(wanted, "Of", span),
            _ => {
                let error = course::errors::wrong_type(span, &actual, wanted);
                return self.refuse(match (&actual, wanted) {
                    (Type::Int, Type::String) => error.with_help("'$' before a number gives its text"),
                    (Type::Option(content), _) if **content == *wanted => {
                        error.with_help("'*' before an option gives its content")
                    }
                    _ => error,
                });
            }
        }
        actual
    }
}
