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

    /// Takes on another number of rows, of which the first `kept` stay as they are and the rest are clean.
    pub fn resize(&mut self, kept: usize, rows: usize) {
        (kept..self.spans.len()).for_each(|y| _ = self.take(y));
        self.spans.resize(rows, CLEAN);
        self.marked.resize(rows.div_ceil(WORD_BITS), 0);
    }

    /// Makes room for so many rows and leaves the old memory be, since an interrupted call may yet write there.
    pub fn outgrow(&mut self, rows: usize) {
        if rows > self.spans.capacity() || rows.div_ceil(WORD_BITS) > self.marked.capacity() {
            let mut larger = Self::clean(2 * rows.max(self.spans.len()));
            larger.spans.clone_from(&self.spans);
            larger.marked.clone_from(&self.marked);
            std::mem::forget(std::mem::replace(self, larger));
        }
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
        let rows = rows.start..rows.end.min(self.spans.len());
        let spans = self.spans.get_mut(rows.clone()).unwrap_or_default();
        if spans.is_empty() || columns.is_empty() {
            return;
        }
        let (start, end, last) = (columns.start as u16, columns.end as u16, rows.end - 1);
        spans.iter_mut().for_each(|span| *span = Span { start: span.start.min(start), end: span.end.max(end) });
        for index in rows.start / WORD_BITS..=last / WORD_BITS {
            let from_first = u64::MAX << rows.start.saturating_sub(index * WORD_BITS);
            let to_last = u64::MAX >> ((index + 1) * WORD_BITS - 1).saturating_sub(last);
            self.marked[index] |= from_first & to_last;
        }
    }

    /// The changed columns of a row; empty if there are none.
    #[inline]
    pub fn columns(&self, y: usize) -> Range<usize> {
        let Span { start, end } = self.spans.get(y).copied().unwrap_or(CLEAN);
        // Besides a clean span, one that a signal handler cleaned while it was being read starts after its end.
        usize::from(if start > end { 0 } else { start })..end.into()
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

#[cfg(test)]
mod tests {
    use super::{CLEAN, Damage, Span};

    #[test]
    fn a_half_cleaned_span_covers_what_it_did() {
        let damage = Damage { spans: vec![CLEAN, Span { end: 7, ..CLEAN }], marked: vec![2] };
        assert_eq!([damage.columns(0), damage.columns(1)], [0..0, 0..7]);
    }

    #[test]
    fn exactly_the_marked_rows_are_listed() {
        for rows in [0..0, 0..1, 3..64, 63..65, 64..128, 5..200, 190..300] {
            let mut damage = Damage::clean(200);
            damage.mark_rows(rows.clone(), 2..4);
            assert!(damage.rows().eq(rows.start..rows.end.min(200)), "{rows:?}");
            assert!(damage.rows().all(|y| damage.columns(y) == (2..4)));
        }
    }

    #[test]
    fn a_resize_keeps_the_first_rows_and_cleans_the_rest() {
        let mut damage = Damage::clean(70);
        damage.mark_rows(0..70, 0..1);
        damage.resize(2, 130);
        assert!(damage.rows().eq(0..2));
    }
}
