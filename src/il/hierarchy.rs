//! The tree of types under `object`, numbered so that a subtype test is one range check.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Program, TypeId, TypeKind};

/// Array covariance fits the same tree: `Apple[]` hangs under `Fruit[]`, and that under `object[]`.
#[derive(Clone, Debug)]
pub struct Hierarchy {
    parents: Vec<Option<TypeId>>,
    /// The preorder numbers of each type and of all below it.
    subtrees: Vec<Range<u32>>,
    preorder: Vec<TypeId>,
}

impl Hierarchy {
    /// The types of `program` must be well formed.
    pub(super) fn new(program: &Program) -> Self {
        let parents = find_parents(program);
        let mut children = vec![Vec::new(); parents.len()];
        for (index, parent) in parents.iter().enumerate().rev() {
            if let Some(parent) = parent {
                children[parent.index()].push(TypeId(index as u32));
            }
        }
        let mut subtrees = vec![0..0; parents.len()];
        let (mut preorder, mut pending) = (Vec::new(), vec![TypeId::OBJECT]);
        while let Some(ty) = pending.pop() {
            subtrees[ty.index()] = preorder.len() as u32..preorder.len() as u32 + 1;
            preorder.push(ty);
            pending.extend(&children[ty.index()]);
        }
        for ty in preorder.iter().rev() {
            if let Some(parent) = parents[ty.index()] {
                subtrees[parent.index()].end = subtrees[parent.index()].end.max(subtrees[ty.index()].end);
            }
        }
        Self { parents, subtrees, preorder }
    }

    pub fn parent(&self, ty: TypeId) -> Option<TypeId> {
        self.parents[ty.index()]
    }

    /// All types, each after its parent.
    pub fn preorder(&self) -> &[TypeId] {
        &self.preorder
    }

    /// The preorder numbers of `ty`, which is first, and of its subtypes.
    pub fn subtree(&self, ty: TypeId) -> Range<u32> {
        self.subtrees[ty.index()].clone()
    }

    /// Whether an object of type `ty` is an instance of `ancestor`.
    pub fn is_subtype(&self, ty: TypeId, ancestor: TypeId) -> bool {
        self.subtrees[ancestor.index()].contains(&self.subtrees[ty.index()].start)
    }

    pub fn common_ancestor(&self, first: TypeId, second: TypeId) -> TypeId {
        let mut ancestors = std::iter::successors(Some(first), |&ty| self.parent(ty));
        ancestors.find(|&ancestor| self.is_subtype(second, ancestor)).unwrap_or(TypeId::OBJECT)
    }
}

fn find_parents(program: &Program) -> Vec<Option<TypeId>> {
    let arrays: FxHashMap<(TypeId, u32), TypeId> =
        (0..).zip(&program.types).filter_map(|(id, ty)| Some((ty.as_array()?, TypeId(id)))).collect();
    let mut parents: Vec<Option<TypeId>> = Vec::with_capacity(program.types.len());
    for definition in &program.types {
        parents.push(match definition.kind {
            TypeKind::Class { base } => base,
            TypeKind::Value(_) => Some(TypeId::OBJECT),
            TypeKind::Enum { .. } => Some(TypeId::ENUM),
            TypeKind::Array { element, rank } => {
                let mut ancestor = parents[element.index()].filter(|_| program[element].is_reference());
                while let Some(skipped) = ancestor.filter(|&ty| !arrays.contains_key(&(ty, rank))) {
                    // An array type declared later has no parent yet; `Array` is above it in any case.
                    ancestor = parents.get(skipped.index()).copied().unwrap_or(Some(TypeId::ARRAY));
                }
                Some(ancestor.map_or(TypeId::ARRAY, |ty| arrays[&(ty, rank)]))
            }
        });
    }
    parents
}
