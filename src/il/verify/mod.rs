//! The verifier: proves that a program cannot misuse a value, so that the VM needs no tags.
//!
//! It also computes the types on the evaluation stack before each instruction, by which the
//! linker specialises instructions and the collector finds its roots.

mod declarations;
mod effects;
mod flow;
mod shapes;

pub use shapes::{StackShapes, StackType};

use super::{Hierarchy, MethodId, Program};

/// Why a program was refused. From one of our front ends, this is a bug in it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("invalid program: {place}: {reason}")]
pub struct VerifyError {
    pub place: String,
    pub reason: &'static str,
}

/// A check that fails with its reason; the caller knows the place.
type Check<T = ()> = Result<T, &'static str>;

fn require(holds: bool, reason: &'static str) -> Check {
    if holds { Ok(()) } else { Err(reason) }
}

/// A program that passed [`verify`]. It can no longer be changed.
#[derive(Debug)]
pub struct VerifiedProgram {
    program: Program,
    hierarchy: Hierarchy,
    shapes: Vec<StackShapes>,
}

impl VerifiedProgram {
    pub fn hierarchy(&self) -> &Hierarchy {
        &self.hierarchy
    }

    pub fn stack_shapes(&self, method: MethodId) -> &StackShapes {
        &self.shapes[method.index()]
    }
}

impl std::ops::Deref for VerifiedProgram {
    type Target = Program;

    fn deref(&self) -> &Program {
        &self.program
    }
}

pub fn verify(program: Program) -> Result<VerifiedProgram, VerifyError> {
    let in_declarations = |reason| VerifyError { place: "declarations".into(), reason };
    declarations::check_types(&program).map_err(in_declarations)?;
    let hierarchy = Hierarchy::new(&program);
    declarations::check_members(&program, &hierarchy).map_err(in_declarations)?;
    let mut room = flow::Room::default();
    let shapes =
        program.method_ids().map(|method| flow::check_method(&program, &hierarchy, method, &mut room));
    let shapes = shapes.collect::<Result<_, _>>()?;
    Ok(VerifiedProgram { program, hierarchy, shapes })
}
