//! Finding rows that have moved up or down.

use super::band::Band;
use super::frame::Frame;
use crate::cell::row;
use crate::window::{Grid, Memo};

/// How many rows are sampled in the search for a pane, how many cells of each, and how far up and down.
const PANE_ROWS: usize = 4;
const SAMPLE: usize = 10;
const PANE_REACH: isize = 6;

/// Working space, kept so that a frame allocates nothing.
#[derive(Clone, Default)]
pub struct ScrollFinder {
    /// The hashes of the rows from the first changed one to the last.
    wanted: Vec<u64>,
    shown: Vec<u64>,
    /// An open-addressed index of `shown`: for each hash, the last row that has it and how many do.
    index: Vec<(u16, u16)>,
    bands: Vec<Band>,
}

fn index_length(rows: usize) -> usize {
    (2 * rows).next_power_of_two()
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

/// Looks near row `y` for text that has scrolled beside something that has not, so that no whole rows match.
fn moved_pane(frame: &Frame, y: usize) -> Option<Band> {
    (y..frame.wanted.rows()).take(PANE_ROWS).find_map(|y| {
        let wanted = frame.wanted.row(y);
        let changed = row::difference(wanted, frame.shown.row(y));
        let middle = changed.start.midpoint(changed.end);
        let sample =
            wanted[middle..changed.end].first_chunk::<SAMPLE>().filter(|sample| sample[..3] != sample[1..4])?;
        let holds_sample = |up: &isize| {
            frame.row_below(y, *up).is_some_and(|from| {
                frame.shown.row(from)[middle] == sample[0] && frame.shown.row(from)[middle..].starts_with(sample)
            })
        };
        (1..=PANE_REACH).flat_map(|lines| [lines, -lines]).find(holds_sample).map(|up| Band { rows: y..y + 1, up })
    })
}

impl ScrollFinder {
    /// Makes room for the work on a screen of so many rows.
    pub fn reserve(&mut self, rows: usize) {
        fn make_room<T>(list: &mut Vec<T>, length: usize) {
            list.reserve(length.saturating_sub(list.len()));
        }
        make_room(&mut self.wanted, rows);
        make_room(&mut self.shown, rows);
        make_room(&mut self.index, index_length(rows));
        make_room(&mut self.bands, rows);
    }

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
        if self.bands.iter().all(|band| band.rows.len() < PANE_ROWS)
            && let Some(band) = moved_pane(frame, first.midpoint(last)).map(|seed| frame.with_similar_rows(seed))
            && band.rows.len() >= PANE_ROWS
        {
            return frame.scroll_if_cheaper(band, may_edit_lines);
        }
        // In this order no scroll overwrites the rows that a later one moves.
        let upwards = self.bands.iter().filter(|band| band.up > 0);
        for band in upwards.chain(self.bands.iter().rev().filter(|band| band.up < 0)) {
            let band =
                frame.with_similar_rows(Band { rows: first + band.rows.start..first + band.rows.end, up: band.up });
            frame.scroll_if_cheaper(band, may_edit_lines);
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
        self.index.resize(index_length(self.shown.len()), (0, 0));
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
