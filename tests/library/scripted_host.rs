//! A host whose terminal, keyboard, clock and files a test sets up.

use std::collections::{HashMap, VecDeque};
use std::io::{self, Read};
use std::time::Duration;

use minicsharp::{Ending, Host, MiniCSharpCompiler, RunOptions, RuntimeError, Stream};

use crate::support::in_main;

#[derive(Default)]
pub struct ScriptedHost {
    pub output: Vec<u8>,
    /// Standard input, as each read gives it. Without any, it is one line that never ends.
    pub input: Option<VecDeque<&'static [u8]>>,
    /// What the keyboard sends, as each wait for it brings. With it, there is a terminal too.
    pub keys: Option<VecDeque<&'static str>>,
    /// A file called `endless` is always there.
    pub files: HashMap<String, Vec<u8>>,
    pub clock: Duration,
    pub stops_at: Option<Duration>,
    pub seed: u64,
}

impl ScriptedHost {
    pub fn with_input(reads: &[&'static [u8]]) -> Self {
        Self { input: Some(reads.iter().copied().collect()), ..Self::default() }
    }

    pub fn with_keys(presses: &[&'static str]) -> Self {
        Self { keys: Some(presses.iter().copied().collect()), ..Self::default() }
    }

    pub fn run(&mut self, statements: &str, options: &RunOptions) -> Ending {
        let mut compiler = MiniCSharpCompiler::new();
        compiler.add_source("test.cs", in_main(statements));
        assert!(compiler.compile(), "{statements}: {:?}", compiler.errors());
        compiler.interpret(self, options).ending
    }

    pub fn output_of(&mut self, statements: &str) -> String {
        assert_eq!(self.run(statements, &RunOptions::default()), Ending::Exited(0));
        String::from_utf8(std::mem::take(&mut self.output)).unwrap()
    }

    pub fn failure_of(&mut self, statements: &str, options: &RunOptions) -> RuntimeError {
        match self.run(statements, options) {
            Ending::Failed(error) => error,
            other => panic!("{statements}: {other:?}"),
        }
    }
}

impl Host for ScriptedHost {
    fn write(&mut self, _: Stream, text: &[u8]) -> io::Result<()> {
        self.output.extend(text);
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match &mut self.input {
            Some(reads) => reads.pop_front().unwrap_or_default().read(buffer),
            None => io::repeat(b'x').read(buffer),
        }
    }

    fn read_keys(&mut self, buffer: &mut [u8], wait: Duration) -> Option<io::Result<usize>> {
        let keys = self.keys.as_mut()?;
        self.clock += wait;
        let pressed = keys.pop_front_if(|_| !wait.is_zero());
        Some(pressed.map_or(Err(io::ErrorKind::TimedOut.into()), |keys| keys.as_bytes().read(buffer)))
    }

    fn open_file(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>> {
        match path {
            "endless" => Ok(Box::new(io::repeat(b'x'))),
            _ => Ok(Box::new(self.files.get(path).ok_or(io::ErrorKind::NotFound)?.as_slice())),
        }
    }

    fn write_file(&mut self, path: &str, contents: &[u8], append: bool) -> io::Result<()> {
        let file = self.files.entry(path.into()).or_default();
        file.truncate(if append { file.len() } else { 0 });
        file.extend(contents);
        Ok(())
    }

    fn now(&mut self) -> Duration {
        self.clock
    }

    fn utc_offset(&mut self) -> i32 {
        3600
    }

    fn sleep(&mut self, duration: Duration) {
        self.clock += duration;
    }

    fn random_seed(&mut self) -> u64 {
        self.seed
    }

    fn terminal_size(&mut self) -> Option<(u16, u16)> {
        self.keys.is_some().then_some((100, 30))
    }

    fn should_stop(&mut self) -> bool {
        self.stops_at.is_some_and(|time| self.clock >= time)
    }
}
