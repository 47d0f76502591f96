//! Erasing, and inserting and deleting characters.

use super::capability::IMPOSSIBLE;
use super::routes::Cursor;
use super::state::{Circumstances, Output};
use crate::cell::Cell;

impl Output {
    /// Sets the pen for erasing, to `blank` if the terminal can. Returns what erased cells will hold.
    pub(super) fn prepare_to_erase(&mut self, blank: Cell) -> Cell {
        let Some(left) = [blank, Cell::BLANK].into_iter().find(|&cell| self.can_erase_to(cell)) else {
            self.reset_pen();
            return Cell::UNKNOWN;
        };
        self.set_rendition(left.rendition());
        left
    }

    /// Clears the screen, and returns what every cell then holds.
    pub fn clear(&mut self, blank: Cell) -> Cell {
        let left = self.prepare_to_erase(blank);
        if self.editing.clear.exists() {
            self.editing.clear.send(&mut self.bytes);
            self.cursor = Cursor { y: 0, x: 0 };
        } else if self.can_erase_below() {
            self.move_to(0, 0);
            self.send_erase_below();
        } else if self.editing.erase_line.exists() {
            for y in 0..self.size().rows {
                self.move_to(y, 0);
                self.editing.erase_line.send(&mut self.bytes);
            }
        } else if self.row_cost(0) < IMPOSSIBLE {
            return Cell::UNKNOWN;
        } else {
            // A printing terminal has fresh paper below.
            self.move_to(0, 0);
        }
        left
    }

    pub fn erase_line_cost(&self) -> usize {
        self.editing.erase_line.cost()
    }

    /// Erases from the cursor to the end of its line.
    pub fn erase_line(&mut self, blank: Cell) {
        self.set_rendition(blank.rendition());
        self.editing.erase_line.send(&mut self.bytes);
    }

    /// The price of [`erase_start_of_line`](Self::erase_start_of_line).
    #[inline]
    pub fn erase_start_cost(&self) -> usize {
        if self.has_sticky_attributes() { IMPOSSIBLE } else { self.editing.erase_start.cost() }
    }

    /// Erases from the start of the line up to and including the cursor, which stays.
    pub fn erase_start_of_line(&mut self, blank: Cell) {
        self.set_rendition(blank.rendition());
        self.editing.erase_start.send(&mut self.bytes);
    }

    pub fn can_erase_below(&self) -> bool {
        self.editing.erase_below.is_some()
    }

    /// Erases from the cursor to the end of the screen.
    pub fn erase_below(&mut self, blank: Cell) {
        self.set_rendition(blank.rendition());
        self.send_erase_below();
    }

    fn send_erase_below(&mut self) {
        let rows = self.size().rows.saturating_sub(self.cursor.y);
        self.editing.erase_below.iter().for_each(|erase| erase.send_affecting(rows, &[], &mut self.bytes));
    }

    /// Whether writing and erasing row by row leaves nothing of what a [`clear`](Self::clear) would remove.
    pub fn can_clear_in_place(&self) -> bool {
        let Circumstances { strict, fills_terminal, .. } = self.circumstances;
        !strict && fills_terminal && self.erase_line_cost().max(self.row_cost(0)) < IMPOSSIBLE && !self.skips_corner()
    }

    /// Whether a change of attributes calls for erasing the line.
    #[inline]
    pub fn has_sticky_attributes(&self) -> bool {
        self.editing.has_sticky_attributes
    }

    /// Whether text can be moved sideways by inserting and deleting.
    pub fn can_shift(&self) -> bool {
        self.editing.shifts_plainly && !self.circumstances.has_spare_columns
    }

    pub fn insert_cost(&self, count: usize) -> usize {
        self.editing.insert.cost(count).min(self.editing.insert_mode_cost(count))
    }

    /// Opens a gap at the cursor. What it holds is not to be relied on.
    pub fn insert_gap(&mut self, count: usize) {
        let editing = &self.editing;
        if editing.insert.cost(count) <= editing.insert_mode_cost(count) {
            return editing.insert.send(count, &mut self.bytes);
        }
        editing.enter_insert_mode.send(&mut self.bytes);
        for _ in 0..count {
            self.bytes.push(b' ');
            editing.after_inserted.send(&mut self.bytes);
        }
        editing.exit_insert_mode.send(&mut self.bytes);
        self.cursor.x += count;
    }

    pub fn delete_cost(&self, count: usize) -> usize {
        let editing = &self.editing;
        editing.enter_delete_mode.bytes().len() + editing.delete.cost(count) + editing.exit_delete_mode.bytes().len()
    }

    /// Deletes at the cursor. What enters at the end of the line is as if erased.
    pub fn delete_characters(&mut self, count: usize) {
        self.editing.enter_delete_mode.send(&mut self.bytes);
        self.editing.delete.send(count, &mut self.bytes);
        self.editing.exit_delete_mode.send(&mut self.bytes);
    }
}
