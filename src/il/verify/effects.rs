//! What each instruction takes from the evaluation stack and leaves on it.

use super::declarations::is_plain_class;
use super::flow::MethodChecker;
use super::shapes::StackType::{self, Address, Null, Of};
use super::{Check, require};
use crate::il::{Field, FieldId, Instruction, Method, MethodId, MethodKind, Primitive, TypeId, Variable};

const WRONG_OPERAND: &str = "an operand has the wrong type";

impl<'a> MethodChecker<'a> {
    #[inline]
    pub fn apply(&mut self, instruction: Instruction) -> Check {
        use Instruction::*;
        let result = match instruction {
            LoadConstant(constant) => Of(self
                .program
                .constants
                .get(constant.index())
                .ok_or("no such constant")?
                .primitive()
                .type_id()),
            LoadString(string) => {
                require(string.index() < self.program.strings.len(), "no such string")?;
                Of(TypeId::STRING)
            }
            LoadNull => Null,
            LoadLocal(index) => Of(self.local(index)?),
            LoadLocalAddress(index) => Address(self.local(index)?),
            LoadArgument(index) => StackType::of_variable(self.argument(index)?),
            LoadArgumentAddress(index) => Address(self.assignable_argument(index)?),
            LoadField(field) => Of(self.take_field(field)?),
            LoadFieldAddress(field) => Address(self.take_field(field)?),
            LoadStaticField(field) => Of(self.field(field, true)?.ty),
            LoadStaticFieldAddress(field) => Address(self.field(field, true)?.ty),
            LoadElement(array) => Of(self.take_element(array)?),
            LoadElementAddress(array) => Address(self.take_element(array)?),
            LoadFromAddress => Of(self.take_address()?),

            StoreLocal(index) => return self.store(|checker| checker.local(index)),
            StoreArgument(index) => return self.store(|checker| checker.assignable_argument(index)),
            StoreField(field) => return self.store(|checker| checker.take_field(field)),
            StoreStaticField(field) => return self.store(|checker| Ok(checker.field(field, true)?.ty)),
            StoreElement(array) => return self.store(|checker| checker.take_element(array)),
            StoreToAddress => return self.store(Self::take_address),

            Pop => return self.pop().map(drop),
            Duplicate => {
                let top = self.pop()?;
                self.push(top);
                top
            }

            Add | Subtract | Multiply | Divide | Remainder => self.take_pair(is_number)?,
            And | Or | Xor => self.take_pair(is_bits)?,
            ShiftLeft | ShiftRight => {
                self.take(Of(TypeId::INT))?;
                self.take_primitive(Primitive::is_integral)?
            }
            Not => self.take_primitive(is_bits)?,
            Negate => self.take_primitive(is_number)?,
            Equal => {
                let (right, left) = (self.pop()?, self.pop()?);
                let same_primitive = self.primitive(left).is_some() && self.fits(left, right);
                require(
                    same_primitive || (self.is_reference(left) && self.is_reference(right)),
                    WRONG_OPERAND,
                )?;
                Of(TypeId::BOOL)
            }
            LessThan | GreaterThan | LessOrEqualThan | GreaterOrEqualThan => {
                self.take_pair(is_number)?;
                Of(TypeId::BOOL)
            }

            IsInstance(ty) | CastClass(ty) => {
                self.take(Of(TypeId::OBJECT))?;
                // A value type is tested for in its box.
                Of(if self.primitive_of(ty)?.is_some() { TypeId::OBJECT } else { ty })
            }
            Box(ty) => {
                require(self.primitive_of(ty)?.is_some(), "only a value type is boxed")?;
                self.take(Of(ty))?;
                Of(if self.hierarchy.is_subtype(ty, TypeId::ENUM) { TypeId::ENUM } else { TypeId::OBJECT })
            }
            Unbox(ty) => {
                require(self.primitive_of(ty)?.is_some(), "only a value type is unboxed")?;
                self.take(Of(TypeId::OBJECT))?;
                Of(ty)
            }
            Convert(ty) => {
                require(self.primitive_of(ty)?.is_some_and(is_number), "only a number type is converted to")?;
                self.take_primitive(|_| true)?;
                Of(ty)
            }

            Branch(_) => return Ok(()),
            BranchIfZeroOrNull(_) | BranchIfNotZeroOrNull(_) => {
                let tested = self.pop()?;
                return require(
                    self.is_reference(tested) || self.primitive(tested).is_some_and(is_bits),
                    WRONG_OPERAND,
                );
            }
            Return => {
                self.method.result.map_or(Ok(()), |result| self.take(Of(result)))?;
                return require(self.is_empty(), "values are left on the stack");
            }

            NewObject(constructor) => {
                let Method { kind, owner, parameters, .. } = self.callee(constructor)?;
                require(
                    *kind == MethodKind::Constructor && is_plain_class(self.program, *owner),
                    "not a constructor",
                )?;
                self.take_arguments(&parameters[1..])?;
                Of(*owner)
            }
            NewArray(array) => {
                self.take_indices(array)?;
                Of(array)
            }
            Call(callee) | CallVirtual(callee) => {
                let callee = self.callee(callee)?;
                require(
                    matches!(instruction, Call(_)) || callee.kind == MethodKind::Virtual,
                    "not a virtual method",
                )?;
                self.take_arguments(&callee.parameters)?;
                let Some(result) = callee.result else { return Ok(()) };
                Of(result)
            }
        };
        self.push(result);
        Ok(())
    }

    fn take(&mut self, wanted: StackType) -> Check {
        let value = self.pop()?;
        require(self.fits(value, wanted), WRONG_OPERAND)
    }

    /// Takes a value, and then whatever `take_place` takes to find where it goes.
    fn store(&mut self, take_place: impl FnOnce(&mut Self) -> Check<TypeId>) -> Check {
        let value = self.pop()?;
        let place = take_place(self)?;
        require(self.fits(value, Of(place)), WRONG_OPERAND)
    }

    fn take_primitive(&mut self, allowed: fn(Primitive) -> bool) -> Check<StackType> {
        let value = self.pop()?;
        let primitive = self.primitive(value).filter(|&primitive| allowed(primitive)).ok_or(WRONG_OPERAND)?;
        Ok(Of(primitive.type_id()))
    }

    fn take_pair(&mut self, allowed: fn(Primitive) -> bool) -> Check<StackType> {
        let right = self.take_primitive(allowed)?;
        self.take(right)?;
        Ok(right)
    }

    fn take_address(&mut self) -> Check<TypeId> {
        match self.pop()? {
            Address(ty) => Ok(ty),
            _ => Err(WRONG_OPERAND),
        }
    }

    fn take_field(&mut self, id: FieldId) -> Check<TypeId> {
        let field = self.field(id, false)?;
        self.take(Of(field.owner))?;
        Ok(field.ty)
    }

    /// Takes one `int` a dimension, and gives the element type.
    fn take_indices(&mut self, array: TypeId) -> Check<TypeId> {
        let shape = self.program.types.get(array.index()).and_then(|ty| ty.as_array());
        let (element, rank) = shape.ok_or("not an array type")?;
        (0..rank).try_for_each(|_| self.take(Of(TypeId::INT)))?;
        Ok(element)
    }

    fn take_element(&mut self, array: TypeId) -> Check<TypeId> {
        let element = self.take_indices(array)?;
        self.take(Of(array))?;
        Ok(element)
    }

    fn take_arguments(&mut self, parameters: &[Variable]) -> Check {
        parameters.iter().rev().try_for_each(|parameter| self.take(StackType::of_variable(parameter)))
    }

    fn local(&self, index: u32) -> Check<TypeId> {
        Ok(self.code.locals.get(index as usize).ok_or("no such local")?.ty)
    }

    fn argument(&self, index: u32) -> Check<&'a Variable> {
        self.method.parameters.get(index as usize).ok_or("no such argument")
    }

    /// `this` stays put so that it is never null; an address, so that it never outlives its variable.
    fn assignable_argument(&self, index: u32) -> Check<TypeId> {
        let argument = self.argument(index)?;
        require(!argument.by_reference && (index > 0 || !self.method.has_this()), "this argument is fixed")?;
        Ok(argument.ty)
    }

    fn field(&self, id: FieldId, is_static: bool) -> Check<&'a Field> {
        self.program
            .fields
            .get(id.index())
            .filter(|field| field.is_static == is_static)
            .ok_or("no such field")
    }

    fn callee(&self, id: MethodId) -> Check<&'a Method> {
        self.program.methods.get(id.index()).ok_or("no such method")
    }

    fn primitive_of(&self, ty: TypeId) -> Check<Option<Primitive>> {
        Ok(self.program.types.get(ty.index()).ok_or("no such type")?.primitive())
    }
}

fn is_number(primitive: Primitive) -> bool {
    primitive != Primitive::Bool
}

fn is_bits(primitive: Primitive) -> bool {
    primitive == Primitive::Bool || primitive.is_integral()
}
