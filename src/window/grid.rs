//! The cells that a window shares with its subwindows.

use std::ops::Range;

use super::{Damage, Refused, Result, Size, require};
use crate::cell::{Cell, Liveness};

/// The most rows or columns: `WINDOW` keeps them in a `short`.
pub const MAX_SIDE: usize = i16::MAX as usize;
/// The most cells in one window, which is 1 GiB of them.
const MAX_CELLS: usize = 1 << 27;

const KEPT_SIZES: usize = 8;

/// What refresh has learnt about a row. Any change to the row forgets it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Memo {
    /// Rows with the same stamp, other than 0, have the same cells.
    pub stamp: u64,
    /// The row's hash, or 0.
    pub hash: u64,
}

impl Memo {
    pub fn proves_equal(self, other: Self) -> bool {
        self.stamp != 0 && self.stamp == other.stamp
    }
}

struct Row {
    cells: Box<[Cell]>,
    memo: Memo,
}

/// Rows of cells. Only at its left and right edge can it hold half a character: one that a copy cut, which reads
/// as background and is made whole again when it is copied or refreshed to where there is room.
#[derive(Default)]
pub struct Grid {
    rows: Vec<Row>,
    cols: usize,
    /// What the last resizes have replaced, oldest first.
    outgrown: Vec<(Vec<Row>, Damage)>,
}

impl Grid {
    pub fn new(size: Size) -> Result<Self> {
        Self::filled(size, Cell::BLANK)
    }

    pub fn filled(size: Size, filler: Cell) -> Result<Self> {
        let sides = 1..=MAX_SIDE;
        require(sides.contains(&size.rows) && sides.contains(&size.cols) && size.rows * size.cols <= MAX_CELLS)?;
        let mut rows = Vec::new();
        rows.try_reserve_exact(size.rows).map_err(|_| Refused)?;
        for _ in 0..size.rows {
            let mut cells = Vec::new();
            cells.try_reserve_exact(size.cols).map_err(|_| Refused)?;
            cells.resize(size.cols, filler);
            rows.push(Row { cells: cells.into_boxed_slice(), memo: Memo::default() });
        }
        Ok(Self { rows, cols: size.cols, ..Self::default() })
    }

    /// Puts off freeing what a resize has replaced. A handler for `SIGWINCH` that resizes, perhaps several times
    /// running, returns into whatever it interrupted, which may be about to write there.
    pub(super) fn keep_outgrown(&mut self, grid: Self, damage: Damage) {
        self.outgrown = grid.outgrown;
        self.outgrown.push((grid.rows, damage));
        if self.outgrown.len() > KEPT_SIZES {
            self.outgrown.remove(0);
        }
    }

    pub fn size(&self) -> Size {
        Size { rows: self.rows.len(), cols: self.cols }
    }

    #[inline]
    pub fn row(&self, y: usize) -> &[Cell] {
        &self.rows[y].cells
    }

    #[inline]
    pub fn row_mut(&mut self, y: usize) -> &mut [Cell] {
        let row = &mut self.rows[y];
        row.memo = Memo::default();
        &mut row.cells
    }

    #[inline]
    pub fn cell(&self, y: usize, x: usize) -> Option<Cell> {
        self.rows.get(y)?.cells.get(x).copied()
    }

    #[inline]
    pub fn cell_mut(&mut self, y: usize, x: usize) -> Option<&mut Cell> {
        let row = self.rows.get_mut(y)?;
        row.memo = Memo::default();
        row.cells.get_mut(x)
    }

    #[inline]
    pub fn memo(&self, y: usize) -> Memo {
        self.rows[y].memo
    }

    #[inline]
    pub fn set_memo(&mut self, y: usize, memo: Memo) {
        self.rows[y].memo = memo;
    }

    pub fn forget_memos(&mut self) {
        self.rows.iter_mut().for_each(|row| row.memo = Memo::default());
    }

    /// Moves the rows up by `lines`, or down if that is negative; those that leave one end enter at the other.
    pub fn rotate(&mut self, rows: Range<usize>, lines: isize) {
        let rows = &mut self.rows[rows];
        let distance = lines.unsigned_abs().min(rows.len());
        if lines > 0 { rows.rotate_left(distance) } else { rows.rotate_right(distance) }
    }

    /// Copies `columns` of one row to another.
    pub fn copy_between_rows(&mut self, from: usize, to: usize, columns: Range<usize>) {
        if let Ok([source, target]) = self.rows.get_disjoint_mut([from, to]) {
            target.memo = Memo::default();
            target.cells[columns.clone()].copy_from_slice(&source.cells[columns]);
        }
    }

    pub fn note_clusters(&self, liveness: &mut Liveness) {
        self.rows.iter().for_each(|row| liveness.note(&row.cells));
    }
}
