//! Whole runs of cells to and from the forms in which programs hold them, in loops that become vector instructions.

use std::mem::MaybeUninit;

use super::{Cell, ComplexChar};
use crate::sys::vector::{LANES, each, in_lanes};

/// The bits that any of the cells has set.
#[inline(never)]
pub fn union(cells: &[Cell]) -> Cell {
    in_lanes(
        cells,
        (),
        (),
        #[inline(always)]
        |_, cells, (), ()| {
            let Some(&last) = cells.last_chunk::<LANES>() else {
                return Cell(cells.iter().fold(0, |bits, cell| bits | cell.0));
            };
            let mut bits = each(|lane| last[lane].0);
            for block in cells.as_chunks::<LANES>().0 {
                bits = each(|lane| bits[lane] | block[lane].0);
            }
            Cell(bits.iter().fold(0, |all, bits| all | bits))
        },
    )
}

/// Whether every cell is [simple](Cell::is_simple).
pub fn is_simple(cells: &[Cell]) -> bool {
    union(cells).is_simple()
}

/// Whether every cell is an ASCII character without marks.
pub fn is_ascii(cells: &[Cell]) -> bool {
    (union(cells).0 as u32) < 0x80
}

/// Returns whether every cell is ASCII without marks and has a pair that fits, for which alone the result is right.
pub fn to_chtypes(cells: &[Cell], room: &mut [MaybeUninit<u32>]) -> bool {
    in_lanes(
        cells,
        room,
        (),
        #[inline(always)]
        |_, cells, room, ()| {
            let mut bits = 0;
            for (place, cell) in room.iter_mut().zip(cells) {
                place.write((cell.0 | cell.0 >> 32) as u32);
                bits |= cell.0;
            }
            (bits as u32) < 0x80 && Cell(bits).rendition().fits_chtype()
        },
    )
}

/// Right for simple cells, of which `union` is that.
#[inline(never)]
pub fn to_complex(cells: &[Cell], union: Cell, room: &mut [MaybeUninit<ComplexChar>]) {
    if union.rendition().fits_chtype() {
        return room
            .iter_mut()
            .zip(cells)
            .for_each(|(place, &cell)| _ = place.write(ComplexChar::of_simple_chtype(cell)));
    }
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
    in_lanes(
        chtypes,
        cells,
        (),
        #[inline(always)]
        |_, chtypes, cells, ()| {
            let mut bits = 0;
            for (cell, &chtype) in cells.iter_mut().zip(chtypes) {
                *cell = Cell::from_chtype(chtype);
                bits |= chtype;
            }
            (bits as u8).is_ascii()
        },
    )
}
