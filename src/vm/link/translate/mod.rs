//! Translates a method's instructions to operations, by running them on a stack of descriptions.
//!
//! `LoadLocal` and `LoadConstant` only note where their value is. The instruction that uses the
//! value then names that slot or constant itself, and a `StoreLocal` redirects the result before it.

mod arithmetic;
mod calls;
mod memory;
mod prologue;
mod stack;

use smallvec::SmallVec;
use stack::Entry;

use super::code::{Code, EntryKey, NONE, Site};
use super::function::{Function, Node};
use super::op::{Comparison, Jump, Label, Op, Source};
use super::plan::Plan;
use super::{LinkError, LinkMode};
use crate::il::{Instruction, InstructionSequence, MethodId, StackType, TypeId, VerifiedProgram};
use crate::vm::Position;
use crate::vm::exec::arithmetic::Condition;
use crate::vm::layout::{Class, Layout};
use crate::vm::machine::Memory;

/// Where an argument or a local is.
#[derive(Clone, Copy)]
enum Binding {
    /// Readers may name the source directly. It is a slot if the variable is ever assigned.
    Direct(Entry),
    /// In a slot, but packed as in an object, because its address is taken.
    Packed(u32, TypeId),
}

/// The method being translated: the function's own, or one inlined into it.
struct Scope<'p> {
    method: MethodId,
    code: &'p InstructionSequence,
    /// The arguments, and then the locals.
    bindings: Bindings,
    first_local: usize,
    inlined: Option<calls::Inlined>,
}

type Bindings = SmallVec<[Binding; 8]>;

/// What the branches of a method make of one of its instructions.
#[derive(Clone, Copy, Default)]
struct Landing {
    /// At a branch target: the last branch back to it, or the target itself.
    loop_end: Option<u32>,
    label: Option<Label>,
}

pub struct Translator<'l, 'p> {
    plan: &'l Plan<'p>,
    program: &'p VerifiedProgram,
    layout: &'l Layout,
    memory: &'l mut Memory,
    code: &'l mut Code,
    function: Function,
    stack: stack::Stack,
    /// For each instruction of the function's own method, and then of those being inlined.
    landings: Vec<Landing>,
    /// The instruction being translated.
    site: Site,
    /// The instructions before this one are in a loop, or inlined.
    hot_until: u32,
}

impl<'l, 'p> Translator<'l, 'p> {
    pub fn new(plan: &'l Plan<'p>, layout: &'l Layout, memory: &'l mut Memory, code: &'l mut Code) -> Self {
        Self {
            plan,
            program: plan.program,
            layout,
            memory,
            code,
            function: Function::default(),
            stack: stack::Stack::default(),
            landings: Vec::new(),
            site: Site::at_entry(MethodId(0)),
            hot_until: 0,
        }
    }

    /// The function lasts until the next one, which uses its memory again.
    pub fn translate(&mut self, key: EntryKey) -> Result<&mut Function, LinkError> {
        let (method, code) = (key.method(), self.program[key.method()].code());
        let first_local = self.program[method].parameters.len();
        let variables = first_local + code.map_or(0, |code| code.locals.len());
        self.function.clear();
        self.function.frame_size = variables as u32 + 1;
        self.stack.restart(variables as u32);
        self.site = Site::at_entry(method);
        match code {
            Some(code) => {
                let bindings = self.prologue(key, code);
                self.body(&Scope { method, code, bindings, first_local, inlined: None })?;
            }
            None => self.emit(Op::MissingBody),
        }
        Ok(&mut self.function)
    }

    fn body(&mut self, scope: &Scope<'p>) -> Result<(), LinkError> {
        let (instructions, first_landing) = (&scope.code.instructions, self.landings.len());
        self.landings.resize(first_landing + instructions.len(), Landing::default());
        for (index, instruction) in (0..).zip(instructions) {
            if let Some(target) = instruction.branch_target() {
                self.landings[first_landing + target as usize].loop_end = Some(index.max(target));
            }
        }
        let outer_hot_until = std::mem::replace(&mut self.hot_until, scope.inlined.map_or(0, |_| u32::MAX));
        let (mut falls_in, mode) = (true, self.plan.mode);
        self.site.position.method = scope.method;
        for (index, instruction) in (0..).zip(instructions) {
            self.site.position.instruction = index;
            let loop_end = self.landings[first_landing + index as usize].loop_end;
            if loop_end.is_some() || !falls_in {
                let label = self.start_block(scope, index, falls_in);
                // A loop of one branch to itself has nothing to gain from other code.
                if self.plan.lists_loops && scope.inlined.is_none() && loop_end > Some(index) {
                    self.function.loop_starts.push((index, label));
                }
                self.hot_until = self.hot_until.max(loop_end.unwrap_or(0));
            }
            self.site.count += 1;
            if mode == LinkMode::Stepping {
                self.emit(Op::Pause);
            }
            self.instruction(scope, *instruction)?;
            if !mode.fuses() {
                self.settle_all();
            }
            falls_in = instruction.falls_through();
        }
        self.landings.truncate(first_landing);
        self.hot_until = outer_hot_until;
        Ok(())
    }

    /// Where paths meet, every value is in its own slot, and of the type that the verifier found.
    fn start_block(&mut self, scope: &Scope<'p>, index: u32, falls_in: bool) -> Label {
        if falls_in {
            self.settle_all();
        }
        let types = self.program.stack_shapes(scope.method).before(index as usize);
        self.reset_stack(types.map(|ty| Class::on_stack(self.program, ty)).collect());
        let label = self.label(scope, index);
        self.place_label(label);
        label
    }

    fn label(&mut self, scope: &Scope<'p>, index: u32) -> Label {
        let landing = self.landings.len() - scope.code.instructions.len() + index as usize;
        *self.landings[landing].label.get_or_insert_with(|| self.function.new_label(0))
    }

    fn place_label(&mut self, label: Label) {
        self.function.label_counts[label.0 as usize] = self.site.count;
        self.emit(Op::Label(label));
    }

    fn jump_to(&self, label: Label) -> Jump {
        Jump { label, count: self.site.count }
    }

    fn instruction(&mut self, scope: &Scope<'p>, instruction: Instruction) -> Result<(), LinkError> {
        use Instruction::*;
        let first_local = scope.first_local;
        match instruction {
            LoadConstant(constant) => self.load_constant(self.program[constant])?,
            LoadString(string) => {
                self.push_constant(self.memory.strings[string.index()].bits(), Class::Reference)
            }
            LoadNull => self.push_constant(0, Class::Reference),
            LoadArgument(index) => self.load_variable(scope.bindings[index as usize]),
            LoadLocal(index) => self.load_variable(scope.bindings[first_local + index as usize]),
            StoreArgument(index) => self.store_variable(scope.bindings[index as usize]),
            StoreLocal(index) => self.store_variable(scope.bindings[first_local + index as usize]),
            LoadArgumentAddress(index) => self.variable_address(scope.bindings[index as usize]),
            LoadLocalAddress(index) => self.variable_address(scope.bindings[first_local + index as usize]),
            LoadField(_) | LoadElement(_) | LoadFromAddress => self.load(instruction),
            StoreField(_) | StoreElement(_) | StoreToAddress => self.store(instruction),
            LoadFieldAddress(_) | LoadElementAddress(_) => self.address(instruction),
            LoadStaticField(_) => self.initialized_for(instruction).load(instruction),
            StoreStaticField(_) => self.initialized_for(instruction).store(instruction),
            LoadStaticFieldAddress(_) => self.initialized_for(instruction).address(instruction),
            Pop => drop(self.pop()),
            Duplicate => self.push(self.peek(0)),
            Add | Subtract | Multiply | Divide | Remainder | ShiftLeft | ShiftRight | And | Or | Xor => {
                self.binary(instruction)
            }
            Not => self.not(),
            Negate => self.negate(),
            Equal | LessThan | GreaterThan | LessOrEqualThan | GreaterOrEqualThan => {
                self.compare(instruction)
            }
            Convert(ty) => self.convert(ty),
            IsInstance(ty) => self.as_instance(ty),
            CastClass(ty) => self.cast(ty),
            Box(ty) => self.box_value(ty),
            Unbox(ty) => self.unbox(ty),
            NewArray(ty) => self.new_array(ty),
            Branch(target) => {
                self.settle_all();
                let label = self.label(scope, target);
                self.emit(Op::Jump(self.jump_to(label)));
            }
            BranchIfZeroOrNull(target) | BranchIfNotZeroOrNull(target) => {
                let comparison = self.take_comparison().unwrap_or_else(|| Comparison {
                    condition: Condition::NotEqual,
                    left: self.pop(),
                    right: Source::Constant(0),
                });
                self.settle_all();
                let label = self.label(scope, target);
                let is_negated = matches!(instruction, BranchIfZeroOrNull(_));
                self.emit(Op::Branch(
                    if is_negated { comparison.negated() } else { comparison },
                    self.jump_to(label),
                ));
            }
            Return => self.leave(scope),
            NewObject(constructor) => self.initialized_for(instruction).new_object(constructor)?,
            Call(callee) => self.initialized_for(instruction).call(callee, None)?,
            CallVirtual(callee) => self.call(callee, self.plan.slot(callee))?,
        }
        Ok(())
    }

    /// Sees that the static constructor which `instruction` needs has run.
    fn initialized_for(&mut self, instruction: Instruction) -> &mut Self {
        self.plan
            .type_to_initialize(self.site.position.method, instruction)
            .into_iter()
            .for_each(|ty| self.initialize(ty));
        self
    }

    fn is_hot(&self) -> bool {
        self.site.position.instruction < self.hot_until
    }

    /// The verifier's type of the value `depth` below the top, before the current instruction.
    #[inline]
    fn operand_type(&self, depth: usize) -> TypeId {
        let Position { method, instruction } = self.site.position;
        match self.program.stack_shapes(method).before(instruction as usize).nth(depth) {
            Some(StackType::Of(ty) | StackType::Address(ty)) => ty,
            Some(StackType::Null) | None => TypeId::OBJECT,
        }
    }

    /// An operation that may collect is emitted while all that it must keep alive is on the stack.
    #[inline(always)]
    fn emit(&mut self, op: Op) {
        let roots = if op.may_collect() { self.roots() } else { NONE };
        self.function.nodes.push(Node { op, site: Site { roots, ..self.site } });
    }
}
