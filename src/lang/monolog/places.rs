//! Variables, elements and the contents of options: finding, reading and changing them.

use super::ast::{Expression, ExpressionKind, ListChange, Step};
use super::compiler::Compiler;
use super::errors;
use super::types::{Form, Operand, Type};
use crate::il::{Constant, Instruction, TypeId};
use crate::lang::common::course::{self, Sign, Slot, Word};
use crate::source::Span;

/// What is wanted of an expression that changes a place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    Effect,
    Value,
    OldValue,
}

/// A place that code has been emitted to find. An `int` is no object, so its place is its container's.
pub enum Place {
    IntVariable(Slot),
    /// A list or a string of this type is on the stack, under an index.
    IntElement(Type),
    /// An option of this type is on the stack.
    IntContent(Type),
    /// The object is on the stack.
    Object(Operand),
}

impl Place {
    fn ty(&self) -> Type {
        match self {
            Self::Object(operand) => operand.ty.clone(),
            _ => Type::Int,
        }
    }
}

impl<'a> Compiler<'a, '_> {
    pub fn locate(&mut self, expression: &'a Expression<'a>) -> Place {
        let span = expression.span;
        match expression.without_parentheses().kind {
            ExpressionKind::Name(name) => self.named(name),
            ExpressionKind::Element(container, index) => self.element(container, index, span),
            ExpressionKind::Content(option) => {
                let option = self.operand(option);
                self.content(option, span)
            }
            _ => Place::Object(self.operand(expression)),
        }
    }

    fn named(&mut self, name: Word<'a>) -> Place {
        match self.variables.get(name.text).cloned() {
            Some(symbol) if symbol.ty == Type::Int => return Place::IntVariable(symbol.slot),
            Some(symbol) => {
                self.out.load(symbol.slot, name.span);
                return Place::Object(Operand { ty: symbol.ty, form: Form::Borrowed });
            }
            None if self.functions.get(name.text).is_some() => {
                self.out.error(course::errors::wrong_kind(name.span, name.text, "function", "variable"))
            }
            None => self.out.unknown_name("variable", name, self.variables.names()),
        }
        Place::Object(Type::Error.into())
    }

    fn element(&mut self, container: &'a Expression<'a>, index: &'a Expression<'a>, span: Span) -> Place {
        let Operand { ty, form } = self.operand(container);
        self.value_as(index, &Type::Int);
        match &ty {
            Type::List(element) if **element != Type::Int => {
                self.call_member(&ty, "Get", span);
                self.narrow(element, span);
                Place::Object(Operand { ty: Type::clone(element), form })
            }
            Type::List(_) | Type::String => Place::IntElement(ty),
            Type::Error => Place::Object(ty.into()),
            _ => Place::Object(self.refuse(errors::not_indexable(container.span, ty)).into()),
        }
    }

    fn content(&mut self, Operand { ty, form }: Operand, span: Span) -> Place {
        match &ty {
            Type::Option(content) if **content != Type::Int => {
                self.call_member(&ty, "Content", span);
                self.narrow(content, span);
                Place::Object(Operand { ty: Type::clone(content), form })
            }
            Type::Option(_) => Place::IntContent(ty),
            Type::Error => Place::Object(ty.into()),
            _ => Place::Object(self.refuse(course::errors::wrong_operand(span, "*", ty)).into()),
        }
    }

    pub fn read(&mut self, place: Place, span: Span) -> Operand {
        match place {
            Place::IntVariable(slot) => self.out.load(slot, span),
            Place::IntElement(container) | Place::IntContent(container) => {
                self.call_member(&container, "Get", span)
            }
            Place::Object(operand) => return operand,
        }
        Type::Int.into()
    }

    /// Finds the place that `operator` changes.
    fn target(&mut self, expression: &'a Expression<'a>, operator: &str) -> Place {
        let place = self.locate(expression);
        if expression.is_place() || place.ty() == Type::Error {
            return place;
        }
        Place::Object(self.refuse(errors::not_a_place(expression.span, operator)).into())
    }

    pub fn assign(
        &mut self,
        target: &'a Expression<'a>,
        value: &'a Expression<'a>,
        usage: Usage,
        span: Span,
    ) -> Type {
        let place = self.target(target, "=");
        let given = self.value_as(value, &place.ty());
        match place {
            Place::IntVariable(slot) => return self.store(slot, usage, span),
            Place::IntElement(container) | Place::IntContent(container) => {
                self.call_member(&container, "Set", span)
            }
            Place::Object(Operand { ty, .. }) => {
                self.call_member(&ty, "Assign", span);
                return if usage == Usage::Effect { ty } else { self.assigned_value(ty, &given, span) };
            }
        }
        Type::Int
    }

    /// A copy of what was just assigned. A `T` stored in a `T?` is a `T` still.
    fn assigned_value(&mut self, ty: Type, given: &Type, span: Span) -> Type {
        let was_wrapped = matches!(&ty, Type::Option(content) if **content == *given);
        let mut operand = Operand { ty, form: Form::Borrowed };
        if was_wrapped {
            let content = self.content(operand, span);
            operand = self.read(content, span);
        }
        self.own(operand, span)
    }

    /// The variable is read back, because a parameter that names a string's element keeps only a byte.
    fn store(&mut self, slot: Slot, usage: Usage, span: Span) -> Type {
        self.out.store(slot, span);
        if usage == Usage::Value {
            self.out.load(slot, span);
        }
        if usage == Usage::Effect { Type::Void } else { Type::Int }
    }

    pub fn step(&mut self, target: &'a Expression<'a>, step: Step<'a>, usage: Usage, span: Span) -> Type {
        let by = self.out.constant_load(Constant::Long(step.kind));
        match self.target(target, step.text) {
            Place::IntVariable(slot) => {
                self.out.load(slot, span);
                self.out.add((usage == Usage::OldValue).then_some(Instruction::Duplicate), span);
                self.out.add([by, Instruction::Add], span);
                self.store(slot, usage, span)
            }
            Place::IntElement(container) | Place::IntContent(container) => {
                self.out.add([by], span);
                self.call_member(&container, "Increase", span);
                if usage == Usage::OldValue {
                    self.out.add([by, Instruction::Subtract], span);
                    if container == Type::String {
                        self.out.add([TypeId::BYTE, TypeId::LONG].map(Instruction::Convert), span);
                    }
                }
                Type::Int
            }
            Place::Object(Operand { ty: Type::Error, .. }) => Type::Error,
            Place::Object(operand) => self.refuse(course::errors::wrong_operand(span, step.text, operand.ty)),
        }
    }

    pub fn change_list(
        &mut self,
        target: &'a Expression<'a>,
        operator: Sign<'a, ListChange>,
        value: &'a Expression<'a>,
        span: Span,
    ) -> Type {
        let list = self.target(target, operator.text).ty();
        match (&list, operator.kind) {
            (Type::List(element), ListChange::Append) => {
                self.value_as(value, element);
                self.call_member(&list, "Append", span);
            }
            (Type::List(_), ListChange::Remove) => {
                self.value_as(value, &Type::Int);
                self.call_member(&list, "Remove", span);
            }
            (Type::List(_), ListChange::Resize) => self.resize(&list, value, span),
            (Type::Error, _) => drop(self.operand(value)),
            _ => return self.refuse(errors::not_a_list(target.span, operator.text, list)),
        }
        Type::Void
    }

    /// Gives the list on the stack `size` elements.
    pub fn resize(&mut self, list: &Type, size: &'a Expression<'a>, span: Span) {
        self.value_as(size, &Type::Int);
        if let Type::List(element) = list {
            self.zero(element, span);
            self.call_member(list, "Resize", span);
        }
    }
}
