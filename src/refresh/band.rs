//! Scrolling a band of rows on the terminal, if that is cheaper than writing them.

use std::ops::Range;

use super::frame::{Frame, distrust};
use crate::cell::{Cell, compare, likeness};
use crate::output::ScrollPlan;

/// About what it costs to get to a row that needs writing.
const VISIT_COST: usize = 4;
/// Prices are estimates, so a row that still needs writing after a scroll has to gain more than this.
const DOUBT: isize = 2;
/// How many rows in a row may gain nothing before a band stops growing.
const PATIENCE: usize = 2;

/// Wanted rows that are shown `up` rows further down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Band {
    pub rows: Range<usize>,
    pub up: isize,
}

impl Band {
    /// As much of some rows as can move so far without leaving them.
    pub fn within(region: Range<usize>, up: isize) -> Self {
        let (start, end) = (region.start + up.min(0).unsigned_abs(), region.end.saturating_sub(up.max(0) as usize));
        Self { rows: start..end.max(start), up }
    }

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

/// About what it takes to send so many bytes to a row.
fn price(bytes: usize) -> isize {
    if bytes == 0 { 0 } else { (bytes + VISIT_COST) as isize }
}

impl Frame<'_> {
    /// Returns whether it did.
    pub(super) fn scroll_if_cheaper(&mut self, band: Band, may_edit_lines: bool) -> bool {
        let choice = self.cheapest_scroll(self.losses_in_moving(band.rows.clone(), band.up), band, may_edit_lines);
        let choice = choice.filter(|(cost, _, band)| self.gains_more_than(band, *cost));
        choice.map(|(_, plan, band)| self.scroll(plan, &band)).is_some()
    }

    /// Scrolls the part of a band that gains most, if any does, and returns the rows that this touched. Beside a pane
    /// that has moved, that part is where the other panes have little text.
    pub(super) fn scroll_best_part(&mut self, band: &Band, may_edit_lines: bool) -> Option<Range<usize>> {
        let (gain, part) = self.best_part(band)?;
        let (_, plan, part) = self.cheapest_scroll(-gain, part, may_edit_lines).filter(|choice| choice.0 < 0)?;
        self.scroll(plan, &part);
        Some(part.region())
    }

    /// With what moving its rows gains.
    fn best_part(&self, band: &Band) -> Option<(isize, Band)> {
        let (mut best, mut best_gain, mut run_gain, mut run_start) = (None, 0, 0, 0);
        // The rows are taken in the order that ends at those which a scroll vacates.
        let rows = |steps: Range<usize>| match band.up > 0 {
            true => band.rows.start + steps.start..band.rows.start + steps.end,
            false => band.rows.end - steps.end..band.rows.end - steps.start,
        };
        for step in 0..=band.rows.len() {
            let gain =
                if step < band.rows.len() { self.gain_in_moving(rows(step..step + 1).start, band.up) } else { 0 };
            if gain <= 0 && run_gain > best_gain {
                let part = Band { rows: rows(run_start..step), up: band.up };
                let net_gain = run_gain - self.losses_in_vacating(&part);
                if net_gain > best_gain {
                    (best, best_gain) = (Some((run_gain, part)), net_gain);
                }
            }
            (run_gain, run_start) = if run_gain + gain > 0 { (run_gain + gain, run_start) } else { (0, step + 1) };
        }
        best
    }

    /// The way to scroll a band, or a little more, and what it costs on top of the losses in moving the band's rows.
    fn cheapest_scroll(&self, losses: isize, band: Band, may_edit_lines: bool) -> Option<(isize, ScrollPlan, Band)> {
        let (mut best, rows_end) = (None::<(isize, _, _)>, band.rows.end);
        for band in [self.reaching_bottom(&band), Some(band)].into_iter().flatten() {
            let Some(plan) = self.output.plan_scroll(band.region(), band.up, may_edit_lines) else { continue };
            let more_losses = self.losses_in_moving(rows_end..band.rows.end, band.up) + self.losses_in_vacating(&band);
            let cost = losses + more_losses + plan.cost as isize;
            if best.as_ref().is_none_or(|best| cost < best.0) {
                best = Some((cost, plan, band));
            }
        }
        best
    }

    fn scroll(&mut self, plan: ScrollPlan, band: &Band) {
        if self.output.skips_corner() && band.region().end == self.shown.rows() {
            let (y, x) = (self.shown.rows() - 1, self.shown.cols() - 1);
            distrust(&mut self.wanted, &mut self.shown, y..y + 1, x..x + 1);
        }
        let entered = self.output.scroll(plan, self.blank_for(band));
        self.shown.grid.rotate(band.region(), band.up);
        self.fill_shown(band.vacated(), entered);
        self.wanted.touch_rows(band.region());
    }

    /// The band with the rows at its ends that have moved along and changed a little, as under a scroll bar's thumb.
    pub(super) fn with_similar_rows(&self, band: Band) -> Band {
        let has_moved = |&y: &usize| {
            self.row_below(y, band.up).is_some_and(|from| {
                let [text, moved, stayed] =
                    likeness::shared_text(self.wanted.row(y), [self.shown.row(from), self.shown.row(y)]);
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

    /// A wanted row without the blanks at its end that can be erased, and one of those.
    fn text(&self, y: usize) -> (&[Cell], Cell) {
        let (cells, last) = (self.wanted.grid.row(y), self.wanted.grid.row(y)[self.wanted.grid.size().cols - 1]);
        (if self.output.can_erase_to(last) { &cells[..compare::trimmed_length(cells, last)] } else { cells }, last)
    }

    /// The price of making a shown row into a wanted one.
    fn repair(&self, (text, blank): (&[Cell], Cell), y: usize) -> isize {
        let (shown, rest) = self.shown.grid.row(y).split_at(text.len());
        price(
            likeness::writing_cost(text, shown)
                + compare::trimmed_length(rest, blank).min(self.output.erase_line_cost()),
        )
    }

    #[inline(always)]
    fn is_carried(&self, y: usize, up: isize) -> bool {
        self.wanted.grid.memo(y).suggests_equal(self.shown.grid.memo(y.wrapping_add_signed(up)))
    }

    fn gain_in_moving(&self, y: usize, up: isize) -> isize {
        let text = self.text(y);
        let after = self.repair(text, y.wrapping_add_signed(up));
        self.repair(text, y) - after - if after > 0 { DOUBT } else { 0 }
    }

    /// How much dearer a scroll makes the rows that it moves and does not put right.
    fn losses_in_moving(&self, rows: Range<usize>, up: isize) -> isize {
        let (band, mut losses) = (Band { rows, up }, 0);
        let memos = self.wanted.grid.memos(band.rows.clone()).zip(self.shown.grid.memos(band.source()));
        for (y, (wanted, shown)) in band.rows.zip(memos) {
            if !wanted.suggests_equal(shown) {
                losses -= self.gain_in_moving(y, up);
            }
        }
        losses
    }

    /// The same for the rows that it leaves blank.
    fn losses_in_vacating(&self, band: &Band) -> isize {
        let blank = self.blank_for(band);
        let loss = |y| {
            let text = self.text(y);
            price(likeness::writing_cost_on(text.0, blank)) - self.repair(text, y)
        };
        band.vacated().map(loss).sum()
    }

    /// Stops counting as soon as the gains suffice, which is mostly at the first row.
    fn gains_more_than(&self, band: &Band, mut cost: isize) -> bool {
        cost < 0
            || band.rows.clone().filter(|&y| self.is_carried(y, band.up)).any(|y| {
                cost -= self.repair(self.text(y), y);
                cost < 0
            })
    }
}
