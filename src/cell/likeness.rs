//! How alike runs of cells are, in numbers by which a refresh chooses its way.

use std::array::from_fn;
use std::hint::black_box;

use super::compare::{contrast, differing};
use super::{Cell, Rendition};
use crate::sys::vector::{LANES, Lanes, in_lanes, widest};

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

/// About the bytes that make `shown` into `wanted`: one for each place that differs, and up to three to get past the rest.
#[inline(never)]
pub fn writing_cost(wanted: &[Cell], shown: &[Cell]) -> usize {
    in_lanes(
        wanted,
        shown,
        (),
        #[inline(always)]
        |lanes, wanted, shown, ()| {
            cost_against(
                lanes,
                wanted,
                #[inline(always)]
                |at| &shown[at..],
            )
        },
    )
}

/// The same where only `blank` is shown.
#[inline(never)]
pub fn writing_cost_on(wanted: &[Cell], blank: Cell) -> usize {
    in_lanes(
        wanted,
        blank,
        (),
        #[inline(always)]
        |lanes, wanted, blank, ()| {
            let blanks = [blank; LANES];
            cost_against(
                lanes,
                wanted,
                #[inline(always)]
                |_| &blanks,
            )
        },
    )
}

#[inline(always)]
fn cost_against<'a>(lanes: Lanes, wanted: &[Cell], shown_from: impl Fn(usize) -> &'a [Cell]) -> usize {
    let widened = |bits: u32| bits | bits << 1 | bits << 2 | bits << 3;
    let Some(last) = wanted.len().checked_sub(LANES) else {
        let bits = wanted.iter().zip(shown_from(0)).rev().fold(0, |bits, (a, b)| bits << 1 | u32::from(a != b));
        return widened(bits).count_ones() as usize;
    };
    let (mut cost, mut bits, mut at) = (0, 0, 0);
    while at < wanted.len() {
        let start = at.min(last);
        bits =
            bits >> LANES | widened(differing(lanes, contrast(&wanted[start..], shown_from(start), 0)) >> (at - start));
        (cost, at) = (cost + (bits as u16).count_ones(), at + LANES);
    }
    (cost + (bits >> LANES).count_ones()) as usize
}

/// How many cells are not spaces, and how many of those each of two other runs has in the same place.
#[inline(never)]
pub fn shared_text(cells: &[Cell], [a, b]: [&[Cell]; 2]) -> [usize; 3] {
    widest(
        #[inline(always)]
        || {
            let (mut text, mut in_a, mut in_b) = (0, 0, 0);
            for ((&cell, &a), &b) in cells.iter().zip(a).zip(b) {
                let is_text = cell.with_rendition(Rendition::NORMAL) != Cell::BLANK;
                text += usize::from(is_text);
                (in_a, in_b) = (in_a + usize::from(is_text & (cell == a)), in_b + usize::from(is_text & (cell == b)));
            }
            [text, in_a, in_b]
        },
    )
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_counts_wherever_it_lies_in_a_block() {
        for length in 1..50 {
            let blank = vec![Cell::BLANK; length];
            for (first, last) in (0..length).flat_map(|first| (first..length).map(move |last| (first, last))) {
                let (mut marked, cost) = (blank.clone(), 4 + (last - first).min(4));
                (marked[first], marked[last]) = (Cell::UNKNOWN, Cell::UNKNOWN);
                assert_eq!(distance(&blank, &marked), 1 + usize::from(first < last));
                assert_eq!([writing_cost(&blank, &marked), writing_cost_on(&marked, Cell::BLANK)], [cost; 2]);
                assert_ne!(hash(&blank), hash(&marked));
            }
        }
    }

    #[test]
    fn blanks_are_not_shared_text() {
        let [a, b, c] =
            [b"one two  ", b"one too  ", b"    twine"].map(|text| text.map(|it| Cell::from_chtype(it.into())));
        assert_eq!(shared_text(&a, [&b, &c]), [6, 5, 2]);
    }
}
