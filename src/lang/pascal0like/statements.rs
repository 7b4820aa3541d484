//! Checks and compiles statements.

use rustc_hash::FxHashMap;

use super::ast::{Expression, ExpressionKind, For, Limb, Statement, StatementKind, Type};
use super::compiler::{Compiler, Meaning, Role, Storage, Symbol, Variable};
use super::errors;
use crate::il::{self, Constant, Instruction, Label, TypeId};
use crate::lang::common::course::{self, Operator, Slot, Word};
use crate::source::Span;

impl<'a> Compiler<'a, '_> {
    pub fn statement(&mut self, statement: &'a Statement<'a>) {
        use StatementKind::*;
        let span = statement.span;
        if !self.out.enter(span) {
            return;
        }
        match statement.kind {
            Labelled(label, marked) => {
                self.mark(label);
                self.statement(marked);
            }
            Assign(name, value) => self.assign(name, span, |this, ty| this.value_as(value, ty)),
            Ternary(name, parts) => self.assign(name, span, |this, ty| this.either(parts, ty)),
            Read(name) => {
                self.assign(name, span, |this, ty| this.out.call(&format!("PascalRuntime.Read{ty:?}"), span))
            }
            Write(value) => {
                let ty = self.value(value).unwrap_or(Type::Integer);
                self.out.call(&format!("PascalRuntime.Write{ty:?}"), span);
            }
            Call(name) => self.call(name, span),
            Goto(label) => self.go_to(label, span),
            Compound(inner) => inner.iter().for_each(|one| self.statement(one)),
            If(..) => self.choose(statement),
            While(condition, body) => self.test_first(
                condition.span,
                |this| this.value_as(condition, Type::Boolean),
                |this| this.statement(body),
            ),
            DoWhile(body, condition) => self.repeat(body, condition, true),
            RepeatUntil(body, condition) => self.repeat(body, condition, false),
            For(counted) => self.count(counted),
            Case(selector, limbs, otherwise) => self.case(selector, limbs, otherwise),
        }
        self.out.leave();
    }

    /// Stores what `value` leaves on the stack, given the variable's type.
    fn assign(&mut self, name: Word<'a>, span: Span, value: impl FnOnce(&mut Self, Type)) {
        if let Some(variable) = self.target(name) {
            value(self, variable.ty);
            self.store(variable, span);
        }
    }

    fn branch_if(&mut self, condition: &'a Expression<'a>, wanted: bool, label: Label) {
        self.value_as(condition, Type::Boolean);
        self.out.code.branch_if(wanted, label, condition.span);
    }

    fn either(&mut self, [condition, first, second]: [&'a Expression<'a>; 3], ty: Type) {
        let [skipped, end] = self.out.labels();
        self.branch_if(condition, false, skipped);
        self.value_as(first, ty);
        self.out.begin_else(true, skipped, end);
        self.value_as(second, ty);
        self.out.code.place_label(end);
    }

    fn call(&mut self, name: Word<'a>, span: Span) {
        match self.meaning(name, "procedure") {
            Some(Meaning::Procedure(method, level)) => {
                self.load_frame(level, span);
                self.out.add([Instruction::Call(method)], span);
            }
            Some(_) => {
                self.out.error(course::errors::wrong_kind(name.span, name.text, "variable", "procedure"))
            }
            None => {}
        }
    }

    /// An `if`, with the whole chain of `else then if` that follows it.
    fn choose(&mut self, first: &'a Statement<'a>) {
        let (mut rest, [end]) = (Some(first), self.out.labels());
        while let Some(&Statement { kind: StatementKind::If(condition, then, otherwise), .. }) = rest {
            let [skipped] = self.out.labels();
            self.branch_if(condition, false, skipped);
            self.statement(then);
            self.out.begin_else(otherwise.is_some(), skipped, end);
            rest = otherwise;
        }
        rest.into_iter().for_each(|last| self.statement(last));
        self.out.code.place_label(end);
    }

    fn repeat(&mut self, body: &'a Statement<'a>, condition: &'a Expression<'a>, goes_on_if: bool) {
        let [start] = self.out.labels();
        self.out.code.place_backward_label(start);
        self.statement(body);
        self.branch_if(condition, goes_on_if, start);
    }

    fn count(&mut self, &For { counter: name, first, counts_up, limit, body }: &'a For<'a>) {
        let (step, goes_on) =
            if counts_up { (Operator::Add, Operator::Less) } else { (Operator::Subtract, Operator::Greater) };
        self.value_as(first, Type::Integer);
        let (counter, span) = (self.counter(name), name.span.to(limit.span));
        self.store(counter, span);
        let test = |this: &mut Self| {
            this.load(counter, span);
            this.value_as(limit, Type::Integer);
            this.out.operate(goes_on, TypeId::INT, false, span);
        };
        self.test_first(span, test, |this| {
            this.block.running.push(name.text);
            this.statement(body);
            this.block.running.pop();
            this.load(counter, span);
            this.out.constant(Constant::Int(1), span);
            this.out.operate(step, TypeId::INT, true, span);
            this.store(counter, span);
        });
    }

    /// A loop that may run no round. `test` leaves a `bool`.
    ///
    /// It is compiled after the body, where a round takes one branch, and before it too, where it cannot
    /// see the variables of `for` loops in the body.
    fn test_first(&mut self, span: Span, test: impl Fn(&mut Self), body: impl FnOnce(&mut Self)) {
        let [start, end] = self.out.labels();
        test(self);
        self.out.code.branch_if(false, end, span);
        self.out.code.place_backward_label(start);
        body(self);
        if !self.out.has_errors() {
            test(self);
            self.out.code.branch_if(true, start, span);
        }
        self.out.code.place_label(end);
    }

    /// Declares the variable of a `for`, or takes over that of a finished one.
    fn counter(&mut self, name: Word<'a>) -> Variable {
        match self.names.get(name.text) {
            Some(&Symbol { meaning: Meaning::Variable(earlier), .. })
                if earlier.role == Role::Counter && !self.block.running.contains(&name.text) =>
            {
                return earlier;
            }
            Some(other) => {
                self.out.error(errors::counter_name_taken(name.span, name.text).declared_at(other.declared))
            }
            None => {}
        }
        let local = self.out.code.add_local(il::Variable::new(
            name.text,
            TypeId::INT,
            name.scope_in(self.block.span),
        ));
        let counter =
            Variable { ty: Type::Integer, storage: Storage::Slot(Slot::Local(local)), role: Role::Counter };
        self.block.counters.push(local);
        self.define(name, counter);
        counter
    }

    fn case(
        &mut self,
        selector: &'a Expression<'a>,
        limbs: &[Limb<'a>],
        otherwise: Option<&'a Statement<'a>>,
    ) {
        let ty = self.value(selector);
        if ty == Some(Type::Boolean) {
            self.out.error(errors::case_on_boolean(selector.span));
        }
        let ty = ty.filter(|&ty| ty != Type::Boolean);
        // The tests belong to the selector, so that a debugger stops at a limb only when it is chosen.
        let span = selector.span;
        // Only a failed test leads to the next one, so no statement can run while this is needed.
        let value = self.out.set_aside(ty.unwrap_or(Type::Integer).id(), span);
        let (mut seen, [end]) = (FxHashMap::default(), self.out.labels());
        for &(atoms, body) in limbs {
            let [chosen, skipped] = self.out.labels();
            for &atom in atoms {
                self.check_atom(atom, &mut seen);
                let Some(ty) = ty else { continue };
                self.out.load(value, span);
                if let Some(actual) = self.atom(atom, span) {
                    self.convert(actual, ty, atom.span, span);
                }
                self.out.add([Instruction::Equal], span);
                self.out.code.branch_if(true, chosen, span);
            }
            self.out.code.branch(skipped, span);
            self.out.code.place_label(chosen);
            self.statement(body);
            self.out.begin_else(true, skipped, end);
        }
        otherwise.into_iter().for_each(|last| self.statement(last));
        self.out.code.place_label(end);
    }

    /// Literals are the same if their types and values are, as `1` and `01`.
    fn check_atom(&mut self, atom: &'a Expression<'a>, seen: &mut FxHashMap<String, Span>) {
        let (key, text) = match atom.kind {
            ExpressionKind::Literal(literal) => (self.literal(literal).to_string(), literal.text),
            ExpressionKind::Name(name) => (name.text.to_owned(), name.text),
            _ => return,
        };
        if let Some(earlier) = seen.insert(key, atom.span) {
            self.out.error(errors::duplicate_atom(atom.span, text).with_label(earlier, "here"));
        }
    }
}
