//! Each phase of the compiler on its own, on a program of about 10,000 lines.

use std::sync::Arc;

use bumpalo::Bump;
use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use minicsharp::diagnostics::ErrorList;
use minicsharp::lang::common::Options;
use minicsharp::lang::minicsharp::lowering::{Coverage, lower_program};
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
    let with_analyzer = |work: &mut dyn FnMut(&mut Analyzer<'_>)| {
        let arena = Bump::new();
        let mut analyzer = Analyzer::new(&sources, &options, &arena, ErrorList::default());
        analyzer.analyze_declarations(&trees);
        work(&mut analyzer);
        assert!(!analyzer.errors.has_errors());
    };
    group.bench_function("analyze", |bencher| {
        bencher.iter(|| with_analyzer(&mut |analyzer| analyzer.analyze_executable_code(|_| false)))
    });
    // Lowering has each body analysed as it comes to it, so it cannot be timed alone.
    let mut program = il::Program::default();
    let mut lower =
        |analyzer: &mut Analyzer<'_>| program = lower_program(analyzer, Coverage::Everything).program;
    with_analyzer(&mut lower);
    group.bench_function("analyze and lower", |bencher| bencher.iter(|| with_analyzer(&mut lower)));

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
