//! Which colour pairs are in use, with what colours and since when.

use std::collections::BTreeMap;

use crate::output::Color;

const SHORTCUTS: usize = 2048;

#[derive(Clone, Default)]
pub(super) struct Allocator {
    /// For each pair, the tick at which it was defined, or 0 while it is free.
    pub ticks: Vec<u64>,
    clock: u64,
    pub used: usize,
    pub last_allocated: u16,
    /// Built when a program first looks a pair up.
    pub index: Option<Index>,
}

#[derive(Clone, Default)]
pub(super) struct Index {
    /// Keyed by both colours and the pair, since several pairs may be alike.
    by_colors: BTreeMap<u128, u16>,
    pub by_age: BTreeMap<u128, u16>,
    /// What `by_colors` says of some colours, at their [`slot`]. Programs look a pair up for each cell that they draw.
    shortcuts: Vec<Option<([Color; 2], u16)>>,
}

fn key([foreground, background]: [Color; 2], pair: u16) -> u128 {
    u128::from(foreground.number() as u32) << 64 | u128::from(background.number() as u32) << 32 | u128::from(pair)
}

#[inline]
fn slot(colors: [Color; 2]) -> usize {
    (((key(colors, 0) >> 32) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SHORTCUTS.ilog2())) as usize
}

impl Index {
    /// The lowest pair that has these colours.
    #[inline]
    pub fn find(&self, colors: [Color; 2]) -> Option<u16> {
        match self.shortcuts.get(slot(colors)) {
            Some(&Some((known, pair))) if known == colors => Some(pair),
            _ => self.search(colors),
        }
    }

    fn renew_shortcut(&mut self, colors: [Color; 2]) {
        self.shortcuts.resize(SHORTCUTS, None);
        self.shortcuts[slot(colors)] = self.search(colors).map(|pair| (colors, pair));
    }

    fn search(&self, colors: [Color; 2]) -> Option<u16> {
        let (&found, &pair) = self.by_colors.range(key(colors, 0)..).next()?;
        (found == key(colors, pair)).then_some(pair)
    }

    pub fn insert(&mut self, pair: u16, colors: [Color; 2], tick: u64) {
        self.by_colors.insert(key(colors, pair), pair);
        self.by_age.insert(tick.into(), pair);
        self.renew_shortcut(colors);
    }
}

impl Allocator {
    pub fn is_free(&self, pair: u16) -> bool {
        self.ticks.get(usize::from(pair)).is_none_or(|&tick| tick == 0)
    }

    pub fn release(&mut self, pair: u16, colors: [Color; 2]) {
        if self.is_free(pair) {
            return;
        }
        let tick = std::mem::take(&mut self.ticks[usize::from(pair)]);
        self.used -= 1;
        if let Some(index) = &mut self.index {
            index.by_colors.remove(&key(colors, pair));
            index.by_age.remove(&tick.into());
            index.renew_shortcut(colors);
        }
    }

    pub fn occupy(&mut self, pair: u16, colors: [Color; 2]) {
        self.ticks.resize(self.ticks.len().max(usize::from(pair) + 1), 0);
        (self.clock, self.used) = (self.clock + 1, self.used + 1);
        self.ticks[usize::from(pair)] = self.clock;
        if let Some(index) = &mut self.index {
            index.insert(pair, colors, self.clock);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lowest_of_the_pairs_that_are_alike_is_found() {
        let (mut allocator, red) =
            (Allocator { index: Some(Index::default()), ..Allocator::default() }, [1, 0].map(Color::numbered));
        let find = |allocator: &Allocator| allocator.index.as_ref().unwrap().find(red);
        [5, 3, 9].into_iter().for_each(|pair| allocator.occupy(pair, red));
        for (pair, next) in [(3, Some(5)), (9, Some(5)), (5, None)] {
            allocator.release(pair, red);
            assert_eq!(find(&allocator), next);
        }
    }
}
