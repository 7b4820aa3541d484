//! The language server: the shell that carries [`analysis`](crate::analysis) to an editor.
//!
//! One thread reads messages, and this one handles them in order. Requests are answered at once;
//! diagnostics wait for a pause in the typing.

mod diagnostics;
mod document;
mod programs;
mod requests;
mod server;
mod transport;
mod workspace;

use std::io::{BufRead, Write};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Instant;

use server::Server;

/// The exit status when the editor leaves without a `shutdown` request.
const ABANDONED: u8 = 1;

/// Serves one editor until it leaves, and gives the exit status.
pub fn serve(mut input: impl BufRead + Send + 'static, mut output: impl Write) -> u8 {
    let (sender, messages) = mpsc::channel();
    std::thread::spawn(move || {
        std::iter::from_fn(|| transport::read(&mut input)).try_for_each(|message| sender.send(message))
    });
    let mut server = Server::default();
    loop {
        // A message that is waiting comes first even when the check is overdue.
        let next = match server.check_due() {
            Some(due) => messages.recv_timeout(due.saturating_duration_since(Instant::now())),
            None => messages.recv().map_err(RecvTimeoutError::from),
        };
        let flow = match next {
            Ok(message) => server.handle(message),
            Err(RecvTimeoutError::Timeout) => {
                server.check();
                ControlFlow::Continue(())
            }
            Err(RecvTimeoutError::Disconnected) => ControlFlow::Break(()),
        };
        let sent =
            server.take_outgoing().iter().try_for_each(|message| transport::write(&mut output, message));
        if flow.is_break() || sent.is_err() {
            return if server.is_shut_down() { 0 } else { ABANDONED };
        }
    }
}
