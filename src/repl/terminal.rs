//! The REPL's standard streams, which its entries and the programs in them take turns at.

use std::collections::VecDeque;
use std::error::Error;
use std::io::{self, BufRead, IsTerminal, Read};
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use crate::vm::{Host, Stream};

/// Ctrl-C was pressed since the last prompt.
static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Of a longer line of output, only the end is kept to prompt with.
const LONGEST_PROMPT: usize = 1024;

pub struct Terminal {
    /// Takes the output, and seeds the random numbers.
    system: Box<dyn Host>,
    /// None if the input or the output is a pipe or a file.
    editor: Option<DefaultEditor>,
    /// Input that has been read but not used.
    unread: VecDeque<u8>,
    /// The output since the last line end.
    open_line: Vec<u8>,
}

impl Terminal {
    pub fn new(system: Box<dyn Host>) -> Result<Self, Box<dyn Error>> {
        let is_interactive = io::stdin().is_terminal() && io::stdout().is_terminal();
        let editor = is_interactive.then(DefaultEditor::new).transpose()?;
        if is_interactive {
            ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed))?;
        }
        Ok(Self { system, editor, unread: VecDeque::new(), open_line: Vec::new() })
    }

    pub fn is_interactive(&self) -> bool {
        self.editor.is_some()
    }

    /// The next line with its ending; none at the end of the input. Only a person sees `prompt`.
    pub fn read_line(&mut self, prompt: &str) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        match &mut self.editor {
            _ if !self.unread.is_empty() => line.extend(self.unread.drain(..)),
            None => drop(io::stdin().lock().read_until(b'\n', &mut line)?),
            Some(editor) => {
                let typed = editor.readline(prompt);
                INTERRUPTED.store(matches!(typed, Err(ReadlineError::Interrupted)), Ordering::Relaxed);
                self.open_line.clear();
                match typed {
                    Ok(typed) => line = (typed + "\n").into_bytes(),
                    Err(ReadlineError::Eof) => {}
                    Err(ReadlineError::Interrupted) => return Err(io::ErrorKind::Interrupted.into()),
                    Err(error) => return Err(io::Error::other(error)),
                }
            }
        }
        Ok(Some(line).filter(|line| !line.is_empty()))
    }

    /// Leaves a line for whoever reads next. A person's empty line only says that the entry is over.
    pub fn put_back(&mut self, line: Vec<u8>) {
        if !(self.is_interactive() && line.trim_ascii().is_empty()) {
            self.unread = line.into();
        }
    }

    pub fn remember(&mut self, entry: &str) {
        if let Some(editor) = &mut self.editor {
            // The history is in memory, where adding cannot fail.
            let _ = editor.add_history_entry(entry);
        }
    }

    /// Ends a line of output that a prompt would erase.
    pub fn close_line(&mut self) -> io::Result<()> {
        if self.is_interactive() && !self.open_line.is_empty() {
            self.write(Stream::Output, b"\n")
        } else {
            Ok(())
        }
    }
}

impl Host for Terminal {
    fn write(&mut self, stream: Stream, text: &[u8]) -> io::Result<()> {
        self.open_line.extend(text);
        let start = self.open_line.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        self.open_line.drain(..start.max(self.open_line.len().saturating_sub(LONGEST_PROMPT)));
        self.system.write(stream, text)
    }

    /// Gives at most one line, so that a program does not swallow the entries after it.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unread.is_empty() {
            // The editor redraws its line, so what the program has printed there becomes the prompt.
            let prompt = String::from_utf8_lossy(&self.open_line).into_owned();
            self.unread = self.read_line(&prompt)?.unwrap_or_default().into();
        }
        self.unread.read(buffer)
    }

    fn random_seed(&mut self) -> u64 {
        self.system.random_seed()
    }

    fn should_stop(&mut self) -> bool {
        INTERRUPTED.load(Ordering::Relaxed)
    }
}
