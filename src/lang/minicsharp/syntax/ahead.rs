//! Parses the deferred bodies of a large program on the second core, ahead of their analysis.

use std::sync::mpsc::{Receiver, channel};
use std::thread::Scope;

use bumpalo::Bump;

use super::ast::Statement;
use super::parse_deferred_blocks;
use crate::second_core::{Cores, receive};
use crate::source::{SourceFile, Span};

/// So much source is parsed and handed over at a time.
const BATCH_BYTES: usize = 16 << 10;
const BYTES_PER_TOKEN: usize = 3;

type Block<'a> = &'a Statement<'a>;

pub struct ParsedAhead<'a> {
    /// Ends at the first batch with a mistake.
    batches: Receiver<&'a [Block<'a>]>,
    /// In source order.
    received: Vec<(Span, Block<'a>)>,
}

impl<'a> ParsedAhead<'a> {
    /// Starts on the deferred bodies of `files`, unless they are too few to be worth it.
    pub fn start<'scope>(
        scope: &'scope Scope<'scope, '_>,
        files: Vec<(&'a SourceFile, Vec<Span>)>,
        arena: &'a mut Bump,
    ) -> Option<Self>
    where
        'a: 'scope,
    {
        let bytes: usize = files.iter().flat_map(|(_, spans)| spans).map(|span| span.byte_count()).sum();
        let (parsed, batches) = channel();
        Cores::for_size(bytes / BYTES_PER_TOKEN).start(scope, move || {
            let arena = &*arena;
            let stretch = |span: &Span| span.start as usize / BATCH_BYTES;
            files.iter().try_for_each(|(file, spans)| {
                spans
                    .chunk_by(|first, next| stretch(first) == stretch(next))
                    .try_for_each(|batch| parsed.send(parse_deferred_blocks(file, batch, arena)?).ok())
            })
        })?;
        Some(Self { batches, received: Vec::new() })
    }

    /// Waits for the block at `span`. None if the other core has not parsed it, and will not.
    pub fn block(&mut self, span: Span) -> Option<Block<'a>> {
        while self.received.last().is_none_or(|last| last.0 < span) {
            self.received.extend(receive(&self.batches)?.iter().map(|&block| (block.span, block)));
        }
        let position = self.received.binary_search_by_key(&span, |block| block.0).ok()?;
        Some(self.received[position].1)
    }
}
