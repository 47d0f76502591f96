//! Writing cells at the cursor: special characters, wrapping and scrolling.

use super::{Flags, Result, Surface, require};
use crate::cell::{Cell, Glyph, Rendition, ascii, notation};

/// What becomes of the text at the cursor when more is written there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Overwrite,
    Insert,
}

pub(super) fn is_printable_ascii(byte: &u8) -> bool {
    (0x20..0x7f).contains(byte)
}

impl Surface<'_> {
    /// Adds a printable ASCII character if nothing else is involved. It cannot panic.
    #[inline(always)]
    pub fn try_add_plain(&mut self, chtype: u32) -> bool {
        is_printable_ascii(&(chtype as u8)) && self.try_add_narrow(Cell::from_chtype(chtype))
    }

    /// Adds a printable character of one column if there is no wrap, no wide character and no bytes before it.
    #[inline(always)]
    pub(super) fn try_add_narrow(&mut self, cell: Cell) -> bool {
        let (y, x) = self.cursor();
        if self.cursor_x >= self.last_x || self.partial.length != 0 {
            return false;
        }
        let cell = self.render(cell);
        match self.grid.cell_mut(self.state.origin_y + y, self.state.origin_x + x) {
            Some(place) if !place.is_half() => *place = cell,
            _ => return false,
        }
        self.cursor_x = x as i16 + 1;
        self.damage.mark_cell(y, x);
        true
    }

    /// The same for a character of two columns, given as its left half. It may replace another.
    #[inline(always)]
    pub(super) fn try_add_wide(&mut self, cell: Cell) -> bool {
        let ((y, x), (top, left), cell) = (self.cursor(), self.origin(), self.render(cell));
        if x + 2 >= self.state.cols() || self.partial.length != 0 {
            return false;
        }
        match self.grid.cells_mut(top + y, left + x, 2) {
            Some([first, second]) if !first.is_right_half() && !second.is_left_half() => {
                (*first, *second) = (cell, cell.right_half());
            }
            _ => return false,
        }
        self.cursor_x = x as i16 + 2;
        self.damage.mark_inline(y, x..x + 2);
        true
    }

    /// Adds text that is all printable ASCII, if there is no wrap, no wide character and no bytes before it.
    #[inline(always)]
    pub fn try_add_ascii(&mut self, text: &[u8]) -> bool {
        let ((y, x), (top, left)) = (self.cursor(), self.origin());
        let (end, rendition) = (x + text.len(), self.rendition().over(self.background.rendition()));
        if end >= self.state.cols() || self.partial.length != 0 || self.background.glyph() != Glyph::SPACE {
            return false;
        }
        let Some(cells) = self.grid.cells_mut(top + y, left + x, text.len()) else { return false };
        let cuts_nothing =
            cells.first().zip(cells.last()).is_some_and(|(first, last)| !(first.is_half() | last.is_half()));
        if !cuts_nothing || !ascii::try_widen(cells, text, rendition) {
            return false;
        }
        self.damage.mark_inline(y, x..end);
        self.cursor_x = end as i16;
        true
    }

    /// Adds the printable ASCII that `text` starts with, short of the last column, and returns how much that was.
    #[inline]
    pub(super) fn add_ascii(&mut self, text: &[u8]) -> usize {
        let (y, x) = self.cursor();
        let text = &text[..text.len().min(self.cols() - x - 1)];
        let length = ascii::printable_prefix(text);
        let space = self.render(Cell::BLANK);
        let cells = self.claim_inline(y, x..x + length);
        ascii::widen(cells, text, space.rendition());
        if space.glyph() != Glyph::SPACE {
            cells.iter_mut().filter(|cell| cell.glyph() == Glyph::SPACE).for_each(|cell| *cell = space);
        }
        self.cursor_x += length as i16;
        length
    }

    #[inline]
    fn advance(&mut self, columns: usize) -> Result {
        let x = self.cursor().1 + columns;
        if x < self.cols() {
            self.cursor_x = x as i16;
            return Ok(());
        }
        self.wrap()
    }

    fn wrap(&mut self) -> Result {
        self.flags.insert(Flags::WRAPPED);
        self.cursor_x = self.cols() as i16 - 1;
        self.start_next_line()
    }

    fn start_next_line(&mut self) -> Result {
        if self.cursor_y == self.region_bottom {
            self.scroll(1)?;
        } else if self.cursor().0 + 1 < self.rows() {
            self.cursor_y += 1;
        }
        self.cursor_x = 0;
        Ok(())
    }

    /// Writes one character, given as its left half if it is wide, and moves past it.
    #[inline]
    pub(super) fn write_cell(&mut self, mode: Mode, cell: Cell) -> Result {
        let cell = self.render(cell);
        if mode == Mode::Insert {
            self.insert_and_advance(cell);
            return Ok(());
        }
        let width = 1 + usize::from(cell.is_left_half());
        if self.cursor().1 + width > self.cols() {
            require(width <= self.cols())?;
            let ((y, x), filler) = (self.cursor(), self.render(Cell::BLANK));
            self.put(y, x, filler);
            self.wrap()?;
        }
        let (y, x) = self.cursor();
        self.put(y, x, cell);
        self.advance(width)
    }

    /// Acts on backspace, tab, newline and return, and spells out any other byte.
    pub(super) fn write_unprintable(&mut self, mode: Mode, byte: u8, rendition: Rendition, tab_size: i32) -> Result {
        let cell = |byte| Cell::new(Glyph::from_byte(byte), rendition);
        match byte {
            b'\t' => return self.write_tab(mode, cell(b' '), tab_size.max(1) as usize),
            b'\n' => {
                // Refused only just after the last cell was filled, which is then to be kept.
                let _ = self.erase_to_end_of_line();
                let started = self.start_next_line();
                // An insertion goes on where it was.
                if started.is_err() {
                    return require(mode == Mode::Insert);
                }
            }
            b'\r' => self.cursor_x = 0,
            b'\x08' if self.cursor_x == 0 => return Ok(()),
            b'\x08' => self.cursor_x -= 1,
            _ => return notation::spell(byte).iter().try_for_each(|&byte| self.write_cell(mode, cell(byte))),
        }
        self.flags.remove(Flags::WRAPPED);
        Ok(())
    }

    fn write_tab(&mut self, mode: Mode, blank: Cell, tab_size: usize) -> Result {
        if mode == Mode::Insert {
            self.move_to_character_start();
        }
        let x = self.cursor().1;
        let stop = x + tab_size - x % tab_size;
        let fill = |surface: &mut Self| (x..stop.min(surface.cols())).try_for_each(|_| surface.write_cell(mode, blank));
        if stop < self.cols() || (mode == Mode::Overwrite && !self.scroll_ok && self.cursor_y == self.region_bottom) {
            return fill(self);
        }
        if mode == Mode::Insert {
            fill(self)?;
            // With no line to go on to, what follows falls off the end like any other inserted text.
            let can_go_on =
                if self.cursor_y == self.region_bottom { self.scroll_ok } else { self.cursor_y < self.last_y };
            return if can_go_on { self.start_next_line() } else { Ok(()) };
        }
        let _ = self.erase_to_end_of_line();
        // The tab itself fitted, so a window that cannot scroll is no error.
        let _ = self.wrap();
        Ok(())
    }
}
