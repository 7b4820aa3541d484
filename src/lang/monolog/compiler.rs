//! The state of a compilation, and the declarations of variables and functions.

use std::sync::Arc;

use super::ast::{self, Block, Expression, StatementKind, TypeKind, TypeSyntax};
use super::calls::built_ins;
use super::errors;
use super::types::Type;
use super::variants::Variants;
use crate::diagnostics::{CompilerError, ErrorList};
use crate::il::{Constant, FieldId, Instruction, Label, MethodId, Variable};
use crate::lang::common::SymbolTable;
use crate::lang::common::course::{self, Emitter, Module, Slot, Word};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Symbol {
    pub ty: Type,
    pub slot: Slot,
}

#[derive(Clone, Debug)]
pub struct Callee {
    pub method: MethodId,
    pub parameters: Arc<[Type]>,
    pub result: Type,
    /// None for a built-in function.
    pub declared: Option<Span>,
}

/// What a statement at the top level has declared.
#[derive(Clone, Debug)]
pub enum Global {
    Variable(String, Symbol),
    Function(String, Callee),
}

/// The progress of a run that has reached its end.
pub const FINISHED: i32 = -1;

/// Where `break` and `continue` go.
#[derive(Clone, Copy)]
pub struct Exits {
    pub end: Label,
    pub test: Label,
}

pub struct Compiler<'a, 'm> {
    pub out: Emitter<'m>,
    pub variables: SymbolTable<'a, Symbol>,
    pub functions: SymbolTable<'a, Callee>,
    pub variants: Variants,
    /// The source of the innermost scope; none at the top level.
    scope: Option<Span>,
    /// The result type of the function being compiled.
    pub result: Option<Type>,
    pub exits: Option<Exits>,
    globals: Vec<Global>,
}

impl<'a, 'm> Compiler<'a, 'm> {
    /// `known` is what earlier entries of a session have put in `module`.
    pub fn new(module: &'m mut Module, errors: &'m mut ErrorList, known: &'a [Global]) -> Self {
        let (mut variables, mut functions) = (SymbolTable::default(), SymbolTable::default());
        built_ins(module).for_each(|(name, callee)| functions.insert(name, callee));
        for global in known {
            match global {
                Global::Variable(name, symbol) => variables.insert(name, symbol.clone()),
                Global::Function(name, callee) => functions.insert(name, callee.clone()),
            }
        }
        let (out, variants) = (Emitter::new(module, errors), Variants::default());
        Self {
            out,
            variables,
            functions,
            variants,
            scope: None,
            result: None,
            exits: None,
            globals: Vec::new(),
        }
    }

    /// Gives the new globals. The code keeps `progress` at the number of them that a run has got past.
    pub fn program(mut self, statements: Block<'a>, progress: Option<FieldId>) -> Vec<Global> {
        for statement in statements {
            self.record(progress, self.globals.len() as i32, statement.span);
            self.statement(statement);
        }
        let end = statements.last().map_or(Span::NOWHERE, |last| Span::at(last.span.end));
        self.record(progress, FINISHED, end);
        self.out.add([Instruction::Return], end);
        self.out.finish(self.out.module.start);
        self.variants.write(&mut self.out);
        self.globals
    }

    fn record(&mut self, progress: Option<FieldId>, value: i32, span: Span) {
        if let Some(field) = progress {
            self.out.constant(Constant::Int(value), span);
            self.out.store(Slot::Global(field), span);
        }
    }

    pub fn refuse(&mut self, error: CompilerError) -> Type {
        self.out.error(error);
        Type::Error
    }

    pub fn in_scope(&mut self, span: Span, compile: impl FnOnce(&mut Self)) {
        let outer = self.scope.replace(span);
        self.variables.open_scope();
        compile(self);
        self.variables.close_scope();
        self.scope = outer;
    }

    pub fn variable(
        &mut self,
        syntax: &'a TypeSyntax<'a>,
        name: Word<'a>,
        value: Option<&'a Expression<'a>>,
        span: Span,
    ) {
        let ty = self.resolve(syntax);
        match (value, &syntax.kind) {
            (None, &TypeKind::List(element, Some(size))) => {
                self.check_sizes(element);
                self.zero(&ty, span);
                self.out.add([Instruction::Duplicate], span);
                self.resize(&ty, size, size.span);
            }
            (None, _) => {
                self.check_sizes(syntax);
                self.zero(&ty, span);
            }
            (Some(value), _) => {
                self.check_sizes(syntax);
                self.value_as(value, &ty);
            }
        }
        let id = self.type_id(&ty);
        let slot = match self.scope {
            Some(scope) => self.out.add_local(name.text, id, name.scope_in(scope)),
            None => Slot::Global(self.out.module.add_global(name.text, id)),
        };
        self.out.store(slot, span);
        let symbol = Symbol { ty, slot };
        if self.scope.is_none() {
            self.globals.push(Global::Variable(name.text.into(), symbol.clone()));
        }
        self.variables.insert(name.text, symbol);
    }

    pub fn function(&mut self, function: &'a ast::Function<'a>, span: Span) {
        let name = function.name;
        if self.scope.is_some() {
            self.out.error(errors::nested_function(name.span));
        } else if matches!(function.body.kind, StatementKind::Empty) {
            self.out.error(errors::function_without_body(name.span, name.text));
            return;
        }
        let callee = self.signature(function, span);
        match self.functions.get(name.text).map(|earlier| earlier.declared) {
            None => self.functions.insert(name.text, callee.clone()),
            Some(None) => self.out.error(errors::built_in_defined(name.span, name.text)),
            Some(Some(earlier)) => {
                self.out.error(course::errors::duplicate_function(name.span, name.text).declared_at(earlier))
            }
        }
        let outer = (self.out.suspend(), self.result.replace(callee.result.clone()), self.exits.take());
        self.in_scope(span, |this| this.body(function, &callee));
        self.out.resume(outer.0);
        (self.result, self.exits) = (outer.1, outer.2);
        self.globals.push(Global::Function(name.text.into(), callee));
    }

    fn signature(&mut self, function: &'a ast::Function<'a>, span: Span) -> Callee {
        let is_void = matches!(function.result.kind, TypeKind::Void);
        let result = if is_void { Type::Void } else { self.resolve(function.result) };
        let parameters: Arc<[Type]> = function.parameters.iter().map(|&(ty, _)| self.resolve(ty)).collect();
        let named = function.parameters.iter().zip(parameters.iter());
        let variables =
            named.map(|((_, name), ty)| Variable::new(name.text, self.type_id(ty), span)).collect();
        let (name, result_id) = (function.name, (!is_void).then(|| self.type_id(&result)));
        let method = self.out.module.add_function(name.text, variables, result_id, name.span);
        Callee { method, parameters, result, declared: Some(name.span) }
    }

    fn body(&mut self, function: &'a ast::Function<'a>, callee: &Callee) {
        for ((index, (_, name)), ty) in (0..).zip(function.parameters).zip(callee.parameters.iter()) {
            if self.variables.get_in_innermost_scope(name.text).is_some() {
                self.out.error(course::errors::duplicate_parameter(name.span, name.text));
            }
            self.variables.insert(name.text, Symbol { ty: ty.clone(), slot: Slot::Argument(index) });
        }
        self.check_sizes(function.result);
        function.parameters.iter().for_each(|&(ty, _)| self.check_sizes(ty));
        self.statement(function.body);
        let Span { start, end } = function.body.span;
        let is_block = matches!(function.body.kind, StatementKind::Block(_));
        let end = Span::new(if is_block { end - 1 } else { start }, end);
        if callee.result != Type::Void && self.out.code.is_reachable() {
            self.out.string(function.name.text, end);
            self.out.call("MonologRuntime.LackResult", end);
            self.zero(&callee.result, end);
        }
        self.out.add([Instruction::Return], end);
        self.out.finish(callee.method);
    }
}
