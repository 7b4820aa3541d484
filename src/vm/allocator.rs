//! Settings of the C library's allocator that suit a process which compiles one program and runs it.
//!
//! Much of such a process's time goes on page faults. These settings only spare it some, and do
//! nothing where the C library is not glibc.

/// Call this before any other thread starts. `source_bytes` is the size of the program's files.
pub fn tune_allocator(source_bytes: u64) {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    glibc::tune(source_bytes);
    let _ = source_bytes;
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc {
    /// Below this, clearing a huge page costs more than the faults that it saves.
    const LARGE_SOURCE: u64 = 128 << 10;
    const HEAP_BYTES_PER_SOURCE_BYTE: u64 = 64;
    const HUGE_PAGE: usize = 2 << 20;

    pub fn tune(source_bytes: u64) {
        // SAFETY: with one arena, the VM reuses the pages that the compiler's thread has freed. Nothing else changes.
        unsafe { libc::mallopt(libc::M_ARENA_MAX, 1) };
        if source_bytes < LARGE_SOURCE {
            return;
        }
        let reserve = source_bytes.saturating_mul(HEAP_BYTES_PER_SOURCE_BYTE).min(1 << 30) as i32;
        // SAFETY: the settings make the heap grow by `reserve` at the next allocation that does not fit,
        // and the advice, which changes no contents, is for just the range that it has then grown by.
        unsafe {
            libc::mallopt(libc::M_TOP_PAD, reserve);
            libc::mallopt(libc::M_TRIM_THRESHOLD, i32::MAX);
            libc::mallopt(libc::M_MMAP_THRESHOLD, 16 * HUGE_PAGE as i32);
            let start = libc::sbrk(0);
            libc::free(std::hint::black_box(libc::malloc(HUGE_PAGE)));
            libc::madvise(start, libc::sbrk(0).addr().saturating_sub(start.addr()), libc::MADV_HUGEPAGE);
        }
    }
}
