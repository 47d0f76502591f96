//! Finding rows that have moved up or down.

use std::ops::Range;

use super::band::Band;
use super::frame::Frame;
use crate::cell::compare;

/// How many rows are sampled in the search for a pane, how many cells of each, and how far up and down.
const PANE_ROWS: usize = 4;
const SAMPLE: usize = 10;
const PANE_REACH: isize = 6;
/// After a scroll, few rows are looked for in vain. More than so many, and most will be.
const MISSES_BEFORE_SIEVE: usize = 3;

/// Working space, kept so that a frame allocates nothing.
#[derive(Clone, Default)]
pub struct ScrollFinder {
    /// The hashes of the rows from the first changed one to the last.
    wanted: Vec<u64>,
    shown: Vec<u64>,
    bands: Vec<Band>,
}

/// A set of hashes that may also seem to hold a few that it does not.
struct Sieve([u64; Self::WORDS]);

impl Sieve {
    const WORDS: usize = 64;

    #[inline(always)]
    fn place(hash: u64) -> (usize, u64) {
        ((hash >> 46) as usize % Self::WORDS, 1 << ((hash >> 40) % 64))
    }

    fn of(hashes: &[u64]) -> Self {
        let mut words = [0; Self::WORDS];
        hashes.iter().map(|&hash| Self::place(hash)).for_each(|(word, bit)| words[word] |= bit);
        Self(words)
    }

    #[inline(always)]
    fn may_hold(&self, hash: u64) -> bool {
        let (word, bit) = Self::place(hash);
        self.0[word] & bit != 0
    }
}

/// Where a hash is, if that is in just one place.
fn sole_place(hashes: &[u64], hash: u64) -> Option<usize> {
    hashes.iter().position(|&it| it == hash).filter(|&first| !hashes[first + 1..].contains(&hash))
}

/// Looks near row `y` for text that has scrolled beside something that has not, so that no whole rows match. Returns
/// by how many rows it has moved up.
fn moved_pane(frame: &Frame, y: usize) -> Option<isize> {
    (y..frame.wanted.rows()).take(PANE_ROWS).find_map(|y| {
        let wanted = frame.wanted.row(y);
        let changed = compare::difference(wanted, frame.shown.row(y));
        let middle = changed.start.midpoint(changed.end);
        let sample =
            wanted[middle..changed.end].first_chunk::<SAMPLE>().filter(|sample| sample[..3] != sample[1..4])?;
        let holds_sample = |up: &isize| {
            frame.row_below(y, *up).is_some_and(|from| {
                frame.shown.row(from)[middle] == sample[0] && frame.shown.row(from)[middle..].starts_with(sample)
            })
        };
        (1..=PANE_REACH).flat_map(|lines| [lines, -lines]).find(holds_sample)
    })
}

/// Scrolls the parts of a region where that pays for a pane which has moved, and returns whether there were any.
fn scroll_pane(frame: &mut Frame, region: Range<usize>, up: isize, may_edit_lines: bool) -> bool {
    let mut scroll_within = |region: Range<usize>| frame.scroll_best_part(&Band::within(region, up), may_edit_lines);
    let Some(done) = scroll_within(region.clone()) else { return false };
    scroll_within(region.start..done.start);
    scroll_within(done.end..region.end);
    true
}

impl ScrollFinder {
    /// Makes room for the work on a screen of so many rows.
    pub fn reserve(&mut self, rows: usize) {
        fn make_room<T>(list: &mut Vec<T>, length: usize) {
            list.reserve(length.saturating_sub(list.len()));
        }
        make_room(&mut self.wanted, rows);
        make_room(&mut self.shown, rows);
        make_room(&mut self.bands, rows);
    }

    /// `changed` reaches from the first changed row to the last.
    pub fn scroll(&mut self, frame: &mut Frame, changed: Range<usize>, may_edit_lines: bool) {
        let (first, last, mut cells) = (changed.start, changed.end - 1, 0);
        // Hashing costs more than a scroll could save where little has changed.
        let is_enough = |columns: Range<usize>| {
            cells += columns.len();
            cells >= 4 * (last - first)
        };
        if !frame.wanted.damage.each_row(changed.clone()).any(is_enough) {
            return;
        }
        for (hashes, image) in [(&mut self.wanted, &mut frame.wanted), (&mut self.shown, &mut frame.shown)] {
            hashes.clear();
            hashes.extend(image.grid.hashes(changed.clone()));
        }
        self.find_bands();
        if self.bands.iter().all(|band| band.rows.len() < PANE_ROWS)
            && let Some(up) = moved_pane(frame, first.midpoint(last))
            && scroll_pane(frame, changed, up, may_edit_lines)
        {
            return;
        }
        // In this order no scroll overwrites the rows that a later one moves.
        let upwards = self.bands.iter().filter(|band| band.up > 0);
        for band in upwards.chain(self.bands.iter().rev().filter(|band| band.up < 0)) {
            let band =
                frame.with_similar_rows(Band { rows: first + band.rows.start..first + band.rows.end, up: band.up });
            if !frame.scroll_if_cheaper(band.clone(), may_edit_lines) {
                frame.scroll_best_part(&band, may_edit_lines);
            }
        }
    }

    /// Grows a band from each changed row that is shown in just one other place.
    fn find_bands(&mut self) {
        self.bands.clear();
        let (mut y, mut misses, mut sieve) = (0, 0, None::<Sieve>);
        while let (Some(&hash), Some(&here)) = (self.wanted.get(y), self.shown.get(y)) {
            if hash == here || sieve.as_ref().is_some_and(|sieve| !sieve.may_hold(hash)) {
                y += 1;
                continue;
            }
            let Some(source) = sole_place(&self.shown, hash) else {
                (y, misses) = (y + 1, misses + 1);
                if misses == MISSES_BEFORE_SIEVE {
                    sieve = Some(Sieve::of(&self.shown));
                }
                continue;
            };
            let free_from = self.bands.last().map_or(0, |band| band.rows.end);
            let before = self.wanted[free_from..y].iter().rev().zip(self.shown[..source].iter().rev());
            let after = self.wanted[y..].iter().zip(&self.shown[source..]);
            let rows = y - before.take_while(|(a, b)| a == b).count()..y + after.take_while(|(a, b)| a == b).count();
            let up = source as isize - y as isize;
            y = rows.end;
            self.add(Band { rows, up });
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
