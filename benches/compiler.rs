//! Each phase of the compiler on its own, on a program of about 10,000 lines.

use std::sync::Arc;
use std::time::Instant;

use bumpalo::Bump;
use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use minicsharp::diagnostics::ErrorList;
use minicsharp::lang::common::Options;
use minicsharp::lang::minicsharp::lowering::Lowering;
use minicsharp::lang::minicsharp::semantics::Analyzer;
use minicsharp::lang::minicsharp::{parse, syntax};
use minicsharp::vm::InterpretationEnvironment;
use minicsharp::{RunOptions, il, lang};

/// Copies of one benchmark program, each with type names of its own.
fn large_program() -> String {
    let names = ["Hashable", "Cell", "Entry", "Map", "Program", "Main"];
    let original = include_str!("programs/hash_table.cs");
    let copy = |number: usize| {
        names.iter().fold(original.to_owned(), |text, name| text.replace(name, &format!("{name}{number}")))
    };
    let numbers = 0..10_000 / original.lines().count();
    // The linker leaves out what nothing calls.
    let calls: String = numbers.clone().map(|number| format!("Program{number}.Main{number}();")).collect();
    let copies = numbers.map(copy).collect::<String>().replace("static void Main", "public static void Main");
    format!("{copies}class Start {{ static void Main() {{ {calls} }} }}")
}

fn phases(criterion: &mut Criterion) {
    let (mut sources, options, arena) = (lang::library_sources(), Options::default(), Bump::new());
    sources.add("large.cs".into(), large_program());
    let file = sources.user_files().next().expect("the file was just added");
    let trees = parse(&sources, &options, &arena, &mut ErrorList::default());
    let mut group = criterion.benchmark_group("compiler");
    group.throughput(Throughput::Elements(file.line_count() as u64));

    group.bench_function("lex", |bencher| {
        bencher.iter(|| syntax::tokenize(file, &Bump::new(), &mut ErrorList::default()).lexemes.len())
    });
    group.bench_function("parse", |bencher| {
        let tokenize = || syntax::tokenize(file, &arena, &mut ErrorList::default());
        let parse = |tokens| syntax::parse_file(file, tokens, &Bump::new(), &mut ErrorList::default()).len();
        bencher.iter_batched(tokenize, parse, BatchSize::LargeInput);
    });
    // Lowering needs a fresh analysis, so one closure does both and times each.
    let analyze_and_lower = || {
        let (scratch, start) = (Bump::new(), Instant::now());
        let mut analyzer = Analyzer::new(&sources, &options, &scratch, ErrorList::default());
        analyzer.analyze(&trees);
        let (analysis, types) = (start.elapsed(), analyzer.user_types().to_vec());
        assert!(!analyzer.errors.has_errors());
        let mut lowering = Lowering::new(&mut analyzer);
        types.into_iter().for_each(|ty| lowering.include_type(ty));
        (lowering.finish().program, analysis, start.elapsed() - analysis)
    };
    group.bench_function("analyze", |bencher| {
        bencher.iter_custom(|count| (0..count).map(|_| analyze_and_lower().1).sum())
    });
    group.bench_function("lower", |bencher| {
        bencher.iter_custom(|count| (0..count).map(|_| analyze_and_lower().2).sum())
    });

    let program = analyze_and_lower().0;
    group.bench_function("verify", |bencher| {
        bencher.iter_batched(|| program.clone(), il::verify, BatchSize::LargeInput)
    });
    let verified = Arc::new(il::verify(program).expect("the program verifies"));
    group.bench_function("link", |bencher| {
        bencher.iter(|| InterpretationEnvironment::new(Arc::clone(&verified), &RunOptions::default()))
    });
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20);
    targets = phases
}
criterion_main!(benches);
