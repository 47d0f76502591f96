//! Operations on runs of cells, in blocks that the compiler turns into vector instructions.

use std::array::from_fn;
use std::hint::black_box;
use std::ops::Range;

use super::{Cell, Glyph};
use crate::sys::vector::{LANES, Lanes, each, in_lanes, widest};

/// The bits in which the cells of a block differ from their counterparts.
type Contrast = [u64; LANES];

#[inline(always)]
fn contrast(a: &[Cell], b: &[Cell], at: usize) -> Contrast {
    let (a, b) = (&a[at..at + LANES], &b[at..at + LANES]);
    each(
        #[inline(always)]
        |lane| a[lane].0 ^ b[lane].0,
    )
}

#[inline(always)]
fn is_faint(contrast: Contrast) -> bool {
    let mut any = 0;
    for bits in contrast {
        any |= bits;
    }
    any == 0
}

/// A bit for each cell that differs.
#[inline(always)]
fn differing(lanes: Lanes, contrast: Contrast) -> u32 {
    let bytes = lanes.saturate(contrast);
    lanes.bits(|lane| bytes[lane] != 0)
}

/// The first of so many places that differs, or `length`. Where a run ends is seldom predicted, so the last block
/// overlaps the one before it, and the place within a block is found without a branch.
#[inline(always)]
fn first_difference(lanes: Lanes, a: &[Cell], b: &[Cell]) -> usize {
    let (length, mut at) = (a.len().min(b.len()), 0);
    let Some(last) = length.checked_sub(LANES) else { return a.iter().zip(b).take_while(|(a, b)| a == b).count() };
    while at < last && is_faint(contrast(a, b, at)) {
        at += LANES;
    }
    at = at.min(last);
    at + (differing(lanes, contrast(a, b, at)) | 1 << LANES).trailing_zeros() as usize
}

/// The place after the last that differs, or 0. There is at least a block.
#[inline(always)]
fn end_of_differences(lanes: Lanes, length: usize, contrast_at: impl Fn(usize) -> Contrast) -> usize {
    let mut at = length - LANES;
    while at > 0 && is_faint(contrast_at(at)) {
        at = at.saturating_sub(LANES);
    }
    at + (differing(lanes, contrast_at(at)) << 1 | 1).ilog2() as usize
}

/// The same for two runs of one length.
#[inline(always)]
fn last_difference(lanes: Lanes, a: &[Cell], b: &[Cell]) -> usize {
    let b = &b[..a.len()];
    if a.len() < LANES {
        return a.iter().zip(b).rposition(|(a, b)| a != b).map_or(0, |last| last + 1);
    }
    end_of_differences(
        lanes,
        a.len(),
        #[inline(always)]
        |at| contrast(a, b, at),
    )
}

/// How many cells at the start are the same in both.
#[inline(never)]
pub fn common_prefix(a: &[Cell], b: &[Cell]) -> usize {
    in_lanes(
        a,
        b,
        (),
        #[inline(always)]
        |lanes, a, b, ()| first_difference(lanes, a, b),
    )
}

/// How many cells at the end are the same in both.
#[inline(never)]
pub fn common_suffix(a: &[Cell], b: &[Cell]) -> usize {
    let length = a.len().min(b.len());
    in_lanes(
        &a[a.len() - length..],
        &b[b.len() - length..],
        (),
        #[inline(always)]
        |lanes, a, b, ()| a.len() - last_difference(lanes, a, b),
    )
}

/// From the first to the last place where two equally long runs differ; empty if there is none.
#[inline(never)]
pub fn difference(a: &[Cell], b: &[Cell]) -> Range<usize> {
    in_lanes(
        a,
        b,
        (),
        #[inline(always)]
        |lanes, a, b, ()| {
            let start = first_difference(lanes, a, b);
            start..if start == a.len() { start } else { last_difference(lanes, a, b) }
        },
    )
}

/// How many cells at the start differ, up to the first two in a row that are the same. A lone one is passed over,
/// since writing it again is no dearer than moving past it.
#[inline(always)]
pub fn unlike_prefix(a: &[Cell], b: &[Cell]) -> usize {
    match (a, b) {
        // One cell that has changed alone is the commonest run.
        ([a0, a1, a2, ..], [b0, b1, b2, ..]) if a1 == b1 && a2 == b2 && a0 != b0 => 1,
        _ => first_gap(a, b),
    }
}

#[inline(never)]
fn first_gap(a: &[Cell], b: &[Cell]) -> usize {
    in_lanes(
        a,
        &b[..a.len()],
        (),
        #[inline(always)]
        |lanes, a, b, ()| {
            let Some(last) = a.len().checked_sub(LANES) else {
                return (0..a.len()).find(|&at| a[at] == b[at] && a.get(at + 1) == b.get(at + 1)).unwrap_or(a.len());
            };
            let mut at = 0;
            loop {
                let unlike = differing(lanes, contrast(a, b, at));
                let gap = (unlike | unlike >> 1).trailing_ones() as usize;
                // A gap in the last lane has yet to meet the cell after it.
                if gap < LANES - 1 || at == last {
                    return at + gap;
                }
                at = last.min(at + LANES - 1);
            }
        },
    )
}

/// How many places differ.
#[inline(never)]
pub fn distance(a: &[Cell], b: &[Cell]) -> usize {
    in_lanes(
        a,
        b,
        (),
        #[inline(always)]
        |_, a, b, ()| a.iter().zip(b).map(|(a, b)| usize::from(a != b)).sum(),
    )
}

/// How many places differ between a run and each of two others.
#[inline(never)]
pub fn distances(cells: &[Cell], [a, b]: [&[Cell]; 2]) -> [usize; 2] {
    widest(
        #[inline(always)]
        || {
            let (mut from_a, mut from_b) = (0, 0);
            for ((cell, a), b) in cells.iter().zip(a).zip(b) {
                (from_a, from_b) = (from_a + usize::from(cell != a), from_b + usize::from(cell != b));
            }
            [from_a, from_b]
        },
    )
}

/// How many cells are not `blank`, and how many of those each of two other runs has in the same place.
#[inline(never)]
pub fn shared_text(cells: &[Cell], [a, b]: [&[Cell]; 2], blank: Cell) -> [usize; 3] {
    let cells = &cells[..trimmed_length(cells, blank)];
    widest(
        #[inline(always)]
        || {
            let (mut text, mut in_a, mut in_b) = (0, 0, 0);
            for ((&cell, &a), &b) in cells.iter().zip(a).zip(b) {
                let is_text = cell != blank;
                text += usize::from(is_text);
                (in_a, in_b) = (in_a + usize::from(is_text & (cell == a)), in_b + usize::from(is_text & (cell == b)));
            }
            [text, in_a, in_b]
        },
    )
}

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

/// The length without the copies of `filler` at the end.
#[inline(never)]
pub fn trimmed_length(cells: &[Cell], filler: Cell) -> usize {
    in_lanes(
        cells,
        filler,
        (),
        #[inline(always)]
        |lanes, cells, filler, ()| {
            if cells.len() < LANES {
                return cells.iter().rposition(|&cell| cell != filler).map_or(0, |last| last + 1);
            }
            end_of_differences(
                lanes,
                cells.len(),
                #[inline(always)]
                |at| contrast(&cells[at..], &[filler; LANES], 0),
            )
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

/// A number that is never 0 and seldom the same for different rows. A collision costs bytes, never a wrong screen.
#[inline(never)]
pub fn hash(cells: &[Cell]) -> u64 {
    const BLOCK: usize = 8;
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    in_lanes(
        cells,
        (),
        (),
        #[inline(always)]
        |_, cells, (), ()| {
            // Fletcher's sums in each lane: the second depends on where a cell stands, and both need only additions.
            let ((blocks, rest), mut sums, mut weighted) = (cells.as_chunks::<BLOCK>(), [0u64; BLOCK], [0u64; BLOCK]);
            for block in blocks {
                for lane in 0..BLOCK {
                    sums[lane] = sums[lane].wrapping_add(block[lane].0);
                    weighted[lane] = weighted[lane].wrapping_add(sums[lane]);
                }
            }
            // Passing through memory keeps the compiler from taking the loop's vectors apart for what follows.
            let words: [u64; BLOCK] = black_box(from_fn(|lane| sums[lane] ^ weighted[lane].rotate_left(13)));
            // Each lane has a factor of its own, so that no product waits for another.
            let (mut hash, mut factor) = (0u64, GOLDEN);
            for word in words {
                (hash, factor) = (hash.rotate_left(23) ^ word.wrapping_mul(factor), factor.wrapping_mul(GOLDEN));
            }
            rest.iter().fold(hash, |hash, cell| (hash.rotate_left(23) ^ cell.0).wrapping_mul(GOLDEN)) | 1
        },
    )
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_is_found_wherever_it_lies_in_a_block() {
        let mark = Cell::from_chtype(u32::from(b'x'));
        for length in 1..50 {
            let blank = vec![Cell::BLANK; length];
            assert!(difference(&blank, &blank).is_empty());
            for (first, last) in (0..length).flat_map(|first| (first..length).map(move |last| (first, last))) {
                let mut marked = blank.clone();
                (marked[first], marked[last]) = (mark, mark);
                assert_eq!(difference(&blank, &marked), first..last + 1);
                assert_eq!(trimmed_length(&marked, Cell::BLANK), last + 1);
                assert_eq!(
                    [common_prefix(&blank, &marked), common_suffix(&blank, &marked)],
                    [first, length - 1 - last]
                );
                assert_eq!(distance(&blank, &marked), 1 + usize::from(first < last));
                assert_ne!(hash(&blank), hash(&marked));
            }
        }
    }

    #[test]
    fn a_run_of_differences_ends_at_two_cells_that_are_the_same() {
        for length in 1..50 {
            let (blank, unlike) = (vec![Cell::BLANK; length], vec![Cell::UNKNOWN; length]);
            assert_eq!(unlike_prefix(&blank, &unlike), length);
            for at in 0..length {
                let mut cells = unlike.clone();
                cells[at] = Cell::BLANK;
                assert_eq!(unlike_prefix(&blank, &cells), if at + 1 == length { at } else { length });
                cells[length.min(at + 2) - 1] = Cell::BLANK;
                assert_eq!(unlike_prefix(&blank, &cells), at);
            }
        }
    }

    #[test]
    fn blanks_are_not_shared_text() {
        let [a, b, c] =
            [b"one two  ", b"one too  ", b"    twine"].map(|text| text.map(|it| Cell::from_chtype(it.into())));
        assert_eq!((shared_text(&a, [&b, &c], Cell::BLANK), distances(&a, [&b, &c])), ([6, 5, 2], [1, 6]));
    }
}
