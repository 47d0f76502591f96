//! Reading characters back.

use super::{Surface, Window};
use crate::cell::{Cell, ComplexChar};

impl Surface<'_> {
    /// The `chtype` at the cursor, if that is plain ASCII. It cannot panic.
    #[inline(always)]
    pub fn try_read_plain(&self) -> Option<u32> {
        let ((y, x), (top, left)) = (self.cursor(), self.origin());
        let cell = self.grid.cell(top + y, left + x)?;
        Some(u32::from(cell.ascii()?) | cell.rendition().to_chtype())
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
