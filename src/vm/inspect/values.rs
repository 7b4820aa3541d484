//! Reads the values in slots, static fields, objects and arrays.

use indexmap::IndexSet;

use super::Stepper;
use crate::il::{Constant, FieldId, Primitive, StackType, TypeId};
use crate::vm::heap::Object;
use crate::vm::layout::{HEADER_SIZE, Storage};

/// A value of the paused program. For an address, the value at that address.
#[derive(Clone, Copy)]
pub enum Datum<'s> {
    Null,
    Simple(TypeId, Constant),
    Boxed(TypeId, Constant),
    Text(&'s [u16]),
    /// An instance of a class, or an array.
    Object(ObjectView<'s>),
}

/// Counts from 1, in the order in which objects are looked at. No two objects get the same, but
/// after a collection an object gets a new one, and the old one leads nowhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ObjectId(pub usize);

/// The objects looked at since the last collection, which are therefore all still there.
#[derive(Default)]
pub(super) struct ObjectTable {
    addresses: IndexSet<u64>,
    forgotten: usize,
}

impl ObjectTable {
    pub(super) fn forget_all(&mut self) {
        self.forgotten += self.addresses.len();
        self.addresses.clear();
    }
}

#[derive(Clone, Copy)]
pub struct ObjectView<'s> {
    stepper: &'s Stepper,
    object: Object,
}

impl Stepper {
    pub fn object(&self, id: ObjectId) -> Option<ObjectView<'_>> {
        let table = self.objects.borrow();
        let bits = *table.addresses.get_index(id.0.checked_sub(table.forgotten + 1)?)?;
        // SAFETY: only a collection frees an object, and each one empties the table.
        unsafe { Object::from_bits(bits) }.map(|object| ObjectView { stepper: self, object })
    }

    /// Zero or null for a field that is not static.
    pub fn static_field(&self, field: FieldId) -> Datum<'_> {
        let slot = &raw const self.environment.machine.memory.statics[field.index()];
        // SAFETY: the slot is zero or holds the field, packed, and static fields are roots.
        unsafe { self.read_packed(slot.cast(), self.program()[field].ty) }
    }

    /// # Safety
    /// `slot` holds a value of type `ty`, and whatever that refers to is alive.
    pub(super) unsafe fn read_slot(&self, slot: *const u64, ty: StackType) -> Datum<'_> {
        // SAFETY: as the caller promises; an address is that of a packed variable.
        unsafe {
            match ty {
                StackType::Null => Datum::Null,
                StackType::Of(ty) => self.decode(slot.read(), ty),
                StackType::Address(ty) => self.read_packed(slot.read() as *const u8, ty),
            }
        }
    }

    /// # Safety
    /// A value of type `ty` is packed at `address`, and whatever that refers to is alive.
    pub(super) unsafe fn read_packed(&self, address: *const u8, ty: TypeId) -> Datum<'_> {
        // SAFETY: as the caller promises; a packed value is aligned to its width.
        unsafe {
            let bits = match Storage::of(self.program(), ty) {
                Storage::U8 => address.read().into(),
                Storage::I16 | Storage::U16 => address.cast::<u16>().read().into(),
                Storage::I32 => address.cast::<u32>().read().into(),
                Storage::F32 => f64::from(address.cast::<f32>().read()).to_bits(),
                Storage::I64 | Storage::F64 => address.cast::<u64>().read(),
            };
            self.decode(bits, ty)
        }
    }

    /// # Safety
    /// If `ty` is a reference type or `decimal`, `bits` is null or refers to a live object.
    unsafe fn decode(&self, bits: u64, ty: TypeId) -> Datum<'_> {
        // SAFETY: as the caller promises; it is called only for those types.
        let object = || unsafe { Object::from_bits(bits) };
        let constant = match self.program()[ty].primitive() {
            None => return object().map_or(Datum::Null, |object| self.view(object)),
            Some(Primitive::Bool) => Constant::Bool(bits as u8 != 0),
            Some(Primitive::Char) => Constant::Char(bits as u16),
            Some(Primitive::Byte) => Constant::Byte(bits as u8),
            Some(Primitive::Short) => Constant::Short(bits as i16),
            Some(Primitive::Int) => Constant::Int(bits as i32),
            Some(Primitive::Long) => Constant::Long(bits as i64),
            Some(Primitive::Float) => Constant::Float(f64::from_bits(bits) as f32),
            Some(Primitive::Double) => Constant::Double(f64::from_bits(bits)),
            Some(Primitive::Decimal) => {
                Constant::Decimal(object().and_then(Object::decimal).unwrap_or_default())
            }
        };
        Datum::Simple(ty, constant)
    }

    fn view(&self, object: Object) -> Datum<'_> {
        if let Some(text) = object.text() {
            return Datum::Text(text);
        }
        if let Some(number) = object.decimal() {
            return Datum::Boxed(TypeId::DECIMAL, Constant::Decimal(number));
        }
        // SAFETY: an object of a value type is a box, with the value packed after its header.
        let boxed = (!self.program()[object.ty()].is_reference())
            .then(|| unsafe { self.read_packed(object.at(HEADER_SIZE), object.ty()) });
        match boxed {
            Some(Datum::Simple(ty, constant)) => Datum::Boxed(ty, constant),
            _ => Datum::Object(ObjectView { stepper: self, object }),
        }
    }
}

impl<'s> ObjectView<'s> {
    pub fn id(self) -> ObjectId {
        let mut table = self.stepper.objects.borrow_mut();
        ObjectId(table.addresses.insert_full(self.object.bits()).0 + table.forgotten + 1)
    }

    pub fn ty(self) -> TypeId {
        self.object.ty()
    }

    /// The length of each dimension; none unless the object is an array.
    pub fn lengths(self) -> Vec<usize> {
        match self.stepper.program()[self.ty()].as_array() {
            None => Vec::new(),
            Some((_, 1)) => vec![self.object.length() as usize],
            Some((_, rank)) => {
                // SAFETY: an array of several dimensions has their lengths after its header.
                let lengths =
                    unsafe { std::slice::from_raw_parts(self.object.at::<u32>(HEADER_SIZE), rank as usize) };
                lengths.iter().map(|&length| length as usize).collect()
            }
        }
    }

    /// Element number `index` in row order, if the object is an array that has it.
    pub fn element(self, index: usize) -> Option<Datum<'s>> {
        let (element, _) = self.stepper.program()[self.ty()].as_array()?;
        let layout = self.stepper.environment.machine.layout.of(self.ty());
        // SAFETY: the index is checked, and what a live array refers to is alive.
        (index < self.object.length() as usize).then(|| unsafe {
            self.stepper.read_packed(self.object.at::<u8>(0).add(layout.size(index as u32)), element)
        })
    }

    /// None unless the object has that field.
    pub fn field(self, id: FieldId) -> Option<Datum<'s>> {
        let (program, layout) = (self.stepper.program(), &self.stepper.environment.machine.layout);
        let field = &program[id];
        // SAFETY: the object is of the field's class, and what a live object refers to is alive.
        (!field.is_static && program.hierarchy().is_subtype(self.ty(), field.owner))
            .then(|| unsafe { self.stepper.read_packed(self.object.at(layout.field_offset(id)), field.ty) })
    }
}
