//! The one way in to a window's cells, which keeps damage and wide characters right.

use std::ops::{Deref, DerefMut, Range};

use super::{Grid, Size, WindowState};
use crate::cell::{Cell, row};
use crate::sys::vector::widest;

/// A window and its grid, borrowed for operations on cells.
pub struct Surface<'a> {
    pub state: &'a mut WindowState,
    pub grid: &'a mut Grid,
    /// As it was when borrowed. A signal handler may resize the window meanwhile, and then leaves this grid to us.
    size: Size,
}

impl Deref for Surface<'_> {
    type Target = WindowState;

    #[inline]
    fn deref(&self) -> &WindowState {
        self.state
    }
}

impl DerefMut for Surface<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut WindowState {
        self.state
    }
}

impl<'a> Surface<'a> {
    #[inline(always)]
    pub fn new(state: &'a mut WindowState, grid: &'a mut Grid) -> Self {
        let (room, (top, left)) = (grid.size(), state.origin());
        let rows = state.rows().min(room.rows.saturating_sub(top));
        Self { size: Size { rows, cols: state.cols().min(room.cols.saturating_sub(left)) }, state, grid }
    }
}

impl Surface<'_> {
    #[inline]
    pub fn rows(&self) -> usize {
        self.size.rows
    }

    #[inline]
    pub fn cols(&self) -> usize {
        self.size.cols
    }

    pub fn size(&self) -> Size {
        self.size
    }

    /// One row of the window. A wide character may straddle either end.
    #[inline(always)]
    pub fn row(&self, y: usize) -> &[Cell] {
        &self.grid.row(self.origin_y + y)[self.origin_x..][..self.cols()]
    }

    /// Cells for the caller to overwrite with whole characters. They are marked as changed, and a wide character
    /// that either end cuts is replaced by the background, also where it straddles the window's border.
    #[inline(never)]
    pub fn claim(&mut self, y: usize, columns: Range<usize>) -> &mut [Cell] {
        self.claim_inline(y, columns)
    }

    /// [`claim`](Self::claim) for the few callers whose time is mostly spent in it.
    #[inline(always)]
    pub(super) fn claim_inline(&mut self, y: usize, columns: Range<usize>) -> &mut [Cell] {
        let (left, cols) = (self.state.origin_x, self.cols());
        let cells = self.grid.row_mut(self.state.origin_y + y);
        let changed = row::free_edges(cells, left + columns.start..left + columns.end, self.state.background);
        self.state.damage.mark_inline(y, changed.start.saturating_sub(left)..cols.min(changed.end - left));
        &mut cells[left + columns.start..left + columns.end]
    }

    /// Stores a cell as it is. A left half brings its right half with it, for which there must be room.
    #[inline]
    pub fn put(&mut self, y: usize, x: usize, cell: Cell) {
        if cell.is_left_half() {
            self.claim(y, x..x + 2).copy_from_slice(&[cell, cell.right_half()]);
        } else if let Some(place) = self.grid.cell_mut(self.state.origin_y + y, self.state.origin_x + x)
            && !place.is_half()
        {
            *place = cell;
            self.damage.mark_inline(y, x..x + 1);
        } else {
            self.claim(y, x..x + 1)[0] = cell;
        }
    }

    /// Changes the glyph or rendition of whole characters in place, halves beyond `columns` included.
    pub fn restyle(&mut self, y: usize, columns: Range<usize>, change: impl Fn(Cell) -> Cell) {
        if columns.is_empty() {
            return;
        }
        let (left, cols) = (self.state.origin_x, self.cols());
        let cells = self.grid.row_mut(self.state.origin_y + y);
        let (start, end) = (left + columns.start, left + columns.end);
        let start = start.saturating_sub(cells[start].is_right_half().into());
        let end = cells.len().min(end + usize::from(cells[end - 1].is_left_half()));
        widest(
            #[inline(always)]
            || cells[start..end].iter_mut().for_each(|cell| *cell = change(*cell).with_halves_of(*cell)),
        );
        self.state.damage.mark(y, start.saturating_sub(left)..cols.min(end - left));
    }

    /// The first column of the character at `x`, or `x` if that lies outside the window.
    pub(super) fn character_start(&self, y: usize, x: usize) -> usize {
        x.saturating_sub(self.row(y)[x].is_right_half().into())
    }
}
