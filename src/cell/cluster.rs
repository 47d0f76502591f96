//! Characters that carry non-spacing marks, and the table of those that do not fit in a glyph.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};
use std::ops::{Deref, Range};

use super::{Cell, Glyph};
use crate::sys::signal::Mask;
use crate::sys::vector::widest;

/// How many non-spacing characters one cell holds.
pub const MAX_MARKS: usize = 5;

/// Below this many entries, reclaiming is not worth a pass over the windows.
const SMALL_TABLE: usize = 4096;
/// A pass over the windows is paid for by one new entry for so many cells.
const CELLS_PER_ENTRY: usize = 16;
/// The table grows by at least this many entries.
const GROWTH: usize = 56;

/// Marks a glyph that holds its base in 16 bits and its one mark in the 12 above them, and so needs no table.
const PACKED: u32 = 1 << 28;
/// The marks that fit there, which are those of most scripts from Latin to Myanmar.
const PACKED_MARKS: Range<u32> = 0x300..0x1300;

/// The code points of a glyph: its base, then its marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Codes {
    codes: [u32; 1 + MAX_MARKS],
    length: usize,
}

impl Deref for Codes {
    type Target = [u32];

    #[inline]
    fn deref(&self) -> &[u32] {
        &self.codes[..self.length]
    }
}

impl FromIterator<u32> for Codes {
    /// Keeps as many as a cell holds.
    fn from_iter<I: IntoIterator<Item = u32>>(codes: I) -> Self {
        let mut all = Self::default();
        for (slot, code) in all.codes.iter_mut().zip(codes) {
            *slot = code;
            all.length += 1;
        }
        all
    }
}

/// A shorter glyph with one more mark.
#[derive(Clone, Copy)]
struct Link {
    stem: Glyph,
    mark: u32,
    marks: u8,
}

impl Link {
    fn key(self) -> u64 {
        u64::from(self.stem.0) << 32 | u64::from(self.mark)
    }
}

#[derive(Clone, Default)]
struct LinkHasher(u64);

impl Hasher for LinkHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, key: u64) {
        let product = u128::from(self.0 ^ key) * 0x9e37_79b9_7f4a_7c15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

/// Gives each sequence of a base and marks one [`Glyph`], so that equal text makes equal cells.
#[derive(Clone)]
pub struct Clusters {
    links: Vec<Link>,
    indexes: HashMap<u64, u32, BuildHasherDefault<LinkHasher>>,
    vacant: Vec<u32>,
    crowded_at: usize,
}

/// Which entries some cell still uses.
pub struct Liveness {
    used: Vec<bool>,
    cells_seen: usize,
}

#[inline(always)]
fn index_of(glyph: Glyph) -> Option<usize> {
    (glyph.0 & (Glyph::CLUSTER | PACKED) == Glyph::CLUSTER).then_some((glyph.0 & !Glyph::CLUSTER) as usize)
}

impl Clusters {
    pub const EMPTY: Self = Self {
        links: Vec::new(),
        indexes: HashMap::with_hasher(BuildHasherDefault::new()),
        vacant: Vec::new(),
        crowded_at: 0,
    };

    fn link(&self, glyph: Glyph) -> Option<Link> {
        if glyph.0 & PACKED != 0 {
            let mark = PACKED_MARKS.start + (glyph.0 >> 16 & 0xfff);
            return Some(Link { stem: Glyph(glyph.0 & 0xffff), mark, marks: 1 });
        }
        self.links.get(index_of(glyph)?).copied()
    }

    /// The glyph with one more mark, or as it is if it has no room.
    #[inline(always)]
    pub fn combine(&mut self, stem: Glyph, mark: u32) -> Glyph {
        if stem.0 <= 0xffff && PACKED_MARKS.contains(&mark) {
            return Glyph(Glyph::CLUSTER | PACKED | (mark - PACKED_MARKS.start) << 16 | stem.0);
        }
        self.look_up(stem, mark)
    }

    #[cold]
    #[inline(never)]
    fn look_up(&mut self, stem: Glyph, mark: u32) -> Glyph {
        let marks = self.link(stem).map_or(0, |link| link.marks) + 1;
        if usize::from(marks) > MAX_MARKS {
            return stem;
        }
        let link = Link { stem, mark, marks };
        let index = self.indexes.get(&link.key()).copied().unwrap_or_else(|| self.enter(link));
        Glyph(index | Glyph::CLUSTER)
    }

    #[cold]
    fn enter(&mut self, link: Link) -> u32 {
        if self.links.len() == self.links.capacity() || self.indexes.len() == self.indexes.capacity() {
            // A signal handler may refresh the window, and must not find its table on the move.
            let _mask = Mask::holding_all();
            self.links.reserve(GROWTH);
            self.indexes.reserve(GROWTH);
        }
        let index = self.vacant.pop().unwrap_or(self.links.len() as u32);
        match self.links.get_mut(index as usize) {
            Some(place) => *place = link,
            None => self.links.push(link),
        }
        self.indexes.insert(link.key(), index);
        index
    }

    /// Whether no cell has ever needed the table, so that cells mean the same under any table.
    #[inline]
    pub fn is_unused(&self) -> bool {
        self.links.is_empty()
    }

    /// Makes cells that were written under another table fit this one.
    pub fn adopt(&mut self, cells: &mut [Cell], from: &Self) {
        // A bit for each cell of a block, so that the few that have marks are found without a branch for each.
        for block in cells.chunks_mut(u64::BITS as usize) {
            let mut marked = widest(
                #[inline(always)]
                || {
                    block
                        .iter()
                        .enumerate()
                        .fold(0, |bits, (at, cell)| bits | u64::from(index_of(cell.glyph()).is_some()) << at)
                },
            );
            while marked != 0 {
                let cell = &mut block[marked.trailing_zeros() as usize];
                *cell = cell.with_glyph(self.adopt_glyph(cell.glyph(), from));
                marked &= marked - 1;
            }
        }
    }

    fn adopt_glyph(&mut self, glyph: Glyph, from: &Self) -> Glyph {
        match from.link(glyph) {
            Some(link) if link.marks == 1 => self.combine(link.stem, link.mark),
            _ => self.glyph(&from.codes(glyph)),
        }
    }

    /// The glyph for a base followed by marks; a space for no text.
    pub fn glyph(&mut self, codes: &[u32]) -> Glyph {
        let Some((&base, marks)) = codes.split_first() else { return Glyph::SPACE };
        marks.iter().fold(Glyph::from_code(base), |stem, &mark| self.combine(stem, mark))
    }

    pub fn codes(&self, mut glyph: Glyph) -> Codes {
        let length = 1 + self.link(glyph).map_or(0, |link| usize::from(link.marks));
        let mut codes = [0; 1 + MAX_MARKS];
        for slot in codes[1..length].iter_mut().rev() {
            if let Some(link) = self.link(glyph) {
                (*slot, glyph) = (link.mark, link.stem);
            }
        }
        codes[0] = glyph.code().unwrap_or(char::REPLACEMENT_CHARACTER.into());
        Codes { codes, length }
    }

    /// Whether it is time to [`reclaim`](Self::reclaim).
    pub fn is_crowded(&self) -> bool {
        self.indexes.len() > self.crowded_at.max(SMALL_TABLE)
    }

    /// Frees the entries that `survey` does not [`note`](Liveness::note). It must note every cell that is kept.
    pub fn reclaim(&mut self, survey: impl FnOnce(&mut Liveness)) {
        let mut liveness = Liveness { used: vec![false; self.links.len()], cells_seen: 0 };
        survey(&mut liveness);
        let mut used = liveness.used;
        for index in 0..used.len() {
            let mut stem = used[index].then(|| self.links[index].stem);
            while let Some(shorter) = stem.and_then(index_of) {
                used[shorter] = true;
                stem = Some(self.links[shorter].stem);
            }
        }
        // Removing entries one by one would leave marks behind that make the map grow.
        self.indexes.clear();
        for index in (0..used.len()).filter(|&index| used[index]) {
            self.indexes.insert(self.links[index].key(), index as u32);
        }
        self.vacant.clear();
        self.vacant.extend((0..used.len() as u32).filter(|&index| !used[index as usize]));
        self.crowded_at = 2 * self.indexes.len() + liveness.cells_seen / CELLS_PER_ENTRY;
    }
}

impl Liveness {
    pub fn note(&mut self, cells: &[Cell]) {
        self.cells_seen += cells.len();
        for index in cells.iter().filter_map(|cell| index_of(cell.glyph())) {
            if let Some(used) = self.used.get_mut(index) {
                *used = true;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cell::Rendition;

    #[test]
    fn five_marks_are_kept_and_a_sixth_is_dropped() {
        let mut clusters = Clusters::EMPTY;
        let text = [0x65, 0x301, 0x302, 0x303, 0x304, 0x305, 0x306];
        let glyph = clusters.glyph(&text);
        assert_eq!(*clusters.codes(glyph), text[..6]);
        assert_eq!(clusters.glyph(&text[..6]), glyph);
    }

    #[test]
    fn one_common_mark_needs_no_table() {
        let mut clusters = Clusters::EMPTY;
        for (texts, is_unused) in [
            ([[0, 0x300], [0xffff, 0x12ff], [0xe01, 0xe49]], true),
            ([[0x1_0000, 0x300], [0x61, 0x2ff], [0x61, 0x1300]], false),
        ] {
            for text in texts {
                let glyph = clusters.glyph(&text);
                assert_eq!((&*clusters.codes(glyph), index_of(glyph).is_none()), (&text[..], is_unused));
            }
            assert_eq!(clusters.is_unused(), is_unused);
        }
    }

    #[test]
    fn cells_keep_their_text_under_another_table() {
        let (mut from, mut to, text) = (Clusters::EMPTY, Clusters::EMPTY, [0x4e00, 0x301, 0x302]);
        to.glyph(&[0x61, 0x20d0]);
        let mut cells = [Cell::BLANK, Cell::new(from.glyph(&text), Rendition::NORMAL).left_half()];
        to.adopt(&mut cells, &from);
        assert_eq!(cells, [Cell::BLANK, Cell::new(to.glyph(&text), Rendition::NORMAL).left_half()]);
    }

    #[test]
    fn reclaiming_keeps_what_is_used_and_reuses_the_rest() {
        let mut clusters = Clusters::EMPTY;
        let kept = Cell::new(clusters.glyph(&[0x65, 0x301, 0x302]), Rendition::NORMAL);
        for base in 0x100..0x20000 {
            clusters.glyph(&[base, 0x20d0]);
            if clusters.is_crowded() {
                clusters.reclaim(|liveness| liveness.note(&[kept]));
            }
        }
        assert_eq!(*clusters.codes(kept.glyph()), [0x65, 0x301, 0x302]);
        assert!(clusters.links.len() <= SMALL_TABLE + 1);
    }
}
