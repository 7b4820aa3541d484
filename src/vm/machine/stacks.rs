//! The evaluation stack and the activation stack, and the walk over the calls in progress.
//!
//! A method's arguments, locals and intermediate values are one frame of the evaluation stack.
//! The arguments are the caller's topmost values, so a call copies nothing.

use super::Machine;
use crate::vm::Position;
use crate::vm::exec::Activation;
use crate::vm::link::{Code, LinkError, MAX_INLINE_DEPTH, Site};

/// 512 MiB. The system lends only the pages that are used.
const MAX_SLOTS: usize = 1 << 26;

/// Neither stack ever moves. Their vectors stay empty, and only own the memory.
pub struct Stacks {
    evaluation: Vec<u64>,
    activations: Vec<Activation>,
    pub max_depth: usize,
    /// The largest frame that there is room for.
    frame_room: usize,
    /// No call makes a frame that ends past so many slots. Relinking can still make the last frame grow.
    slots: usize,
}

impl Stacks {
    pub fn new(max_depth: u64, frame_room: usize) -> Result<Self, LinkError> {
        let max_depth = (max_depth as usize).min(MAX_SLOTS / 2);
        let slots = ((max_depth + 1) * frame_room).min(MAX_SLOTS).max(frame_room);
        let (mut evaluation, mut activations) = (Vec::new(), Vec::new());
        evaluation
            .try_reserve_exact(slots + frame_room)
            .and(activations.try_reserve_exact(max_depth + 1))
            .map_err(|_| LinkError::NoMemory)?;
        Ok(Self { evaluation, activations, max_depth, frame_room, slots })
    }

    pub fn first_frame(&mut self) -> *mut u64 {
        self.evaluation.as_mut_ptr()
    }

    pub fn first_activation(&mut self) -> *mut Activation {
        self.activations.as_mut_ptr()
    }

    /// Up to this record no frame can pass the end, and no inlined call the depth limit.
    /// None if there is no room for such frames.
    pub fn activation_limit(&mut self, largest_frame: usize) -> Option<*mut Activation> {
        let depth = (self.slots / largest_frame).min(self.max_depth.saturating_sub(MAX_INLINE_DEPTH));
        (largest_frame <= self.frame_room).then(|| self.first_activation().wrapping_add(depth))
    }

    pub fn has_room(&self, frame: *mut u64, size: usize) -> bool {
        (frame.addr() - self.evaluation.as_ptr().addr()) / size_of::<u64>() + size <= self.slots
    }
}

/// A call in progress.
#[derive(Clone, Copy)]
pub struct Frame<'m> {
    pub code: &'m Code,
    pub site: &'m Site,
    pub slots: *mut u64,
}

impl Machine {
    /// The number of records on the activation stack.
    pub fn depth(&self) -> usize {
        (self.registers.activation.addr() - self.stacks.activations.as_ptr().addr()) / size_of::<Activation>()
    }

    /// The calls in progress, the innermost first. A method that has only been entered is not yet among them.
    pub fn frames(&self) -> impl Iterator<Item = Frame<'_>> {
        // SAFETY: every record below the activation register was written by a call.
        let records = unsafe { std::slice::from_raw_parts(self.stacks.activations.as_ptr(), self.depth()) };
        let callers = records.iter().rev().map(|record| (record.return_to, record.frame));
        std::iter::once((self.current, self.registers.frame)).chain(callers).filter_map(|(address, slots)| {
            let code = self.code_at(address);
            Some(Frame { code, site: code.site_before(address)?, slots })
        })
    }

    /// The calls in progress as the program sees them, inlined ones too.
    pub fn call_stack(&self) -> Vec<Position> {
        self.frames().flat_map(|frame| frame.code.positions(frame.site)).collect()
    }
}
