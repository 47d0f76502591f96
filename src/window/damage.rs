//! Which parts of a window have changed since it was last refreshed.

use std::ops::Range;

use crate::sys::hint::unlikely;

/// How far before [`i16::MAX`] a row's changes start, and where they end. Both only grow, and a clean row has zeroes,
/// so that many rows are marked or searched at once.
type Span = [i16; 2];

const CLEAN: Span = [0; 2];
/// How many rows are searched at once.
const BLOCK: usize = 8;

#[inline(always)]
fn span_of(columns: Range<usize>) -> Span {
    [i16::MAX - columns.start as i16, columns.end as i16]
}

#[inline(always)]
fn columns_of([lead, end]: Span) -> Range<usize> {
    // Besides a clean span, one that a signal handler cleaned while it was being read starts after its end.
    let (start, end) = (usize::from(i16::MAX.abs_diff(lead)), usize::from(end as u16));
    (if start > end { 0 } else { start })..end
}

#[inline(always)]
fn are_clean(spans: &[Span; BLOCK]) -> bool {
    *spans == [CLEAN; BLOCK]
}

/// A range of columns for each row.
#[derive(Clone, Default)]
pub struct Damage {
    spans: Vec<Span>,
}

impl Damage {
    pub fn clean(rows: usize) -> Self {
        Self::everywhere(rows, 0..0)
    }

    /// With the same columns changed in each row.
    pub fn everywhere(rows: usize, columns: Range<usize>) -> Self {
        let span = if columns.is_empty() { CLEAN } else { span_of(columns) };
        Self { spans: std::iter::repeat_n(span, rows).collect() }
    }

    /// Takes on another number of rows, of which the first `kept` stay as they are and the rest are clean.
    pub fn resize(&mut self, kept: usize, rows: usize) {
        self.clear_rows(kept..self.spans.len());
        self.spans.resize(rows, CLEAN);
    }

    /// Makes room for so many rows and leaves the old memory be, since an interrupted call may yet write there.
    pub fn outgrow(&mut self, rows: usize) {
        if rows > self.spans.capacity() {
            let mut larger = Self::clean(2 * rows.max(self.spans.len()));
            larger.spans.clone_from(&self.spans);
            std::mem::forget(std::mem::replace(self, larger));
        }
    }

    #[inline(never)]
    pub fn mark(&mut self, y: usize, columns: Range<usize>) {
        self.mark_inline(y, columns);
    }

    /// [`mark`](Self::mark) for the few callers whose time is mostly spent in it.
    #[inline(always)]
    pub fn mark_inline(&mut self, y: usize, columns: Range<usize>) {
        if let Some(span) = self.spans.get_mut(y).filter(|_| !columns.is_empty()) {
            let [lead, end] = span_of(columns);
            *span = [span[0].max(lead), span[1].max(end)];
        }
    }

    /// The same for one cell, which as a rule is not left of all that have changed in its row.
    #[inline(always)]
    pub(super) fn mark_cell(&mut self, y: usize, x: usize) {
        if let (Some(span), [lead, end]) = (self.spans.get_mut(y), span_of(x..x + 1)) {
            span[1] = span[1].max(end);
            if unlikely(lead > span[0]) {
                span[0] = lead;
            }
        }
    }

    pub fn mark_rows(&mut self, rows: Range<usize>, columns: Range<usize>) {
        let rows = rows.start..rows.end.min(self.spans.len());
        let Some(spans) = self.spans.get_mut(rows).filter(|_| !columns.is_empty()) else { return };
        let [lead, end] = span_of(columns);
        let widen = |span: &mut Span| *span = [span[0].max(lead), span[1].max(end)];
        let (blocks, rest) = spans.as_chunks_mut::<BLOCK>();
        blocks.iter_mut().for_each(|block| block.iter_mut().for_each(widen));
        rest.iter_mut().for_each(widen);
    }

    /// The changed columns of a row; empty if there are none.
    #[inline(always)]
    pub fn columns(&self, y: usize) -> Range<usize> {
        columns_of(self.spans.get(y).copied().unwrap_or(CLEAN))
    }

    /// The changed columns of a row, which is clean afterwards.
    #[inline(always)]
    pub fn take(&mut self, y: usize) -> Range<usize> {
        columns_of(self.spans.get_mut(y).map_or(CLEAN, std::mem::take))
    }

    /// The first of some rows that has changed.
    #[inline(never)]
    pub fn first_row(&self, rows: Range<usize>) -> Option<usize> {
        let spans = self.spans.get(rows.start..rows.end.min(self.spans.len()))?;
        let skipped = BLOCK * spans.as_chunks().0.iter().take_while(|block| are_clean(block)).count();
        spans[skipped..].iter().position(|&span| span != CLEAN).map(|y| rows.start + skipped + y)
    }

    /// From the first of some rows that has changed to the last; empty if none has.
    #[inline(never)]
    pub fn extent(&self, rows: Range<usize>) -> Range<usize> {
        let Some(first) = self.first_row(rows.clone()) else { return 0..0 };
        let spans = self.spans.get(first..rows.end.min(self.spans.len())).unwrap_or_default();
        let skipped = BLOCK * spans.as_rchunks().1.iter().rev().take_while(|block| are_clean(block)).count();
        first..first + spans[..spans.len() - skipped].iter().rposition(|&span| span != CLEAN).map_or(0, |y| y + 1)
    }

    /// The changed columns of each of some rows.
    #[inline]
    pub fn each_row(&self, rows: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        self.spans.get(rows).unwrap_or_default().iter().map(|&span| columns_of(span))
    }

    #[inline(always)]
    pub fn is_clean(&self) -> bool {
        let Some(last) = self.spans.last_chunk() else { return self.spans.iter().all(|&span| span == CLEAN) };
        self.spans.as_chunks().0.iter().all(are_clean) && are_clean(last)
    }

    #[inline]
    pub fn clear_rows(&mut self, rows: Range<usize>) {
        let end = rows.end.min(self.spans.len());
        self.spans.get_mut(rows.start..end).unwrap_or_default().fill(CLEAN);
    }

    pub fn clear(&mut self) {
        self.spans.fill(CLEAN);
    }
}

#[cfg(test)]
mod tests {
    use super::{CLEAN, Damage};

    #[test]
    fn a_half_cleaned_span_covers_what_it_did() {
        let damage = Damage { spans: vec![CLEAN, [0, 7]] };
        assert_eq!([damage.columns(0), damage.columns(1)], [0..0, 0..7]);
    }

    #[test]
    fn exactly_the_marked_rows_are_found() {
        for rows in [0..0, 0..1, 3..64, 63..65, 64..128, 5..200, 190..200] {
            let mut damage = Damage::clean(200);
            damage.mark_rows(rows.clone(), 2..4);
            assert_eq!((damage.extent(0..300), damage.is_clean()), (rows.clone(), rows.is_empty()));
            assert!(damage.each_row(0..200).eq((0..200).map(|y| if rows.contains(&y) { 2..4 } else { 0..0 })));
        }
    }

    #[test]
    fn a_search_keeps_to_its_rows() {
        let mut damage = Damage::clean(60);
        [3, 20, 21, 50].into_iter().for_each(|y| damage.mark(y, 32766..32767));
        assert_eq!([damage.extent(4..50), damage.extent(22..50), damage.columns(3)], [20..22, 0..0, 32766..32767]);
    }

    #[test]
    fn a_resize_keeps_the_first_rows_and_cleans_the_rest() {
        let mut damage = Damage::everywhere(70, 0..1);
        damage.resize(2, 130);
        assert_eq!(damage.extent(0..130), 0..2);
    }
}
