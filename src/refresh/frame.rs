//! The steps of one update.

use std::ops::Range;

use super::line::Line;
use super::shift;
use crate::cell::{Cell, Glyphs, Rendition, compare, row};
use crate::output::Output;
use crate::window::Surface;

/// `newscr`, `curscr`, and the terminal that shows the latter.
pub struct Frame<'a> {
    pub wanted: Surface<'a>,
    pub shown: Surface<'a>,
    pub output: &'a mut Output,
    pub glyphs: &'a Glyphs,
}

impl Frame<'_> {
    pub(super) fn changed_rows(&self) -> Range<usize> {
        self.wanted.damage.extent(0..self.wanted.rows())
    }

    pub(super) fn forget_recolored_cells(&mut self) {
        let changed = self.output.palette_mut().take_changes();
        let is_changed = |cell: &Cell| changed.get(usize::from(cell.rendition().pair())) == Some(&true);
        for y in 0..self.shown.rows() {
            if self.shown.row(y).iter().any(is_changed) {
                self.shown
                    .grid
                    .row_mut(y)
                    .iter_mut()
                    .filter(|cell| is_changed(cell))
                    .for_each(|cell| *cell = Cell::UNKNOWN);
                self.wanted.touch_rows(y..y + 1);
            }
        }
    }

    fn last_wanted_cell(&self) -> Cell {
        self.wanted.row(self.wanted.rows() - 1)[self.wanted.cols() - 1]
    }

    pub(super) fn fill_shown(&mut self, rows: Range<usize>, cell: Cell) {
        self.shown.grid.fill_rows(rows, cell);
    }

    /// Heeds `clearok`, and returns whether all is to be written again. A real clear is kept for a terminal that is not
    /// to be trusted. What a program clears, perhaps for each frame, is overwritten instead, which does not flash.
    pub(super) fn start_afresh_if_asked(&mut self) -> bool {
        let (is_asked, is_spoilt) =
            (std::mem::take(&mut self.wanted.clear_ok), std::mem::take(&mut self.shown.clear_ok));
        if is_asked || is_spoilt {
            let in_place = !is_spoilt && self.output.can_clear_in_place();
            let left = if in_place { Cell::UNKNOWN } else { self.output.clear(self.last_wanted_cell()) };
            self.fill_shown(0..self.shown.rows(), left);
            self.wanted.touch();
        }
        is_asked || is_spoilt
    }

    /// Returns how many of the rows had to change.
    pub(super) fn update_rows(&mut self, rows: Range<usize>, may_shift: bool) -> usize {
        let (Range { start: mut y, end }, mut changed_rows) = (rows, 0);
        while y < end {
            let columns = self.wanted.damage.take(y);
            if columns.is_empty() {
                y = self.wanted.damage.first_row(y + 1..end).unwrap_or(end);
            } else if self.wanted.grid.memo(y).proves_equal(self.shown.grid.memo(y)) {
                let equal = y..y + 1 + self.wanted.grid.count_equal_rows(y + 1..end, self.shown.grid, y + 1);
                y = equal.end;
                self.wanted.damage.clear_rows(equal);
            } else {
                changed_rows += usize::from(self.update_row(y, columns, may_shift));
                y += 1;
            }
        }
        changed_rows
    }

    /// Returns whether the row had to change.
    pub(super) fn update_row(&mut self, y: usize, columns: Range<usize>, may_shift: bool) -> bool {
        let memo = self.wanted.grid.memo(y);
        let (wanted, shown) = (self.wanted.grid.row(y), self.shown.grid.row_mut(y));
        let mut line = Line { y, wanted, shown, output: self.output, glyphs: self.glyphs };
        let mut changed = line.difference(columns);
        let has_changed = !changed.is_empty();
        if has_changed {
            if line.output.has_written_sequences() {
                line.forget_broken_sequences(changed);
                changed = line.difference(0..wanted.len());
            }
            if line.output.has_sticky_attributes() && line.erase_stale_attributes(changed.clone()) {
                changed = line.difference(0..wanted.len());
            }
            if may_shift && shift::try_shifting(&mut line, changed.clone()) {
                changed = line.difference(changed.start..wanted.len());
            }
            line.paint(changed);
        }
        self.shown.grid.set_memo(y, memo);
        has_changed
    }

    /// Erases the blank rows at the bottom in one go, if several of them are not blank yet.
    pub(super) fn erase_bottom(&mut self) {
        let (blank, rows) = (self.last_wanted_cell(), self.wanted.rows());
        let is_changed = |y: usize| !self.wanted.damage.columns(y).is_empty();
        if !is_changed(rows - 1) || !self.output.can_erase_below() || !self.output.can_erase_to(blank) {
            return;
        }
        let is_blank = |surface: &Surface, y| compare::trimmed_length(surface.row(y), blank) == 0;
        let to_be_blank = (0..rows).rev().take_while(|&y| is_changed(y) && is_blank(&self.wanted, y));
        if let Some(top) = to_be_blank.filter(|&y| !is_blank(&self.shown, y)).skip(1).last() {
            self.output.move_to(top, 0);
            self.output.erase_below(blank);
            self.fill_shown(top..rows, blank);
        }
    }

    /// Leaves the terminal fit for a program that writes to it directly.
    pub(super) fn finish(&mut self) {
        let (y, x) = self.wanted.cursor();
        let (y, x) = (y.min(self.shown.rows() - 1), x.min(self.shown.cols() - 1));
        let row = self.shown.grid.row(y);
        if !self.output.bytes.is_empty() {
            if !self.wanted.leave_ok {
                // What lies before the cursor's place may well be in the pen that is about to go.
                self.output.try_writing_up_to(y, x, row);
            }
            self.output.set_rendition(Rendition::NORMAL);
        }
        if !self.wanted.leave_ok {
            if row[x].is_right_half() {
                self.output.move_to(y, x)
            } else {
                self.output.reach(y, x, row, self.glyphs)
            }
            (self.shown.cursor_y, self.shown.cursor_x) = (y as i16, x as i16);
        }
    }
}

/// Has the next update write these rows again, whatever it takes the terminal to show.
pub fn distrust(wanted: &mut Surface, shown: &mut Surface, rows: Range<usize>, columns: Range<usize>) {
    let columns = columns.start.min(shown.cols())..columns.end.min(shown.cols());
    for y in rows.start..rows.end.min(shown.rows()) {
        let cells = shown.grid.row_mut(y);
        let changed = row::free_edges(cells, columns.clone(), Cell::UNKNOWN);
        cells[changed.clone()].fill(Cell::UNKNOWN);
        wanted.damage.mark(y, changed);
    }
}
