//! The instructions of expressions: the operands first, and then the operation.

use super::statements::BodyLowering;
use crate::il::{Constant, Instruction, Label, Primitive};
use crate::lang::minicsharp::semantics::Type;
use crate::lang::minicsharp::semantics::typed::{
    Callee, Conversion, ExpressionKind, Node, Operations, Value,
};
use crate::lang::minicsharp::syntax::ast::{BinaryOperator, UnaryOperator};
use crate::source::Span;

impl BodyLowering<'_, '_, '_> {
    /// Evaluates `expression` and leaves nothing on the stack.
    pub fn effect(&mut self, expression: Node<'_>) {
        if let ExpressionKind::Assign { .. } | ExpressionKind::Update { .. } = expression.kind {
            return self.assignment(expression, false);
        }
        self.value(expression);
        if expression.ty != Type::VOID {
            self.code.add(Instruction::Pop, expression.span);
        }
    }

    /// Leaves the value of `expression` on the stack.
    pub fn value(&mut self, expression: Node<'_>) {
        let span = expression.span;
        match expression.kind {
            ExpressionKind::Constant(Value::Null) => self.code.add(Instruction::LoadNull, span),
            ExpressionKind::Constant(Value::Simple(constant)) => self.constant(constant, span),
            ExpressionKind::Constant(Value::String(text)) => {
                self.code.add(Instruction::LoadString(self.program.builder.string(text)), span);
            }
            ExpressionKind::This => self.code.add(Instruction::LoadArgument(0), span),
            ExpressionKind::Local(local) => self.read_local(local, span),
            ExpressionKind::Field(..) | ExpressionKind::Element(_) | ExpressionKind::Property { .. } => {
                self.read(expression);
            }
            ExpressionKind::AddressOf(_, target) => self.address(target),
            ExpressionKind::Call(callee, operands) => {
                self.values(operands);
                self.call(callee, span);
            }
            ExpressionKind::NewObject(constructor, arguments) => {
                self.values(arguments);
                self.program.instantiate(expression.ty);
                self.code.add(Instruction::NewObject(self.program.reach(constructor)), span);
            }
            ExpressionKind::NewArray { lengths, elements } => self.new_array(expression, lengths, elements),
            ExpressionKind::Unary(operator, operand) => {
                self.value(operand);
                match operator {
                    UnaryOperator::Plus => {}
                    UnaryOperator::Minus => self.code.add(Instruction::Negate, span),
                    UnaryOperator::Not | UnaryOperator::Complement => self.code.add(Instruction::Not, span),
                }
            }
            ExpressionKind::Binary(BinaryOperator::ConditionalAnd | BinaryOperator::ConditionalOr, ..) => {
                let load = |truth| move |this: &mut Self| this.constant(Constant::Bool(truth), span);
                self.choose(expression, load(true), load(false));
            }
            ExpressionKind::Binary(operator, left, right) if !expression.is_long_chain() => {
                self.value(left);
                self.operate(operator, right, span);
            }
            ExpressionKind::Binary(..) => self.operator_chain(expression),
            ExpressionKind::Convert(conversion, operand) => {
                self.value(operand);
                self.convert(conversion, operand.ty, expression.ty, span);
            }
            ExpressionKind::Is(..) => {
                self.instance_test(expression);
                [Instruction::LoadNull, Instruction::Equal, Instruction::Not]
                    .into_iter()
                    .for_each(|step| self.code.add(step, span));
            }
            ExpressionKind::As(_) => self.instance_test(expression),
            ExpressionKind::Conditional { condition, then, otherwise } => {
                self.choose(condition, |this| this.value(then), |this| this.value(otherwise));
            }
            ExpressionKind::Assign { .. } | ExpressionKind::Update { .. } => {
                self.assignment(expression, true)
            }
            // The old value is on the stack already, and a tree with errors is never lowered.
            ExpressionKind::OldValue | ExpressionKind::Erroneous => {}
        }
    }

    fn constant(&mut self, value: Constant, span: Span) {
        self.code.add(Instruction::LoadConstant(self.program.builder.constant(value)), span);
    }

    pub fn values(&mut self, expressions: &[Node<'_>]) {
        expressions.iter().for_each(|expression| self.value(expression));
    }

    pub fn call(&mut self, callee: Callee, span: Span) {
        let instruction = match callee.is_virtual {
            true => Instruction::CallVirtual(self.program.call_slot(callee.method)),
            false => Instruction::Call(self.program.reach(callee.method)),
        };
        self.code.add(instruction, span);
    }

    /// Branches to `target` if `condition` is `wanted`, and otherwise goes on.
    pub fn branch_if(&mut self, condition: Node<'_>, wanted: bool, target: Label) {
        let span = condition.span;
        match condition.kind {
            ExpressionKind::Constant(_) if condition.truth() == Some(wanted) => {
                self.code.branch(target, span)
            }
            ExpressionKind::Constant(_) => {}
            ExpressionKind::Unary(UnaryOperator::Not, operand) => self.branch_if(operand, !wanted, target),
            ExpressionKind::Binary(
                operator @ (BinaryOperator::ConditionalAnd | BinaryOperator::ConditionalOr),
                ..,
            ) => {
                let (deciding, past) = (operator == BinaryOperator::ConditionalOr, self.code.create_label());
                let mut operations = Operations::new();
                let mut operand = condition.chain(&mut operations);
                for &(_, next, _) in &operations {
                    self.branch_if(operand, deciding, if deciding == wanted { target } else { past });
                    operand = next;
                }
                self.branch_if(operand, wanted, target);
                self.code.place_label(past);
            }
            ExpressionKind::Binary(operator, left, right)
                if operator.is_equality() && right.value() == Some(Value::Null) =>
            {
                self.value(left);
                self.code.branch_if(wanted == (operator == BinaryOperator::NotEqual), target, span);
            }
            ExpressionKind::Is(..) => {
                self.instance_test(condition);
                self.code.branch_if(wanted, target, span);
            }
            _ => {
                self.value(condition);
                self.code.branch_if(wanted, target, span);
            }
        }
    }

    fn choose(
        &mut self,
        condition: Node<'_>,
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        let (when_false, end) = (self.code.create_label(), self.code.create_label());
        self.branch_if(condition, false, when_false);
        then(self);
        self.code.branch(end, condition.span);
        self.code.place_label(when_false);
        otherwise(self);
        self.code.place_label(end);
    }

    #[inline(never)]
    fn operator_chain(&mut self, expression: Node<'_>) {
        let mut operations = Operations::new();
        self.value(expression.chain(&mut operations));
        operations.iter().for_each(|&(operator, right, span)| self.operate(operator, right, span));
    }

    /// The left operand is on the stack.
    fn operate(&mut self, operator: BinaryOperator, right: Node<'_>, span: Span) {
        self.value(right);
        self.code.add(instruction_for(operator), span);
        if operator == BinaryOperator::NotEqual {
            self.code.add(Instruction::Not, span);
        }
    }

    /// Leaves the operand of `is` or `as`, or null if it is not of the type.
    fn instance_test(&mut self, test: Node<'_>) {
        let (operand, ty) = match test.kind {
            ExpressionKind::Is(operand, ty) => (operand, ty),
            ExpressionKind::As(operand) => (operand, test.ty),
            _ => return,
        };
        self.value(operand);
        self.code.add(Instruction::IsInstance(self.program.ty(ty)), test.span);
    }

    fn convert(&mut self, conversion: Conversion, from: Type, to: Type, span: Span) {
        let [source, target] = [from, to].map(|ty| self.program.analyzer.types.primitive(ty));
        let instruction = match conversion {
            Conversion::Retype => return,
            // On the stack, the small integers and enums are `int`s already.
            Conversion::Numeric if source == target || source.map(Primitive::promoted) == target => return,
            Conversion::Numeric => Instruction::Convert(self.program.ty(to)),
            Conversion::Box => {
                self.program.instantiate(from);
                Instruction::Box(self.program.ty(from))
            }
            Conversion::Unbox => Instruction::Unbox(self.program.ty(to)),
            Conversion::Downcast => Instruction::CastClass(self.program.ty(to)),
        };
        self.code.add(instruction, span);
    }

    fn new_array(&mut self, array: Node<'_>, lengths: &[Node<'_>], elements: &[Node<'_>]) {
        let ty = self.program.ty(array.ty);
        self.program.instantiate(array.ty);
        // `Array.GetValue` can box any element.
        let types = &self.program.analyzer.types;
        if let Some((element, _)) =
            types.as_array(array.ty).filter(|&(element, _)| !types.is_reference(element))
        {
            self.program.instantiate(element);
        }
        self.values(lengths);
        self.code.add(Instruction::NewArray(ty), array.span);
        let lengths: Vec<i64> = lengths.iter().filter_map(|length| length.constant()?.as_integer()).collect();
        for (position, element) in (0..).zip(elements) {
            self.code.add(Instruction::Duplicate, element.span);
            let mut stride = elements.len() as i64;
            for length in &lengths {
                stride /= length;
                self.constant(Constant::Int((position / stride % length) as i32), element.span);
            }
            self.value(element);
            self.code.add(Instruction::StoreElement(ty), element.span);
        }
    }
}

fn instruction_for(operator: BinaryOperator) -> Instruction {
    match operator {
        BinaryOperator::Multiply => Instruction::Multiply,
        BinaryOperator::Divide => Instruction::Divide,
        BinaryOperator::Remainder => Instruction::Remainder,
        BinaryOperator::Add => Instruction::Add,
        BinaryOperator::Subtract => Instruction::Subtract,
        BinaryOperator::ShiftLeft => Instruction::ShiftLeft,
        BinaryOperator::ShiftRight => Instruction::ShiftRight,
        BinaryOperator::Less => Instruction::LessThan,
        BinaryOperator::Greater => Instruction::GreaterThan,
        BinaryOperator::LessOrEqual => Instruction::LessOrEqualThan,
        BinaryOperator::GreaterOrEqual => Instruction::GreaterOrEqualThan,
        BinaryOperator::Equal | BinaryOperator::NotEqual => Instruction::Equal,
        BinaryOperator::And | BinaryOperator::ConditionalAnd => Instruction::And,
        BinaryOperator::Xor => Instruction::Xor,
        BinaryOperator::Or | BinaryOperator::ConditionalOr => Instruction::Or,
    }
}
