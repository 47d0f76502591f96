//! The right margin, and the last character of the screen.

use super::capability::IMPOSSIBLE;
use super::routes::Cursor;
use super::state::Output;
use crate::cell::{Cell, Glyphs};

impl Output {
    /// Whether writing `cell` as the last character of the screen takes care, lest the terminal scroll.
    pub(super) fn is_hard_corner(&self, cell: Cell) -> bool {
        // With wrapping off, terminals join marks to the wrong character or drop a wide one.
        let is_simple = !cell.is_half() && cell.glyph().code().is_some();
        self.printing.wraps && (!self.printing.wraps_late || (is_simple && self.printing.can_stop_wrapping()))
    }

    /// Whether the last character of the screen is left out, for want of a way to write it without scrolling.
    pub fn skips_corner(&self) -> bool {
        let printing = &self.printing;
        printing.wraps && !printing.wraps_late && !printing.can_stop_wrapping() && self.insert_cost(1) >= IMPOSSIBLE
    }

    /// Writes the last character of the screen on a terminal that would scroll after it, if there is a way.
    #[cold]
    pub(super) fn write_corner(&mut self, y: usize, row: &[Cell], x: usize, glyphs: &Glyphs) {
        let before = x.checked_sub(1).map(|x| x.saturating_sub(row[x].is_right_half().into()));
        if self.printing.can_stop_wrapping() {
            self.move_to(y, x);
            self.printing.exit_wrap_mode.send(&mut self.bytes);
            self.write_cell(row[x], glyphs);
            self.printing.enter_wrap_mode.send(&mut self.bytes);
            self.forget_cursor();
        } else if let Some(before) = before.filter(|before| self.insert_cost(x - before) < IMPOSSIBLE) {
            self.move_to(y, before);
            self.write_cell(row[x], glyphs);
            self.move_to(y, before);
            self.insert_gap(x - before);
            self.move_to(y, before);
            self.write_cell(row[before], glyphs);
        }
    }

    /// Accounts for what the terminal does once its last column is written.
    #[inline]
    pub(super) fn settle_at_margin(&mut self) {
        if self.cursor.x >= self.size().cols && self.cursor.x != Cursor::NOWHERE {
            self.cursor = match (self.printing.wraps, self.printing.wraps_late) {
                // Under a borrowed name a terminal may wrap at once, so not even the row is taken on trust.
                (true, _) if self.row_cost(0) < IMPOSSIBLE => Cursor::UNKNOWN,
                (true, false) => Cursor { y: self.cursor.y + 1, x: 0 },
                _ => Cursor { x: Cursor::NOWHERE, ..self.cursor },
            };
        }
    }
}
