//! Leads a running program from one linking of it into another.
//!
//! At a method's entry and at the start of a loop, every value is in its own slot however the method
//! was linked. So the calls and the backward branches of the old code can go straight to the new.

use rustc_hash::FxHashMap;

use super::code::{Code, EntryKey};
use crate::il::MethodId;
use crate::vm::exec::Word;

/// An address takes two words, and a branch has its cost after that.
const COST_WORD: usize = 2;

#[derive(Clone, Copy)]
pub struct LoopStart {
    /// The function, and the index of the instruction.
    pub place: (EntryKey, u32),
    pub offset: u32,
    /// The instructions that stand before it, inlined ones too.
    pub count: i32,
}

/// Where control can leave a [`Code`], and where it can come in other than at an entry.
#[derive(Default)]
pub struct Crossings {
    /// The words that hold the target of a branch.
    pub branches: Vec<u32>,
    /// The words that hold the address of a method.
    pub calls: Vec<(u32, MethodId)>,
    /// In the order of the code.
    pub loop_starts: Vec<LoopStart>,
}

impl Code {
    /// `new` must have been linked to take over from this code.
    pub fn redirect_to(&mut self, new: &Code) {
        let Crossings { branches, calls, loop_starts } = std::mem::take(&mut self.crossings);
        calls.into_iter().for_each(|(word, method)| self.write_address(word, new.entry(method)));
        let new_starts: FxHashMap<_, _> =
            new.crossings.loop_starts.iter().map(|start| (start.place, start)).collect();
        for word in branches {
            let target = self.offset(self.read_address(word)) as u32;
            if target < word
                && let Ok(found) = loop_starts.binary_search_by_key(&target, |start| start.offset)
            {
                let (old_start, new_start) = (loop_starts[found], new_starts[&loop_starts[found].place]);
                self.write_address(word, new.address(new_start.offset as usize));
                let cost = &mut self.words[word as usize + COST_WORD];
                *cost = (*cost as i32 + old_start.count - new_start.count) as Word;
            }
        }
    }
}
