//! Whole runs of cells to and from the forms in which programs hold them, in loops that become vector instructions.

use std::mem::MaybeUninit;

use super::{Cell, ComplexChar, Glyph};
use crate::sys::vector::widest;

/// The bits that any of the cells has set in its glyph and its halves.
fn glyph_bits(cells: &[Cell]) -> u32 {
    widest(
        #[inline(always)]
        || cells.iter().fold(0, |bits, cell| bits | cell.0) as u32,
    )
}

/// Whether every cell is [simple](Cell::is_simple).
pub fn is_simple(cells: &[Cell]) -> bool {
    glyph_bits(cells) < Glyph::CLUSTER
}

/// Whether every cell is an ASCII character without marks.
pub fn is_ascii(cells: &[Cell]) -> bool {
    glyph_bits(cells) < 0x80
}

/// Right for the cells that are ASCII.
pub fn to_chtypes(cells: &[Cell], room: &mut [MaybeUninit<u32>]) {
    widest(
        #[inline(always)]
        || {
            let chtype = |cell: &Cell| cell.0 as u32 & 0xff | cell.rendition().to_chtype();
            room.iter_mut().zip(cells).for_each(|(place, cell)| _ = place.write(chtype(cell)));
        },
    );
}

/// Right for simple cells.
pub fn to_complex(cells: &[Cell], room: &mut [MaybeUninit<ComplexChar>]) {
    // Vectors do not suit elements of this size. Working out each rendition once for its run saves more.
    let (mut rendition, mut model) = (Cell::BLANK.rendition(), ComplexChar::of_simple(Cell::BLANK));
    for (place, &cell) in room.iter_mut().zip(cells) {
        if cell.rendition() != rendition {
            (rendition, model) = (cell.rendition(), ComplexChar::of_simple(cell));
        }
        place.write(model.with_base(cell.0 as u32));
    }
}

/// Reads each byte as a code point, and returns whether all were ASCII, for which that is right.
pub fn from_chtypes(chtypes: &[u32], cells: &mut [Cell]) -> bool {
    widest(
        #[inline(always)]
        || {
            cells.iter_mut().zip(chtypes).for_each(|(cell, &chtype)| *cell = Cell::from_chtype(chtype));
            (chtypes.iter().fold(0, |bits, chtype| bits | chtype) as u8).is_ascii()
        },
    )
}
