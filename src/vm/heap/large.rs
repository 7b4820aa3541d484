//! Objects too large for a block, each in an allocation of its own.

use std::alloc::{Layout, alloc_zeroed, dealloc};
use std::collections::BTreeMap;
use std::ptr::NonNull;

struct Large {
    layout: Layout,
    is_marked: bool,
}

#[derive(Default)]
pub struct LargeObjects(BTreeMap<*mut u8, Large>);

impl LargeObjects {
    pub fn allocate(&mut self, size: usize) -> Option<NonNull<u8>> {
        let layout = Layout::from_size_align(size.max(1), 8).ok()?;
        // SAFETY: the layout's size is not zero.
        let memory = NonNull::new(unsafe { alloc_zeroed(layout) })?;
        self.0.insert(memory.as_ptr(), Large { layout, is_marked: false });
        Some(memory)
    }

    /// Marks the object that starts at `address`, and tells whether it was unmarked.
    pub fn mark(&mut self, address: *mut u8) -> bool {
        self.0.get_mut(&address).is_some_and(|object| !std::mem::replace(&mut object.is_marked, true))
    }

    /// The start of the object that `address` points into, if it does into one.
    pub fn object_around(&self, address: *mut u8) -> Option<*mut u8> {
        let (&start, object) = self.0.range(..=address).next_back()?;
        (address.addr() - start.addr() < object.layout.size()).then_some(start)
    }

    /// Frees the unmarked objects and unmarks the others. Gives the size of those.
    pub fn sweep(&mut self) -> usize {
        for (address, dead) in self.0.extract_if(.., |_, object| !std::mem::take(&mut object.is_marked)) {
            // SAFETY: the object was allocated with this layout, and has just left the table.
            unsafe { dealloc(address, dead.layout) };
        }
        self.0.values().map(|object| object.layout.size()).sum()
    }
}

impl Drop for LargeObjects {
    fn drop(&mut self) {
        // Nothing is marked between collections.
        self.sweep();
    }
}
