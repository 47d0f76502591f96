//! Filling parts of a window with its background.

use std::ops::Range;

use super::{Flags, Result, Surface, require};
use crate::cell::row;

impl Surface<'_> {
    pub fn erase_rows(&mut self, rows: Range<usize>) {
        let (cols, background) = (self.cols(), self.background);
        if cols == self.grid.size().cols && !rows.is_empty() {
            let top = self.origin_y;
            self.grid.fill_rows(top + rows.start..top + rows.end, background);
            self.damage.mark_rows(rows, 0..cols);
        } else {
            rows.for_each(|y| row::fill(self.claim_inline(y, 0..cols), background));
        }
    }

    /// Erases everything and moves the cursor home.
    pub fn erase(&mut self) {
        self.erase_rows(0..self.rows());
        (self.cursor_y, self.cursor_x) = (0, 0);
        self.flags.remove(Flags::WRAPPED);
    }

    /// Refused while the cursor rests on the last line after filling a line, so that the corner cell can be kept.
    pub fn erase_to_end_of_line(&mut self) -> Result {
        require(!self.flags.contains(Flags::WRAPPED) || self.cursor_y < self.last_y)?;
        self.flags.remove(Flags::WRAPPED);
        self.erase_rest_of_row();
        Ok(())
    }

    pub fn erase_to_bottom(&mut self) {
        self.erase_rest_of_row();
        self.erase_rows(self.cursor().0 + 1..self.rows());
    }

    fn erase_rest_of_row(&mut self) {
        let ((y, x), cols, background) = (self.cursor(), self.cols(), self.background);
        row::fill(self.claim(y, x.min(cols)..cols), background);
    }
}
