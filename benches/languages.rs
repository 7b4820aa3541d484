//! One recursive Fibonacci function in MiniC#, FLP-2014-C and Monolog, which should take about one time.

use criterion::{Criterion, criterion_group, criterion_main};
use minicsharp::{MemoryHost, MiniCSharpCompiler, RunOptions};

const PROGRAMS: [(&str, &str); 3] = [
    (
        "fib.cs",
        "class Program {
            static int Fib(int n) { if (n < 2) return n; return Fib(n - 1) + Fib(n - 2); }
            static void Main() { Console.WriteLine(Fib(30)); }
        }",
    ),
    (
        "fib.flp",
        "int fib(int n) { if (n < 2) { return n; } return fib(n - 1) + fib(n - 2); }
        int main() { print(fib(30)); }",
    ),
    (
        "fib.mono",
        "int fib(int n) { if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
        println($fib(30));",
    ),
];

fn fibonacci(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("fibonacci");
    for (name, source) in PROGRAMS {
        let mut compiler = MiniCSharpCompiler::new();
        compiler.add_source(name, source);
        assert!(compiler.compile(), "{:?}", compiler.errors());
        group.bench_function(name, |bencher| {
            bencher.iter(|| {
                let mut host = MemoryHost::default();
                compiler.interpret(&mut host, &RunOptions::default());
                assert_eq!(host.output, b"832040\n");
            })
        });
    }
    group.finish();
}

criterion_group!(benches, fibonacci);
criterion_main!(benches);
