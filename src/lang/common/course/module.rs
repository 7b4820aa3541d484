//! A program in the making: the run-time support, and the functions and globals added to it.

use rustc_hash::FxHashMap;

use crate::il::{
    Field, FieldId, Method, MethodId, ProgramBuilder, TypeDefinition, TypeId, TypeKind, Variable,
};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Module {
    pub builder: ProgramBuilder,
    /// The nameless class that owns the functions and the globals.
    owner: TypeId,
    /// The method that the program starts in.
    pub start: MethodId,
    support: FxHashMap<String, MethodId>,
}

impl Module {
    /// `builder` holds the run-time support.
    pub fn new(mut builder: ProgramBuilder) -> Self {
        let program = &builder.program;
        let support = program.method_ids().map(|id| (program.method_name(id), id)).collect();
        let owner = builder.add_type(class(""));
        let start = builder.add_method(Method::function("<program>", owner, Vec::new(), None, Span::NOWHERE));
        builder.program.entry_point = Some(start);
        Self { builder, owner, start, support }
    }

    /// The method of the run-time support that is called `Type.Method`.
    pub fn support(&self, name: &str) -> MethodId {
        self.support[name]
    }

    pub fn add_class(&mut self, name: &str) -> TypeId {
        self.builder.add_type(class(name))
    }

    pub fn add_global(&mut self, name: &str, ty: TypeId) -> FieldId {
        self.builder.add_field(Field { name: name.into(), owner: self.owner, ty, is_static: true })
    }

    /// Declares a function, which gets its body from an [`Emitter`](super::Emitter).
    pub fn add_function(
        &mut self,
        name: &str,
        parameters: Vec<Variable>,
        result: Option<TypeId>,
        span: Span,
    ) -> MethodId {
        self.builder.add_method(Method::function(name, self.owner, parameters, result, span))
    }
}

fn class(name: &str) -> TypeDefinition {
    TypeDefinition::new(name, TypeKind::Class { base: Some(TypeId::OBJECT) })
}
