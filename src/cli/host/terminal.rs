//! The terminal: its size, single key presses, and undoing what a program has changed.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::time::Duration;

/// The usual colours, and a cursor that shows.
const RESET: &[u8] = b"\x1B[0m\x1B[?25h";
/// What a shell reports for a process that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;
const USUAL_SIZE: (u16, u16) = (80, 25);

/// A process has one terminal, and the handler of Ctrl-C must reach this too.
static CHANGES: Mutex<Changes> = Mutex::new(Changes { is_styled: false, line_mode: None });

struct Changes {
    is_styled: bool,
    /// The settings to go back to, while keys are read one by one.
    line_mode: Option<keys::Settings>,
}

/// What each stream is, once a program has asked.
#[derive(Debug, Default)]
pub struct Terminal {
    has_screen: Option<bool>,
    has_keyboard: Option<bool>,
}

impl Terminal {
    /// Columns and rows.
    pub fn size(&mut self) -> Option<(u16, u16)> {
        let is_capable =
            || io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|name| name != "dumb");
        let size =
            || console::Term::stdout().size_checked().map_or(USUAL_SIZE, |(rows, columns)| (columns, rows));
        self.has_screen.get_or_insert_with(is_capable).then(size)
    }

    /// Looks at text on its way to standard output.
    pub fn notice(&mut self, text: &[u8]) {
        if self.has_screen == Some(true) && text.contains(&0x1B) {
            about_to_change().is_styled = true;
        }
    }

    /// Key mode lasts until a line is read, so keys pressed between two calls do not show.
    pub fn read_keys(&mut self, buffer: &mut [u8], wait: Duration) -> Option<io::Result<usize>> {
        if !*self.has_keyboard.get_or_insert_with(|| io::stdin().is_terminal()) {
            return None;
        }
        {
            let mut changes = about_to_change();
            if changes.line_mode.is_none() {
                changes.line_mode = Some(keys::enter_key_mode()?);
            }
        }
        Some(keys::read(buffer, wait))
    }

    pub fn enter_line_mode(&mut self) {
        changes().line_mode.take().inspect(keys::apply);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

fn changes() -> MutexGuard<'static, Changes> {
    CHANGES.lock().unwrap_or_else(PoisonError::into_inner)
}

fn about_to_change() -> MutexGuard<'static, Changes> {
    static HANDLER: Once = Once::new();
    // This fails where Ctrl-C has a handler already, and that one ends the run in good order.
    HANDLER.call_once(|| {
        _ = ctrlc::try_set_handler(|| {
            restore();
            std::process::exit(INTERRUPTED);
        });
    });
    changes()
}

fn restore() {
    let mut changes = changes();
    changes.line_mode.take().inspect(keys::apply);
    if std::mem::take(&mut changes.is_styled) {
        _ = io::stdout().write_all(RESET).and_then(|()| io::stdout().flush());
    }
}

#[cfg(unix)]
mod keys {
    use std::io;
    use std::os::fd::AsFd;
    use std::time::Duration;

    use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
    pub use nix::sys::termios::Termios as Settings;
    use nix::sys::termios::{LocalFlags, SetArg, SpecialCharacterIndices, tcgetattr, tcsetattr};

    /// Gives the settings that it replaces.
    pub fn enter_key_mode() -> Option<Settings> {
        let original = tcgetattr(io::stdin()).ok()?;
        let mut changed = original.clone();
        changed.local_flags.remove(LocalFlags::ICANON | LocalFlags::ECHO);
        changed.control_chars[SpecialCharacterIndices::VMIN as usize] = 1;
        changed.control_chars[SpecialCharacterIndices::VTIME as usize] = 0;
        apply(&changed);
        Some(original)
    }

    /// A terminal that refuses is gone, which the next read reports.
    pub fn apply(settings: &Settings) {
        _ = tcsetattr(io::stdin(), SetArg::TCSANOW, settings);
    }

    pub fn read(buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        let (stdin, timeout) = (io::stdin(), PollTimeout::try_from(wait).unwrap_or(PollTimeout::MAX));
        match poll(&mut [PollFd::new(stdin.as_fd(), PollFlags::POLLIN)], timeout)? {
            0 => Err(io::ErrorKind::TimedOut.into()),
            _ => Ok(nix::unistd::read(stdin, buffer)?),
        }
    }
}

/// Elsewhere there is no key mode, and `ReadKey` reads standard input.
#[cfg(not(unix))]
mod keys {
    pub enum Settings {}

    pub fn enter_key_mode() -> Option<Settings> {
        None
    }

    pub fn apply(_: &Settings) {}

    pub fn read(_: &mut [u8], _: std::time::Duration) -> std::io::Result<usize> {
        Err(std::io::ErrorKind::Unsupported.into())
    }
}
