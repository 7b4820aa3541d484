//! The program's standard streams: buffered output, and input decoded to UTF-16.

use std::collections::VecDeque;
use std::io::{self, ErrorKind};
use std::time::Duration;

use encoding_rs::{Decoder, UTF_8};

use super::fault::{Fault, FaultKind, exception};
use super::{Host, Limit, Stream};

const BUFFER_SIZE: usize = 8192;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LinePart {
    Unfinished,
    Last,
    EndOfInput,
}

pub struct Console {
    pending: Vec<u8>,
    stream: Stream,
    /// The first half of a surrogate pair, when a text ended with one.
    half_pair: Option<u16>,
    /// How many more bytes the output limit allows.
    allowance: u64,
    unread: VecDeque<u16>,
    /// The input of a language whose strings are bytes.
    unread_bytes: VecDeque<u8>,
    /// None once the input has ended.
    decoder: Option<Decoder>,
    /// The last line ended in `\r`, so a `\n` that comes next belongs to it.
    after_return: bool,
}

impl Console {
    pub fn new(output_limit: Option<u64>) -> Self {
        Self {
            pending: Vec::new(),
            stream: Stream::Output,
            half_pair: None,
            allowance: output_limit.unwrap_or(u64::MAX),
            unread: VecDeque::new(),
            unread_bytes: VecDeque::new(),
            decoder: Some(UTF_8.new_decoder()),
            after_return: false,
        }
    }

    pub fn write(&mut self, host: &mut dyn Host, stream: Stream, text: &[u16]) -> Result<(), Fault> {
        for piece in text.chunks(BUFFER_SIZE) {
            self.write_with(host, stream, |console| console.encode(piece))?;
        }
        Ok(())
    }

    /// Writes to standard output bytes that need not be UTF-8.
    pub fn write_bytes(&mut self, host: &mut dyn Host, bytes: &[u8]) -> Result<(), Fault> {
        let mut pieces = bytes.chunks(BUFFER_SIZE);
        pieces.try_for_each(|piece| {
            self.write_with(host, Stream::Output, |console| console.pending.extend_from_slice(piece))
        })
    }

    /// Adds what `append` puts in `pending`, as far as the limit allows.
    fn write_with(
        &mut self,
        host: &mut dyn Host,
        stream: Stream,
        append: impl FnOnce(&mut Self),
    ) -> Result<(), Fault> {
        if stream != self.stream || self.pending.len() >= BUFFER_SIZE {
            self.flush(host)?;
            self.stream = stream;
        }
        let (start, allowance) = (self.pending.len(), self.allowance);
        append(self);
        self.spend(self.pending.len() - start)
            .inspect_err(|_| self.pending.truncate(start + allowance as usize))
    }

    /// Counts `bytes` against the output limit.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.allowance = self.allowance.checked_sub(bytes as u64).ok_or(Limit::Output)?;
        Ok(())
    }

    fn encode(&mut self, text: &[u16]) {
        if self.half_pair.is_none() && text.iter().all(|&unit| unit < 0x80) {
            return self.pending.extend(text.iter().map(|&unit| unit as u8));
        }
        let (whole, half) = match text {
            [whole @ .., last @ 0xD800..=0xDBFF] => (whole, Some(*last)),
            _ => (text, None),
        };
        let units = std::mem::replace(&mut self.half_pair, half).into_iter().chain(whole.iter().copied());
        for character in
            char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        {
            self.pending.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
    }

    pub fn flush(&mut self, host: &mut dyn Host) -> Result<(), Fault> {
        if self.pending.is_empty() {
            return Ok(());
        }
        let written = host.write(self.stream, &self.pending);
        self.pending.clear();
        written.map_err(|error| match error.kind() {
            ErrorKind::BrokenPipe => Box::new(FaultKind::Stopped),
            _ => exception("IOException", format!("the output cannot be written: {error}")),
        })
    }

    /// The next code unit of the input, which stays unread.
    pub fn peek(&mut self, host: &mut dyn Host) -> Result<Option<u16>, Fault> {
        loop {
            match self.unread.front().copied() {
                Some(unit) if std::mem::take(&mut self.after_return) && unit == u16::from(b'\n') => {
                    self.unread.pop_front();
                }
                None if self.decoder.is_some() => self.fill(host)?,
                next => return Ok(next),
            }
        }
    }

    /// The next code unit of the input. Every line ending reads as `\n`.
    pub fn read(&mut self, host: &mut dyn Host) -> Result<Option<u16>, Fault> {
        self.peek(host)?;
        let unit = self.unread.pop_front();
        self.after_return = unit == Some(b'\r'.into());
        Ok(if self.after_return { Some(b'\n'.into()) } else { unit })
    }

    /// Adds to `line` as much of it as has come, and takes its ending if that has.
    pub fn read_line_part(&mut self, host: &mut dyn Host, line: &mut Vec<u16>) -> Result<LinePart, Fault> {
        if self.peek(host)?.is_none() {
            return Ok(LinePart::EndOfInput);
        }
        let unread = self.unread.as_slices().0;
        let ending = unread.iter().position(|&unit| matches!(unit, 0x0A | 0x0D));
        let length = ending.unwrap_or(unread.len());
        line.extend_from_slice(&unread[..length]);
        self.unread.drain(..length);
        match ending {
            Some(_) => self.read(host).map(|_| LinePart::Last),
            None => Ok(LinePart::Unfinished),
        }
    }

    /// As `read_line_part`, but with no decoding. Only `\n` or `\r\n` ends a line.
    pub fn read_raw_line_part(&mut self, host: &mut dyn Host, line: &mut Vec<u8>) -> Result<LinePart, Fault> {
        while self.unread_bytes.is_empty() {
            if self.decoder.is_none() {
                return Ok(LinePart::EndOfInput);
            }
            self.flush(host)?;
            let mut bytes = [0; BUFFER_SIZE];
            match received(host.read(&mut bytes), host)? {
                Some(0) => self.decoder = None,
                count => self.unread_bytes.extend(&bytes[..count.unwrap_or(0)]),
            }
        }
        let ending = self.unread_bytes.iter().position(|&byte| byte == b'\n');
        line.extend(self.unread_bytes.drain(..ending.unwrap_or(self.unread_bytes.len())));
        if self.unread_bytes.pop_front().is_none() {
            return Ok(LinePart::Unfinished);
        }
        line.pop_if(|last| *last == b'\r');
        Ok(LinePart::Last)
    }

    /// Adds to the unread input the keys pressed within `wait`. False if the host has no keyboard.
    pub fn poll_keys(&mut self, host: &mut dyn Host, wait: Duration) -> Result<bool, Fault> {
        self.flush(host)?;
        let mut bytes = [0; BUFFER_SIZE];
        let Some(outcome) = host.read_keys(&mut bytes, wait) else { return Ok(false) };
        if !outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::TimedOut) {
            self.receive(host, outcome, &bytes)?;
        }
        Ok(self.decoder.is_some())
    }

    /// The input that has come and is not read yet.
    pub fn unread(&mut self) -> &mut VecDeque<u16> {
        &mut self.unread
    }

    /// Waits for input, so the prompt is flushed first.
    fn fill(&mut self, host: &mut dyn Host) -> Result<(), Fault> {
        self.flush(host)?;
        let mut bytes = [0; BUFFER_SIZE];
        let outcome = host.read(&mut bytes);
        self.receive(host, outcome, &bytes)
    }

    fn receive(
        &mut self,
        host: &mut dyn Host,
        outcome: io::Result<usize>,
        bytes: &[u8],
    ) -> Result<(), Fault> {
        let (Some(count), Some(decoder)) = (received(outcome, host)?, &mut self.decoder) else {
            return Ok(());
        };
        let mut units = vec![0; decoder.max_utf16_buffer_length(count).unwrap_or(0)];
        let (_, _, written, _) = decoder.decode_to_utf16(&bytes[..count], &mut units, count == 0);
        self.unread.extend(&units[..written]);
        if count == 0 {
            self.decoder = None;
        }
        Ok(())
    }
}

/// The number of bytes read; none if the read brought nothing and may be tried again.
fn received(outcome: io::Result<usize>, host: &mut dyn Host) -> Result<Option<usize>, Fault> {
    match outcome {
        Ok(count) => Ok(Some(count)),
        Err(_) if host.should_stop() => Err(Box::new(FaultKind::Stopped)),
        Err(error) if error.kind() == ErrorKind::Interrupted => Ok(None),
        Err(error) => Err(exception("IOException", format!("the input cannot be read: {error}"))),
    }
}
