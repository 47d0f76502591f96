//! Moving a band of rows up or down.

use std::ops::Range;

use super::capability::IMPOSSIBLE;
use super::state::Output;
use crate::cell::Cell;

/// What setting a region twice costs on an ANSI terminal, near enough to choose by.
const REGION_COST: usize = 15;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    WholeScreen,
    Region,
    /// Delete lines at one end of the band and insert as many at the other.
    Lines,
}

/// The cheapest way to scroll some rows.
pub struct ScrollPlan {
    pub cost: usize,
    method: Method,
    rows: Range<usize>,
    up: isize,
}

impl Output {
    /// Plans to move `rows` up, or down if `up` is negative.
    pub fn plan_scroll(&self, rows: Range<usize>, up: isize, may_edit_lines: bool) -> Option<ScrollPlan> {
        let (scrolling, count, height) = (&self.scrolling, up.unsigned_abs(), self.size().rows);
        let (index, edge) = (scrolling.index(up), leading_edge(&rows, up));
        let by_index = match (rows.len() == height, &scrolling.set_region) {
            (true, _) => (self.move_cost(edge, 0) + index.cost(count), Method::WholeScreen),
            (false, Some(_)) => (REGION_COST + self.row_cost(edge) + index.cost(count), Method::Region),
            (false, None) => (IMPOSSIBLE, Method::Region),
        };
        let edits = self.line_edits(&rows, up).into_iter().zip(&scrolling.delete_then_insert);
        let edits = edits.filter_map(|(y, edit)| Some(self.row_cost(y?) + edit.cost(count)));
        let by_lines = (if may_edit_lines { edits.sum() } else { IMPOSSIBLE }, Method::Lines);
        let (cost, method) = if by_lines.0 < by_index.0 { by_lines } else { by_index };
        (cost < IMPOSSIBLE).then_some(ScrollPlan { cost, method, rows, up })
    }

    /// Where to delete lines and where to insert them. Nothing needs putting back below the last row of the screen.
    fn line_edits(&self, rows: &Range<usize>, up: isize) -> [Option<usize>; 2] {
        let (top, bottom) = (Some(rows.start), (rows.end < self.size().rows).then(|| rows.end - up.unsigned_abs()));
        if up > 0 { [top, bottom] } else { [bottom, top] }
    }

    /// Scrolls, and returns what the rows that enter hold, which is `blank` if the terminal can do that.
    pub fn scroll(&mut self, plan: ScrollPlan, blank: Cell) -> Cell {
        let ScrollPlan { method, rows, up, .. } = plan;
        let entering = self.prepare_to_erase(blank);
        match method {
            Method::WholeScreen => self.index(&rows, up),
            Method::Region => {
                self.set_region(&rows);
                self.index(&rows, up);
                self.set_region(&(0..self.size().rows));
            }
            Method::Lines => self.edit_lines(&rows, up),
        }
        if self.scrolling.has_memory { Cell::UNKNOWN } else { entering }
    }

    fn set_region(&mut self, rows: &Range<usize>) {
        if let Some(template) = &self.scrolling.set_region {
            template.send(&[rows.start as i32, rows.end as i32 - 1], &mut self.bytes);
        }
        self.forget_cursor();
    }

    /// terminfo defines these strings, counted or not, only at the edge.
    fn index(&mut self, rows: &Range<usize>, up: isize) {
        self.move_to(leading_edge(rows, up), 0);
        self.scrolling.index(up).send(up.unsigned_abs(), &mut self.bytes);
    }

    fn edit_lines(&mut self, rows: &Range<usize>, up: isize) {
        for (step, y) in self.line_edits(rows, up).into_iter().enumerate() {
            if let Some(y) = y {
                self.move_to(y, 0);
                self.scrolling.delete_then_insert[step].send(up.unsigned_abs(), &mut self.bytes);
            }
        }
    }
}

/// The row at which new rows enter.
fn leading_edge(rows: &Range<usize>, up: isize) -> usize {
    if up > 0 { rows.end - 1 } else { rows.start }
}
