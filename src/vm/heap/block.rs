//! Blocks of equal cells. A block is aligned to its size, so an object's address leads to its mark.

use std::alloc::{Layout, alloc, dealloc};
use std::collections::BTreeSet;
use std::ops::Range;
use std::ptr::NonNull;

use super::Cursor;

const BLOCK_SIZE: usize = 32 * 1024;
const BLOCKS_PER_CHUNK: usize = 32;
const CHUNK: Layout = match Layout::from_size_align(BLOCK_SIZE * BLOCKS_PER_CHUNK, BLOCK_SIZE) {
    Ok(layout) => layout,
    Err(_) => panic!("a block's size is a power of two"),
};
const FIRST_CELL: usize = size_of::<BlockHeader>().next_multiple_of(64);

#[repr(C)]
struct BlockHeader {
    /// One bit for each 8 bytes of the block, set where a live object starts.
    marks: [u64; BLOCK_SIZE / 8 / 64],
    cell_size: usize,
}

/// A block with its header set up. The pool that it came from outlives it.
pub struct Block(NonNull<BlockHeader>);

impl Block {
    fn header(&self) -> &BlockHeader {
        // SAFETY: the header was written when the block was taken, and the pool is still alive.
        unsafe { self.0.as_ref() }
    }

    pub fn clear_marks(&mut self) {
        // SAFETY: as in `header`, and this is the only `Block` for that memory.
        unsafe { self.0.as_mut() }.marks.fill(0);
    }

    pub fn marked_bytes(&self) -> usize {
        let header = self.header();
        header.cell_size * header.marks.iter().map(|word| word.count_ones() as usize).sum::<usize>()
    }

    /// The offset of the first live object from `offset` on, or the size of the block.
    fn next_marked(&self, offset: usize) -> usize {
        let (marks, bit) = (&self.header().marks, offset / 8);
        let mut words = (bit / 64..marks.len())
            .map(|index| (index, marks[index] & if index == bit / 64 { !0 << (bit % 64) } else { !0 }));
        words
            .find(|&(_, word)| word != 0)
            .map_or(BLOCK_SIZE, |(index, word)| (index * 64 + word.trailing_zeros() as usize) * 8)
    }

    /// Zeroes the next run of unmarked cells from `offset` on, of at most `longest` bytes.
    pub fn take_free_run(&mut self, offset: usize, longest: usize) -> Option<(Cursor, Range<usize>)> {
        let (cell, mut start) = (self.header().cell_size, offset.max(FIRST_CELL));
        while start + cell <= BLOCK_SIZE {
            let free = (self.next_marked(start) - start).min(longest);
            if free >= cell {
                let (next, length) = (self.0.as_ptr().cast::<u8>().wrapping_add(start), free - free % cell);
                // SAFETY: the run lies inside the block, and no live object is in it.
                unsafe { next.write_bytes(0, length) };
                return Some((Cursor { next, end: next.wrapping_add(length) }, start..start + length));
            }
            start += cell;
        }
        None
    }
}

fn header_of(address: *mut u8) -> *mut BlockHeader {
    address.map_addr(|address| address & !(BLOCK_SIZE - 1)).cast()
}

/// Marks the object at `address`, and tells whether it was unmarked.
///
/// # Safety
/// `address` is the start of a cell in a block.
#[inline]
pub unsafe fn mark(address: *mut u8) -> bool {
    let bit = address.addr() % BLOCK_SIZE / 8;
    // SAFETY: the caller promises a block, and a block starts with its header.
    let word = unsafe { &mut (*header_of(address)).marks[bit / 64] };
    let before = *word;
    *word |= 1 << (bit % 64);
    *word != before
}

/// Owns the memory of all blocks, which it takes from the system in chunks.
#[derive(Default)]
pub struct BlockPool {
    chunks: BTreeSet<*mut u8>,
    free: Vec<NonNull<BlockHeader>>,
}

impl BlockPool {
    pub fn take(&mut self, cell_size: usize) -> Option<Block> {
        if self.free.is_empty() {
            // SAFETY: the layout's size is not zero.
            let chunk = NonNull::new(unsafe { alloc(CHUNK) })?.as_ptr();
            self.chunks.insert(chunk);
            let blocks =
                (0..BLOCKS_PER_CHUNK).rev().map(|index| chunk.wrapping_add(index * BLOCK_SIZE).cast());
            self.free.extend(blocks.filter_map(NonNull::new));
        }
        let block = self.free.pop()?;
        // SAFETY: a free block is aligned memory of the pool's that nothing else uses.
        unsafe { block.write(BlockHeader { marks: [0; _], cell_size }) };
        Some(Block(block))
    }

    pub fn give_back(&mut self, block: Block) {
        self.free.push(block.0);
    }

    /// The start of the cell that `address` points into; none if it points into no block.
    ///
    /// # Safety
    /// If `address` is in a block, it is inside a live object.
    pub unsafe fn cell_around(&self, address: *mut u8) -> Option<*mut u8> {
        let chunk = self.chunks.range(..=address).next_back()?;
        (address.addr() - chunk.addr() < CHUNK.size()).then(|| {
            // SAFETY: a block that holds a live object has its header.
            let cell_size = unsafe { (*header_of(address)).cell_size };
            address.wrapping_sub((address.addr() % BLOCK_SIZE - FIRST_CELL) % cell_size)
        })
    }
}

impl Drop for BlockPool {
    fn drop(&mut self) {
        for &chunk in &self.chunks {
            // SAFETY: each chunk was allocated with this layout, and is freed once.
            unsafe { dealloc(chunk, CHUNK) };
        }
    }
}
