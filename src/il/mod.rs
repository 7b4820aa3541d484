//! The intermediate language: the postfix instructions of thesis 4.4, and programs made of them.
//!
//! Front ends build a [`Program`] with a [`ProgramBuilder`]; [`verify`] turns it into the
//! [`VerifiedProgram`] that the VM accepts. This module knows no front end and no VM.

mod builder;
pub mod cfg;
mod constant;
pub mod excerpt;
mod hierarchy;
mod instruction;
pub mod numeric;
mod printer;
mod program;
mod sequence;
mod types;
mod verify;

pub use builder::ProgramBuilder;
pub use constant::Constant;
pub use hierarchy::Hierarchy;
pub use instruction::Instruction;
pub use printer::{instruction_text, listing, quoted};
pub use program::{
    Body, ConstantId, Field, FieldId, Method, MethodId, MethodKind, Program, StringId, Variable,
};
pub use sequence::{InstructionSequence, Label, SequenceBuilder};
pub use types::{Primitive, TypeDefinition, TypeId, TypeKind};
pub use verify::{StackShapes, StackType, VerifiedProgram, VerifyError, verify};

/// Declares a newtype index, and lets it index the given table.
macro_rules! id {
    ($(#[$meta:meta])* $name:ident in $owner:ty => $table:ident: $item:ty) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl<'a> std::ops::Index<$name> for $owner {
            type Output = $item;

            fn index(&self, id: $name) -> &$item {
                &self.$table[id.index()]
            }
        }

        impl<'a> std::ops::IndexMut<$name> for $owner {
            fn index_mut(&mut self, id: $name) -> &mut $item {
                &mut self.$table[id.index()]
            }
        }
    };
}

pub(crate) use id;
