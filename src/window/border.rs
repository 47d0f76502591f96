//! Borders and lines.

use super::Surface;
use crate::cell::Cell;

impl Surface<'_> {
    /// Draws the sides (left, right, top, bottom) and the corners (from the top left), which are one column wide.
    pub fn draw_border(&mut self, parts: [Cell; 8]) {
        let [left, right, top, bottom, top_left, top_right, bottom_left, bottom_right] =
            parts.map(|part| self.render(part));
        let (last_y, last_x) = (self.rows() - 1, self.cols() - 1);
        self.claim(0, 0..last_x + 1).fill(top);
        self.claim(last_y, 0..last_x + 1).fill(bottom);
        for y in 0..=last_y {
            self.put(y, 0, left);
            self.put(y, last_x, right);
        }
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
            self.claim(y, x..end).fill(cell);
        }
    }

    /// Draws up to `length` characters downwards from the cursor, which stays.
    pub fn draw_vertical_line(&mut self, cell: Cell, length: usize) {
        let ((y, x), cell) = (self.cursor(), self.render(cell));
        let fits = !cell.is_left_half() || x + 1 < self.cols();
        let cell = if fits { cell } else { self.background };
        (y..self.rows()).take(length).for_each(|y| self.put(y, x, cell));
    }
}
