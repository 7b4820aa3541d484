//! The VM loop on each program of benches/programs, fused and one to one.
//!
//! Compiling and linking are outside the timed part, and every run stops after the same number of
//! thesis instructions, so the throughput is in instructions a second.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use minicsharp::vm::{InterpretationEnvironment, LinkMode};
use minicsharp::{MemoryHost, MiniCSharpCompiler, RunOptions};

const INSTRUCTIONS: u64 = 20_000_000;

fn programs() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs");
    let entries = std::fs::read_dir(folder).expect("the folder of programs exists").flatten();
    let mut paths: Vec<PathBuf> =
        entries.map(|entry| entry.path()).filter(|path| path.extension() == Some("cs".as_ref())).collect();
    paths.sort();
    paths
}

fn vm_loop(criterion: &mut Criterion) {
    for path in programs() {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let mut compiler = MiniCSharpCompiler::new();
        compiler.add_source(name.as_ref(), std::fs::read_to_string(&path).expect("the program can be read"));
        compiler.compile();
        let program = compiler.program().expect("the program compiles");
        let mut group = criterion.benchmark_group(format!("vm/{name}"));
        group.throughput(Throughput::Elements(INSTRUCTIONS));
        for (label, link_mode) in [("fused", LinkMode::Fused), ("one to one", LinkMode::OneToOne)] {
            let mut options = RunOptions::default();
            (options.link_mode, options.limits.instructions) = (link_mode, Some(INSTRUCTIONS));
            let link =
                || InterpretationEnvironment::new(Arc::clone(program), &options).expect("the program links");
            group.bench_function(label, |bencher| {
                bencher.iter_batched_ref(
                    link,
                    |environment| environment.run(&mut MemoryHost::default()),
                    BatchSize::PerIteration,
                );
            });
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(10).warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_secs(1));
    targets = vm_loop
}
criterion_main!(benches);
