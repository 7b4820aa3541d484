//! An allocator that asks Linux to back very large blocks with huge pages.
//!
//! A large program's trees and a large array then cost a few page faults instead of thousands.

use std::alloc::{GlobalAlloc, Layout, System};

/// The system's allocator, with that advice added.
pub struct HugePages;

#[inline]
fn advise(block: *mut u8, size: usize) -> *mut u8 {
    const HUGE_PAGE: usize = 2 << 20;
    // The VM reserves its stacks at a size that it hardly ever uses, so a block's start stays in small pages.
    let (first, end) = ((block.addr() + HUGE_PAGE / 8).next_multiple_of(HUGE_PAGE), block.addr() + size);
    if size >= 2 * HUGE_PAGE && !block.is_null() {
        #[cfg(target_os = "linux")]
        // SAFETY: the range is inside the block, and this advice changes no contents.
        unsafe {
            libc::madvise(block.with_addr(first).cast(), end - first, libc::MADV_HUGEPAGE);
        }
    }
    block
}

// SAFETY: each method is the system allocator's, which keeps the contract.
unsafe impl GlobalAlloc for HugePages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        advise(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        advise(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(block, layout) }
    }
}
