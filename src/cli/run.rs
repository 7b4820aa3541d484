//! `mcs FILE...`: compiles the files, reports on them, and runs the program.

use super::options::Options;
use super::{CommandResult, SystemHost, print, print_error, status};
use crate::vm::tune_allocator;
use crate::{Ending, MiniCSharpCompiler, Statistics};

pub fn run(mut options: Options) -> CommandResult {
    options.open_projects()?;
    if options.files.is_empty() {
        return Err("no source file is given; try 'mcs program.cs', or /help".into());
    }
    tune_allocator(options.files.iter().flat_map(std::fs::metadata).map(|file| file.len()).sum());
    let mut compiler = MiniCSharpCompiler::new();
    compiler.set_strict(options.strict);
    options.main.iter().for_each(|class| compiler.set_main_class(class));
    options.files.iter().try_for_each(|path| options.reading.add_file(&mut compiler, path))?;
    if let Some(dump) = options.inspect.dump {
        return Ok(dump.print(&mut compiler, &options.report));
    }
    if !options.nologo {
        print(concat!("MiniC# compiler and interpreter ", env!("CARGO_PKG_VERSION"), "\n"));
    }
    compiler.compile_only_to_run();
    compiler.compile();
    if !options.report.report(compiler.errors(), compiler.sources()) {
        return Ok(status::COMPILE_ERROR);
    }
    let status = if options.compileonly { status::SUCCESS } else { interpret(&compiler, &options) };
    // The process ends here, and freeing a large program piece by piece takes time.
    std::mem::forget(compiler);
    Ok(status)
}

fn interpret(compiler: &MiniCSharpCompiler, options: &Options) -> u8 {
    let run = options.inspect.interpret(compiler, &mut SystemHost::new(), &options.run_options());
    let status = match run.ending {
        Ending::Exited(status) => status as u8,
        Ending::Stopped => status::SUCCESS,
        Ending::Failed(error) => {
            print_error(&format!("{error}\n"));
            if error.limit().is_some() { status::LIMIT } else { status::RUNTIME_ERROR }
        }
    };
    if options.stats {
        let Statistics { instructions, peak_heap_bytes, collections } = run.statistics;
        print_error(&format!(
            "instructions: {instructions}\npeak heap: {peak_heap_bytes} bytes\ncollections: {collections}\n"
        ));
    }
    status
}
