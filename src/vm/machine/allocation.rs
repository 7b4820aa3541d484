//! Makes objects, collecting garbage when the heap asks for that.

use rust_decimal::Decimal;
use rustc_hash::FxHashMap;

use super::Machine;
use crate::il::{Program, TypeId};
use crate::vm::exec::Activation;
use crate::vm::fault::{Fault, exception};
use crate::vm::heap::{Header, Heap, Object, cell_size};
use crate::vm::layout::{Class, HEADER_SIZE};

/// The most elements of an array or a string, whose length is an `int`.
const MAX_LENGTH: usize = i32::MAX as usize;

/// Everything that a program has stored. Linked code holds addresses in here, so nothing moves.
pub struct Memory {
    pub heap: Heap,
    /// A slot for each field, of which the static ones are used.
    pub statics: Vec<u64>,
    /// For each type, whether its static constructor has started.
    pub initialized: Vec<bool>,
    /// The string literals, by their id.
    pub strings: Vec<Object>,
    /// The cells of `decimal` constants, by their bytes.
    constants: FxHashMap<[u8; 16], Object>,
    last_hash_code: u32,
}

impl Memory {
    pub fn new(heap: Heap) -> Self {
        Self {
            heap,
            statics: Vec::new(),
            initialized: Vec::new(),
            strings: Vec::new(),
            constants: FxHashMap::default(),
            last_hash_code: 0,
        }
    }

    /// Makes the statics and literals of `program` that are not there yet. Code linked before is void.
    pub fn load(&mut self, program: &Program) -> Result<(), Fault> {
        self.statics.resize(program.fields.len(), 0);
        self.initialized.resize(program.types.len(), false);
        for text in &program.strings[self.strings.len()..] {
            let string = self.string(text)?;
            self.strings.push(string);
        }
        Ok(())
    }

    /// Before the program runs there is no garbage, so these allocate without collecting.
    fn sequence<T>(&mut self, ty: TypeId, elements: &[T]) -> Result<Object, Fault> {
        let memory = self.heap.allocate(HEADER_SIZE as usize + size_of_val(elements))?;
        // SAFETY: the memory was just allocated for a header and these elements.
        unsafe {
            let object = Object::initialize(memory, Header { ty, length: elements.len() as u32 });
            object.at::<T>(HEADER_SIZE).copy_from_nonoverlapping(elements.as_ptr(), elements.len());
            Ok(object)
        }
    }

    fn string(&mut self, text: &[u16]) -> Result<Object, Fault> {
        self.sequence(TypeId::STRING, text)
    }

    /// The arguments of `Main`, as an array of type `ty`, which is `string[]`.
    pub fn string_array(&mut self, ty: TypeId, texts: &[String]) -> Result<Object, Fault> {
        let strings = texts.iter().map(|text| self.string(&text.encode_utf16().collect::<Vec<u16>>()));
        let strings = strings.collect::<Result<Vec<Object>, Fault>>()?;
        self.sequence(ty, &strings)
    }

    /// A cell with `value` that is never collected.
    pub fn decimal_constant(&mut self, value: Decimal) -> Result<Object, Fault> {
        if let Some(&known) = self.constants.get(&value.serialize()) {
            return Ok(known);
        }
        let memory = self.heap.allocate(HEADER_SIZE as usize + size_of::<Decimal>())?;
        // SAFETY: the memory was just allocated for a header and a decimal.
        let cell = unsafe {
            let cell = Object::initialize(memory, Header { ty: TypeId::DECIMAL, length: 0 });
            cell.at::<Decimal>(HEADER_SIZE).write(value);
            cell
        };
        self.constants.insert(value.serialize(), cell);
        Ok(cell)
    }
}

impl Machine {
    /// A zeroed object. Any object that the program cannot reach is gone after this.
    #[inline]
    pub(in crate::vm) fn allocate(&mut self, ty: TypeId, length: usize) -> Result<Object, Fault> {
        if length > MAX_LENGTH {
            return Err(exception(
                "OutOfMemoryException",
                format!("no array or string can have more than {MAX_LENGTH} elements"),
            ));
        }
        let size = self.layout.of(ty).size(length as u32);
        let memory = match self.memory.heap.allocate_quickly(size) {
            Some(memory) => memory,
            None => self.prepare_for(size).and_then(|()| self.memory.heap.allocate(size))?,
        };
        self.charge_bytes(size - self.layout.of(ty).base_size as usize)?;
        // SAFETY: the memory was just allocated at the size of this type and length.
        Ok(unsafe { Object::initialize(memory, Header { ty, length: length as u32 }) })
    }

    /// The string of `pieces` end to end, in one allocation.
    #[inline]
    pub(in crate::vm) fn new_string(&mut self, pieces: &[&[u16]]) -> Result<Object, Fault> {
        let string = self.allocate(TypeId::STRING, pieces.iter().map(|piece| piece.len()).sum())?;
        let mut end = string.at::<u16>(HEADER_SIZE);
        for piece in pieces {
            // SAFETY: the new string has room for all the pieces, and is none of them.
            unsafe { end.copy_from_nonoverlapping(piece.as_ptr(), piece.len()) };
            end = end.wrapping_add(piece.len());
        }
        Ok(string)
    }

    pub(in crate::vm) fn new_decimal(&mut self, value: Decimal) -> Result<Object, Fault> {
        let cell = self.allocate(TypeId::DECIMAL, 0)?;
        // SAFETY: a decimal's cell has room for the value after its header.
        unsafe { cell.at::<Decimal>(HEADER_SIZE).write(value) };
        Ok(cell)
    }

    /// Refuses a text of `length` code units that the heap could not hold, before a native builds it.
    pub fn check_text_length(&self, length: usize) -> Result<(), Fault> {
        if length > self.memory.heap.limit() / 2 { Err(crate::vm::Limit::Memory.into()) } else { Ok(()) }
    }

    /// Gives the `New` operation cells of `class` to take.
    pub(in crate::vm) fn refill(&mut self, class: usize) -> Result<(), Fault> {
        self.prepare_for(cell_size(class))?;
        self.memory.heap.refill(class)
    }

    /// A number that stays with `object`, and is the same in every run.
    pub fn identity_hash(&mut self, object: Object) -> i32 {
        if object.length() == 0 && self.layout.of(object.ty()).element_size == 0 {
            self.memory.last_hash_code = self.memory.last_hash_code.wrapping_add(0x9E37_79B1);
            // SAFETY: an object without elements has no use for the length in its header.
            unsafe { (*object.at::<Header>(0)).length = self.memory.last_hash_code >> 1 | 1 };
        }
        object.length() as i32
    }

    #[cold]
    fn prepare_for(&mut self, size: usize) -> Result<(), Fault> {
        if !self.memory.heap.wants_collection(size) {
            return Ok(());
        }
        let Memory { statics, strings, constants, .. } = &self.memory;
        let is_root = |field: &crate::il::Field| {
            field.is_static && Class::of(&self.program, field.ty) == Class::Reference
        };
        let statics = self
            .program
            .fields
            .iter()
            .zip(statics)
            .filter(|(field, _)| is_root(field))
            .map(|(_, &bits)| bits);
        let globals = statics.chain(strings.iter().chain(constants.values()).map(|object| object.bits()));
        let mut roots: Vec<(Class, u64)> = globals.map(|bits| (Class::Reference, bits)).collect();
        for frame in self.frames() {
            // SAFETY: the linker lists the slots of the frame that hold a value at this site.
            roots.extend(
                frame
                    .code
                    .roots(frame.site)
                    .map(|(slot, class)| (class, unsafe { frame.slots.add(slot).read() })),
            );
        }
        let stack_size = size_of_val(roots.as_slice()) + self.depth() * size_of::<Activation>();
        // SAFETY: these are all the roots: the statics, the constants, and each frame's by its site.
        unsafe { self.memory.heap.collect(&self.layout, roots.into_iter()) };
        self.memory.heap.make_room(size, stack_size)
    }
}
