//! What the linker decides by looking at the whole program: virtual tables, and what to inline.

use std::cell::OnceCell;

use super::LinkMode;
use super::code::EntryKey;
use crate::il::{Body, Instruction, MethodId, MethodKind, TypeId, VerifiedProgram};

/// How many calls deep an inlined method may itself have inlined.
pub const MAX_INLINE_DEPTH: usize = 3;
/// The most instructions that are inlined for a call, and for one inside a loop.
const SMALL_METHOD: u32 = 40;
const SMALL_METHOD_IN_LOOP: u32 = 200;

pub struct Plan<'p> {
    pub program: &'p VerifiedProgram,
    pub mode: LinkMode,
    /// Whether the code is to know where its loops start, so that a run can change code there.
    pub lists_loops: bool,
    /// The table slot of each virtual method that something overrides. The others are called directly.
    slots: Vec<Option<u32>>,
    /// For each type, the slots that it fills itself.
    pub filled_slots: Vec<Vec<(u32, MethodId)>>,
    /// What [`inlined_length`](Self::inlined_length) has found, by method and by depth.
    inlined_lengths: Vec<[OnceCell<Option<u32>>; MAX_INLINE_DEPTH]>,
}

impl<'p> Plan<'p> {
    pub fn new(program: &'p VerifiedProgram, mode: LinkMode, lists_loops: bool) -> Self {
        let (slots, inlined_lengths) =
            (vec![None; program.methods.len()], vec![Default::default(); program.methods.len()]);
        let mut plan = Self {
            program,
            mode,
            lists_loops,
            slots,
            filled_slots: vec![Vec::new(); program.types.len()],
            inlined_lengths,
        };
        plan.assign_slots();
        plan
    }

    fn assign_slots(&mut self) {
        let (program, hierarchy) = (self.program, self.program.hierarchy());
        let overrides = program.method_ids().filter_map(|id| match program[id].kind {
            MethodKind::Override(root) => Some((root, id)),
            _ => None,
        });
        let mut opened: Vec<Vec<MethodId>> = vec![Vec::new(); program.types.len()];
        for (root, _) in overrides.clone() {
            if self.slots[root.index()].replace(0).is_none() {
                opened[program[root].owner.index()].push(root);
            }
        }
        let mut table_lengths = vec![0; program.types.len()];
        for &ty in hierarchy.preorder() {
            let inherited = hierarchy.parent(ty).map_or(0, |parent| table_lengths[parent.index()]);
            for (slot, &root) in (inherited..).zip(&opened[ty.index()]) {
                self.slots[root.index()] = Some(slot);
                self.filled_slots[ty.index()].push((slot, root));
            }
            table_lengths[ty.index()] = inherited + opened[ty.index()].len() as u32;
        }
        for (root, id) in overrides {
            self.filled_slots[program[id].owner.index()]
                .extend(self.slots[root.index()].map(|slot| (slot, id)));
        }
    }

    /// What the virtual tables hold.
    pub fn virtual_entries(&self) -> impl Iterator<Item = EntryKey> {
        self.filled_slots.iter().flatten().map(|&(_, method)| EntryKey::from_table(self.program, method))
    }

    pub fn slot(&self, virtual_method: MethodId) -> Option<u32> {
        self.slots[virtual_method.index()]
    }

    /// The type whose static constructor may have to run before `instruction`, in the code of `method`.
    ///
    /// A class's own code runs only after its initialisation has begun, and so does all code for the entry point's.
    #[inline(always)]
    pub fn type_to_initialize(&self, method: MethodId, instruction: Instruction) -> Option<TypeId> {
        use Instruction::*;
        let program = self.program;
        let ty = match instruction {
            LoadStaticField(field) | LoadStaticFieldAddress(field) | StoreStaticField(field) => {
                program[field].owner
            }
            Call(callee) | NewObject(callee)
                if matches!(program[callee].kind, MethodKind::Static | MethodKind::Constructor) =>
            {
                program[callee].owner
            }
            _ => return None,
        };
        let is_begun =
            ty == program[method].owner || program.entry_point.is_some_and(|main| program[main].owner == ty);
        (program[ty].static_constructor.is_some() && !is_begun).then_some(ty)
    }

    /// The length of a method with all its calls inlined, if it and they nest at most `depth` deep.
    ///
    /// Only a method whose own calls are all inlined is, so every record on the activation stack is a real call.
    fn inlined_length(&self, id: MethodId, depth: usize) -> Option<u32> {
        let inner_depth = depth.checked_sub(1)?;
        *self.inlined_lengths[id.index()][inner_depth].get_or_init(|| self.measure(id, inner_depth))
    }

    fn measure(&self, id: MethodId, inner_depth: usize) -> Option<u32> {
        let code = self.program[id]
            .code()
            .filter(|code| code.instructions.len() + code.locals.len() <= SMALL_METHOD_IN_LOOP as usize)?;
        let lengths = code.instructions.iter().map(|&instruction| match instruction {
            _ if self.type_to_initialize(id, instruction).is_some() => None,
            Instruction::LoadLocalAddress(_) | Instruction::LoadArgumentAddress(_) => None,
            Instruction::CallVirtual(callee) if self.slot(callee).is_some() => None,
            Instruction::Call(callee) if matches!(self.program[callee].body, Body::Native) => Some(1),
            Instruction::Call(callee) | Instruction::CallVirtual(callee) | Instruction::NewObject(callee) => {
                self.inlined_length(callee, inner_depth).map(|length| length + 1)
            }
            _ => Some(1),
        });
        lengths
            .sum::<Option<u32>>()
            .filter(|&length| length <= SMALL_METHOD_IN_LOOP && Some(id) != self.program.entry_point)
    }

    /// Inside an inlined method, `is_hot` must hold, so that all its calls are inlined too.
    pub fn inlines(&self, callee: MethodId, is_hot: bool) -> bool {
        let longest = if is_hot { SMALL_METHOD_IN_LOOP } else { SMALL_METHOD };
        self.mode == LinkMode::Fused
            && self.program[callee].code().is_some_and(|code| code.instructions.len() <= longest as usize)
            && self.inlined_length(callee, MAX_INLINE_DEPTH).is_some_and(|length| length <= longest)
    }
}
