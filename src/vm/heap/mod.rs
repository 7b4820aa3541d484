//! The heap: a precise mark-and-sweep collector that never moves an object.
//!
//! Small objects live in blocks of equal cells, and are allocated by bumping a cursor through a run
//! of free ones. Sweeping is lazy: it is only the search for the next such run. Large objects come
//! from the system's allocator. Nothing depends on addresses, so a program collects at the same
//! points on every machine.

mod block;
mod large;
mod mark;
mod object;

use std::ptr::NonNull;

use block::{Block, BlockPool};
use large::LargeObjects;
pub use object::{Header, Object};

use super::Limit;
use super::fault::{Fault, exception};

const CLASS_COUNT: usize = 36;
pub const LARGEST_CELL: usize = 4096;
/// A run is zeroed when it is taken, and this much stays in the first-level cache.
const LONGEST_RUN: usize = 4096;
/// The least that is allocated between two collections.
const LEAST_GROWTH: usize = 512 * 1024;

/// The size classes: multiples of 8 up to 128, and then four steps to each doubling.
pub const fn size_class(size: usize) -> usize {
    if size <= 128 {
        return (size - 1) / 8;
    }
    let step = (size - 1).ilog2() as usize - 2;
    4 * step - 8 + ((size - 1) >> step)
}

pub const fn cell_size(class: usize) -> usize {
    if class < 16 { 8 * (class + 1) } else { (5 + class % 4) << (class / 4 + 1) }
}

/// The unused part of a run of zeroed cells.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub next: *mut u8,
    pub end: *mut u8,
}

impl Cursor {
    const EMPTY: Self = Self { next: std::ptr::null_mut(), end: std::ptr::null_mut() };

    #[inline(always)]
    pub fn take(&mut self, cell_size: usize) -> Option<*mut u8> {
        let cell = self.next;
        (cell != self.end).then(|| {
            self.next = cell.wrapping_add(cell_size);
            cell
        })
    }
}

#[derive(Default)]
struct Cells {
    blocks: Vec<Block>,
    /// The block, and the offset in it, that the sweep has come to.
    swept: (usize, usize),
}

pub struct Heap {
    pub cursors: [Cursor; CLASS_COUNT],
    classes: [Cells; CLASS_COUNT],
    pool: BlockPool,
    large: LargeObjects,
    /// The bytes that survived the last collection, and those handed out since.
    used: usize,
    next_collection: usize,
    limit: usize,
    /// Collect before every allocation, to bring out a missing root.
    stress: bool,
    pub peak: usize,
    pub collections: u64,
}

impl Heap {
    pub fn new(limit: usize, stress: bool) -> Self {
        Self {
            cursors: [Cursor::EMPTY; CLASS_COUNT],
            classes: std::array::from_fn(|_| Cells::default()),
            pool: BlockPool::default(),
            large: LargeObjects::default(),
            used: 0,
            next_collection: if stress { 0 } else { LEAST_GROWTH.min(limit) },
            limit,
            stress,
            peak: 0,
            collections: 0,
        }
    }

    pub fn limit(&self) -> usize {
        self.limit
    }

    /// Zeroed memory from a run already taken.
    #[inline(always)]
    pub fn allocate_quickly(&mut self, size: usize) -> Option<NonNull<u8>> {
        let class = (size <= LARGEST_CELL).then(|| size_class(size))?;
        NonNull::new(self.cursors[class].take(cell_size(class))?)
    }

    /// Zeroed memory, whether or not a collection is due.
    pub fn allocate(&mut self, size: usize) -> Result<NonNull<u8>, Fault> {
        if size > LARGEST_CELL {
            let memory = self.large.allocate(size).ok_or_else(out_of_memory)?;
            self.count(size);
            return Ok(memory);
        }
        self.refill(size_class(size))?;
        self.allocate_quickly(size).ok_or_else(out_of_memory)
    }

    /// Sees that the cursor of `class` has at least one cell.
    pub fn refill(&mut self, class: usize) -> Result<(), Fault> {
        let (cell, cells) = (cell_size(class), &mut self.classes[class]);
        let longest = LONGEST_RUN.min(self.next_collection.saturating_sub(self.used)).max(cell);
        let mut taken = 0;
        while self.cursors[class].next == self.cursors[class].end {
            let (index, offset) = cells.swept;
            if index == cells.blocks.len() {
                cells.blocks.push(self.pool.take(cell).ok_or_else(out_of_memory)?);
            }
            match cells.blocks[index].take_free_run(offset, longest) {
                Some((cursor, run)) => {
                    (self.cursors[class], cells.swept, taken) = (cursor, (index, run.end), run.len())
                }
                None => cells.swept = (index + 1, 0),
            }
        }
        self.count(taken);
        Ok(())
    }

    fn count(&mut self, bytes: usize) {
        self.used += bytes;
        self.peak = self.peak.max(self.used);
    }

    pub fn wants_collection(&self, size: usize) -> bool {
        self.used.saturating_add(size) > self.next_collection
    }

    /// After a collection: refuses `size` more bytes if the limit has no room, or plans the next one.
    ///
    /// The program gets to allocate as much as a collection has to read, so collecting is a bounded share of its time.
    pub fn make_room(&mut self, size: usize, stack_size: usize) -> Result<(), Fault> {
        // A heap that is all but full counts as full, or the program would do nothing but collect.
        if self.used.saturating_add(size.max(self.limit / 32)) > self.limit {
            return Err(Limit::Memory.into());
        }
        let growth = if self.stress { 0 } else { (self.used + stack_size).max(LEAST_GROWTH) };
        self.next_collection = (self.used + size + growth).min(self.limit);
        Ok(())
    }

    fn clear_marks(&mut self) {
        self.classes.iter_mut().flat_map(|cells| &mut cells.blocks).for_each(Block::clear_marks);
    }

    /// Frees what is wholly dead, and starts the lazy sweep of the rest.
    fn sweep(&mut self) {
        self.used = self.large.sweep();
        for cells in &mut self.classes {
            for empty in cells.blocks.extract_if(.., |block| block.marked_bytes() == 0) {
                self.pool.give_back(empty);
            }
            self.used += cells.blocks.iter().map(Block::marked_bytes).sum::<usize>();
            cells.swept = (0, 0);
        }
        self.cursors = [Cursor::EMPTY; CLASS_COUNT];
        self.collections += 1;
    }
}

fn out_of_memory() -> Fault {
    exception("OutOfMemoryException", "the machine has no more memory")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_size_gets_the_smallest_cell_that_holds_it() {
        for size in 1..=LARGEST_CELL {
            let class = size_class(size);
            assert!(cell_size(class) >= size && (class == 0 || cell_size(class - 1) < size), "{size}");
        }
        assert_eq!(size_class(LARGEST_CELL), CLASS_COUNT - 1);
    }
}
