//! Copying cells from one window to another.

use std::hint::select_unpredictable;

use super::{Grid, Place, Refused, Result, Size, Surface, WindowState, require};
use crate::cell::{Cell, Glyph, compare, convert, row};
use crate::sys::vector::widest;

/// A part of a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rectangle {
    pub top: usize,
    pub left: usize,
    pub size: Size,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CopyMode {
    Overwrite,
    /// Blanks in the source leave the target as it is.
    Overlay,
}

impl Rectangle {
    /// The part of `window` with these corners, if it has all of it.
    pub fn inside(window: &WindowState, top_left: Place, bottom_right: Place) -> Result<Self> {
        require(0 <= top_left.y && top_left.y <= bottom_right.y && bottom_right.y <= window.last_y.into())?;
        require(0 <= top_left.x && top_left.x <= bottom_right.x && bottom_right.x <= window.last_x.into())?;
        let side = |first: i32, last: i32| (last - first + 1) as usize;
        let size = Size { rows: side(top_left.y, bottom_right.y), cols: side(top_left.x, bottom_right.x) };
        Ok(Self { top: top_left.y as usize, left: top_left.x as usize, size })
    }

    /// A part of this size at `top_left` of another window. Programs get away with one row or column too many on
    /// ncurses, so that much is cut off and not refused.
    pub fn moved_to(self, window: &WindowState, top_left: Place) -> Result<Self> {
        let last = |first: i32, length: usize, limit: usize| match first.saturating_add(length as i32 - 1) {
            last if last == limit as i32 => last - 1,
            last => last,
        };
        Self::inside(
            window,
            top_left,
            Place {
                y: last(top_left.y, self.size.rows, window.rows()),
                x: last(top_left.x, self.size.cols, window.cols()),
            },
        )
    }

    /// Where two windows overlap on the screen, as a part of each.
    pub fn overlap(a: &WindowState, b: &WindowState) -> Result<(Self, Self)> {
        let (begin_a, begin_b) = (a.begin(), b.begin());
        let part = |window: &WindowState, own: Place, other: &WindowState, begin: Place| {
            let (y, x) = (begin.y - own.y, begin.x - own.x);
            let bottom = (y + i32::from(other.last_y)).min(window.last_y.into());
            let right = (x + i32::from(other.last_x)).min(window.last_x.into());
            Self::inside(window, Place { y: y.max(0), x: x.max(0) }, Place { y: bottom, x: right })
        };
        Ok((part(a, begin_a, b, begin_b)?, part(b, begin_b, a, begin_a)?))
    }
}

impl Surface<'_> {
    /// The cells of a part, row after row. They are set aside because the target may share the source's grid.
    pub fn extract(&self, part: Rectangle) -> Result<Vec<Cell>> {
        let mut cells = Vec::new();
        cells.try_reserve_exact(part.size.rows * part.size.cols).map_err(|_| Refused)?;
        for y in part.top..part.top + part.size.rows {
            cells.extend_from_slice(&self.row(y)[part.left..][..part.size.cols]);
        }
        Ok(cells)
    }

    /// Writes what [`extract`](Self::extract) gave. A wide character that the part cuts is completed beside it.
    pub fn paste(&mut self, part: Rectangle, cells: &[Cell], mode: CopyMode) {
        self.paste_rows(part, cells.chunks_exact(part.size.cols), mode);
    }

    /// [`paste`](Self::paste) straight from a window with another grid, whose cells mean the same here.
    pub fn paste_from(&mut self, part: Rectangle, source: &Surface, from: Rectangle, mode: CopyMode) {
        let rows = (from.top..from.top + from.size.rows).map(|y| &source.row(y)[from.left..][..from.size.cols]);
        self.paste_rows(part, rows, mode);
    }

    fn paste_rows<'a>(&mut self, part: Rectangle, rows: impl Iterator<Item = &'a [Cell]>, mode: CopyMode) {
        let (mut has_changed, mut merged) = (false, Vec::new());
        for (y, mut cells) in (part.top..).zip(rows) {
            if mode == CopyMode::Overlay {
                if !row::shows_over(cells, &self.row(y)[part.left..]) {
                    continue;
                }
                overlay(cells, &self.row(y)[part.left..], self.background, &mut merged);
                cells = &merged;
            }
            has_changed |= self.paste_run(y, part.left, cells);
        }
        if has_changed {
            self.touch_rows(part.top..part.top + part.size.rows);
        }
    }

    fn paste_run(&mut self, y: usize, x: usize, run: &[Cell]) -> bool {
        let (Some(&first), Some(&last)) = (run.first(), run.last()) else { return false };
        if compare::common_prefix(&self.row(y)[x..], run) == run.len() {
            return false;
        }
        let ((top, left), background) = (self.origin(), self.background);
        let cells = self.grid.row_mut(top + y);
        row::paste(cells, left + x, run, 0..cells.len(), [background; 2]);
        // At the grid's edge the half is kept, for a later copy or refresh to complete.
        if left + x == 0 {
            cells[0] = first;
        }
        if left + x + run.len() == cells.len() {
            cells[cells.len() - 1] = last;
        }
        true
    }

    /// An independent copy, which is no subwindow.
    pub fn duplicate(&self) -> Result<(WindowState, Grid)> {
        let grid = Grid::from_rows(self.size(), Cell::BLANK, |y, cells| cells.extend_from_slice(self.row(y)))?;
        let mut state = self.state.clone();
        state.detach();
        Ok((state, grid))
    }
}

/// Makes `merged` what `source` laid over `target` comes to, without the halves of characters that it cuts in two.
fn overlay(source: &[Cell], target: &[Cell], background: Cell, merged: &mut Vec<Cell>) {
    let is_clear = |cell: Cell| cell.glyph() == Glyph::SPACE;
    merged.clear();
    merged.extend_from_slice(&target[..source.len()]);
    widest(
        #[inline(always)]
        || {
            for (under, &cell) in merged.iter_mut().zip(source) {
                let laid = cell.with_rendition(cell.rendition().over(background.rendition()));
                *under = select_unpredictable(is_clear(cell) | (cell == *under), *under, laid);
            }
        },
    );
    if convert::is_simple(&target[..source.len()]) {
        return;
    }
    for x in (0..source.len()).filter(|&x| is_clear(source[x]) && target[x].is_half()) {
        let partner = if target[x].is_left_half() { x + 1 } else { x.wrapping_sub(1) };
        if source.get(partner).is_some_and(|&cell| !is_clear(cell)) {
            merged[x] = background;
        }
    }
}
