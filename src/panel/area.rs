//! Where windows overlap, and what each must redraw because of it.

use std::ops::Range;

use crate::window::WindowState;

/// A rectangle of the screen.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Area {
    lines: Range<i32>,
    columns: Range<i32>,
}

impl Area {
    pub fn of(window: &WindowState) -> Self {
        let begin = window.begin();
        Self { lines: begin.y..begin.y + window.rows() as i32, columns: begin.x..begin.x + window.cols() as i32 }
    }

    /// The first run of a window's changed lines from row `from` on, which refreshing it could draw over, and the row
    /// after that run.
    ///
    /// The lines count in full, not only their changed columns: as on ncurses, that mends a panel which a program's
    /// own `refresh` has drawn over.
    pub fn next_changed(window: &WindowState, from: usize) -> Option<(Self, usize)> {
        let start = window.damage.first_row(from..window.rows())?;
        let end =
            (start + 1..window.rows()).find(|&row| window.damage.columns(row).is_empty()).unwrap_or(window.rows());
        let top = window.begin().y;
        Some((Self { lines: top + start as i32..top + end as i32, ..Self::of(window) }, end))
    }

    /// Marks as changed the part of a window that lies in this area.
    #[inline]
    pub fn touch_in(&self, window: &mut WindowState) {
        if let Some((rows, columns)) = self.part_of(window) {
            window.damage.mark_rows(rows, columns);
        }
    }

    /// The rows and columns of a window that lie in this area, if any do.
    fn part_of(&self, window: &WindowState) -> Option<(Range<usize>, Range<usize>)> {
        let within = |own: &Range<i32>, other: Range<i32>| {
            let (start, end) = (own.start.max(other.start), own.end.min(other.end));
            (start < end).then(|| (start - other.start) as usize..(end - other.start) as usize)
        };
        let other = Self::of(window);
        within(&self.lines, other.lines).zip(within(&self.columns, other.columns))
    }
}

#[cfg(test)]
mod tests {
    use std::iter::successors;

    use super::*;
    use crate::window::{Place, Size};

    fn clean_window(y: i32, x: i32) -> WindowState {
        let mut window = WindowState::new(Size { rows: 4, cols: 10 }, Place { y, x });
        window.damage.clear();
        window
    }

    fn changes(window: &WindowState) -> Vec<(usize, Range<usize>)> {
        window.damage.each_row(0..window.rows()).enumerate().filter(|(_, columns)| !columns.is_empty()).collect()
    }

    #[test]
    fn only_changed_lines_of_the_overlap_are_passed_up() {
        let (mut lower, mut upper, mut beside) = (clean_window(0, 0), clean_window(2, 7), clean_window(0, 10));
        lower.damage.mark(0, 0..10);
        lower.damage.mark(3, 8..9);
        for (area, _) in successors(Area::next_changed(&lower, 0), |&(_, end)| Area::next_changed(&lower, end)) {
            area.touch_in(&mut upper);
            area.touch_in(&mut beside);
        }
        assert_eq!(changes(&upper), [(1, 0..3)]);
        assert_eq!(changes(&beside), []);
    }

    #[test]
    fn only_what_was_covered_is_touched() {
        let mut lower = clean_window(0, 0);
        Area::of(&clean_window(2, 7)).touch_in(&mut lower);
        assert_eq!(changes(&lower), [(2, 7..10), (3, 7..10)]);
    }
}
