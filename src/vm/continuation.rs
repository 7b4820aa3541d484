//! Goes on from a finished run with a larger program, keeping the heap and the static fields.

use std::sync::Arc;

use super::console::Console;
use super::{InterpretationEnvironment, LinkError, RunOptions};
use crate::il::{FieldId, Program, TypeId, VerifiedProgram};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ContinuationError {
    #[error("the new program does not only add to the old one")]
    NotAnExtension,
    #[error(transparent)]
    Link(#[from] LinkError),
}

impl InterpretationEnvironment {
    /// Drops the calls in progress, and stops just before the entry point of `program`.
    pub fn continue_with(
        self,
        program: Arc<VerifiedProgram>,
        options: &RunOptions,
    ) -> Result<Self, ContinuationError> {
        if !extends(&program, &self.machine.program) {
            return Err(ContinuationError::NotAnExtension);
        }
        // With a new console, an end of input typed at one run does not hold for the next.
        Ok(Self::with_state(
            program,
            options,
            self.machine.memory,
            Console::new(options.limits.output_bytes),
        )?)
    }

    /// The value of a static field, if it is an `int`.
    pub fn static_int(&self, id: FieldId) -> Option<i32> {
        let field = self.machine.program.fields.get(id.index())?;
        (field.is_static && field.ty == TypeId::INT).then(|| self.machine.memory.statics[id.index()] as i32)
    }
}

/// Whether all that `old` has stored means the same to `new`. This is what makes going on sound.
///
/// Memory holds objects laid out by their types' fields, a slot for each field, and the literals. It holds
/// no code, so the methods may differ in any way.
fn extends(new: &Program, old: &Program) -> bool {
    let Some(added_fields) = new.fields.strip_prefix(old.fields.as_slice()) else { return false };
    new.types.starts_with(&old.types)
        && new.strings.starts_with(&old.strings)
        && added_fields.iter().all(|field| field.is_static || field.owner.index() >= old.types.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::il::{Field, ProgramBuilder, TypeDefinition, TypeKind};

    fn add_class(builder: &mut ProgramBuilder) -> TypeId {
        builder.add_type(TypeDefinition::new("C", TypeKind::Class { base: Some(TypeId::OBJECT) }))
    }

    fn field(owner: TypeId, is_static: bool) -> Field {
        Field { name: "f".into(), owner, ty: TypeId::INT, is_static }
    }

    #[test]
    fn a_program_may_only_be_added_to() {
        let mut old = ProgramBuilder::default();
        let class = add_class(&mut old);
        let first = old.add_field(field(class, true));
        old.string(&[65]);
        let allows = |change: &dyn Fn(&mut ProgramBuilder)| {
            let mut new = old.clone();
            change(&mut new);
            extends(&new.program, &old.program)
        };
        assert!(allows(&|new| {
            let added = add_class(new);
            new.add_field(field(added, false));
            new.add_field(field(class, true));
            new.string(&[66]);
        }));
        assert!(!allows(&|new| new.program.fields.push(field(class, false))));
        assert!(!allows(&|new| new.program[first].ty = TypeId::STRING));
        assert!(!allows(&|new| new.program[class].kind = TypeKind::Enum { members: Vec::new() }));
        assert!(!allows(&|new| new.program.strings.clear()));
    }
}
