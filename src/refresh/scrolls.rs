//! Finding rows that have moved up or down, and moving them on the terminal.

use std::ops::Range;

use super::{Frame, distrust};
use crate::cell::{Cell, row};
use crate::window::{Grid, Memo};

/// About what it costs to get to a row that needs writing.
const VISIT_COST: usize = 4;

/// Wanted rows that are shown `up` rows further down.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Band {
    rows: Range<usize>,
    up: isize,
}

impl Band {
    fn source(&self) -> Range<usize> {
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

/// Working space, kept so that a frame allocates nothing.
#[derive(Default)]
pub struct ScrollFinder {
    /// The hashes of the rows from the first changed one to the last.
    wanted: Vec<u64>,
    shown: Vec<u64>,
    /// An open-addressed index of `shown`: for each hash, the last row that has it and how many do.
    index: Vec<(u16, u16)>,
    bands: Vec<Band>,
}

fn hash_of(grid: &mut Grid, y: usize) -> u64 {
    let memo = grid.memo(y);
    if memo.hash != 0 {
        return memo.hash;
    }
    let hash = row::hash(grid.row(y));
    grid.set_memo(y, Memo { hash, ..memo });
    hash
}

impl ScrollFinder {
    pub fn scroll(&mut self, frame: &mut Frame, may_edit_lines: bool) {
        let damage = &frame.wanted.damage;
        let (Some(first), Some(last)) = (damage.next_row(0), damage.rows().last()) else { return };
        // Hashing costs more than a scroll could save where little has changed.
        if damage.rows().map(|y| damage.columns(y).len()).sum::<usize>() < 4 * (last - first) {
            return;
        }
        self.wanted.clear();
        self.wanted.extend((first..=last).map(|y| hash_of(frame.wanted.grid, y)));
        self.shown.clear();
        self.shown.extend((first..=last).map(|y| hash_of(frame.shown.grid, y)));
        self.find_bands();
        // In this order no scroll overwrites the rows that a later one moves.
        let upwards = self.bands.iter().filter(|band| band.up > 0);
        for band in upwards.chain(self.bands.iter().rev().filter(|band| band.up < 0)) {
            frame.scroll_if_cheaper(
                Band { rows: first + band.rows.start..first + band.rows.end, up: band.up },
                may_edit_lines,
            );
        }
    }

    fn slot(&self, hash: u64) -> usize {
        let mask = self.index.len() - 1;
        let mut slot = (hash >> 40) as usize & mask;
        while self.index[slot].1 != 0 && self.shown[usize::from(self.index[slot].0)] != hash {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn build_index(&mut self) {
        self.index.clear();
        self.index.resize((2 * self.shown.len()).next_power_of_two(), (0, 0));
        for y in 0..self.shown.len() {
            let slot = self.slot(self.shown[y]);
            self.index[slot] = (y as u16, self.index[slot].1 + 1);
        }
    }

    /// Grows a band from each changed row that is shown in just one other place.
    fn find_bands(&mut self) {
        self.build_index();
        self.bands.clear();
        let mut y = 0;
        while y < self.wanted.len() {
            let (source, copies) = self.index[self.slot(self.wanted[y])];
            let up = source as isize - y as isize;
            if copies != 1 || up == 0 {
                y += 1;
                continue;
            }
            let moved =
                |y: &usize| y.checked_add_signed(up).and_then(|from| self.shown.get(from)) == Some(&self.wanted[*y]);
            let free_from = self.bands.last().map_or(0, |band| band.rows.end);
            let start = y - (free_from..y).rev().take_while(moved).count();
            y += (y..self.wanted.len()).take_while(moved).count();
            self.add(Band { rows: start..y, up });
        }
    }

    /// Joins a band to the last if they move alike. Of two that cross, the shorter is dropped.
    fn add(&mut self, band: Band) {
        while let Some(last) = self.bands.last_mut() {
            let overlap = last.source().end.saturating_sub(band.source().start);
            if last.up == band.up && band.rows.start - last.rows.end <= 2 + band.rows.len() {
                last.rows.end = band.rows.end;
                return;
            } else if 2 * overlap < last.rows.len().min(band.rows.len()) || overlap == 0 {
                // Both have grown over the same blank rows.
                last.rows.end -= overlap;
                break;
            } else if last.rows.len() >= band.rows.len() {
                return;
            }
            self.bands.pop();
        }
        self.bands.push(band);
    }
}

/// About what it takes to write so many cells of a row.
fn price(cells: usize) -> isize {
    if cells == 0 { 0 } else { (cells + VISIT_COST) as isize }
}

impl Frame<'_> {
    fn scroll_if_cheaper(&mut self, band: Band, may_edit_lines: bool) {
        let plan = |band: Band| Some((self.output.plan_scroll(band.region(), band.up, may_edit_lines)?, band));
        let planned = [self.reaching_bottom(&band).and_then(plan), plan(band)].into_iter().flatten();
        let best = planned
            .map(|(plan, band)| (self.losses(&band) + plan.cost as isize, plan, band))
            .min_by_key(|choice| choice.0);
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

    /// The price of making shown row `from` into wanted row `y`.
    fn repair(&self, y: usize, from: usize) -> isize {
        price(row::distance(self.wanted.grid.row(y), self.shown.grid.row(from)))
    }

    fn is_carried(&self, band: &Band, y: usize) -> bool {
        let hash = self.wanted.grid.memo(y).hash;
        hash != 0 && hash == self.shown.grid.memo(y.saturating_add_signed(band.up)).hash
    }

    /// How much dearer a scroll makes the rows that it does not put right.
    fn losses(&self, band: &Band) -> isize {
        let vacated =
            band.vacated().map(|y| (y, price(row::trimmed_length(self.wanted.grid.row(y), self.blank_for(band)))));
        let misplaced = band.rows.clone().filter(|&y| !self.is_carried(band, y));
        let misplaced = misplaced.map(|y| (y, self.repair(y, y.saturating_add_signed(band.up))));
        vacated.chain(misplaced).map(|(y, after)| after - self.repair(y, y)).sum()
    }

    /// Stops counting as soon as the gains suffice, which is mostly at the first row.
    fn gains_more_than(&self, band: &Band, mut cost: isize) -> bool {
        band.rows.clone().filter(|&y| self.is_carried(band, y)).any(|y| {
            cost -= self.repair(y, y);
            cost < 0
        })
    }
}
