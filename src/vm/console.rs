//! The program's standard streams: buffered output, and input decoded to UTF-16.

use std::collections::VecDeque;
use std::io::ErrorKind;

use encoding_rs::{Decoder, UTF_8};

use super::fault::{Fault, FaultKind, exception};
use super::{Host, Limit, Stream};

const BUFFER_SIZE: usize = 8192;

pub struct Console {
    pending: Vec<u8>,
    stream: Stream,
    /// The first half of a surrogate pair, when a text ended with one.
    half_pair: Option<u16>,
    /// How many more bytes the output limit allows.
    allowance: u64,
    unread: VecDeque<u16>,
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

    /// The next line without its ending, which must not be longer than `longest`.
    pub fn read_line(&mut self, host: &mut dyn Host, longest: usize) -> Result<Option<Vec<u16>>, Fault> {
        let mut line = Vec::new();
        while let Some(unit) = self.read(host)? {
            if unit == u16::from(b'\n') {
                return Ok(Some(line));
            }
            if line.len() == longest {
                return Err(Limit::Memory.into());
            }
            line.push(unit);
        }
        Ok(Some(line).filter(|line| !line.is_empty()))
    }

    /// Waits for input, so the prompt is flushed first.
    fn fill(&mut self, host: &mut dyn Host) -> Result<(), Fault> {
        self.flush(host)?;
        let mut bytes = [0; BUFFER_SIZE];
        let count = match host.read(&mut bytes) {
            Ok(count) => count,
            Err(error) if error.kind() == ErrorKind::Interrupted && !host.should_stop() => return Ok(()),
            Err(_) if host.should_stop() => return Err(Box::new(FaultKind::Stopped)),
            Err(error) => return Err(exception("IOException", format!("the input cannot be read: {error}"))),
        };
        let Some(decoder) = &mut self.decoder else { return Ok(()) };
        let mut units = vec![0; decoder.max_utf16_buffer_length(count).unwrap_or(0)];
        let (_, _, written, _) = decoder.decode_to_utf16(&bytes[..count], &mut units, count == 0);
        self.unread.extend(&units[..written]);
        if count == 0 {
            self.decoder = None;
        }
        Ok(())
    }
}
