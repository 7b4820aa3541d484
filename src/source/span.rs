//! Ranges of source text.

/// A range of bytes in a [`SourceMap`](super::SourceMap).
///
/// All files share one run of positions, so a span also tells its file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The span of what has no place in any file.
    pub const NOWHERE: Span = Span { start: 0, end: 0 };

    pub const fn new(start: u32, end: u32) -> Self {
        Self { start, end }
    }

    /// The empty span at `position`.
    pub const fn at(position: u32) -> Self {
        Self::new(position, position)
    }

    /// From the start of this span to the end of `last`.
    pub const fn to(self, last: Span) -> Self {
        Self::new(self.start, last.end)
    }

    pub const fn byte_count(self) -> usize {
        (self.end - self.start) as usize
    }

    /// Whether `position` is inside the span or at either end.
    pub const fn touches(self, position: u32) -> bool {
        self.start <= position && position <= self.end
    }
}
