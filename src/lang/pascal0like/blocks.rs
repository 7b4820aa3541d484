//! Checks and compiles blocks: their declarations, and the procedures in them.

use super::ast::{Block, Declaration, Expression, ExpressionKind, Mode, Type, TypeName, Values};
use super::compiler::{BlockState, Compiler, Frame, Meaning, Role, Storage, Symbol, Variable};
use super::errors;
use crate::il::{self, Body, Constant, Field, FieldId, Instruction, Method, MethodId, MethodKind, TypeId};
use crate::lang::common::course::{self, Slot, Word};
use crate::source::Span;

/// The name under which a debugger shows the enclosing procedure's frame.
const OUTER: &str = "(outer)";

impl<'a> Compiler<'a, '_> {
    /// Compiles `block` as the body of `method`, the procedure called `name`.
    pub fn block(&mut self, block: &'a Block<'a>, name: &str, method: MethodId) {
        let state = BlockState { span: block.span, ..BlockState::default() };
        let outer = (self.out.suspend(), std::mem::replace(&mut self.block, state));
        let has_procedures = block.declarations.iter().any(|one| matches!(one, Declaration::Procedure(..)));
        let frame =
            self.frames.last().copied().filter(|_| has_procedures).map(|outer| self.frame(name, outer));
        self.frames.push(frame);

        // An initial value sees the names above it.
        self.names.open_scope();
        block.declarations.iter().for_each(|declaration| self.declaration(declaration));
        let symbols = self.symbols_of(block);
        self.names.close_scope();

        // A procedure sees all the variables, but only the procedures above it.
        self.names.open_scope();
        for &(name, symbol, _) in symbols.iter().filter(|(.., body)| body.is_none()) {
            self.names.insert(name, symbol);
        }
        for &(name, symbol, body) in &symbols {
            if let (Meaning::Procedure(procedure, _), Some(body)) = (symbol.meaning, body) {
                self.names.insert(name, symbol);
                if self.out.enter(symbol.declared) {
                    self.block(body, name, procedure);
                    self.out.leave();
                }
            }
        }
        self.body(block, method);
        self.names.close_scope();

        self.frames.pop();
        self.out.resume(outer.0);
        self.block = outer.1;
    }

    /// What the block has just declared, and the body of each procedure.
    fn symbols_of(&self, block: &'a Block<'a>) -> Vec<(&'a str, Symbol, Option<&'a Block<'a>>)> {
        let names = block.declarations.iter().flat_map(|declaration| {
            let (names, body) = match declaration {
                Declaration::Labels(_) => (&[][..], None),
                Declaration::Constants(_, names, _) | Declaration::Variables(_, names, _) => (*names, None),
                Declaration::Procedure(name, body) => (std::slice::from_ref(name), Some(*body)),
            };
            names.iter().map(move |name| (name.text, body))
        });
        names.filter_map(|(name, body)| Some((name, *self.names.get(name)?, body))).collect()
    }

    fn body(&mut self, block: &'a Block<'a>, method: MethodId) {
        self.statement(block.body);
        self.check_labels();
        self.out.add([Instruction::Return], Span::at(block.span.end));
        self.out.finish(method);

        // A `for` variable lives to the end of the block, where its loop may have been skipped.
        let load_zero = self.out.constant_load(Constant::Int(0));
        let Body::Code(code) = &mut self.out.module.builder.program[method].body else { return };
        let zero = |&local| [load_zero, Instruction::StoreLocal(local)];
        let prologue: Vec<Instruction> = self.block.counters.iter().flat_map(zero).collect();
        for target in code.instructions.iter_mut().filter_map(Instruction::branch_target_mut) {
            *target = target.saturating_add(prologue.len() as u32);
        }
        let first = code.spans.first().copied().unwrap_or(block.span);
        code.spans.splice(..0, std::iter::repeat_n(first, prologue.len()));
        code.instructions.splice(..0, prologue);
    }

    /// Declares the class of a procedure's frames, and makes one.
    fn frame(&mut self, procedure: &str, outer: Option<Frame>) -> Frame {
        let (class, span) = (self.out.module.add_class(&format!("frame of {procedure}")), self.block.span);
        let this = vec![il::Variable::new("this", class, Span::NOWHERE)];
        let constructor = Method::function("new", class, this, None, Span::NOWHERE);
        let constructor = Method { kind: MethodKind::Constructor, in_library: true, ..constructor };
        let constructor = self.out.module.builder.add_method(constructor);
        let procedure = self.out.suspend();
        self.out.add([Instruction::Return], Span::NOWHERE);
        self.out.finish(constructor);
        self.out.resume(procedure);

        let (local, start) = (self.out.add_local("(variables)", class, span), Span::at(span.start));
        let link = outer.map(|outer| self.field(class, OUTER, outer.class));
        self.out.add([Instruction::NewObject(constructor)], start);
        if let Some(link) = link {
            self.out.add(
                [Instruction::Duplicate, Instruction::LoadArgument(0), Instruction::StoreField(link)],
                start,
            );
        }
        self.out.store(local, start);
        Frame { class, local, link }
    }

    fn field(&mut self, owner: TypeId, name: &str, ty: TypeId) -> FieldId {
        self.out.module.builder.add_field(Field { name: name.into(), owner, ty, is_static: false })
    }

    fn declaration(&mut self, declaration: &'a Declaration<'a>) {
        match *declaration {
            Declaration::Labels(labels) => labels.iter().for_each(|&label| self.declare_label(label)),
            Declaration::Constants(ty, names, atom) => self.constants(ty, names, atom),
            Declaration::Variables(ty, names, values) => self.variables(ty, names, values),
            Declaration::Procedure(name, body) => {
                let outer =
                    self.frames[self.level()].map(|frame| il::Variable::new(OUTER, frame.class, body.span));
                let method = self.out.module.add_function(name.text, Vec::from_iter(outer), None, name.span);
                self.claim(name, Meaning::Procedure(method, self.level()));
            }
        }
    }

    fn claim(&mut self, name: Word<'a>, meaning: Meaning) {
        if let Some(earlier) = self.names.get_in_innermost_scope(name.text) {
            self.out
                .error(course::errors::duplicate_name(name.span, name.text).declared_at(earlier.declared));
        }
        self.names.insert(name.text, Symbol { meaning, declared: name.span });
    }

    fn resolve(&mut self, name: TypeName<'a>) -> Type {
        match (name.kind, self.mode) {
            (Some(_), Mode::Legacy) => self.out.error(errors::not_in_legacy_mode(name.span, name.text)),
            (None, Mode::Default | Mode::Strict) => {
                self.out.error(errors::var_outside_legacy_mode(name.span))
            }
            _ => {}
        }
        name.kind.unwrap_or(Type::Integer)
    }

    fn constants(&mut self, ty: TypeName<'a>, names: &[Word<'a>], atom: &'a Expression<'a>) {
        let ty = self.resolve(ty);
        names.iter().for_each(|&name| self.claim(name, Meaning::Unfinished));
        let (actual, literal) = match atom.kind {
            ExpressionKind::Literal(literal) => (self.literal_type(literal), Some(self.literal(literal))),
            _ => (self.value(atom), None),
        };
        if let Some(actual) = actual.filter(|&actual| actual != ty) {
            self.out.error(course::errors::wrong_type(atom.span, actual, ty));
        }
        let Some(value) = literal else { return self.initialize(names, ty, Role::Constant) };
        let constant = Variable { ty, storage: Storage::Literal(value), role: Role::Constant };
        names.iter().for_each(|&name| self.define(name, constant));
    }

    fn variables(&mut self, ty: TypeName<'a>, names: &[Word<'a>], values: Values<'a>) {
        let ty = self.resolve(ty);
        match values {
            Values::Shared(value) => self.variables_with(ty, names, value),
            Values::Each(values) => {
                if names.len() != values.len() {
                    let span = values[0].span.to(values[values.len() - 1].span);
                    self.out.error(errors::wrong_value_count(span, names.len(), values.len()));
                }
                for (index, &name) in names.iter().enumerate() {
                    self.variables_with(ty, &[name], values.get(index).copied());
                }
            }
        }
    }

    fn variables_with(&mut self, ty: Type, names: &[Word<'a>], value: Option<&'a Expression<'a>>) {
        names.iter().for_each(|&name| self.claim(name, Meaning::Unfinished));
        match (value, ty) {
            (Some(value), _) => self.value_as(value, ty),
            (None, Type::Integer) => self.out.constant(Constant::Int(0), names[0].span),
            (None, Type::Real) => self.out.constant(Constant::Float(0.0), names[0].span),
            (None, Type::Boolean) => self.out.constant(Constant::Bool(false), names[0].span),
        }
        self.initialize(names, ty, Role::Variable);
    }

    /// Makes a variable of each name, with the value on the stack.
    fn initialize(&mut self, names: &[Word<'a>], ty: Type, role: Role) {
        let level = self.level();
        for (index, &name) in names.iter().enumerate() {
            let storage = match self.frames[level] {
                Some(frame) => Storage::Framed { level, field: self.field(frame.class, name.text, ty.id()) },
                None if level == 0 => {
                    Storage::Slot(Slot::Global(self.out.module.add_global(name.text, ty.id())))
                }
                None => Storage::Slot(self.out.add_local(name.text, ty.id(), name.scope_in(self.block.span))),
            };
            let variable = Variable { ty, storage, role };
            self.out.add((index + 1 < names.len()).then_some(Instruction::Duplicate), name.span);
            self.store(variable, name.span);
            self.define(name, variable);
        }
    }

    pub fn define(&mut self, name: Word<'a>, variable: Variable) {
        self.names.insert(name.text, Symbol { meaning: Meaning::Variable(variable), declared: name.span });
    }
}
