//! Operations on runs of cells, in blocks that the compiler turns into vector instructions.

use std::ops::Range;

use super::Cell;

const BLOCK: usize = 8;

#[inline(always)]
fn blocks_differ(a: &[Cell; BLOCK], b: &[Cell; BLOCK]) -> bool {
    a.iter().zip(b).fold(0, |bits, (a, b)| bits | a.0 ^ b.0) != 0
}

/// How many cells at the start are the same in both.
#[inline]
pub fn common_prefix(a: &[Cell], b: &[Cell]) -> usize {
    let blocks = a.as_chunks().0.iter().zip(b.as_chunks().0);
    let skipped = BLOCK * blocks.take_while(|(a, b)| !blocks_differ(a, b)).count();
    skipped + a[skipped..].iter().zip(&b[skipped..]).take_while(|(a, b)| a == b).count()
}

/// How many cells at the start differ, up to the first two in a row that are the same. A lone one is passed over,
/// since writing it again is no dearer than moving past it.
#[inline]
pub fn unlike_prefix(a: &[Cell], b: &[Cell]) -> usize {
    let mut was_same = false;
    for (at, (a, b)) in a.iter().zip(b).enumerate() {
        if was_same & (a == b) {
            return at - 1;
        }
        was_same = a == b;
    }
    a.len() - usize::from(was_same)
}

/// How many cells at the end are the same in both.
#[inline]
pub fn common_suffix(a: &[Cell], b: &[Cell]) -> usize {
    let blocks = a.as_rchunks().1.iter().rev().zip(b.as_rchunks().1.iter().rev());
    let skipped = BLOCK * blocks.take_while(|(a, b)| !blocks_differ(a, b)).count();
    let (a, b) = (&a[..a.len() - skipped], &b[..b.len() - skipped]);
    skipped + a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count()
}

/// From the first to the last place where two equally long runs differ; empty if there is none.
#[inline]
pub fn difference(a: &[Cell], b: &[Cell]) -> Range<usize> {
    let start = common_prefix(a, b);
    start..a.len() - common_suffix(&a[start..], &b[start..])
}

/// How many places differ.
pub fn distance(a: &[Cell], b: &[Cell]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

/// The length without the copies of `filler` at the end.
#[inline]
pub fn trimmed_length(cells: &[Cell], filler: Cell) -> usize {
    let blocks = cells.as_rchunks().1.iter().rev();
    let rest = cells.len() - BLOCK * blocks.take_while(|block| !blocks_differ(block, &[filler; BLOCK])).count();
    cells[..rest].iter().rposition(|&cell| cell != filler).map_or(0, |last| last + 1)
}

/// A number that is never 0 and seldom the same for different rows. A collision costs bytes, never a wrong screen.
pub fn hash(cells: &[Cell]) -> u64 {
    // Fletcher's sums in each lane: the second depends on where a cell stands, and both need only additions.
    let (mut sums, mut weighted) = ([0u64; BLOCK], [0u64; BLOCK]);
    let (blocks, rest) = cells.as_chunks::<BLOCK>();
    for block in blocks {
        for lane in 0..BLOCK {
            sums[lane] = sums[lane].wrapping_add(block[lane].0);
            weighted[lane] = weighted[lane].wrapping_add(sums[lane]);
        }
    }
    let lanes = sums.iter().zip(weighted).map(|(sum, weighted)| sum ^ weighted.rotate_left(13));
    let mix = |hash: u64, word: u64| (hash.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    lanes.chain(rest.iter().map(|cell| cell.0)).fold(0, mix) | 1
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
