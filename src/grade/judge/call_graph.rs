//! Who may call whom among the methods of the student and the teacher.

use crate::il::{Instruction, MethodId, MethodKind, StackType, TypeId, VerifiedProgram};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Call {
    pub callee: MethodId,
    pub span: Span,
}

pub struct CallGraph<'a> {
    program: &'a VerifiedProgram,
    /// For each virtual method, its overrides.
    overrides: Vec<Vec<MethodId>>,
    /// The program's overrides of `ToString` and the like, which the library calls.
    callbacks: Vec<MethodId>,
    /// For each method, its calls. The library's own are not followed.
    calls: Vec<Vec<Call>>,
}

impl<'a> CallGraph<'a> {
    pub fn new(program: &'a VerifiedProgram) -> Self {
        let overrides = vec![Vec::new(); program.methods.len()];
        let mut graph = Self { program, overrides, callbacks: Vec::new(), calls: Vec::new() };
        for method in program.method_ids() {
            if let MethodKind::Override(slot) = program[method].kind {
                graph.overrides[slot.index()].push(method);
                if program[slot].in_library && !program[method].in_library {
                    graph.callbacks.push(method);
                }
            }
        }
        graph.calls = program.method_ids().map(|method| graph.find_calls(method)).collect();
        graph
    }

    pub fn calls(&self, method: MethodId) -> &[Call] {
        &self.calls[method.index()]
    }

    /// The methods that a run may enter. Code that nothing calls satisfies no rule.
    pub fn reachable(&self) -> Vec<MethodId> {
        let static_constructors = self.program.types.iter().filter_map(|ty| ty.static_constructor);
        let roots =
            self.program.entry_point.into_iter().chain(static_constructors).chain(self.callbacks.clone());
        let is_reached = self.reached_from(roots.collect());
        self.program.method_ids().filter(|method| is_reached[method.index()]).collect()
    }

    /// Whether `method` may call itself, directly or through others.
    pub fn is_recursive(&self, method: MethodId) -> bool {
        self.reached_from(self.calls(method).iter().map(|call| call.callee).collect())[method.index()]
    }

    fn reached_from(&self, mut pending: Vec<MethodId>) -> Vec<bool> {
        let mut is_reached = vec![false; self.calls.len()];
        while let Some(method) = pending.pop() {
            if !std::mem::replace(&mut is_reached[method.index()], true) {
                pending.extend(self.calls(method).iter().map(|call| call.callee));
            }
        }
        is_reached
    }

    fn find_calls(&self, method: MethodId) -> Vec<Call> {
        let Some(code) = self.program[method].code().filter(|_| !self.program[method].in_library) else {
            return Vec::new();
        };
        let mut calls = Vec::new();
        for (index, (&instruction, &span)) in code.instructions.iter().zip(&code.spans).enumerate() {
            let operands = |count| self.program.stack_shapes(method).before(index).take(count);
            let callees = match instruction {
                Instruction::CallVirtual(slot) => {
                    self.implementations(slot, operands(self.program[slot].parameters.len()).last())
                }
                Instruction::Call(callee) if self.program[callee].in_library => {
                    let arguments =
                        self.program[callee].parameters.len() - usize::from(self.program[callee].has_this());
                    operands(arguments)
                        .flat_map(|argument| self.callbacks_of(argument))
                        .chain([callee])
                        .collect()
                }
                Instruction::Call(callee) | Instruction::NewObject(callee) => vec![callee],
                // This is how an object gets into a long concatenation or a `params` list.
                Instruction::StoreElement(array)
                    if self.program[array].as_array() == Some((TypeId::OBJECT, 1)) =>
                {
                    operands(1).flat_map(|element| self.callbacks_of(element)).collect()
                }
                _ => Vec::new(),
            };
            calls.extend(callees.into_iter().map(|callee| Call { callee, span }));
        }
        calls
    }

    /// What a virtual call may run: the nearest method at or above the receiver's type, and all below it.
    fn implementations(&self, slot: MethodId, receiver: Option<StackType>) -> Vec<MethodId> {
        let Some(StackType::Of(receiver)) = receiver else { return vec![slot] };
        let (hierarchy, owner) = (self.program.hierarchy(), |method: &MethodId| self.program[*method].owner);
        let overrides = self.overrides[slot.index()].iter().copied();
        let inherited = overrides.clone().filter(|method| hierarchy.is_subtype(receiver, owner(method)));
        let nearest = inherited.max_by_key(|method| hierarchy.subtree(owner(method)).start).unwrap_or(slot);
        overrides.filter(|method| hierarchy.is_subtype(owner(method), receiver)).chain([nearest]).collect()
    }

    /// What the library may call when it is handed an object of one of the program's classes.
    fn callbacks_of(&self, value: StackType) -> Vec<MethodId> {
        let slots = self.callbacks.iter().filter_map(|&method| match self.program[method].kind {
            MethodKind::Override(slot) if value != StackType::Of(TypeId::OBJECT) => Some(slot),
            _ => None,
        });
        let mut slots: Vec<MethodId> = slots.collect();
        slots.sort();
        slots.dedup();
        let targets = slots.into_iter().flat_map(|slot| self.implementations(slot, Some(value)));
        targets.filter(|&method| !self.program[method].in_library).collect()
    }
}
