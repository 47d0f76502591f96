//! Borders and lines.

use std::ops::Range;

use super::Surface;
use crate::cell::{Cell, row};

impl Surface<'_> {
    /// Draws the sides (left, right, top, bottom) and the corners (from the top left), which are one column wide.
    pub fn draw_border(&mut self, parts: [Cell; 8]) {
        let [left, right, top, bottom, top_left, top_right, bottom_left, bottom_right] =
            parts.map(|part| self.render(part));
        let (last_y, last_x) = (self.rows() - 1, self.cols() - 1);
        row::fill(self.claim(0, 0..last_x + 1), top);
        row::fill(self.claim(last_y, 0..last_x + 1), bottom);
        self.fill_column(0..last_y + 1, 0, left);
        self.fill_column(0..last_y + 1, last_x, right);
        self.put(0, 0, top_left);
        self.put(0, last_x, top_right);
        self.put(last_y, 0, bottom_left);
        self.put(last_y, last_x, bottom_right);
    }

    /// Draws up to `length` characters rightwards from the cursor, which stays.
    pub fn draw_horizontal_line(&mut self, cell: Cell, length: usize) {
        let ((y, x), cell) = (self.cursor(), self.render(cell));
        if cell.is_left_half() {
            (x..self.cols() - 1).step_by(2).take(length).for_each(|x| self.put(y, x, cell));
        } else {
            let end = self.cols().min(x + length);
            row::fill(self.claim(y, x..end), cell);
        }
    }

    /// Draws up to `length` characters downwards from the cursor, which stays.
    pub fn draw_vertical_line(&mut self, cell: Cell, length: usize) {
        let ((y, x), cell) = (self.cursor(), self.render(cell));
        let fits = !cell.is_left_half() || x + 1 < self.cols();
        let cell = if fits { cell } else { self.background };
        self.fill_column(y..self.rows().min(y + length), x, cell);
    }

    fn fill_column(&mut self, rows: Range<usize>, x: usize, cell: Cell) {
        let (top, left) = self.origin();
        let stored =
            if cell.is_half() { 0 } else { self.grid.fill_column(top + rows.start..top + rows.end, left + x, cell) };
        self.damage.mark_rows(rows.start..rows.start + stored, x..x + 1);
        rows.skip(stored).for_each(|y| self.put(y, x, cell));
    }
}
