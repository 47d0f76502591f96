//! Printable ASCII to cells and back, a block at a time.
//!
//! Text comes in all lengths, and the end of a loop over it is seldom predicted. So the last block overlaps the one
//! before it instead of being finished byte by byte.

use super::{Cell, Glyph, Rendition};
use crate::sys::vector::{LANES, each, in_lanes};

const LONG: usize = 16;
const SHORT: usize = 4;
/// No terminal repeats or erases fewer characters than this in fewer bytes than they are.
pub const SHORTEST_REPEAT: usize = 5;

/// Testing a block without stopping early is the form that becomes vector instructions.
#[inline(always)]
fn is_printable<const N: usize>(block: &[u8; N]) -> bool {
    block.iter().fold(true, |all, byte| all & (0x20..0x7f).contains(byte))
}

#[inline(always)]
fn widen_block<const N: usize>(cells: &mut [Cell; N], block: &[u8; N], rendition: Rendition) {
    for at in 0..N {
        cells[at] = Cell::new(Glyph::from_byte(block[at]), rendition);
    }
}

/// How many bytes at the start are printable.
#[inline]
pub fn printable_prefix(text: &[u8]) -> usize {
    let skipped = LONG * text.as_chunks::<LONG>().0.iter().take_while(|block| is_printable(block)).count();
    skipped + text[skipped..].iter().take_while(|&&byte| is_printable(&[byte])).count()
}

/// Makes cells of printable text that is as long as they are.
#[inline]
pub fn widen(cells: &mut [Cell], text: &[u8], rendition: Rendition) {
    try_widen(cells, &text[..cells.len()], rendition);
}

/// The same for any text. If that is not all printable, it changes nothing and returns false.
#[inline(always)]
pub fn try_widen(cells: &mut [Cell], text: &[u8], rendition: Rendition) -> bool {
    in_lanes(
        cells,
        text,
        rendition,
        #[inline(always)]
        |lanes, cells, text, rendition| {
            let (cells, length) = (&mut cells[..text.len()], text.len());
            if length > LONG {
                return try_widen_long(cells, text, rendition);
            } else if length < SHORT {
                return length > 0 && try_widen_few(cells, text, rendition);
            }
            let starts = [0, SHORT.min(length - SHORT), (2 * SHORT).min(length - SHORT), length - SHORT];
            let words = [
                word_at(text, starts[0]),
                word_at(text, starts[1]),
                word_at(text, starts[2]),
                word_at(text, starts[3]),
            ];
            let is_all_printable = are_printable(words[0], words[1]) & are_printable(words[2], words[3]);
            if is_all_printable {
                let look = Cell::new(Glyph::from_byte(0), rendition).0;
                for block in 0..SHORT {
                    let (word, start) = (words[block], starts[block]);
                    let [a, b, c, d] = lanes.spread(word, look);
                    cells[start..start + SHORT].copy_from_slice(&[Cell(a), Cell(b), Cell(c), Cell(d)]);
                }
            }
            is_all_printable
        },
    )
}

#[inline(always)]
fn word_at(text: &[u8], at: usize) -> u32 {
    text[at..].first_chunk().map_or(0, |&bytes| u32::from_le_bytes(bytes))
}

/// A byte that is too low borrows its top bit, and one that is too high has it, at least after one is added.
#[inline(always)]
fn are_printable(first: u32, second: u32) -> bool {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let bytes = u64::from(first) << 32 | u64::from(second);
    (bytes.wrapping_sub(0x20 * ONES) | bytes.wrapping_add(ONES)) & (0x80 * ONES) == 0
}

/// For text of one to three bytes.
#[inline(always)]
fn try_widen_few(cells: &mut [Cell], text: &[u8], rendition: Rendition) -> bool {
    let (middle, last) = (text.len() / 2, text.len() - 1);
    let bytes = [text[0], text[middle], text[last]];
    let is_all_printable = is_printable(&bytes);
    if is_all_printable {
        let cell = |at: usize| Cell::new(Glyph::from_byte(bytes[at]), rendition);
        (cells[0], cells[middle], cells[last]) = (cell(0), cell(1), cell(2));
    }
    is_all_printable
}

#[inline(always)]
fn try_widen_long(cells: &mut [Cell], text: &[u8], rendition: Rendition) -> bool {
    let (blocks, Some(last)) = (text.as_chunks::<LONG>().0, text.last_chunk::<LONG>()) else { return false };
    // A closure for this might not be inlined, and so not get the wider instructions.
    for block in blocks {
        if !is_printable(block) {
            return false;
        }
    }
    if !is_printable(last) {
        return false;
    }
    for (cells, block) in cells.as_chunks_mut().0.iter_mut().zip(blocks) {
        widen_block(cells, block, rendition);
    }
    cells.last_chunk_mut().into_iter().for_each(|cells| widen_block(cells, last, rendition));
    true
}

/// Appends the text of the first cells, at most `limit`, that are printable and in the rendition of the very first,
/// and returns how many that is. It may stop early, and does before a run of [`SHORTEST_REPEAT`] equal cells.
#[inline(never)]
pub fn narrow(cells: &[Cell], limit: usize, out: &mut Vec<u8>) -> usize {
    in_lanes(
        cells,
        limit,
        out,
        #[inline(always)]
        |lanes, cells, limit, out| {
            let (start, mut at) = (out.len(), 0);
            let look = cells.first().map_or(0, |first| Cell::new(Glyph::from_byte(0), first.rendition()).0);
            while at < limit
                && let Some(block) = cells[at..].first_chunk::<{ LANES + 1 }>()
            {
                let bytes = lanes.saturate(each(|lane| block[lane].0 ^ look));
                out.extend_from_slice(&bytes);
                let next = each(|lane| bytes[(lane + 1) % LANES]);
                let inner_pairs = lanes.bits(|lane| bytes[lane] == next[lane]) & !(1 << (LANES - 1));
                // A run that goes on past the block is taken to be long.
                let pairs = inner_pairs | if block[LANES - 1] == block[LANES] { u32::MAX << (LANES - 1) } else { 0 };
                let runs = (1..SHORTEST_REPEAT - 1).fold(pairs, |runs, further| runs & pairs >> further);
                let stops = runs | lanes.bits(|lane| !is_printable(&[bytes[lane]]));
                if stops != 0 {
                    at += stops.trailing_zeros() as usize;
                    break;
                }
                at += LANES;
            }
            at = at.min(limit);
            out.truncate(start + at);
            at
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_of_any_length_is_taken_whole_or_not_at_all() {
        for length in 1..50 {
            let (text, mut cells) = (Vec::from_iter((0..length).map(|at| b'!' + at)), vec![Cell::BLANK; length.into()]);
            for at in 0..text.len() {
                let mut spoilt = text.clone();
                spoilt[at] = [0x1f, 0x7f, 0x80, 0xff, 0xa0][at % 5];
                assert!(!try_widen(&mut cells, &spoilt, Rendition::NORMAL) && printable_prefix(&spoilt) == at);
            }
            assert!(cells.iter().all(|&cell| cell == Cell::BLANK) && try_widen(&mut cells, &text, Rendition::NORMAL));
            assert!(cells.iter().map(|cell| cell.ascii()).eq(text.into_iter().map(Some)));
        }
    }

    #[test]
    fn narrowing_stops_at_the_limit_at_other_cells_and_before_a_repeat() {
        let text = Vec::from_iter(b'!'..b'~');
        let cells = Vec::from_iter(text.iter().map(|&byte| Cell::from_chtype(u32::from(byte) | 1 << 31)));
        let narrowed = |cells: &[Cell], limit| {
            let mut out = b"!".to_vec();
            let count = narrow(cells, limit, &mut out);
            assert_eq!(out[1..], text[..count]);
            count
        };
        for at in 1..60 {
            assert_eq!(narrowed(&cells, at), at);
            let with = |glyph| cells[at].with_glyph(Glyph::from_code(glyph));
            for other in
                [Cell::BLANK, cells[at].left_half(), cells[at].right_half(), with(0x1f), with(0x7f), with(0x141)]
            {
                assert_eq!(narrowed(&[&cells[..at], &[other], &cells[at..]].concat(), 80), at);
            }
            assert_eq!(narrowed(&[&cells[..at], &[cells[at]; SHORTEST_REPEAT - 1], &cells[at..]].concat(), 80), at);
        }
    }
}
