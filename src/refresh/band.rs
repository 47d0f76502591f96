//! Scrolling a band of rows on the terminal, if that is cheaper than writing them.

use std::ops::Range;

use super::frame::{Frame, distrust};
use crate::cell::{Cell, row};

/// About what it costs to get to a row that needs writing.
const VISIT_COST: usize = 4;
/// How many rows in a row may gain nothing before a band stops growing.
const PATIENCE: usize = 2;

/// Wanted rows that are shown `up` rows further down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Band {
    pub rows: Range<usize>,
    pub up: isize,
}

impl Band {
    pub fn source(&self) -> Range<usize> {
        self.rows.start.saturating_add_signed(self.up)..self.rows.end.saturating_add_signed(self.up)
    }

    /// All rows that the scroll touches.
    fn region(&self) -> Range<usize> {
        self.rows.start.min(self.source().start)..self.rows.end.max(self.source().end)
    }

    fn vacated(&self) -> Range<usize> {
        if self.up > 0 { self.rows.end..self.region().end } else { self.region().start..self.rows.start }
    }
}

/// About what it takes to write so many cells of a row.
fn price(cells: usize) -> isize {
    if cells == 0 { 0 } else { (cells + VISIT_COST) as isize }
}

impl Frame<'_> {
    pub(super) fn scroll_if_cheaper(&mut self, band: Band, may_edit_lines: bool) {
        // Whichever band is chosen, it has these rows.
        let (rows_end, shared_losses) = (band.rows.end, self.losses_in_moving(band.rows.clone(), band.up));
        let losses = |band: &Band| {
            shared_losses + self.losses_in_moving(rows_end..band.rows.end, band.up) + self.losses_in_vacating(band)
        };
        let plan = |band: Band| Some((self.output.plan_scroll(band.region(), band.up, may_edit_lines)?, band));
        let planned = [self.reaching_bottom(&band).and_then(plan), plan(band)].into_iter().flatten();
        let best =
            planned.map(|(plan, band)| (losses(&band) + plan.cost as isize, plan, band)).min_by_key(|choice| choice.0);
        let Some((_, plan, band)) = best.filter(|(cost, _, band)| self.gains_more_than(band, *cost)) else { return };
        if self.output.skips_corner() && band.region().end == self.shown.rows() {
            let (y, x) = (self.shown.rows() - 1, self.shown.cols() - 1);
            distrust(&mut self.wanted, &mut self.shown, y..y + 1, x..x + 1);
        }
        let entered = self.output.scroll(plan, self.blank_for(&band));
        self.shown.grid.rotate(band.region(), band.up);
        self.fill_shown(band.vacated(), entered);
        self.wanted.touch_rows(band.region());
    }

    /// The band with the rows at its ends that have moved along and changed a little, as under a scroll bar's thumb.
    pub(super) fn with_similar_rows(&self, band: Band) -> Band {
        let has_moved = |&y: &usize| {
            let (wanted, blank) = (self.wanted.row(y), self.wanted.row(y)[self.wanted.cols() - 1]);
            self.row_below(y, band.up).is_some_and(|from| {
                let [text, moved, stayed] = row::shared_text(wanted, [self.shown.row(from), self.shown.row(y)], blank);
                // Unrelated rows have a few letters in common by chance.
                moved > stayed + text / 4
            })
        };
        // A few rows that gain nothing, such as blank ones, do not end the search.
        let reach = |rows: &mut dyn Iterator<Item = usize>| {
            let mut found = 0;
            for (passed, y) in rows.enumerate() {
                if has_moved(&y) {
                    found = passed + 1;
                } else if passed >= found + PATIENCE {
                    break;
                }
            }
            found
        };
        let (above, below) = (reach(&mut (0..band.rows.start).rev()), reach(&mut (band.rows.end..self.shown.rows())));
        Band { rows: band.rows.start - above..band.rows.end + below, up: band.up }
    }

    /// The row so many below `y`, or above it if that is negative, unless it is off the screen.
    pub(super) fn row_below(&self, y: usize, rows: isize) -> Option<usize> {
        y.checked_add_signed(rows).filter(|&row| row < self.shown.rows())
    }

    /// The band with the few rows below it. Writing a short status line again can cost less than sparing it.
    fn reaching_bottom(&self, band: &Band) -> Option<Band> {
        let below = self.shown.rows() - band.region().end;
        (1..=2).contains(&below).then(|| Band { rows: band.rows.start..band.rows.end + below, up: band.up })
    }

    /// What the rows that enter had best be filled with.
    fn blank_for(&self, band: &Band) -> Cell {
        let last = self.wanted.row(band.vacated().start)[self.wanted.cols() - 1];
        if self.output.can_erase_to(last) { last } else { Cell::BLANK }
    }

    /// The price of writing a row where it is.
    fn repair(&self, y: usize) -> isize {
        price(row::distance(self.wanted.grid.row(y), self.shown.grid.row(y)))
    }

    #[inline(always)]
    fn is_carried(&self, y: usize, up: isize) -> bool {
        self.wanted.grid.memo(y).suggests_equal(self.shown.grid.memo(y.wrapping_add_signed(up)))
    }

    /// How much dearer a scroll makes the rows that it moves and does not put right.
    fn losses_in_moving(&self, rows: Range<usize>, up: isize) -> isize {
        let (band, mut losses) = (Band { rows, up }, 0);
        let memos = self.wanted.grid.memos(band.rows.clone()).zip(self.shown.grid.memos(band.source()));
        for (y, (wanted, shown)) in band.rows.zip(memos) {
            if !wanted.suggests_equal(shown) {
                let shown = [self.shown.grid.row(y.wrapping_add_signed(up)), self.shown.grid.row(y)];
                let [after, before] = row::distances(self.wanted.grid.row(y), shown);
                losses += price(after) - price(before);
            }
        }
        losses
    }

    /// The same for the rows that it leaves blank.
    fn losses_in_vacating(&self, band: &Band) -> isize {
        let blank = self.blank_for(band);
        band.vacated().map(|y| price(row::trimmed_length(self.wanted.grid.row(y), blank)) - self.repair(y)).sum()
    }

    /// Stops counting as soon as the gains suffice, which is mostly at the first row.
    fn gains_more_than(&self, band: &Band, mut cost: isize) -> bool {
        cost < 0
            || band.rows.clone().filter(|&y| self.is_carried(y, band.up)).any(|y| {
                cost -= self.repair(y);
                cost < 0
            })
    }
}
