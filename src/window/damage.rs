//! Which parts of a window have changed since it was last refreshed.

use std::ops::Range;

const WORD_BITS: usize = u64::BITS as usize;

#[derive(Clone, Copy)]
struct Span {
    start: u16,
    end: u16,
}

const CLEAN: Span = Span { start: u16::MAX, end: 0 };

/// A range of columns for each row, and a bit for each row that has one, so that clean rows cost nothing.
#[derive(Clone, Default)]
pub struct Damage {
    spans: Vec<Span>,
    marked: Vec<u64>,
}

impl Damage {
    pub fn clean(rows: usize) -> Self {
        Self { spans: vec![CLEAN; rows], marked: vec![0; rows.div_ceil(WORD_BITS)] }
    }

    #[inline(never)]
    pub fn mark(&mut self, y: usize, columns: Range<usize>) {
        self.mark_inline(y, columns);
    }

    /// [`mark`](Self::mark) for the few callers whose time is mostly spent in it.
    #[inline(always)]
    pub(super) fn mark_inline(&mut self, y: usize, columns: Range<usize>) {
        let Some(span) = self.spans.get_mut(y).filter(|_| !columns.is_empty()) else { return };
        *span = Span { start: span.start.min(columns.start as u16), end: span.end.max(columns.end as u16) };
        // Set each time, so that a race with a refresh in a handler or another thread cannot hide the row for good.
        if let Some(word) = self.marked.get_mut(y / WORD_BITS) {
            *word |= 1 << (y % WORD_BITS);
        }
    }

    pub fn mark_rows(&mut self, rows: Range<usize>, columns: Range<usize>) {
        rows.for_each(|y| self.mark_inline(y, columns.clone()));
    }

    /// The changed columns of a row; empty if there are none.
    #[inline]
    pub fn columns(&self, y: usize) -> Range<usize> {
        self.spans.get(y).filter(|span| span.end != 0).map_or(0..0, |span| span.start.into()..span.end.into())
    }

    /// The changed columns of a row, which is clean afterwards.
    #[inline]
    pub fn take(&mut self, y: usize) -> Range<usize> {
        let columns = self.columns(y);
        if let Some(span) = self.spans.get_mut(y) {
            self.marked[y / WORD_BITS] &= !(1 << (y % WORD_BITS));
            *span = CLEAN;
        }
        columns
    }

    /// The first changed row at or below `y`.
    #[inline]
    pub fn next_row(&self, y: usize) -> Option<usize> {
        let mut index = y / WORD_BITS;
        let mut word = self.marked.get(index)? & u64::MAX << (y % WORD_BITS);
        while word == 0 {
            index += 1;
            word = *self.marked.get(index)?;
        }
        Some(index * WORD_BITS + word.trailing_zeros() as usize)
    }

    /// The changed rows, from the top.
    pub fn rows(&self) -> impl Iterator<Item = usize> {
        std::iter::successors(self.next_row(0), |y| self.next_row(y + 1))
    }

    pub fn is_clean(&self) -> bool {
        self.next_row(0).is_none()
    }

    pub fn clear(&mut self) {
        self.spans.fill(CLEAN);
        self.marked.fill(0);
    }
}
