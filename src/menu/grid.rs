//! Which row and column each item takes, and which items are its neighbours.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

/// How far a menu is scrolled, and which item is current.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub top_row: usize,
    pub item: usize,
}

impl Place {
    pub(super) const FIRST: Self = Self { top_row: 0, item: 0 };
}

/// Items dealt into rows and columns. Only the last row, or the last column, can be short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    pub count: usize,
    pub rows: usize,
    pub columns: usize,
    /// Whether consecutive items lie side by side, rather than one under the other.
    pub row_major: bool,
    /// Whether a step over an edge comes back in at the other.
    pub wraps: bool,
}

impl Grid {
    /// The row and column of an item.
    #[inline(never)]
    pub fn position(&self, item: usize) -> (usize, usize) {
        let (run, offset) = (item / self.run_length(), item % self.run_length());
        if self.row_major { (run, offset) } else { (offset, run) }
    }

    pub fn item_at(&self, row: usize, column: usize) -> Option<usize> {
        let item = if self.row_major { row * self.columns + column } else { column * self.rows + row };
        (row < self.rows && column < self.columns && item < self.count).then_some(item)
    }

    /// The items of a row, from left to right.
    pub fn row(self, row: usize) -> impl Iterator<Item = usize> {
        (0..self.columns).map_while(move |column| self.item_at(row, column))
    }

    #[inline(never)]
    pub fn neighbour(&self, item: usize, direction: Direction) -> Option<usize> {
        let (length, last) = (self.run_length(), self.count - 1);
        let (run, offset) = (item / length, item % length);
        let along_run = matches!(direction, Direction::Left | Direction::Right) == self.row_major;
        let forward = matches!(direction, Direction::Right | Direction::Down);
        let (adjacent, wrapped) = match (along_run, forward) {
            // Going down into a gap goes on in the column before it.
            (true, true) if !self.row_major && item == last && offset + 1 < length => (Some(item + 1 - length), item),
            (true, true) => ((offset + 1 < length).then_some(item + 1), run * length),
            (true, false) => ((offset > 0).then(|| item - 1), item + length - 1),
            // Going up or down into the gap in a row ends on the last item.
            (false, true) if self.row_major && run + 1 < self.rows => (Some(item + length), last),
            (false, true) => (Some(item + length), offset),
            (false, false) if self.row_major => (item.checked_sub(length), (self.rows - 1) * length + offset),
            (false, false) => (item.checked_sub(length), last - (last - item) % length),
        };
        adjacent.filter(|&adjacent| adjacent <= last).or(self.wraps.then_some(wrapped.min(last)))
    }

    /// How many consecutive items share a row, or a column.
    fn run_length(&self) -> usize {
        if self.row_major { self.columns } else { self.rows }
    }
}

#[cfg(test)]
mod tests {
    use super::Direction::{Down, Left, Right, Up};
    use super::Grid;

    fn neighbours(grid: Grid, item: usize) -> [Option<usize>; 4] {
        [Left, Right, Up, Down].map(|direction| grid.neighbour(item, direction))
    }

    /// ```text
    /// 0 1 2
    /// 3 4
    /// ```
    const BY_ROWS: Grid = Grid { count: 5, rows: 2, columns: 3, row_major: true, wraps: false };

    #[test]
    fn edges_and_the_gap_stop_a_step() {
        assert_eq!(neighbours(BY_ROWS, 0), [None, Some(1), None, Some(3)]);
        assert_eq!(neighbours(BY_ROWS, 2), [Some(1), None, None, None]);
        assert_eq!(neighbours(BY_ROWS, 4), [Some(3), None, Some(1), None]);
    }

    #[test]
    fn a_wrapping_step_into_the_gap_ends_on_the_last_item() {
        let grid = Grid { wraps: true, ..BY_ROWS };
        assert_eq!(neighbours(grid, 2), [1, 0, 4, 4].map(Some));
        assert_eq!(neighbours(grid, 3), [4, 4, 0, 0].map(Some));
    }

    #[test]
    fn column_major_items_run_downwards() {
        let grid = Grid { row_major: false, ..BY_ROWS };
        assert_eq!(grid.row(0).collect::<Vec<_>>(), [0, 2, 4]);
        assert_eq!(grid.row(1).collect::<Vec<_>>(), [1, 3]);
        assert_eq!(grid.position(3), (1, 1));
        assert_eq!(neighbours(grid, 4), [Some(2), None, None, Some(3)]);
        assert_eq!(neighbours(Grid { wraps: true, ..grid }, 1), [3, 3, 0, 0].map(Some));
    }
}
