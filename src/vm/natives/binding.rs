//! Turns a plain Rust function into a service that reads its arguments from slots.
//!
//! A native is `fn(&mut Machine, arguments...) -> Result<result, Fault>`. Borrowed arguments live
//! until it returns. Its result is put on the heap afterwards, or is the last thing that it allocates.

use rust_decimal::Decimal;

use crate::il::{MethodId, Primitive, Program, TypeId};
use crate::vm::exec::Word;
use crate::vm::fault::{Fault, exception};
use crate::vm::heap::Object;
use crate::vm::layout::HEADER_SIZE;
use crate::vm::machine::Machine;

/// Gives the bits of its result.
pub type Service = Box<dyn Fn(&mut Machine, Arguments) -> Result<u64, Fault>>;

/// The arguments of a service, not yet read.
pub struct Arguments {
    frame: *const u64,
    slots: *const Word,
}

impl Arguments {
    /// # Safety
    /// `slots` lists a slot of `frame` for each argument that the service reads, holding the type that it reads.
    pub unsafe fn new(frame: *const u64, slots: *const Word) -> Self {
        Self { frame, slots }
    }

    #[inline(always)]
    pub(super) fn next<A: Argument>(&mut self) -> Result<A, Fault> {
        // SAFETY: as promised to `new`: a service is bound only to operands of the types that it reads.
        unsafe {
            let bits = self.frame.add(self.slots.read() as usize).read();
            self.slots = self.slots.add(1);
            A::from_bits(bits)
        }
    }
}

/// A Rust type that stands for some MiniC# types.
pub trait Marshalled {
    /// `ty` is none for `void`.
    fn stands_for(program: &Program, ty: Option<TypeId>) -> bool;
}

pub trait Argument: Marshalled + Sized {
    /// # Safety
    /// `bits` is a live value of a type that `Self` stands for.
    unsafe fn from_bits(bits: u64) -> Result<Self, Fault>;
}

pub trait Returned: Marshalled {
    fn into_bits(self, machine: &mut Machine) -> Result<u64, Fault>;
}

/// One row a type: what it stands for, how it is read as an argument, and how it is returned.
macro_rules! marshal {
    ($($ty:ty: |$program:pat_param, $declared:ident| $stands:expr
        $(, from |$bits:ident| $from:expr)? $(, into |$value:pat_param, $machine:pat_param| $into:expr)?;)*) => {
        $(impl $crate::vm::natives::binding::Marshalled for $ty {
            fn stands_for($program: &$crate::il::Program, $declared: Option<$crate::il::TypeId>) -> bool {
                $stands
            }
        }

        $(impl $crate::vm::natives::binding::Argument for $ty {
            #[inline(always)]
            unsafe fn from_bits($bits: u64) -> Result<Self, Fault> {
                // SAFETY: the bits are a live value of the type that this row stands for.
                #[allow(unused_unsafe)]
                let argument = unsafe { $from };
                Ok(argument)
            }
        })?

        $(impl $crate::vm::natives::binding::Returned for $ty {
            #[inline(always)]
            fn into_bits(self, $machine: &mut Machine) -> Result<u64, Fault> {
                let $value = self;
                let bits = $into;
                Ok(bits)
            }
        })?)*
    };
}

pub(super) use marshal;

/// Strings to be returned end to end as one.
pub struct Joined<'a, const N: usize>(pub [&'a [u16]; N]);

/// A string that a native has written in place, to return at once.
pub struct NewString(Object);

impl NewString {
    /// The limits refuse the string before `fill` does any work.
    #[inline]
    pub fn build(machine: &mut Machine, length: usize, fill: impl FnOnce(&mut [u16])) -> Result<Self, Fault> {
        let string = machine.allocate(TypeId::STRING, length)?;
        // SAFETY: the new string has `length` zeroed code units, and nothing else refers to it yet.
        fill(unsafe { std::slice::from_raw_parts_mut(string.at(HEADER_SIZE), length) });
        Ok(Self(string))
    }

    pub fn from_pieces<'a>(
        machine: &mut Machine,
        pieces: impl Iterator<Item = &'a [u16]> + Clone,
    ) -> Result<Self, Fault> {
        Self::build(machine, pieces.clone().map(<[u16]>::len).sum(), |units| {
            pieces.fold(0, |start, piece| {
                units[start..start + piece.len()].copy_from_slice(piece);
                start + piece.len()
            });
        })
    }

    pub fn encode(machine: &mut Machine, text: &str) -> Result<Self, Fault> {
        let length = if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
        Self::build(machine, length, |units| {
            units.iter_mut().zip(text.encode_utf16()).for_each(|(new, unit)| *new = unit)
        })
    }
}

fn is(program: &Program, ty: Option<TypeId>, primitive: Primitive) -> bool {
    ty.is_some_and(|ty| program[ty].primitive() == Some(primitive))
}

pub(super) fn required<T>(argument: Option<T>) -> Result<T, Fault> {
    argument.ok_or_else(|| exception("ArgumentNullException", "an argument is null, and must not be"))
}

marshal! {
    (): |_, ty| ty.is_none(), into |(), _| 0;
    bool: |program, ty| is(program, ty, Primitive::Bool), from |bits| bits != 0, into |value, _| value.into();
    u16: |program, ty| is(program, ty, Primitive::Char), from |bits| bits as u16, into |value, _| value.into();
    u8: |program, ty| is(program, ty, Primitive::Byte), from |bits| bits as u8, into |value, _| value.into();
    i16: |program, ty| is(program, ty, Primitive::Short), from |bits| bits as i16, into |value, _| i64::from(value) as u64;
    i32: |program, ty| is(program, ty, Primitive::Int), from |bits| bits as i32, into |value, _| i64::from(value) as u64;
    i64: |program, ty| is(program, ty, Primitive::Long), from |bits| bits as i64, into |value, _| value as u64;
    f32: |program, ty| is(program, ty, Primitive::Float), from |bits| f64::from_bits(bits) as f32, into |value, _| f64::from(value).to_bits();
    f64: |program, ty| is(program, ty, Primitive::Double), from |bits| f64::from_bits(bits), into |value, _| value.to_bits();
    Decimal: |_, ty| ty == Some(TypeId::DECIMAL),
        from |bits| Object::from_bits(bits).and_then(Object::decimal).unwrap_or_default(),
        into |value, machine| machine.new_decimal(value)?.bits();
    &[u16]: |_, ty| ty == Some(TypeId::STRING),
        from |bits| required(Object::from_bits(bits).and_then(Object::text))?,
        into |text, machine| machine.new_string(&[text])?.bits();
    Option<&[u16]>: |_, ty| ty == Some(TypeId::STRING), from |bits| Object::from_bits(bits).and_then(Object::text);
    Vec<u16>: |_, ty| ty == Some(TypeId::STRING), into |text, machine| machine.new_string(&[&text])?.bits();
    Option<Vec<u16>>: |_, ty| ty == Some(TypeId::STRING), into |text, machine| text.map_or(Ok(0), |text| text.into_bits(machine))?;
    String: |_, ty| ty == Some(TypeId::STRING),
        from |bits| String::from_utf16_lossy(<&[u16]>::from_bits(bits)?),
        into |text, machine| NewString::encode(machine, &text)?.0.bits();
    NewString: |_, ty| ty == Some(TypeId::STRING), into |string, _| string.0.bits();
    Object: |program, ty| ty.is_some_and(|ty| program[ty].is_reference()), from |bits| required(Object::from_bits(bits))?;
    Option<Object>: |program, ty| Object::stands_for(program, ty), from |bits| Object::from_bits(bits);
}

impl<const N: usize> Marshalled for Joined<'_, N> {
    fn stands_for(_: &Program, ty: Option<TypeId>) -> bool {
        ty == Some(TypeId::STRING)
    }
}

impl<const N: usize> Returned for Joined<'_, N> {
    #[inline(always)]
    fn into_bits(self, machine: &mut Machine) -> Result<u64, Fault> {
        Ok(machine.new_string(&self.0)?.bits())
    }
}

/// Implemented by the functions that can be natives; `Signature` only tells the implementations apart.
pub trait Bind<Signature>: Sized {
    fn fits(program: &Program, method: MethodId) -> bool;

    /// For operands whose types the caller knows to fit.
    fn service(self) -> Service;

    fn bind(self, program: &Program, method: MethodId) -> Option<Service> {
        Self::fits(program, method).then(|| self.service())
    }
}

macro_rules! bind {
    ($($argument:ident)*) => {
        impl<F, R: Returned, $($argument: Argument),*> Bind<(R, $($argument),*)> for F
        where
            F: Fn(&mut Machine, $($argument),*) -> Result<R, Fault> + 'static,
        {
            fn fits(program: &Program, method: MethodId) -> bool {
                let mut declared = program[method].parameters.iter().map(|one| Some(one.ty).filter(|_| !one.by_reference));
                R::stands_for(program, program[method].result)
                    $(&& $argument::stands_for(program, declared.next().flatten()))*
                    && declared.next().is_none()
            }

            #[allow(unused_mut, unused_variables)]
            fn service(self) -> Service {
                Box::new(move |machine, mut arguments| self(machine, $(arguments.next::<$argument>()?),*)?.into_bits(machine))
            }
        }
    };
}

bind!();
bind!(A);
bind!(A B);
bind!(A B C);
bind!(A B C D);
bind!(A B C D E);
