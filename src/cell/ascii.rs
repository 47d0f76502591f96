//! Printable ASCII to cells, a block at a time.
//!
//! Text comes in all lengths, and the end of a loop over it is seldom predicted. So the last block overlaps the one
//! before it instead of being finished byte by byte.

use super::{Cell, Glyph, Rendition};
use crate::sys::vector::widest;

const LONG: usize = 16;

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
    match text.len() {
        LONG.. => try_widen_long(cells, text, rendition),
        8.. => try_widen_ends::<8>(cells, text, rendition),
        4.. => try_widen_ends::<4>(cells, text, rendition),
        2.. => try_widen_ends::<2>(cells, text, rendition),
        _ => try_widen_ends::<1>(cells, text, rendition),
    }
}

/// For text of `N` to twice `N` bytes.
#[inline(always)]
fn try_widen_ends<const N: usize>(cells: &mut [Cell], text: &[u8], rendition: Rendition) -> bool {
    let (Some(first), Some(last)) = (text.first_chunk::<N>(), text.last_chunk::<N>()) else { return false };
    let is_all_printable = is_printable(first) & is_printable(last);
    if is_all_printable {
        cells.first_chunk_mut().into_iter().for_each(|cells| widen_block(cells, first, rendition));
        cells.last_chunk_mut().into_iter().for_each(|cells| widen_block(cells, last, rendition));
    }
    is_all_printable
}

fn try_widen_long(cells: &mut [Cell], text: &[u8], rendition: Rendition) -> bool {
    widest(
        #[inline(always)]
        || {
            let (blocks, Some(last)) = (text.as_chunks::<LONG>().0, text.last_chunk::<LONG>()) else { return false };
            if !is_printable(last) || !blocks.iter().all(is_printable) {
                return false;
            }
            for (cells, block) in cells.as_chunks_mut().0.iter_mut().zip(blocks) {
                widen_block(cells, block, rendition);
            }
            cells.last_chunk_mut().into_iter().for_each(|cells| widen_block(cells, last, rendition));
            true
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
                spoilt[at] = [0x1f, 0x7f, 0x80][at % 3];
                assert!(!try_widen(&mut cells, &spoilt, Rendition::NORMAL) && printable_prefix(&spoilt) == at);
            }
            assert!(cells.iter().all(|&cell| cell == Cell::BLANK) && try_widen(&mut cells, &text, Rendition::NORMAL));
            assert!(cells.iter().map(|cell| cell.ascii()).eq(text.into_iter().map(Some)));
        }
    }
}
