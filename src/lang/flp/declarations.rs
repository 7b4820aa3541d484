//! Checks and compiles the globals and the functions of a program.

use indexmap::IndexMap;

use super::ast::{self, Block, Function, Item, StatementKind, Type};
use super::errors;
use crate::diagnostics::ErrorList;
use crate::il::{Constant, Instruction, MethodId, Variable};
use crate::lang::common::SymbolTable;
use crate::lang::common::course::{self, Emitter, Module, Slot, Word};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Symbol {
    pub ty: Type,
    pub slot: Slot,
    declared: Span,
}

pub struct Callee<'a> {
    /// Its declaration or its definition, whichever came first.
    pub first: &'a Function<'a>,
    pub method: MethodId,
    is_declared: bool,
    is_defined: bool,
}

pub struct Compiler<'a, 'm> {
    pub out: Emitter<'m>,
    variables: SymbolTable<'a, Symbol>,
    pub functions: IndexMap<&'a str, Callee<'a>>,
    /// The result type of the function being compiled.
    pub result: Type,
}

impl<'a, 'm> Compiler<'a, 'm> {
    pub fn new(module: &'m mut Module, errors: &'m mut ErrorList) -> Self {
        let out = Emitter::new(module, errors);
        Self { out, variables: SymbolTable::default(), functions: IndexMap::new(), result: Type::Int }
    }

    /// A missing `main` is reported at `start`.
    pub fn program(mut self, files: &[&'a [Item<'a>]], start: Span) {
        for items in files {
            let mut is_past_globals = false;
            for item in *items {
                match item {
                    Item::Variable(variable) if is_past_globals => {
                        self.out.error(errors::late_global(variable.span));
                        self.declare(variable, None);
                    }
                    Item::Variable(variable) => self.declare(variable, None),
                    Item::Function(function) => {
                        is_past_globals = true;
                        self.function(function);
                    }
                }
            }
        }
        for (name, callee) in self.functions.iter().filter(|(_, callee)| !callee.is_defined) {
            self.out.error(errors::never_defined(callee.first.name.span, name));
        }
        let Some(main) = self.functions.get("main") else { return self.out.error(errors::no_main(start)) };
        let span = main.first.name.span;
        if main.first.result != Type::Int || !main.first.parameters.is_empty() {
            self.out.error(errors::wrong_main(span));
        }
        self.out.add([Instruction::Call(main.method), Instruction::Pop, Instruction::Return], span);
        self.out.finish(self.out.module.start);
    }

    /// Declares a local of the function at `function`, or else a global.
    pub fn declare(&mut self, variable: &'a ast::Variable<'a>, function: Option<Span>) {
        let &ast::Variable { ty, name, value, span } = variable;
        match value {
            Some(value) => self.value_as(value, ty),
            None => self.zero(ty, span),
        }
        let slot = match function {
            Some(function) => self.out.add_local(name.text, ty.id(), name.scope_in(function)),
            None => Slot::Global(self.out.module.add_global(name.text, ty.id())),
        };
        self.out.store(slot, span);
        let namesake = self.functions.get(name.text).filter(|_| function.is_none());
        if let Some(earlier) = namesake.map(|callee| callee.first.name.span).or(self.in_this_scope(name)) {
            self.out.error(course::errors::duplicate_name(name.span, name.text).declared_at(earlier));
        }
        self.variables.insert(name.text, Symbol { ty, slot, declared: name.span });
    }

    fn in_this_scope(&self, name: Word<'a>) -> Option<Span> {
        self.variables.get_in_innermost_scope(name.text).map(|symbol| symbol.declared)
    }

    fn zero(&mut self, ty: Type, span: Span) {
        match ty {
            Type::Int => self.out.constant(Constant::Long(0), span),
            Type::Double => self.out.constant(Constant::Double(0.0), span),
            Type::String => self.out.string("", span),
        }
    }

    fn function(&mut self, function: &'a Function<'a>) {
        let method = self.register(function);
        self.variables.open_scope();
        for (index, &(ty, name)) in (0..).zip(function.parameters) {
            if let Some(earlier) = self.in_this_scope(name) {
                self.out
                    .error(course::errors::duplicate_parameter(name.span, name.text).declared_at(earlier));
            }
            self.variables.insert(name.text, Symbol { ty, slot: Slot::Argument(index), declared: name.span });
        }
        if let Some(body) = function.body {
            self.define(method, function, body);
        }
        self.variables.close_scope();
    }

    /// Enters a declaration or a definition among the functions, and checks it against the other.
    fn register(&mut self, function: &'a Function<'a>) -> MethodId {
        let (name, has_body) = (function.name, function.body.is_some());
        if let Some(global) = self.in_this_scope(name) {
            self.out.error(course::errors::duplicate_name(name.span, name.text).declared_at(global));
        }
        let callee = self.functions.entry(name.text).or_insert_with(|| Callee {
            first: function,
            method: self.out.module.add_function(
                name.text,
                Vec::new(),
                Some(function.result.id()),
                name.span,
            ),
            is_declared: false,
            is_defined: false,
        });
        let is_repeated =
            std::mem::replace(if has_body { &mut callee.is_defined } else { &mut callee.is_declared }, true);
        let types =
            |one: &'a Function<'a>| one.parameters.iter().map(|parameter| parameter.0).chain([one.result]);
        let error = match (is_repeated, has_body) {
            (true, true) => course::errors::duplicate_function(name.span, name.text),
            (true, false) => errors::declared_twice(name.span, name.text),
            _ if types(function).ne(types(callee.first)) => errors::signatures_differ(name.span, name.text),
            _ => return callee.method,
        };
        self.out.error(error.declared_at(callee.first.name.span));
        callee.method
    }

    fn define(&mut self, id: MethodId, function: &'a Function<'a>, body: Block<'a>) {
        let method = &mut self.out.module.builder.program[id];
        let parameters = function.parameters.iter();
        method.parameters =
            parameters.map(|(ty, name)| Variable::new(name.text, ty.id(), function.span)).collect();
        method.span = function.name.span;
        self.result = function.result;

        let globals = self.out.suspend();
        let mut statements = body;
        while let [first, rest @ ..] = statements
            && let StatementKind::Variable(variable) = first.kind
        {
            self.declare(variable, Some(function.span));
            statements = rest;
        }
        self.block(statements);
        let closing_brace = Span::new(function.span.end - 1, function.span.end);
        self.zero(function.result, closing_brace);
        self.out.add([Instruction::Return], closing_brace);
        self.out.finish(id);
        self.out.resume(globals);
    }

    /// The variable called `name`, or an error.
    pub fn variable(&mut self, name: Word<'a>) -> Option<Symbol> {
        let symbol = self.variables.get(name.text).copied();
        match symbol {
            None if self.functions.contains_key(name.text) => {
                self.out.error(course::errors::wrong_kind(name.span, name.text, "function", "variable"))
            }
            None => self.out.unknown_name("variable", name, self.variables.names()),
            Some(_) => {}
        }
        symbol
    }
}
