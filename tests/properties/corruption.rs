//! The verifier refuses corrupted IL, and what it lets through cannot harm the VM.

use std::collections::BTreeSet;
use std::sync::Arc;

use minicsharp::il::{
    Body, Constant, ConstantId, FieldId, Instruction, MethodId, Program, StringId, TypeId, verify,
};
use minicsharp::vm::{InterpretationEnvironment, LinkMode};
use minicsharp::{MemoryHost, RunOptions};

use crate::random::Random;
use crate::{compile, generator, seeds};

fn program_of(source: &str) -> Program {
    Program::clone(compile(source).program().unwrap())
}

fn instructions_of(program: &Program) -> Vec<Instruction> {
    program
        .methods
        .iter()
        .filter_map(|method| method.code())
        .flat_map(|code| code.instructions.clone())
        .collect()
}

#[test]
fn lowering_uses_all_the_instructions_of_the_thesis() {
    let programs = (0..40).map(|seed| program_of(&generator::program(seed, 1)));
    let names: BTreeSet<String> =
        programs.flat_map(|program| instructions_of(&program)).map(|one| one.name()).collect();
    assert_eq!(names.len(), 52, "{names:?}");
}

#[test]
fn each_kind_of_corruption_is_refused() {
    use Instruction::*;
    let (int, long) = (LoadConstant(ConstantId(0)), LoadConstant(ConstantId(1)));
    let corruptions: &[(&[Instruction], &str)] = &[
        (&[], "runs off the end"),
        (&[int, Pop], "runs off the end"),
        (&[Pop, Return], "stack is empty"),
        (&[int, Return], "left on the stack"),
        (&[Branch(9)], "leaves the method"),
        (&[int, Branch(0)], "two depths"),
        (&[LoadNull, BranchIfZeroOrNull(4), int, Branch(5), LoadNull, Pop, Return], "different types"),
        (&[int, long, Add, Pop, Return], "wrong type"),
        (&[long, LoadFromAddress, Pop, Return], "wrong type"),
        (&[long, Unbox(TypeId::INT), Pop, Return], "wrong type"),
        (&[LoadNull, Convert(TypeId::LONG), Pop, Return], "wrong type"),
        (&[LoadString(StringId(0)), LoadField(FieldId(0)), Pop, Return], "wrong type"),
        (&[LoadStaticField(FieldId(0)), Pop, Return], "no such field"),
        (&[LoadLocal(0), Pop, Return], "no such local"),
        (&[LoadString(StringId(99)), Pop, Return], "no such string"),
        (&[LoadConstant(ConstantId(99)), Pop, Return], "no such constant"),
        (&[int, NewArray(TypeId::INT), Pop, Return], "not an array"),
        (&[Call(MethodId(999)), Return], "no such method"),
    ];
    let mut sound = program_of(
        "class Program { public int field; public string Text() { return \"a\"; } static void Main() { } }",
    );
    sound.constants = vec![Constant::Int(1), Constant::Long(1)];
    for &(instructions, reason) in corruptions {
        let mut program = sound.clone();
        let main = program.entry_point.unwrap();
        let Body::Code(code) = &mut program[main].body else { panic!("Main has code") };
        (code.instructions, code.spans) = (instructions.to_vec(), vec![code.spans[0]; instructions.len()]);
        let error = verify(program).unwrap_err();
        assert!(error.reason.contains(reason), "{instructions:?}: {error}");
    }
}

fn corrupt(program: &mut Program, random: &mut Random) {
    let (pool, some_type) = (instructions_of(program), TypeId(random.below(program.types.len() + 1) as u32));
    let (field, method) = (random.below(program.fields.len()), random.below(program.methods.len()));
    let method = &mut program.methods[method];
    match (random.below(8), &mut method.body) {
        (0, _) => program.fields[field].ty = some_type,
        (1, _) => method.result = Some(some_type),
        (2, Body::Code(code)) if !code.locals.is_empty() => code.locals[0].ty = some_type,
        (kind, Body::Code(code)) => {
            let (at, other) = (random.below(code.instructions.len()), random.below(code.instructions.len()));
            match code.instructions[at].branch_target_mut() {
                Some(target) => *target = other as u32,
                None if kind == 3 => code.instructions.swap(at, other),
                None => code.instructions[at] = random.pick(&pool),
            }
        }
        _ => method.parameters.clear(),
    }
}

#[test]
fn random_corruption_is_refused_or_harmless() {
    let (mut refused, mut tried) = (0, 0);
    for seed in seeds(8) {
        let (sound, mut random) = (program_of(&generator::program(seed, 1)), Random(seed));
        for _ in 0..50 {
            let mut program = sound.clone();
            corrupt(&mut program, &mut random);
            tried += 1;
            let Ok(program) = verify(program).map(Arc::new).inspect_err(|_| refused += 1) else { continue };
            for link_mode in [LinkMode::Fused, LinkMode::OneToOne] {
                let mut options = RunOptions::default();
                (options.link_mode, options.stress_collector, options.limits.instructions) =
                    (link_mode, true, Some(10_000));
                // A native whose signature was changed does not link.
                if let Ok(mut environment) = InterpretationEnvironment::new(Arc::clone(&program), &options) {
                    environment.run(&mut MemoryHost::default());
                    assert!(environment.statistics().instructions <= 10_000);
                }
            }
        }
    }
    assert!(refused * 2 > tried, "only {refused} of {tried} were refused");
}
