//! Specialises arithmetic, comparisons and conversions by the type of their operands.

use super::Translator;
use crate::il::{Constant, Instruction, Primitive, TypeId};
use crate::vm::exec::arithmetic::{BinaryKind, Condition, UnaryKind};
use crate::vm::layout::Class;
use crate::vm::link::LinkError;
use crate::vm::link::op::{Comparison, Op, Source};
use crate::vm::natives::instructions;

impl Translator<'_, '_> {
    pub(super) fn load_constant(&mut self, constant: Constant) -> Result<(), LinkError> {
        let bits = match constant {
            Constant::Bool(truth) => truth.into(),
            Constant::Float(value) => f64::from(value).to_bits(),
            Constant::Double(value) => value.to_bits(),
            Constant::Decimal(value) => {
                self.memory.decimal_constant(value).map_err(|_| LinkError::NoMemory)?.bits()
            }
            _ => constant.as_integer().unwrap_or(0) as u64,
        };
        self.push_constant(bits, Class::of(self.program, constant.primitive().type_id()));
        Ok(())
    }

    /// References count as `long`s, which is how they compare.
    fn operand_primitive(&self, depth: usize) -> Primitive {
        self.program[self.operand_type(depth)].primitive().map_or(Primitive::Long, Primitive::promoted)
    }

    pub(super) fn unary(&mut self, kind: UnaryKind) {
        let operand = self.pop();
        self.produce(if kind.is_real().1 { Class::Real } else { Class::Integer }, |target| {
            Op::Unary(kind, operand, target)
        });
    }

    pub(super) fn binary(&mut self, instruction: Instruction) {
        use BinaryKind::*;
        let primitive = self.operand_primitive(1);
        let [int, long, real] = match instruction {
            _ if primitive == Primitive::Decimal => {
                return self.service(
                    instructions::decimal_arithmetic(instruction),
                    2,
                    Some(Class::Reference),
                );
            }
            Instruction::Add => [AddInt, AddLong, AddReal],
            Instruction::Subtract => [SubtractInt, SubtractLong, SubtractReal],
            Instruction::Multiply => [MultiplyInt, MultiplyLong, MultiplyReal],
            Instruction::Divide => [DivideInt, DivideLong, DivideReal],
            Instruction::Remainder => [RemainderInt, RemainderLong, RemainderReal],
            Instruction::ShiftLeft => [ShiftLeftInt, ShiftLeftLong, ShiftLeftLong],
            Instruction::ShiftRight => [ShiftRightInt, ShiftRightLong, ShiftRightLong],
            Instruction::And => [And; 3],
            Instruction::Or => [Or; 3],
            _ => [Xor; 3],
        };
        let (kind, class) = match primitive {
            Primitive::Long => (long, Class::Integer),
            Primitive::Float | Primitive::Double => (real, Class::Real),
            _ => (int, Class::Integer),
        };
        let (right, left) = (self.pop(), self.pop());
        self.produce(class, |target| match (kind, right) {
            (DivideInt | DivideLong | RemainderInt | RemainderLong, Source::Constant(divisor))
                if divisor as i64 >= 2 =>
            {
                let wants_remainder = matches!(kind, RemainderInt | RemainderLong);
                if !divisor.is_power_of_two() {
                    return Op::DivideByConstant {
                        wants_remainder,
                        dividend: left,
                        divisor: divisor as i64,
                        target,
                    };
                }
                Op::Binary(
                    if wants_remainder { RemainderByMask } else { DivideByMask },
                    left,
                    Source::Constant(divisor - 1),
                    target,
                )
            }
            // Fewer shapes of operation make for more pairs that have a handler.
            (SubtractInt | SubtractLong, Source::Constant(bits)) => Op::Binary(
                if kind == SubtractInt { AddInt } else { AddLong },
                left,
                Source::Constant(bits.wrapping_neg()),
                target,
            ),
            _ => Op::Binary(kind, left, right, target),
        });
        // A double has more than twice a float's digits, so rounding twice gives the same as once.
        if primitive == Primitive::Float {
            self.unary(UnaryKind::RoundToFloat);
        }
    }

    pub(super) fn not(&mut self) {
        let is_bool = self.operand_primitive(0) == Primitive::Bool;
        if let Some(comparison) = is_bool.then(|| self.take_comparison()).flatten() {
            return self.produce(Class::Integer, |target| Op::Compare(comparison.negated(), target));
        }
        let (operand, ones) = (self.pop(), Source::Constant(if is_bool { 1 } else { u64::MAX }));
        self.produce(Class::Integer, |target| Op::Binary(BinaryKind::Xor, operand, ones, target));
    }

    pub(super) fn negate(&mut self) {
        match self.operand_primitive(0) {
            Primitive::Decimal => self.service(instructions::decimal_negate(), 1, Some(Class::Reference)),
            Primitive::Float | Primitive::Double => self.unary(UnaryKind::NegateReal),
            Primitive::Long => self.unary(UnaryKind::NegateLong),
            _ => self.unary(UnaryKind::NegateInt),
        }
    }

    pub(super) fn compare(&mut self, instruction: Instruction) {
        let primitive = self.operand_primitive(0);
        if primitive == Primitive::Decimal {
            self.service(instructions::decimal_compare(), 2, Some(Class::Integer));
            self.push_constant(0, Class::Integer);
        }
        let [integer, real] = match instruction {
            Instruction::Equal => [Condition::Equal, Condition::EqualReal],
            Instruction::LessThan | Instruction::GreaterThan => [Condition::Less, Condition::LessReal],
            _ => [Condition::LessOrEqual, Condition::LessOrEqualReal],
        };
        let condition =
            if matches!(primitive, Primitive::Float | Primitive::Double) { real } else { integer };
        let (mut right, mut left) = (self.pop(), self.pop());
        if matches!(instruction, Instruction::GreaterThan | Instruction::GreaterOrEqualThan) {
            std::mem::swap(&mut left, &mut right);
        }
        self.produce(Class::Integer, |target| Op::Compare(Comparison { condition, left, right }, target));
    }

    pub(super) fn convert(&mut self, ty: TypeId) {
        use Primitive::*;
        let (from, to) = (self.operand_primitive(0), self.program[ty].primitive().unwrap_or(Int));
        let is_real = matches!(from, Float | Double);
        match to {
            _ if from == to => {}
            _ if from == Decimal || to == Decimal => {
                self.service(instructions::decimal_convert(from, to), 1, Some(Class::of(self.program, ty)))
            }
            Float => self.unary(if is_real { UnaryKind::RoundToFloat } else { UnaryKind::ToFloat }),
            Double if !is_real => self.unary(UnaryKind::ToDouble),
            Long if is_real => self.unary(UnaryKind::RealToLong),
            Int if from == Long => self.unary(UnaryKind::ToInt),
            Int | Byte | Short | Char if is_real => self.unary(UnaryKind::RealToInt),
            _ => {}
        }
        match to {
            Byte => self.unary(UnaryKind::ToByte),
            Short => self.unary(UnaryKind::ToShort),
            Char => self.unary(UnaryKind::ToChar),
            _ => {}
        }
    }
}
