//! Which `Pause` operations pause. The others cost a look into a table, so a run to a breakpoint is quick.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// By default, all of them do.
#[derive(Default)]
pub struct Pauses {
    /// For each instruction of each method, the highest address of the activation stack's top to pause at.
    pub(super) highest: Vec<Vec<usize>>,
    /// Set by any thread, this makes all of them pause.
    pub(super) interrupt: Arc<AtomicBool>,
}

impl Pauses {
    #[inline(always)]
    pub fn is_wanted(&self, [method, instruction]: [u32; 2], activation: usize) -> bool {
        let highest = self.highest.get(method as usize).and_then(|code| code.get(instruction as usize));
        highest.is_none_or(|&highest| activation <= highest) || self.interrupt.load(Ordering::Relaxed)
    }
}
