//! Marking, with a work list in place of recursion, so that a list of any length is traced.

use super::{Heap, LARGEST_CELL, Object, block};
use crate::vm::layout::{Class, Layout};

impl Heap {
    /// Frees every object that the roots do not lead to.
    ///
    /// # Safety
    /// The roots are all the slots that the program can still read. A `Reference` among them is
    /// null or an object of this heap, laid out as `layout` says; an `Address` points at a variable.
    pub unsafe fn collect(&mut self, layout: &Layout, roots: impl Iterator<Item = (Class, u64)>) {
        self.clear_marks();
        let mut pending = Vec::new();
        for (class, bits) in roots {
            let address = bits as *mut u8;
            // SAFETY: by the contract above. An address outside the heap is of a slot that is a root itself.
            unsafe {
                let start = match class {
                    Class::Address => {
                        self.pool.cell_around(address).or_else(|| self.large.object_around(address))
                    }
                    _ => Some(address),
                };
                pending.extend(start.and_then(|start| Object::from_bits(start as u64)));
                self.trace(layout, &mut pending);
            }
        }
        self.sweep();
    }

    /// # Safety
    /// The pending objects are live objects of this heap.
    unsafe fn trace(&mut self, layout: &Layout, pending: &mut Vec<Object>) {
        while let Some(object) = pending.pop() {
            let shape = layout.of(object.ty());
            // SAFETY: an object's size tells where it was allocated, and its layout which of its
            // words are references. What a live object refers to is live.
            unsafe {
                let is_large = shape.size(object.length()) > LARGEST_CELL;
                if !(if is_large { self.large.mark(object.at(0)) } else { block::mark(object.at(0)) }) {
                    continue;
                }
                for &offset in &shape.references {
                    pending.extend(Object::from_bits(object.at::<u64>(offset).read()));
                }
                if shape.has_reference_elements {
                    let elements = std::slice::from_raw_parts(
                        object.at::<u64>(shape.base_size),
                        object.length() as usize,
                    );
                    pending.extend(elements.iter().filter_map(|&bits| Object::from_bits(bits)));
                }
            }
        }
    }
}
