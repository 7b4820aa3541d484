//! Writes operations as words: the handler, and then the operands in the order that it reads them.

use super::code::{Code, EntryKey, NONE, Site, halves};
use super::function::{Function, Node};
use super::op::{Callee, Check, Comparison, Jump, Op, Place, Source, Target};
use super::pairing::pair_up;
use super::plan::Plan;
use super::redirect::{Crossings, LoopStart};
use super::select::shape;
use crate::il::MethodId;
use crate::vm::exec::arithmetic::Reciprocal;
use crate::vm::exec::pairs::Pairs;
use crate::vm::exec::{Shape, Word, control};
use crate::vm::heap::{cell_size, size_class};

/// A little more than is usual.
const WORDS_PER_INSTRUCTION: usize = 5;

/// Writes the parts of [`Code`] that the translator does not.
#[derive(Default)]
pub struct Encoder {
    words: Vec<Word>,
    entries: Vec<u32>,
    sites: Vec<Site>,
    largest_frame: u32,
    /// Until the end, a branch holds the offset of its target, and a call nothing.
    crossings: Crossings,
    /// None if each operation runs on its own.
    pairs: Option<Pairs>,
    /// Where the handlers and the labels of the current function go.
    handlers: Vec<(usize, Shape)>,
    label_offsets: Vec<u32>,
}

impl Encoder {
    pub fn new(plan: &Plan<'_>) -> Self {
        let instructions = plan.program.instruction_count();
        let mut encoder = Self {
            // Growing by doubling would touch twice the memory.
            words: Vec::with_capacity(WORDS_PER_INSTRUCTION * instructions),
            sites: Vec::with_capacity(instructions / 2),
            entries: vec![NONE; EntryKey::count(plan.program)],
            pairs: plan.mode.optimizes().then(Pairs::new),
            ..Self::default()
        };
        encoder.words.resize(Code::FINISH, 0);
        encoder.wide(Shape::of::<control::Finish>().handler as usize as u64);
        encoder
    }

    pub fn has_encoded(&self, key: EntryKey) -> bool {
        self.entries[key.0 as usize] != NONE
    }

    /// Gives the methods that the function calls.
    pub fn encode(&mut self, key: EntryKey, function: &Function) -> impl Iterator<Item = MethodId> {
        self.words([key.0, function.frame_size]);
        self.entries[key.0 as usize] = self.offset();
        self.largest_frame = self.largest_frame.max(function.frame_size);
        self.label_offsets.resize(function.label_counts.len(), 0);
        let (first_jump, first_call) = (self.crossings.branches.len(), self.crossings.calls.len());
        for node in &function.nodes {
            if let Op::Label(label) = node.op {
                self.label_offsets[label.0 as usize] = self.offset();
            }
            let Some(shape) = shape(&node.op) else { continue };
            if node.op.may_exit() {
                self.sites.push(Site { offset: self.offset(), ..node.site });
            }
            self.handlers.push((self.words.len(), shape));
            self.wide(0).operands(node, function);
        }
        if let Some(pairs) = &self.pairs {
            pair_up(pairs, self.handlers.iter_mut().map(|(_, shape)| shape));
        }
        for (word, shape) in self.handlers.drain(..) {
            self.words[word..word + 2].copy_from_slice(&halves(shape.handler as usize as u64));
        }
        for &word in &self.crossings.branches[first_jump..] {
            self.words[word as usize] = self.label_offsets[self.words[word as usize] as usize];
        }
        self.crossings.loop_starts.extend(function.loop_starts.iter().map(|&(instruction, label)| {
            LoopStart {
                place: (key, instruction),
                offset: self.label_offsets[label.0 as usize],
                count: function.label_counts[label.0 as usize],
            }
        }));
        self.crossings.calls[first_call..].iter().map(|&(_, method)| method)
    }

    /// Fills in the addresses, now that the code will not move, and builds the virtual tables.
    pub fn finish(self, plan: &Plan<'_>, code: &mut Code) {
        (code.words, code.entries, code.sites) = (self.words, self.entries, self.sites);
        code.largest_frame = self.largest_frame as usize;
        for &word in &self.crossings.branches {
            code.write_address(word, code.address(code.words[word as usize] as usize));
        }
        for &(word, method) in &self.crossings.calls {
            code.write_address(word, code.entry(method));
        }
        code.crossings = self.crossings;
        let (program, hierarchy) = (plan.program, plan.program.hierarchy());
        let mut table_of = vec![0; program.types.len()];
        code.table_entries.push(Vec::new());
        for &ty in hierarchy.preorder() {
            table_of[ty.index()] = hierarchy.parent(ty).map_or(0, |parent| table_of[parent.index()]);
            if !plan.filled_slots[ty.index()].is_empty() {
                let mut table = code.table_entries[table_of[ty.index()]].clone();
                for &(slot, method) in &plan.filled_slots[ty.index()] {
                    table.resize(table.len().max(slot as usize + 1), std::ptr::null());
                    table[slot as usize] = code.entry_by_key(EntryKey::from_table(program, method));
                }
                table_of[ty.index()] = code.table_entries.len();
                code.table_entries.push(table);
            }
        }
        code.tables = table_of.iter().map(|&table| code.table_entries[table].as_ptr()).collect();
    }

    fn operands(&mut self, node: &Node, function: &Function) {
        let count = node.site.count as Word;
        match node.op {
            Op::Label(_) | Op::MissingBody => {}
            Op::Pause => self.words([node.site.position.method.0, node.site.position.instruction]),
            Op::Clear(slots) => self.words([slots.first, slots.first + slots.count - 1]),
            Op::Move { source, target, .. } | Op::Unary(_, source, target) => {
                self.source(source).target(target)
            }
            Op::Binary(_, left, right, target) | Op::Compare(Comparison { left, right, .. }, target) => {
                self.source(left).source(right).target(target);
            }
            Op::DivideByConstant { dividend, divisor, target, .. } => {
                let Reciprocal { multiplier, divisor, shift } = Reciprocal::new(divisor);
                self.source(dividend).wide(multiplier as u64).wide(divisor as u64).word(shift).target(target);
            }
            Op::Load(_, place, target) | Op::Address(_, place, target) => self.place(place).target(target),
            Op::Store(_, place, source) => drop(self.place(place).source(source)),
            Op::New { ty, size, target } => {
                let class = size_class(size as usize);
                self.word(ty.0).word(class as u32).word(cell_size(class) as u32).target(target);
            }
            Op::AsInstance(source, orders, target) => {
                self.source(source).word(orders.first).word(orders.count).target(target)
            }
            Op::Check(check, source) => match check {
                Check::NotNull => self.source(source).words([]),
                Check::Cast(orders) => self.source(source).words([orders.first, orders.count]),
                Check::Box { unboxed: operand } | Check::Element { array: operand } => {
                    self.source(source).words([operand])
                }
                Check::ExactArray(ty) => self.source(source).words([ty.0]),
            },
            Op::Service { service, arguments, result } => {
                self.wide(service as u64).words([count, result, arguments.count]);
                self.words.extend_from_slice(arguments.of(&function.service_arguments));
            }
            Op::Jump(jump) => self.edge(jump, function),
            Op::Branch(Comparison { left, right, .. }, jump) => {
                self.source(left).source(right).edge(jump, function)
            }
            Op::Switch { value, first, jumps } => {
                self.source(value).wide(first as u64).word(jumps.count - 1);
                jumps.of(&function.table_jumps).iter().for_each(|&jump| self.edge(jump, function));
            }
            Op::Call { callee, frame, .. } => match callee {
                Callee::Direct(method) => self.entry(method),
                Callee::Virtual { receiver, slot } => self.source(receiver).word(slot),
                Callee::StaticConstructor { flag, method } => self.wide(flag as u64).entry(method),
            }
            .words([frame, count]),
            Op::Return(Some((_, source))) => self.source(source).words([count]),
            Op::Return(None) => self.words([count]),
        }
    }

    fn place(&mut self, place: Place) -> &mut Self {
        match place {
            Place::Field(object, offset) => self.source(object).word(offset),
            Place::Element(array, index) => self.source(array).source(index),
            Place::Cell { array, row, column } => self.word(array).source(row).source(column),
            Place::Pointer(address) => self.source(address),
            Place::Variable(slot) => self.word(slot),
        }
    }

    fn source(&mut self, source: Source) -> &mut Self {
        match source {
            Source::Slot(slot) | Source::Temporary(slot) => self.word(slot),
            Source::Constant(bits) => self.wide(bits),
            Source::Accumulator => self,
        }
    }

    fn target(&mut self, target: Target) {
        if let Target::Slot(slot) = target {
            self.word(slot);
        }
    }

    fn edge(&mut self, jump: Jump, function: &Function) {
        self.crossings.branches.push(self.offset());
        let cost = jump.count - function.label_counts[jump.label.0 as usize];
        self.wide(jump.label.0.into()).word(cost as Word);
    }

    fn entry(&mut self, method: MethodId) -> &mut Self {
        self.crossings.calls.push((self.offset(), method));
        self.wide(0)
    }

    fn offset(&self) -> u32 {
        self.words.len() as u32
    }

    fn word(&mut self, word: Word) -> &mut Self {
        self.words.push(word);
        self
    }

    fn wide(&mut self, bits: u64) -> &mut Self {
        self.words(halves(bits));
        self
    }

    fn words<const N: usize>(&mut self, words: [Word; N]) {
        self.words.extend(words);
    }
}
