//! The state of a compilation, and the way from a name to its variable.
//!
//! The main block's variables are static fields, and those of a procedure with none inside it are locals.
//! Any other procedure keeps them in a *frame*, an object made by each call. It passes the frame to the
//! procedures inside it, whose own frames link to it: the static link of the textbooks.

use super::ast::{Mode, Type};
use super::errors;
use super::labels::Labels;
use crate::diagnostics::ErrorList;
use crate::il::{Constant, FieldId, Instruction, MethodId, TypeId};
use crate::lang::common::SymbolTable;
use crate::lang::common::course::{self, Emitter, Module, Slot, Word};
use crate::source::Span;

#[derive(Clone, Copy)]
pub enum Storage {
    Slot(Slot),
    /// In the frame of the block that is nested so deep.
    Framed {
        level: usize,
        field: FieldId,
    },
    Literal(Constant),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Variable,
    Constant,
    /// The variable of a `for`.
    Counter,
}

#[derive(Clone, Copy)]
pub struct Variable {
    pub ty: Type,
    pub storage: Storage,
    pub role: Role,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    Variable(Variable),
    /// A variable whose initial value is being compiled.
    Unfinished,
    /// With the level of the block that declares it.
    Procedure(MethodId, usize),
}

#[derive(Clone, Copy)]
pub struct Symbol {
    pub meaning: Meaning,
    pub declared: Span,
}

#[derive(Clone, Copy)]
pub struct Frame {
    pub class: TypeId,
    /// The local that refers to it.
    pub local: Slot,
    /// The field that refers to the enclosing block's frame.
    pub link: Option<FieldId>,
}

/// What is known of a block while it is being compiled.
#[derive(Default)]
pub struct BlockState<'a> {
    pub span: Span,
    pub labels: Labels,
    /// The variables of its `for` loops, and the names of those that are running.
    pub counters: Vec<u32>,
    pub running: Vec<&'a str>,
}

pub struct Compiler<'a, 'm> {
    pub out: Emitter<'m>,
    pub mode: Mode,
    pub names: SymbolTable<'a, Symbol>,
    /// For each enclosing block, the main one first, its frame if it has one.
    pub frames: Vec<Option<Frame>>,
    pub block: BlockState<'a>,
}

impl<'a, 'm> Compiler<'a, 'm> {
    pub fn new(module: &'m mut Module, errors: &'m mut ErrorList, mode: Mode) -> Self {
        let out = Emitter::new(module, errors);
        Self { out, mode, names: SymbolTable::default(), frames: Vec::new(), block: BlockState::default() }
    }

    /// How deep the current block is nested; 0 for the main one.
    pub fn level(&self) -> usize {
        self.frames.len() - 1
    }

    pub fn meaning(&mut self, name: Word<'a>, noun: &str) -> Option<Meaning> {
        let meaning = self.names.get(name.text).map(|symbol| symbol.meaning);
        if meaning.is_none() {
            self.out.unknown_name(noun, name, self.names.names());
        }
        meaning
    }

    pub fn variable(&mut self, name: Word<'a>) -> Option<Variable> {
        let error = match self.meaning(name, "variable")? {
            Meaning::Variable(variable) => return Some(variable),
            Meaning::Unfinished => errors::in_own_initializer(name.span, name.text),
            Meaning::Procedure(..) => {
                course::errors::wrong_kind(name.span, name.text, "procedure", "variable")
            }
        };
        self.out.error(error);
        None
    }

    /// The variable that is assigned or read into.
    pub fn target(&mut self, name: Word<'a>) -> Option<Variable> {
        let variable = self.variable(name)?;
        if variable.role == Role::Constant {
            self.out.error(errors::constant_changed(name.span, name.text));
        }
        Some(variable)
    }

    /// Loads the frame of the enclosing block at `level`, if it has one.
    pub fn load_frame(&mut self, level: usize, span: Span) {
        let Some(frame) = self.frames[level] else { return };
        if level == self.level() {
            return self.out.load(frame.local, span);
        }
        self.out.load(Slot::Argument(0), span);
        let between = self.frames[level + 1..self.level()].iter().rev();
        if self.out.affords(between.len(), span) {
            self.out.add(between.filter_map(|frame| frame.as_ref()?.link).map(Instruction::LoadField), span);
        }
    }

    pub fn load(&mut self, variable: Variable, span: Span) {
        match variable.storage {
            Storage::Slot(slot) => self.out.load(slot, span),
            Storage::Literal(value) => self.out.constant(value, span),
            Storage::Framed { level, field } => {
                self.load_frame(level, span);
                self.out.add([Instruction::LoadField(field)], span);
            }
        }
    }

    /// Moves the top of the stack to `variable`.
    pub fn store(&mut self, variable: Variable, span: Span) {
        match variable.storage {
            Storage::Slot(slot) => self.out.store(slot, span),
            Storage::Literal(_) => self.out.add([Instruction::Pop], span),
            Storage::Framed { level, field } => {
                let value = self.out.set_aside(variable.ty.id(), span);
                self.load_frame(level, span);
                self.out.load(value, span);
                self.out.add([Instruction::StoreField(field)], span);
            }
        }
    }
}
