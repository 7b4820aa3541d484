//! Linked code, and the tables that lead from it back to the program.

use rustc_hash::FxHashMap;

use super::redirect::Crossings;
use super::{LinkError, LinkMode};
use crate::il::{MethodId, Program};
use crate::vm::Position;
use crate::vm::exec::Word;
use crate::vm::layout::Class;
use crate::vm::natives::{self, Intrinsic, Native, Service};

/// The end of a list of roots, or of inlined calls.
pub const NONE: u32 = u32::MAX;

/// What is known at an operation that can fail, call or collect.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// The operation's first word.
    pub(super) offset: u32,
    pub position: Position,
    /// The inlined call that the operation is inside.
    pub(super) inlined_at: u32,
    /// The instructions of the activation, in the order of the code, up to and with this one.
    pub count: i32,
    pub(super) roots: u32,
}

impl Site {
    pub(super) fn at_entry(method: MethodId) -> Self {
        Self {
            offset: 0,
            position: Position { method, instruction: 0 },
            inlined_at: NONE,
            count: 0,
            roots: NONE,
        }
    }
}

/// A slot that holds a reference or an address. Sites share the ends of their lists.
#[derive(Clone, Copy, Debug)]
pub(super) struct Root {
    pub slot: u32,
    pub class: Class,
    pub next: u32,
}

/// A way into a method: with `this` as usual, or still in its box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryKey(pub(super) u32);

impl EntryKey {
    pub(super) fn count(program: &Program) -> usize {
        2 * program.methods.len()
    }

    pub(super) fn direct(method: MethodId) -> Self {
        Self(2 * method.0)
    }

    /// A virtual call finds a value type's method with the value still in its box.
    pub(super) fn from_table(program: &Program, method: MethodId) -> Self {
        Self(2 * method.0 + u32::from(!program[program[method].owner].is_reference()))
    }

    pub(super) fn method(self) -> MethodId {
        MethodId(self.0 / 2)
    }

    pub(super) fn is_boxed(self) -> bool {
        self.0 % 2 == 1
    }
}

/// The two words before a method's first operation.
pub struct EntryHeader {
    pub key: EntryKey,
    pub frame_size: usize,
}

#[derive(Clone, Copy)]
pub(super) enum LinkedNative {
    Intrinsic(Intrinsic),
    Service(*const Service),
}

pub struct Code {
    mode: LinkMode,
    /// Holds addresses of itself, so it never moves once linked.
    pub(super) words: Vec<Word>,
    /// The offset of each entry, by key.
    pub(super) entries: Vec<u32>,
    pub(super) sites: Vec<Site>,
    pub(super) crossings: Crossings,
    pub(super) inlined_calls: Vec<(Position, u32)>,
    pub(super) roots: Vec<Root>,
    #[expect(clippy::vec_box, reason = "the words hold the addresses of the services")]
    services: Vec<Box<Service>>,
    natives: FxHashMap<MethodId, LinkedNative>,
    /// Each type's virtual table, and the memory of those.
    pub(super) tables: Vec<*const *const Word>,
    pub(super) table_entries: Vec<Vec<*const Word>>,
    pub(super) largest_frame: usize,
}

impl Code {
    /// Where the entry point returns to; the word before it is the count that a return reads.
    pub(super) const FINISH: usize = 1;

    pub(super) fn new(mode: LinkMode) -> Self {
        Self {
            mode,
            words: Vec::new(),
            entries: Vec::new(),
            sites: Vec::new(),
            crossings: Crossings::default(),
            inlined_calls: Vec::new(),
            roots: Vec::new(),
            services: Vec::new(),
            natives: FxHashMap::default(),
            tables: Vec::new(),
            table_entries: Vec::new(),
            largest_frame: 1,
        }
    }

    /// Gives `service` an address for as long as the code lives.
    pub(super) fn keep(&mut self, service: Service) -> *const Service {
        self.services.push(Box::new(service));
        &raw const *self.services[self.services.len() - 1]
    }

    pub(super) fn link_native(&mut self, program: &Program, id: MethodId) -> Result<LinkedNative, LinkError> {
        if let Some(&known) = self.natives.get(&id) {
            return Ok(known);
        }
        let linked = match natives::find(program, id)
            .ok_or_else(|| LinkError::UnknownNative(program.method_signature(id)))?
        {
            Native::Intrinsic(intrinsic) => LinkedNative::Intrinsic(intrinsic),
            Native::Service(service) => LinkedNative::Service(self.keep(service)),
        };
        self.natives.insert(id, linked);
        Ok(linked)
    }

    pub fn mode(&self) -> LinkMode {
        self.mode
    }

    pub fn largest_frame(&self) -> usize {
        self.largest_frame
    }

    pub fn finish(&self) -> *const Word {
        self.address(Self::FINISH)
    }

    pub fn virtual_tables(&self) -> *const *const *const Word {
        self.tables.as_ptr()
    }

    pub fn entry(&self, method: MethodId) -> *const Word {
        self.entry_by_key(EntryKey::direct(method))
    }

    pub(super) fn linked_entries(&self) -> impl Iterator<Item = EntryKey> {
        (0..).zip(&self.entries).filter(|&(_, &offset)| offset != NONE).map(|(key, _)| EntryKey(key))
    }

    pub fn entry_by_key(&self, key: EntryKey) -> *const Word {
        self.address(self.entries[key.0 as usize] as usize)
    }

    pub fn entry_at(&self, entry: *const Word) -> EntryHeader {
        let offset = self.offset(entry);
        EntryHeader { key: EntryKey(self.words[offset - 2]), frame_size: self.words[offset - 1] as usize }
    }

    pub(super) fn address(&self, offset: usize) -> *const Word {
        self.words[offset..].as_ptr()
    }

    pub(super) fn read_address(&self, word: u32) -> *const Word {
        let [low, high] = [word, word + 1].map(|word| u64::from(self.words[word as usize]));
        (high << 32 | low) as *const Word
    }

    pub(super) fn write_address(&mut self, word: u32, address: *const Word) {
        self.words[word as usize..][..2].copy_from_slice(&halves(address as u64));
    }

    pub(super) fn offset(&self, address: *const Word) -> usize {
        address.addr().wrapping_sub(self.words.as_ptr().addr()) / size_of::<Word>()
    }

    pub fn contains(&self, address: *const Word) -> bool {
        self.offset(address) <= self.words.len()
    }

    /// The site of the operation that `address` is inside, or at the end of.
    pub fn site_before(&self, address: *const Word) -> Option<&Site> {
        let offset = self.contains(address).then(|| self.offset(address))?;
        self.sites[..self.sites.partition_point(|site| (site.offset as usize) < offset)].last()
    }

    /// The instruction at `site`, and then the inlined calls that lead to it.
    pub fn positions(&self, site: &Site) -> impl Iterator<Item = Position> {
        let calls = std::iter::successors(Some((site.position, site.inlined_at)), |&(_, outer)| {
            self.inlined_calls.get(outer as usize).copied()
        });
        calls.map(|(position, _)| position)
    }

    pub fn roots(&self, site: &Site) -> impl Iterator<Item = (usize, Class)> {
        let list = std::iter::successors(self.roots.get(site.roots as usize), |root| {
            self.roots.get(root.next as usize)
        });
        list.map(|root| (root.slot as usize, root.class))
    }
}

pub(super) fn halves(bits: u64) -> [Word; 2] {
    [bits as Word, (bits >> 32) as Word]
}
