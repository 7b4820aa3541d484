//! Generated programs behave the same however they are run, and as they do in C#.

use std::process::Command;

use minicsharp::vm::{InterpretationEnvironment, LinkMode, Outcome};
use minicsharp::{Ending, MemoryHost, MiniCSharpCompiler, RunOptions};

use crate::random::Random;
use crate::{Behaviour, case_sources, compile, generator, run, seeds};

#[test]
fn fusion_and_collection_change_neither_output_nor_count() {
    for seed in seeds(60) {
        let source = generator::program(seed, 2);
        let compiler = compile(&source);
        let expected = run(&compiler, LinkMode::OneToOne, |_| {});
        assert_eq!(run(&compiler, LinkMode::Fused, |_| {}), expected, "seed {seed}\n{source}");
        assert_eq!(run(&compiler, LinkMode::Stepping, |_| {}), expected, "seed {seed}, stepping");
        for mode in [LinkMode::Fused, LinkMode::OneToOne] {
            assert_eq!(
                run(&compiler, mode, |options| options.stress_collector = true),
                expected,
                "seed {seed}, {mode:?} under stress"
            );
        }
    }
}

#[test]
fn relinking_at_any_moment_changes_neither_output_nor_count() {
    for seed in seeds(20) {
        let (compiler, mut random) = (compile(&generator::program(seed, 3)), Random(seed));
        let whole = run(&compiler, LinkMode::OneToOne, |_| {}).instructions;
        let moments = [0, u64::MAX].into_iter().chain([(); 6].map(|()| random.below(whole as usize) as u64));
        for (turn, moment) in moments.enumerate() {
            let limit = |options: &mut RunOptions| {
                options.stress_collector = turn % 4 == 2;
                options.limits.depth = if turn % 4 == 3 { 2 + seed % 6 } else { 1000 };
            };
            let relinked = run(&compiler, LinkMode::Fused, |options| {
                limit(options);
                options.relink_at = Some(moment);
            });
            assert_eq!(relinked, run(&compiler, LinkMode::OneToOne, limit), "seed {seed}, at {moment}");
        }
    }
}

#[test]
fn the_cases_can_be_relinked_half_way() {
    let limit = |options: &mut RunOptions| options.limits.instructions = Some(100_000);
    for (name, text) in case_sources() {
        let mut compiler = MiniCSharpCompiler::new();
        compiler.add_source(&name, text);
        if compiler.compile() {
            let plain = run(&compiler, LinkMode::OneToOne, limit);
            let relinked = run(&compiler, LinkMode::Fused, |options| {
                limit(options);
                options.relink_at = Some(plain.instructions / 2);
            });
            assert_eq!(
                (relinked.output, relinked.instructions),
                (plain.output, plain.instructions),
                "{name}"
            );
        }
    }
}

/// The program is large enough to start in quick code, and is relinked inside the loops of three calls.
#[test]
fn a_large_program_is_relinked_by_itself() {
    let steps: String = (0..5000).map(|number| format!("sum = sum * 3 + {number};")).collect();
    let compiler = compile(&format!(
        "class Shape {{ public virtual int Sides() {{ return 0; }} }}
        class Square : Shape {{
            public override int Sides() {{ int sum = 0; for (int i = 0; i < 4; i++) sum++; return sum; }}
        }}
        class Program {{
            static int Mix(int sum) {{ {steps} return sum; }}
            static int Count(Shape shape) {{
                int sum = 0;
                for (int i = 0; i < 9; i++) sum += shape.Sides();
                return sum;
            }}
            static void Main() {{
                string kept = \"\" + Mix(1);
                long total = 0;
                for (int i = 0; i < 5000; i++) total += Count(new Square());
                Console.Write(total + \" \" + (kept == \"\" + Mix(1)));
            }}
        }}"
    ));
    let relinked = run(&compiler, LinkMode::Fused, |_| {});
    assert_eq!(relinked.output, "180000 True");
    assert_eq!(relinked, run(&compiler, LinkMode::OneToOne, |_| {}));
}

#[test]
fn relinking_keeps_the_depth_limit_where_inlining_would_need_a_larger_stack() {
    let locals: String = (1..60).map(|number| format!("int v{number} = v{};", number - 1)).collect();
    let compiler = compile(&format!(
        "class Program {{
            static int Wide(int v0) {{ {locals} return v59; }}
            static int Down(int n) {{
                int v0 = n; {locals}
                for (int i = 0; i < 2; i++) n = Wide(n);
                return n == 0 ? 0 : Down(n - 1) + 1;
            }}
            static void Main() {{ Console.Write(Down(900)); Down(2000); }}
        }}"
    ));
    let limit = |options: &mut RunOptions| options.limits.depth = 1000;
    let relinked = run(&compiler, LinkMode::Fused, |options| {
        limit(options);
        options.relink_at = Some(100);
    });
    assert_eq!((&*relinked.output, &*exception_name(&relinked.ending)), ("900", "StackOverflowException"));
    assert_eq!(relinked, run(&compiler, LinkMode::OneToOne, limit));
}

#[test]
fn limits_stop_a_program_at_the_same_output_with_and_without_fusion() {
    // Where the limit is noticed may differ, and so the place in its report.
    let seen =
        |behaviour: Behaviour| (behaviour.output, behaviour.instructions, exception_name(&behaviour.ending));
    for seed in seeds(30) {
        let (compiler, mut random) = (compile(&generator::program(seed, 2)), Random(seed));
        let whole = run(&compiler, LinkMode::Fused, |_| {});
        let both = |adjust: &dyn Fn(&mut RunOptions)| {
            [LinkMode::Fused, LinkMode::OneToOne].map(|mode| run(&compiler, mode, adjust))
        };
        for limit in
            [whole.instructions, whole.instructions - 1, random.below(whole.instructions as usize) as u64]
        {
            let [fused, plain] = both(&|options| options.limits.instructions = Some(limit)).map(seen);
            assert_eq!(fused, plain, "seed {seed}, limit {limit}");
            assert_eq!(
                fused.2 == "InstructionLimitExceeded",
                limit < whole.instructions,
                "seed {seed}, limit {limit}"
            );
        }
        let depth = 1 + random.below(7) as u64;
        let [fused, plain] = both(&|options| options.limits.depth = depth);
        assert_eq!(fused, plain, "seed {seed}, depth {depth}");
    }
}

/// A handler that calls the next one instead of jumping to it overflows this stack within a few rounds.
#[test]
fn handlers_use_no_native_stack() {
    let rounds = if cfg!(debug_assertions) { 5 } else { 3000 };
    for seed in seeds(12) {
        let compiler = compile(&generator::program(seed, rounds));
        for link_mode in [LinkMode::Fused, LinkMode::OneToOne] {
            let work = || {
                let mut options = RunOptions::default();
                options.link_mode = link_mode;
                InterpretationEnvironment::new(compiler.program().unwrap().clone(), &options)
                    .unwrap()
                    .run(&mut MemoryHost::default())
            };
            let stack_size = if cfg!(debug_assertions) { 512 << 10 } else { 48 << 10 };
            let outcome = std::thread::scope(|scope| {
                std::thread::Builder::new().stack_size(stack_size).spawn_scoped(scope, work).unwrap().join()
            });
            assert_ne!(outcome.unwrap(), Outcome::Stopped);
        }
    }
}

fn exception_name(ending: &Ending) -> String {
    if let Ending::Failed(error) = ending { error.name().to_owned() } else { String::new() }
}

#[test]
#[ignore = "needs MCS_ORACLE: a command that compiles one C# file with `using System;` and runs it"]
fn generated_programs_print_what_they_do_in_csharp() {
    const BATCH: usize = 100;
    const SEPARATOR: &str = "@@@ ";
    let (oracle, folder) = (std::env::var("MCS_ORACLE").unwrap(), tempfile::tempdir().unwrap());
    let mut differences = Vec::new();
    for batch in seeds(BATCH as u64).collect::<Vec<u64>>().chunks(BATCH) {
        let programs = batch.iter().map(|seed| {
            format!("namespace N{seed} {{\n{}}}\n", generator::program(*seed, 2).replace("Main()", "Start()"))
        });
        let calls = batch.iter().map(|seed| {
            format!("Console.Write(\"{SEPARATOR}\"); try {{ N{seed}.Program.Start(); }} catch (Exception e) {{ Console.Write(e.GetType().Name); }}\n")
        });
        let file = folder.path().join("batch.cs");
        std::fs::write(
            &file,
            format!(
                "{}class Driver {{ static void Main() {{\n{}}} }}",
                programs.collect::<String>(),
                calls.collect::<String>()
            ),
        )
        .unwrap();
        let answer = Command::new(&oracle).arg(&file).output().unwrap();
        let text = String::from_utf8_lossy(&answer.stdout);
        let outputs: Vec<&str> = text.split(SEPARATOR).skip(1).collect();
        assert_eq!(outputs.len(), batch.len(), "{}", String::from_utf8_lossy(&answer.stderr));
        for (seed, theirs) in batch.iter().zip(outputs) {
            let ours = run(&compile(&generator::program(*seed, 2)), LinkMode::Fused, |_| {});
            let ours = ours.output + &exception_name(&ours.ending);
            let first =
                (1..).zip(ours.lines().zip(theirs.lines())).find(|(_, (ours, theirs))| ours != theirs);
            differences.extend((ours != theirs).then(|| format!("seed {seed}: {first:?}")));
        }
    }
    assert!(differences.is_empty(), "{} differ:\n{}", differences.len(), differences.join("\n"));
}
