//! Operations on runs of cells, in blocks that the compiler turns into vector instructions.

use std::ops::Range;

use super::{Cell, Glyph, Rendition};
use crate::sys::vector::widest;

const BLOCK: usize = 8;

#[inline(always)]
fn blocks_differ(a: &[Cell; BLOCK], b: &[Cell; BLOCK]) -> bool {
    (0..BLOCK).fold(0, |bits, lane| bits | a[lane].0 ^ b[lane].0) != 0
}

/// How many cells at the start are the same in both.
pub fn common_prefix(a: &[Cell], b: &[Cell]) -> usize {
    let length = a.len().min(b.len());
    let (a, b) = (&a[..length], &b[..length]);
    widest(
        #[inline(always)]
        || {
            let mut at = 0;
            while let (Some(a), Some(b)) = (a[at..].first_chunk(), b[at..].first_chunk())
                && !blocks_differ(a, b)
            {
                at += BLOCK;
            }
            while at < length && a[at] == b[at] {
                at += 1;
            }
            at
        },
    )
}

/// How many cells at the end are the same in both.
pub fn common_suffix(a: &[Cell], b: &[Cell]) -> usize {
    let length = a.len().min(b.len());
    let (a, b) = (&a[a.len() - length..], &b[b.len() - length..]);
    widest(
        #[inline(always)]
        || {
            let mut end = length;
            while let (Some(a), Some(b)) = (a[..end].last_chunk(), b[..end].last_chunk())
                && !blocks_differ(a, b)
            {
                end -= BLOCK;
            }
            while end > 0 && a[end - 1] == b[end - 1] {
                end -= 1;
            }
            length - end
        },
    )
}

/// From the first to the last place where two equally long runs differ; empty if there is none.
#[inline]
pub fn difference(a: &[Cell], b: &[Cell]) -> Range<usize> {
    let start = common_prefix(a, b);
    start..a.len() - common_suffix(&a[start..], &b[start..])
}

/// How many cells at the start differ, up to the first two in a row that are the same. A lone one is passed over,
/// since writing it again is no dearer than moving past it.
#[inline]
pub fn unlike_prefix(a: &[Cell], b: &[Cell]) -> usize {
    let is_gap = |at: usize| a[at] == b[at] && a.get(at + 1) == b.get(at + 1);
    let mut at = 0;
    while at < a.len() && !is_gap(at) {
        at += 1;
        // Most runs are short. One that has got this far is worth a look in blocks.
        if at == BLOCK {
            at += gapless_blocks(&a[at..], &b[at..]);
        }
    }
    at
}

fn gapless_blocks(a: &[Cell], b: &[Cell]) -> usize {
    widest(
        #[inline(always)]
        || {
            let mut at = 0;
            while let (Some(a), Some(b)) =
                (a[at..].first_chunk::<{ BLOCK + 1 }>(), b[at..].first_chunk::<{ BLOCK + 1 }>())
                // Only a word of zero borrows from its top bit. Unlike a comparison, that is vectorised for NEON too.
                && (0..BLOCK)
                    .map(|lane| a[lane].0 ^ b[lane].0 | a[lane + 1].0 ^ b[lane + 1].0)
                    .fold(0, |any, bits| any | bits.wrapping_sub(1) & !bits)
                    >> 63
                    == 0
            {
                at += BLOCK;
            }
            at
        },
    )
}

/// How many places differ.
pub fn distance(a: &[Cell], b: &[Cell]) -> usize {
    widest(
        #[inline(always)]
        || a.iter().zip(b).map(|(a, b)| usize::from(a != b)).sum(),
    )
}

/// How many places are the same and are not `blank`.
pub fn shared_text(a: &[Cell], b: &[Cell], blank: Cell) -> usize {
    widest(
        #[inline(always)]
        || a.iter().zip(b).map(|(&a, &b)| usize::from((a == b) & (a != blank))).sum(),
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
pub fn trimmed_length(cells: &[Cell], filler: Cell) -> usize {
    widest(
        #[inline(always)]
        || {
            let mut end = cells.len();
            while cells[..end].last_chunk().is_some_and(|block| !blocks_differ(block, &[filler; BLOCK])) {
                end -= BLOCK;
            }
            while end > 0 && cells[end - 1] == filler {
                end -= 1;
            }
            end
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

pub fn fill(cells: &mut [Cell], cell: Cell) {
    widest(
        #[inline(always)]
        || cells.iter_mut().for_each(|place| *place = cell),
    );
}

/// Appends the text of as many whole blocks as are printable ASCII in this rendition, and returns how many cells
/// that is. It stops short of a block that may be part of a run of equal cells.
pub fn narrow_blocks(cells: &[Cell], rendition: Rendition, out: &mut Vec<u8>) -> usize {
    let space = Cell::new(Glyph::SPACE, rendition).0;
    widest(
        #[inline(always)]
        || {
            let mut at = 0;
            while let Some(block) = cells[at..].first_chunk::<BLOCK>()
                && block.iter().fold(true, |all, cell| all & (cell.0.wrapping_sub(space) < 0x5f))
                && !((block[3] == block[4]) & ((block[2] == block[3]) | (block[4] == block[5])))
            {
                let mut bytes = [0; BLOCK];
                bytes.iter_mut().zip(block).for_each(|(byte, cell)| *byte = cell.0 as u8);
                out.extend_from_slice(&bytes);
                at += BLOCK;
            }
            at
        },
    )
}

/// A number that is never 0 and seldom the same for different rows. A collision costs bytes, never a wrong screen.
pub fn hash(cells: &[Cell]) -> u64 {
    let (blocks, rest) = cells.as_chunks::<BLOCK>();
    // Fletcher's sums in each lane: the second depends on where a cell stands, and both need only additions.
    let mut lanes = [[0u64; BLOCK]; 2];
    widest(
        #[inline(always)]
        || {
            let [sums, weighted] = &mut lanes;
            for block in blocks {
                for lane in 0..BLOCK {
                    sums[lane] = sums[lane].wrapping_add(block[lane].0);
                    weighted[lane] = weighted[lane].wrapping_add(sums[lane]);
                }
            }
        },
    );
    let mix = |hash: u64, word: u64| (hash.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let hash = (0..BLOCK).fold(0, |hash, lane| mix(hash, lanes[0][lane] ^ lanes[1][lane].rotate_left(13)));
    rest.iter().fold(hash, |hash, cell| mix(hash, cell.0)) | 1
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

/// Writes `cells` at `start`. Half a character at either end is completed if `room` allows, and else replaced by
/// `background`; half a character that is left over in `row` is replaced by `orphan`. Returns the columns that changed.
#[inline]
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
        for length in 1..30 {
            let blank = vec![Cell::BLANK; length];
            assert!(difference(&blank, &blank).is_empty());
            for (first, last) in (0..length).flat_map(|first| (first..length).map(move |last| (first, last))) {
                let mut marked = blank.clone();
                (marked[first], marked[last]) = (mark, mark);
                assert_eq!(difference(&blank, &marked), first..last + 1);
                assert_eq!(trimmed_length(&marked, Cell::BLANK), last + 1);
                assert_ne!(hash(&blank), hash(&marked));
            }
        }
    }
}
