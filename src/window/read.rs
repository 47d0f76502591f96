//! Reading characters back.

use std::mem::MaybeUninit;

use super::{Result, Surface, Window};
use crate::cell::{Cell, ComplexChar, convert};

/// Gives the caller's room for so many results, once it is known how many there are.
pub trait RoomFor<'a, T: 'a>: FnOnce(usize) -> Result<&'a mut [MaybeUninit<T>]> {}

impl<'a, T: 'a, F: FnOnce(usize) -> Result<&'a mut [MaybeUninit<T>]>> RoomFor<'a, T> for F {}

/// Stores text with a null after it, and returns its length.
#[inline]
fn give<'a, T: Default + 'a>(text: impl ExactSizeIterator<Item = T>, room_for: impl RoomFor<'a, T>) -> Result<usize> {
    let (length, room) = (text.len(), room_for(text.len() + 1)?);
    room.iter_mut().zip(text).for_each(|(place, unit)| _ = place.write(unit));
    room[length].write(T::default());
    Ok(length)
}

impl Surface<'_> {
    /// The cell at the cursor as the grid has it, which may be half a character. It cannot panic.
    #[inline(always)]
    pub fn stored_at_cursor(&self) -> Option<Cell> {
        let ((y, x), (top, left)) = (self.cursor(), self.origin());
        self.grid.cell(top + y, left + x)
    }

    /// How many columns there are from the cursor to the end of its line.
    #[inline]
    pub fn columns_left(&self) -> usize {
        self.cols().saturating_sub(self.cursor().1)
    }

    #[inline(always)]
    fn rest_of_line(&self) -> &[Cell] {
        &self.row(self.cursor().0)[self.cols() - self.columns_left()..]
    }

    /// The character that covers a place, whole even where it straddles the window's border.
    #[inline]
    pub fn cell(&self, y: usize, x: usize) -> Cell {
        let (cell, grid_x) = (self.row(y)[x], self.origin_x + x);
        let is_cut =
            (cell.is_right_half() && grid_x == 0) || (cell.is_left_half() && grid_x + 1 == self.grid.size().cols);
        if is_cut { self.background } else { cell }
    }

    #[inline]
    pub fn cell_at_cursor(&self) -> Cell {
        let (y, x) = self.cursor();
        self.cell(y, x)
    }

    /// Each column from the cursor to the end of its line.
    pub fn columns_from_cursor(&self) -> impl Iterator<Item = Cell> {
        let (y, start) = self.cursor();
        (start..self.cols()).map(move |x| self.cell(y, x))
    }

    /// Each character from the cursor to the end of its line.
    pub fn characters_from_cursor(&self) -> impl Iterator<Item = Cell> {
        self.columns_from_cursor()
            .enumerate()
            .filter(|(at, cell)| *at == 0 || !cell.is_right_half())
            .map(|(_, cell)| cell)
    }
}

impl Window<'_> {
    #[inline]
    pub fn chtype(&self, cell: Cell) -> u32 {
        u32::from(cell.ascii().unwrap_or_else(|| self.narrow(cell))) | cell.rendition().to_chtype()
    }

    #[inline(never)]
    fn narrow(&self, cell: Cell) -> u8 {
        self.glyphs.charset.narrow(self.glyphs.clusters.codes(cell.glyph())[0])
    }

    pub fn complex(&self, cell: Cell) -> ComplexChar {
        ComplexChar::new(&self.glyphs.clusters.codes(cell.glyph()), cell.rendition())
    }

    /// Fills `room` with the columns from the cursor on, which the line has.
    pub fn read_chtypes(&self, room: &mut [MaybeUninit<u32>]) {
        let cells = &self.rest_of_line()[..room.len()];
        if !convert::to_chtypes(cells, room) {
            let columns = room.iter_mut().zip(self.columns_from_cursor()).zip(cells);
            columns
                .filter(|(_, raw)| raw.ascii().is_none() || !raw.rendition().fits_chtype())
                .for_each(|((place, cell), _)| _ = place.write(self.chtype(cell)));
        }
    }

    /// Gives the characters that begin in at most `limit` columns from the cursor, and a null one if they are fewer.
    pub fn read_complex<'a>(&self, limit: usize, room_for: impl RoomFor<'a, ComplexChar>) -> Result {
        let cells = &self.rest_of_line()[..self.columns_left().min(limit)];
        let union = convert::union(cells);
        let is_simple = union.is_simple();
        let continued = || self.columns_from_cursor().take(limit).skip(1).filter(|cell| cell.is_right_half()).count();
        let count = cells.len() - if is_simple { 0 } else { continued() };
        let room = room_for(limit.min(count + 1))?;
        if is_simple {
            convert::to_complex(cells, union, room);
        } else {
            room.iter_mut()
                .zip(self.characters_from_cursor().take(count))
                .for_each(|(place, cell)| _ = place.write(self.complex(cell)));
        }
        room.get_mut(count).into_iter().for_each(|end| _ = end.write(ComplexChar::NULL));
        Ok(())
    }

    /// Gives what [`read_codes`](Self::read_codes) does and a null, and returns its length.
    pub fn read_wide_text<'a>(&self, limit: usize, room_for: impl RoomFor<'a, u32>) -> Result<usize> {
        let cells = &self.rest_of_line()[..self.columns_left().min(limit)];
        if convert::is_simple(cells) {
            return give(cells.iter().map(|cell| cell.glyph().code().unwrap_or(0)), room_for);
        }
        give(self.read_codes(limit).into_iter(), room_for)
    }

    /// Gives what [`read_bytes`](Self::read_bytes) does and a null, and returns its length.
    pub fn read_text<'a>(&mut self, limit: usize, room_for: impl RoomFor<'a, u8>) -> Result<usize> {
        let cells = &self.rest_of_line()[..self.columns_left().min(limit)];
        if convert::is_ascii(cells) {
            return give(cells.iter().map(|cell| cell.glyph().code().unwrap_or(0) as u8), room_for);
        }
        give(self.read_bytes(limit).into_iter(), room_for)
    }

    /// The text from the cursor to the end of its line, in whole characters and at most `limit` code points.
    pub fn read_codes(&self, limit: usize) -> Vec<u32> {
        self.read(limit, |codes, text| text.extend_from_slice(codes))
    }

    /// The same in the locale's encoding, and at most `limit` bytes.
    pub fn read_bytes(&mut self, limit: usize) -> Vec<u8> {
        self.glyphs.charset.follow_locale();
        self.read(limit, |codes, text| {
            if !self.glyphs.charset.encode(codes[0], text) {
                text.push(u8::try_from(codes[0]).unwrap_or(b'?'));
            }
            for &mark in &codes[1..] {
                self.glyphs.charset.encode(mark, text);
            }
        })
    }

    fn read<T>(&self, limit: usize, append: impl Fn(&[u32], &mut Vec<T>)) -> Vec<T> {
        let mut text = Vec::new();
        for cell in self.characters_from_cursor() {
            let whole = text.len();
            append(&self.glyphs.clusters.codes(cell.glyph()), &mut text);
            if text.len() > limit {
                text.truncate(whole);
                break;
            }
        }
        text
    }
}
