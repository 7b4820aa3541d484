//! Calls of the built-in functions and of the program's own.

use std::sync::Arc;

use super::ast::Expression;
use super::compiler::{Callee, Compiler};
use super::places::Place;
use super::types::{Form, Type};
use super::variants::Passing;
use crate::il::{Instruction, TypeId};
use crate::lang::common::course::{self, Module, Word};
use crate::source::Span;

/// Each is the method of the same name in `MonologRuntime`.
pub fn built_ins(module: &Module) -> impl Iterator<Item = (&'static str, Callee)> {
    use Type::{Int, String, Void};
    let optional = |content| Type::Option(Arc::new(content));
    let table = [
        ("print", vec![String], Void),
        ("println", vec![String], Void),
        ("exit", vec![Int], Void),
        ("input_int", vec![], optional(Int)),
        ("input_string", vec![], optional(String)),
        ("random", vec![], Int),
        ("random_range", vec![Int, Int], Int),
        ("chr", vec![Int], String),
        ("ord", vec![String], Int),
    ];
    table.into_iter().map(|(name, parameters, result)| {
        let method = module.support(&format!("MonologRuntime.{name}"));
        (name, Callee { method, parameters: parameters.into(), result, declared: None })
    })
}

impl<'a> Compiler<'a, '_> {
    pub fn call(&mut self, name: Word<'a>, arguments: &[&'a Expression<'a>], span: Span) -> Type {
        let Some(callee) = self.functions.get(name.text).cloned() else {
            self.out.unknown_name("function", name, self.functions.names());
            arguments.iter().for_each(|argument| drop(self.operand(argument)));
            return Type::Error;
        };
        let (wanted, given) = (callee.parameters.len(), arguments.len());
        if wanted != given {
            let error = course::errors::wrong_argument_count(span, name.text, wanted, given);
            self.out.error(
                callee.declared.into_iter().fold(error, |error, declared| error.declared_at(declared)),
            );
            return callee.result;
        }
        let pairs = arguments.iter().zip(callee.parameters.iter());
        let passing =
            pairs.map(|(argument, ty)| self.argument(argument, ty, callee.declared.is_some())).collect();
        let method = self.variants.of(callee.method, passing, &mut self.out.module.builder);
        self.out.add([Instruction::Call(method)], span);
        callee.result
    }

    /// A built-in function changes no argument, so it `takes_elements` by value.
    fn argument(&mut self, argument: &'a Expression<'a>, wanted: &Type, takes_elements: bool) -> Passing {
        let span = argument.span;
        if !self.out.enter(span) {
            return Passing::Plain;
        }
        let place = self.locate(argument);
        self.out.leave();
        match place {
            Place::IntElement(container) if takes_elements && *wanted == Type::Int => {
                return self.element_address(&container, span);
            }
            Place::Object(operand) if operand.ty == *wanted && operand.form == Form::Borrowed => {}
            _ => {
                let operand = self.read(place, span);
                self.convert(operand, wanted, span);
            }
        }
        Passing::Plain
    }

    /// Replaces a container and an index on the stack with the element's address.
    fn element_address(&mut self, container: &Type, span: Span) -> Passing {
        let (passing, element) = match container {
            Type::String => (Passing::StringElement, TypeId::BYTE),
            _ => (Passing::ListElement, TypeId::LONG),
        };
        let index = self.out.set_aside(TypeId::LONG, span);
        let holder = self.out.set_aside(self.type_id(container), span);
        self.out.load(holder, span);
        self.call_member(container, "Storage", span);
        self.out.load(holder, span);
        self.out.load(index, span);
        self.call_member(container, "Position", span);
        let array = self.out.module.builder.array_of(element, 1);
        self.out.add([Instruction::LoadElementAddress(array)], span);
        passing
    }
}
