//! How the terminal's lines are shared out, and what a resize does to windows.

use crate::window::{MAX_SIDE, Place, Size, WindowState};

/// The edge that a line is ripped off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Top,
    Bottom,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
    /// All that curses uses of the terminal.
    pub size: Size,
    /// What the driver last reported; 0 where it does not know.
    pub tty_size: Size,
    pub lines_above: usize,
    pub lines_below: usize,
    /// `filter` keeps the screen one line high.
    pub is_one_line: bool,
}

impl Layout {
    /// What is left for `stdscr`: `LINES` and `COLS`.
    pub fn available(&self) -> Size {
        Size { rows: self.size.rows.saturating_sub(self.lines_above + self.lines_below).max(1), cols: self.size.cols }
    }

    /// Sets lines aside and returns where their window begins, unless that would leave none.
    pub fn rip_off(&mut self, side: Side, lines: usize) -> Option<Place> {
        let left = self.available().rows.checked_sub(lines).filter(|&left| left > 0)?;
        *(if side == Side::Top { &mut self.lines_above } else { &mut self.lines_below }) += lines;
        Some(Place { y: if side == Side::Top { 0 } else { left as i32 }, x: 0 })
    }

    /// The size to take after looking at the terminal again. `configured` heeds `LINES` and `COLUMNS`, which give
    /// way once the driver has reported a change.
    pub fn next_size(&mut self, configured: Size, tty_size: Size, follows_resizes: bool) -> Size {
        let has_changed = std::mem::replace(&mut self.tty_size, tty_size) != tty_size;
        let is_followed =
            follows_resizes && (has_changed || self.size == tty_size) && tty_size.rows * tty_size.cols > 0;
        self.limited(if is_followed { tty_size } else { configured })
    }

    pub fn limited(&self, size: Size) -> Size {
        Size { rows: if self.is_one_line { 1 } else { size.rows.min(MAX_SIDE) }, cols: size.cols.min(MAX_SIDE) }
    }

    /// Whether a window lies on the lines that were ripped off the bottom.
    pub fn is_ripped_off_bottom(&self, window: &WindowState) -> bool {
        let top = window.begin_y as usize + window.lines_above as usize;
        !window.is_pad() && (self.size.rows.saturating_sub(self.lines_below)..self.size.rows).contains(&top)
    }

    /// The changes that lead to another layout: more rows, more columns, and then fewer of either. Windows follow them
    /// one by one, as on ncurses, and the order shows in which of their cells are touched.
    pub fn steps_to(self, last: Self) -> impl Iterator<Item = (Self, Self)> {
        let (rows, cols) = (self.size.rows.max(last.size.rows), self.size.cols.max(last.size.cols));
        let [taller, wider] = [self.size.cols, cols].map(|cols| Self { size: Size { rows, cols }, ..self });
        [(self, taller), (taller, wider), (wider, last)].into_iter().filter(|(from, to)| from.size != to.size)
    }

    /// The size and first line of a window once the screen has changed from `old` to this. What spanned the screen
    /// still does, what lay below `stdscr` stays below it, and nothing is larger than the screen.
    pub fn refit(&self, old: &Self, window: &WindowState) -> (Size, i16) {
        let Size { mut rows, mut cols } = window.size();
        let mut begin_y = isize::from(window.begin_y);
        let first_line_below = (old.size.rows - old.lines_below.min(old.size.rows)) as isize;
        if begin_y + isize::from(window.lines_above) >= first_line_below {
            begin_y += self.size.rows as isize - old.size.rows as isize;
        } else if rows == old.available().rows {
            rows = self.available().rows;
        } else if rows == old.size.rows {
            rows = self.size.rows;
        }
        if cols == old.size.cols {
            cols = self.size.cols;
        }
        (
            Size { rows: rows.min(self.size.rows), cols: cols.min(self.size.cols) },
            begin_y.clamp(0, MAX_SIDE as isize) as i16,
        )
    }
}
