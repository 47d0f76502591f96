//! The cells that a window shares with its subwindows.

use std::ops::Range;
use std::sync::atomic::{Ordering, compiler_fence};

use super::{MAX_SIDE, Refused, Result, Size, require};
use crate::cell::{Cell, Liveness, likeness, row};
use crate::sys::signal::Mask;
use crate::sys::vector::widest;

/// The most cells in one window, which is 1 GiB of them.
const MAX_CELLS: usize = 1 << 27;
/// The cells in a cache line.
const LINE: usize = 64 / size_of::<Cell>();
/// Up to this height, copying the whole table of rows costs less than holding signals back.
const SHORT: usize = 512;

/// What refresh has learnt about a row. Any change to the row forgets it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Memo {
    /// Rows with the same stamp, other than 0, have the same text.
    pub stamp: u64,
    /// The row's hash, or 0.
    pub hash: u64,
}

impl Memo {
    #[inline(always)]
    pub fn proves_equal(self, other: Self) -> bool {
        self.stamp != 0 && self.stamp == other.stamp
    }

    #[inline(always)]
    pub fn suggests_equal(self, other: Self) -> bool {
        self.hash != 0 && self.hash == other.hash
    }
}

#[derive(Clone, Copy, Default)]
struct Row {
    /// Where its cells begin.
    start: usize,
    memo: Memo,
}

/// Rows of cells. Only at its left and right edge can it hold half a character: one that a copy cut, which reads
/// as background and is made whole again when it is copied or refreshed to where there is room.
#[derive(Default)]
pub struct Grid {
    cells: Vec<Cell>,
    /// The table of rows, which begins at `first`. A short grid has room for a second, to rotate into.
    rows: Vec<Row>,
    first: usize,
    size: Size,
}

impl Grid {
    pub fn new(size: Size) -> Result<Self> {
        Self::from_rows(size, Cell::BLANK, |_, _| {})
    }

    /// `append` adds the first cells of each row, if any, and the rest are `filler`.
    #[inline]
    pub fn from_rows(size: Size, filler: Cell, mut append: impl FnMut(usize, &mut Vec<Cell>)) -> Result<Self> {
        let sides = 1..=MAX_SIDE;
        require(sides.contains(&size.rows) && sides.contains(&size.cols) && size.rows * size.cols <= MAX_CELLS)?;
        let (mut cells, mut rows, tables) = (Vec::<Cell>::new(), Vec::new(), if size.rows <= SHORT { 2 } else { 1 });
        cells.try_reserve_exact(size.rows * size.cols + LINE - 1).map_err(|_| Refused)?;
        // Vector instructions are quicker on whole cache lines, where rows of the usual widths then begin.
        cells.resize(cells.as_ptr().addr().wrapping_neg() / size_of::<Cell>() % LINE, Cell::BLANK);
        let skipped = cells.len();
        rows.try_reserve_exact(tables * size.rows).map_err(|_| Refused)?;
        rows.extend((0..size.rows).map(|y| Row { start: skipped + y * size.cols, memo: Memo::default() }));
        rows.resize(tables * size.rows, Row::default());
        widest(
            #[inline(always)]
            || {
                for y in 0..size.rows {
                    append(y, &mut cells);
                    cells.extend(std::iter::repeat_n(filler, skipped + (y + 1) * size.cols - cells.len()));
                }
            },
        );
        Ok(Self { cells, rows, first: 0, size })
    }

    #[inline]
    pub fn size(&self) -> Size {
        self.size
    }

    #[inline(always)]
    fn index(&self, y: usize) -> usize {
        debug_assert!(y < self.size.rows, "row {y} is outside the grid");
        self.first + y
    }

    #[inline(always)]
    pub fn row(&self, y: usize) -> &[Cell] {
        &self.cells[self.rows[self.index(y)].start..][..self.size.cols]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, y: usize) -> &mut [Cell] {
        self.set_memo(y, Memo::default());
        let start = self.rows[self.index(y)].start;
        &mut self.cells[start..][..self.size.cols]
    }

    /// The cell at a place in the grid, for callers that must not panic.
    #[inline(always)]
    pub fn cell(&self, y: usize, x: usize) -> Option<Cell> {
        self.cells.get(self.rows.get(self.first + y)?.start + x).copied()
    }

    #[inline(always)]
    pub fn cell_mut(&mut self, y: usize, x: usize) -> Option<&mut Cell> {
        let row = self.rows.get_mut(self.first + y)?;
        row.memo = Memo::default();
        self.cells.get_mut(row.start + x)
    }

    #[inline(always)]
    pub fn cells_mut(&mut self, y: usize, x: usize, count: usize) -> Option<&mut [Cell]> {
        let row = self.rows.get_mut(self.first + y).filter(|_| x + count <= self.size.cols)?;
        row.memo = Memo::default();
        self.cells.get_mut(row.start + x..)?.get_mut(..count)
    }

    #[inline(never)]
    pub fn fill_rows(&mut self, rows: Range<usize>, cell: Cell) {
        widest(
            #[inline(always)]
            || {
                for y in rows {
                    row::fill_inline(self.row_mut(y), cell);
                }
            },
        );
    }

    /// Stores a cell down a column as far as it cuts no wide character, and returns in how many rows.
    pub fn fill_column(&mut self, rows: Range<usize>, x: usize, cell: Cell) -> usize {
        let (rows, cells) = (&mut self.rows[self.first..][rows], &mut self.cells[x..]);
        let is_stopped = |row: &mut Row| {
            let place = &mut cells[row.start];
            let is_cut = place.is_half();
            if !is_cut {
                (*place, row.memo) = (cell, Memo::default());
            }
            is_cut
        };
        let count = rows.len();
        rows.iter_mut().position(is_stopped).unwrap_or(count)
    }

    #[inline(always)]
    pub fn memo(&self, y: usize) -> Memo {
        self.rows[self.index(y)].memo
    }

    #[inline(always)]
    pub fn memos(&self, rows: Range<usize>) -> impl Iterator<Item = Memo> {
        self.rows[self.first..][rows].iter().map(|row| row.memo)
    }

    /// How many of `rows`, from the first on, are known to equal those of another grid from `other_top` on.
    #[inline(never)]
    pub fn count_equal_rows(&self, rows: Range<usize>, other: &Self, other_top: usize) -> usize {
        let others = other.memos(other_top..other_top + rows.len());
        let count = rows.len();
        self.memos(rows).zip(others).position(|(own, other)| !own.proves_equal(other)).unwrap_or(count)
    }

    /// The hashes of some rows, which are remembered.
    #[inline]
    pub fn hashes(&mut self, rows: Range<usize>) -> impl Iterator<Item = u64> {
        let (cells, cols) = (&self.cells, self.size.cols);
        self.rows[self.first..][rows].iter_mut().map(move |Row { start, memo }| {
            if memo.hash == 0 {
                memo.hash = likeness::hash(&cells[*start..][..cols]);
            }
            memo.hash
        })
    }

    #[inline(always)]
    pub fn set_memo(&mut self, y: usize, memo: Memo) {
        let index = self.index(y);
        self.rows[index].memo = memo;
    }

    pub fn forget_memos(&mut self) {
        self.rows.iter_mut().for_each(|row| row.memo = Memo::default());
    }

    /// Moves the rows up by `lines`, or down if that is negative; those that leave one end enter at the other.
    ///
    /// A signal handler never sees this half done, or a jump out of it would leave two rows with the same cells.
    pub fn rotate(&mut self, rows: Range<usize>, lines: isize) {
        let (count, distance) = (self.size.rows, lines.unsigned_abs().min(rows.len()));
        let middle = if lines > 0 { rows.start + distance } else { rows.end - distance };
        if count > SHORT {
            let _mask = Mask::holding_all();
            return self.rows[rows.clone()].rotate_left(middle - rows.start);
        }
        let (first, other) = (self.first, count - self.first);
        let mut next = other;
        for part in [0..rows.start, middle..rows.end, rows.start..middle, rows.end..count] {
            self.rows.copy_within(first + part.start..first + part.end, next);
            next += part.len();
        }
        compiler_fence(Ordering::Release);
        self.first = other;
    }

    /// Copies `columns` of one row to another.
    pub fn copy_between_rows(&mut self, from: usize, to: usize, columns: Range<usize>) {
        self.set_memo(to, Memo::default());
        let [from, to] = [from, to].map(|y| self.rows[self.index(y)].start);
        self.cells.copy_within(from + columns.start..from + columns.end, to + columns.start);
    }

    pub fn note_clusters(&self, liveness: &mut Liveness) {
        liveness.note(&self.cells);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_rotate_alike_in_short_and_tall_grids() {
        for rows in [6, SHORT + 1] {
            let number = |y: usize| Cell::from_chtype(y as u32 % 256);
            let mut grid = Grid::from_rows(Size { rows, cols: 2 }, Cell::BLANK, |y, row| row.push(number(y))).unwrap();
            grid.rotate(1..5, 1);
            grid.rotate(0..3, -2);
            assert!((0..6).map(|y| grid.row(y)[0]).eq([2, 3, 0, 4, 1, 5].map(number)));
        }
    }
}
