//! From windows to the wanted screen, and from there to edits against the shown screen. No I/O.

mod band;
mod line;
mod merge;
mod scrolls;
mod shift;

use std::ops::Range;

pub use merge::{merge_pad, merge_window};

use self::scrolls::ScrollFinder;
use crate::cell::{Cell, Glyphs, Rendition, row};
use crate::output::Output;
use crate::window::Surface;

/// What `idlok` and `idcok` allow.
#[derive(Clone, Copy, Debug)]
pub struct Permissions {
    pub edit_lines: bool,
    pub edit_characters: bool,
}

/// Brings a terminal up to date, frame after frame.
pub struct Refresher {
    pub permissions: Permissions,
    last_stamp: u64,
    scroll_finder: ScrollFinder,
}

impl Default for Refresher {
    fn default() -> Self {
        let permissions = Permissions { edit_lines: false, edit_characters: true };
        Self { permissions, last_stamp: 0, scroll_finder: ScrollFinder::default() }
    }
}

/// `newscr`, `curscr`, and the terminal that shows the latter.
pub struct Frame<'a> {
    pub wanted: Surface<'a>,
    pub shown: Surface<'a>,
    pub output: &'a mut Output,
    pub glyphs: &'a Glyphs,
}

impl Refresher {
    /// Appends to the output what makes the terminal show the wanted screen, and records that it does.
    pub fn update(&mut self, frame: &mut Frame) {
        let start = frame.output.bytes.len();
        if frame.output.palette().has_changes() {
            frame.forget_recolored_cells();
        }
        if std::mem::take(&mut frame.wanted.clear_ok) | std::mem::take(&mut frame.shown.clear_ok) {
            frame.clear();
        }
        if frame.has_several_changed_rows() {
            self.scroll_finder.scroll(frame, self.permissions.edit_lines);
            frame.erase_bottom();
        }
        let (mut next, mut changed_rows) = (0, 0);
        while let Some(y) = frame.wanted.damage.next_row(next) {
            let columns = frame.wanted.damage.take(y);
            changed_rows += usize::from(frame.update_row(y, columns, self.permissions));
            next = y + 1;
        }
        frame.finish();
        frame.output.synchronize_from(start, changed_rows);
    }
}

impl Frame<'_> {
    fn has_several_changed_rows(&self) -> bool {
        self.wanted.damage.rows().nth(2).is_some()
    }

    fn forget_recolored_cells(&mut self) {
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

    fn fill_shown(&mut self, rows: Range<usize>, cell: Cell) {
        rows.for_each(|y| self.shown.grid.row_mut(y).fill(cell));
    }

    fn clear(&mut self) {
        let left = self.output.clear(self.last_wanted_cell());
        self.fill_shown(0..self.shown.rows(), left);
        self.wanted.touch();
    }

    /// Erases the blank rows at the bottom in one go, if several of them are not blank yet.
    fn erase_bottom(&mut self) {
        let (blank, rows) = (self.last_wanted_cell(), self.wanted.rows());
        let is_changed = |y: usize| !self.wanted.damage.columns(y).is_empty();
        if !is_changed(rows - 1) || !self.output.can_erase_below() || !self.output.can_erase_to(blank) {
            return;
        }
        let is_blank = |surface: &Surface, y| row::trimmed_length(surface.row(y), blank) == 0;
        let to_be_blank = (0..rows).rev().take_while(|&y| is_changed(y) && is_blank(&self.wanted, y));
        if let Some(top) = to_be_blank.filter(|&y| !is_blank(&self.shown, y)).skip(1).last() {
            self.output.move_to(top, 0);
            self.output.erase_below(blank);
            self.fill_shown(top..rows, blank);
        }
    }

    /// Leaves the terminal fit for a program that writes to it directly.
    fn finish(&mut self) {
        if !self.output.bytes.is_empty() {
            self.output.set_rendition(Rendition::NORMAL);
        }
        if !self.wanted.leave_ok {
            let (y, x) = self.wanted.cursor();
            let (y, x) = (y.min(self.shown.rows() - 1), x.min(self.shown.cols() - 1));
            let row = self.shown.grid.row(y);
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
