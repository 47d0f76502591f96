//! Changing runs of cells, so that wide characters stay whole.

use std::ops::Range;

use super::{Cell, Glyph};
use crate::sys::vector::{LANES, in_lanes, widest};

/// Whether laying one run over another would show: some cell is neither a space nor the same as the one under it.
pub fn shows_over(upper: &[Cell], lower: &[Cell]) -> bool {
    widest(
        #[inline(always)]
        || {
            upper
                .iter()
                .zip(lower)
                .map(|(a, b)| u64::from((a != b) & (a.glyph() != Glyph::SPACE)))
                .fold(0, |x, y| x | y)
                != 0
        },
    )
}

/// Whether every character is in the Basic Multilingual Plane and has no marks.
pub fn is_basic(cells: &[Cell]) -> bool {
    widest(
        #[inline(always)]
        || cells.iter().fold(0, |bits, cell| bits | cell.0) & !Cell::HALVES & 0xffff_0000 == 0,
    )
}

#[inline(never)]
pub fn fill(cells: &mut [Cell], cell: Cell) {
    in_lanes(
        cells,
        cell,
        (),
        #[inline(always)]
        |_, cells, cell, ()| fill_inline(cells, cell),
    );
}

/// [`fill`] for a caller that is itself compiled for the widest instructions.
#[inline(always)]
pub fn fill_inline(cells: &mut [Cell], cell: Cell) {
    match cells.last_chunk_mut() {
        Some(last) => {
            *last = [cell; LANES];
            cells.as_chunks_mut().0.iter_mut().for_each(|block| *block = [cell; LANES]);
        }
        None => cells.iter_mut().for_each(|place| *place = cell),
    }
}

/// Readies `columns` to be overwritten: a wide character that either end cuts is replaced by `background`.
/// Returns the columns together with those beside them that this changed.
#[inline]
pub fn free_edges(row: &mut [Cell], columns: Range<usize>, background: Cell) -> Range<usize> {
    let Range { mut start, mut end } = columns;
    if start < end && row[start].is_right_half() {
        row[start] = background;
        start = start.saturating_sub(1);
        row[start] = background;
    }
    if start < end && row[end - 1].is_left_half() {
        row[end - 1] = background;
        end = row.len().min(end + 1);
        row[end - 1] = background;
    }
    start..end
}

/// The same after `columns` have been overwritten, for a caller that could not know where it would stop.
pub fn mend_edges(
    row: &mut [Cell],
    columns: Range<usize>,
    began_on_right_half: bool,
    background: Cell,
) -> Range<usize> {
    let Range { mut start, mut end } = columns;
    if began_on_right_half && start > 0 {
        start -= 1;
        row[start] = background;
    }
    if let Some(orphan) = row.get_mut(end).filter(|cell| cell.is_right_half()) {
        (*orphan, end) = (background, end + 1);
    }
    start..end
}

/// Writes `cells` at `start`. Half a character at either end is completed if `room` allows, and else replaced by
/// `background`; half a character that is left over in `row` is replaced by `orphan`. Returns the columns that changed.
#[inline(always)]
pub fn paste(
    row: &mut [Cell],
    start: usize,
    cells: &[Cell],
    room: Range<usize>,
    [background, orphan]: [Cell; 2],
) -> Range<usize> {
    let (Some(&first), Some(&last)) = (cells.first(), cells.last()) else { return start..start };
    let end = start + cells.len();
    let (grows_left, grows_right) =
        (first.is_right_half() && start > room.start, last.is_left_half() && end < room.end);
    let changed = free_edges(row, start - usize::from(grows_left)..end + usize::from(grows_right), orphan);
    row[start..end].copy_from_slice(cells);
    if first.is_right_half() {
        row[start - usize::from(grows_left)] = if grows_left { first.left_half() } else { background };
    }
    if last.is_left_half() {
        row[end - usize::from(!grows_right)] = if grows_right { last.right_half() } else { background };
    }
    changed
}
