//! Moving lines up and down.

use std::ops::Range;

use super::{Result, Surface, require};

impl Surface<'_> {
    /// Scrolls the scrolling region up, or down for a negative count.
    pub fn scroll(&mut self, lines: i32) -> Result {
        require(self.scroll_ok)?;
        let region = self.region();
        self.shift_rows(region.start..region.end.min(self.rows()), lines as isize);
        Ok(())
    }

    /// Inserts lines at the cursor's, or deletes them for a negative count.
    pub fn insert_lines(&mut self, lines: i32) {
        self.shift_rows(self.cursor().0..self.rows(), -(lines as isize));
    }

    fn shift_rows(&mut self, rows: Range<usize>, up: isize) {
        let distance = up.unsigned_abs().min(rows.len());
        if distance == 0 {
            return;
        }
        let top = self.origin_y;
        let vacated = if up > 0 { rows.end - distance..rows.end } else { rows.start..rows.start + distance };
        if self.cols() == self.grid.size().cols {
            self.grid.rotate(top + rows.start..top + rows.end, up);
        } else if up > 0 {
            (rows.start..vacated.start).for_each(|y| self.copy_row(y + distance, y));
        } else {
            (vacated.end..rows.end).rev().for_each(|y| self.copy_row(y - distance, y));
        }
        self.erase_rows(vacated);
        self.touch_rows(rows);
    }

    /// A character that straddles the left border is erased; one that straddles the right border moves whole.
    fn copy_row(&mut self, from: usize, to: usize) {
        if self.row(from)[0].is_right_half() {
            self.claim(from, 0..1);
        }
        let ((top, left), cols) = (self.origin(), self.cols());
        let straddles = self.row(from)[cols - 1].is_left_half() && left + cols < self.grid.size().cols;
        let length = cols + usize::from(straddles);
        self.claim(to, 0..length);
        self.grid.copy_between_rows(top + from, top + to, left..left + length);
    }
}
