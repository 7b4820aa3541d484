//! Steps through the start of the cases of each language, and looks at all there is.
//!
//! The collector runs at every allocation, so a slot that is read by the wrong type or too late shows.

use std::path::Path;

use minicsharp::debug::{Controls, Debugger, Step, Stop};
use minicsharp::{MemoryHost, MiniCSharpCompiler, RunOptions};

const STEPS: usize = 60;
const INSTRUCTIONS: u64 = 2000;

fn look_around(debugger: &Debugger<'_>) {
    for (number, frame) in debugger.frames(0..3).into_iter().enumerate() {
        let state = debugger.frame_state(number).unwrap();
        assert!(frame.instruction < state.listing.len());
        let variables = [state.arguments, state.locals, state.temporaries, debugger.statics()].concat();
        let values = variables.into_iter().map(|variable| variable.value).chain(state.evaluation_stack);
        for children in values.filter_map(|value| value.children) {
            assert_eq!(debugger.children(children.handle, 0..4).len(), children.count.min(4));
        }
    }
}

fn check(path: &Path) {
    let mut compiler = MiniCSharpCompiler::new();
    let bytes = std::fs::read(path).unwrap();
    if compiler.add_bytes(path.display().to_string(), &bytes, None).is_err() || !compiler.compile() {
        return;
    }
    let mut options = RunOptions::default();
    (options.limits.instructions, options.stress_collector) = (Some(INSTRUCTIONS), true);
    let mut host = MemoryHost::with_input(std::fs::read(path.with_extension("in")).unwrap_or_default());
    let mut plain_host = host.clone();
    let plain = compiler.interpret(&mut plain_host, &options);

    let mut debugger = Debugger::new(&compiler, &options, Controls::default()).unwrap();
    for step in [Step::Into, Step::Instruction, Step::Instruction].into_iter().cycle().take(STEPS) {
        if debugger.resume(&mut host, step) != Stop::Stepped {
            break;
        }
        look_around(&debugger);
    }
    let stop = debugger.resume(&mut host, Step::Continue);
    look_around(&debugger);
    let seen = (host.output, debugger.statistics().instructions);
    assert_eq!(seen, (plain_host.output, plain.statistics.instructions), "in {}", path.display());
    // Where a run is found to be past its limit depends on how it is linked.
    if plain.statistics.instructions < INSTRUCTIONS {
        assert_eq!(stop, Stop::Ended(plain.ending), "in {}", path.display());
    }
}

#[test]
fn a_program_does_the_same_under_the_debugger() {
    for folder in ["language", "flp", "monolog", "pascal0like"] {
        let files = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(folder));
        let paths = files.unwrap().map(|entry| entry.unwrap().path());
        paths.filter(|path| minicsharp::lang::by_extension(path).is_some()).for_each(|path| check(&path));
    }
}
