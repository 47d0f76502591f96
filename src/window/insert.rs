//! Inserting and deleting characters within a line.

use super::add::{Mode, is_printable_ascii};
use super::{Result, Surface, Window, require};
use crate::cell::{Cell, ComplexChar, Glyph, Rendition, Width};

impl Surface<'_> {
    pub(super) fn move_to_character_start(&mut self) {
        let (y, x) = self.cursor();
        if x < self.cols() {
            self.cursor_x = self.character_start(y, x) as i16;
        }
    }

    /// Inserts one character. The cursor may end up just past the last column, where nothing more fits.
    pub(super) fn insert_and_advance(&mut self, cell: Cell) {
        self.move_to_character_start();
        let ((y, x), cols, background) = (self.cursor(), self.cols(), self.background);
        let width = 1 + usize::from(cell.is_left_half());
        if x + width > cols {
            self.claim(y, x.min(cols)..cols).fill(background);
            self.cursor_x = cols as i16;
            return;
        }
        self.claim(y, cols - width..cols).fill(background);
        let cells = self.claim(y, x..cols);
        cells.copy_within(..cells.len() - width, width);
        cells[..width].copy_from_slice(&[cell, cell.right_half()][..width]);
        self.cursor_x += width as i16;
    }

    /// Inserts printable ASCII in one go, if it fits and no wide or unfinished character is in the way.
    #[inline]
    fn try_insert_ascii(&mut self, text: &[u8], rendition: Rendition) -> bool {
        let ((y, x), cols, ink) = (self.cursor(), self.cols(), self.ink());
        let row = self.row(y);
        let is_whole = |x: usize| row.get(x).is_some_and(|cell| !cell.is_half());
        let fits = (1..=cols - x).contains(&text.len());
        if self.partial.length != 0 || !fits || !is_whole(x) || !is_whole(cols - text.len()) || !is_whole(cols - 1) {
            return false;
        }
        let cells = self.claim_inline(y, x..cols);
        cells.copy_within(..cells.len() - text.len(), text.len());
        cells
            .iter_mut()
            .zip(text)
            .for_each(|(cell, &byte)| *cell = ink.render(Cell::new(Glyph::from_byte(byte), rendition)));
        true
    }

    /// Deletes the character at the cursor, which moves to its first column.
    pub fn delete_char(&mut self) -> Result {
        self.move_to_character_start();
        let ((y, x), cols, background) = (self.cursor(), self.cols(), self.background);
        let cells = self.claim(y, x..cols);
        let width = 1 + usize::from(cells[0].is_left_half());
        cells.copy_within(width.., 0);
        cells[cols - x - width..].fill(background);
        Ok(())
    }
}

impl Window<'_> {
    pub fn insert_chtype(&mut self, chtype: u32) -> Result {
        if is_printable_ascii(&(chtype as u8)) && self.try_insert_ascii(&[chtype as u8], Rendition::from_chtype(chtype))
        {
            return Ok(());
        }
        self.insert(|window| window.write_chtype(Mode::Insert, chtype))
    }

    pub fn insert_bytes(&mut self, text: &[u8]) -> Result {
        if text.iter().all(is_printable_ascii) && self.try_insert_ascii(text, Rendition::NORMAL) {
            return Ok(());
        }
        self.insert(|window| window.write_bytes(Mode::Insert, text))
    }

    /// Refused if the text starts with a mark.
    pub fn insert_codes(&mut self, codes: &[u32]) -> Result {
        self.glyphs.charset.follow_locale();
        require(codes.first().is_none_or(|&code| self.glyphs.charset.width(code) != Width::Mark))?;
        self.insert(|window| window.write_codes(Mode::Insert, codes, Rendition::NORMAL))
    }

    pub fn insert_complex(&mut self, character: &ComplexChar) -> Result {
        self.insert(|window| window.write_complex(Mode::Insert, character))
    }

    /// Writes from the first column of the character at the cursor, and leaves the cursor there.
    fn insert(&mut self, write: impl FnOnce(&mut Self) -> Result) -> Result {
        self.move_to_character_start();
        let cursor = (self.cursor_y, self.cursor_x);
        let written = write(self);
        (self.cursor_y, self.cursor_x) = cursor;
        self.partial.at = cursor;
        written
    }
}
