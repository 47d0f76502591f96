//! Finding where runs of cells differ, sixteen at a time.

use std::ops::Range;

use super::Cell;
use crate::sys::vector::{LANES, Lanes, each, in_lanes};

/// The bits in which the cells of a block differ from their counterparts.
pub(super) type Contrast = [u64; LANES];

#[inline(always)]
pub(super) fn contrast(a: &[Cell], b: &[Cell], at: usize) -> Contrast {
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
pub(super) fn differing(lanes: Lanes, contrast: Contrast) -> u32 {
    let bytes = lanes.saturate(contrast);
    lanes.bits(|lane| bytes[lane] != 0)
}

/// The first place that differs, or the length of the shorter run. Where a run ends is seldom predicted, so the last block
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
            // A signal handler's refresh may remove the difference between the two searches.
            start..if start == a.len() { start } else { last_difference(lanes, a, b).max(start) }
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
}
