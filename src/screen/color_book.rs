//! What a program has asked of a screen's colours.

use std::collections::BTreeMap;

use super::pair_allocator::Allocator;
use crate::output::Color;
use crate::sys::env;

/// A cell has 16 bits for its pair.
pub(super) const MAX_PAIRS: i32 = 1 << 16;
const WHITE_ON_BLACK: [i32; 2] = [7, 0];

#[derive(Clone, Default)]
pub struct Colors {
    /// `COLORS` and `COLOR_PAIRS`; 0 until colours are started.
    pub count: i32,
    pub pair_count: i32,
    /// What pair 0 was set to by `assume_default_colors`, which also lets a program use colour -1.
    pub(super) defaults: Option<[i32; 2]>,
    /// What `init_pair` gave pair 0. Programs count on its being reported and never drawn.
    pub(super) nominal_defaults: Option<[Color; 2]>,
    pub(super) allocator: Allocator,
    pub(super) redefined: BTreeMap<i32, [i32; 3]>,
    pub(super) has_changed_terminal: bool,
}

impl Colors {
    pub fn is_started(&self) -> bool {
        self.count > 0
    }

    /// One more than the highest pair. With default colours there is room for each pair that has one.
    #[inline(always)]
    pub fn pair_limit(&self) -> i32 {
        let extra = if self.is_started() && self.defaults.is_some() {
            self.count.saturating_mul(2).saturating_add(1)
        } else {
            0
        };
        self.pair_count.saturating_add(extra).min(MAX_PAIRS)
    }

    /// The colours of pair 0: the program's choice, else the user's, else white on black.
    pub(super) fn pair_zero(&self) -> [i32; 2] {
        let assumed = || {
            let value = env::var(c"NCURSES_ASSUMED_COLORS")?;
            let mut numbers = str::from_utf8(&value).ok()?.split(',').map(|number| number.trim().parse().ok());
            Some([numbers.next()??, numbers.next().flatten().unwrap_or(WHITE_ON_BLACK[1])])
        };
        let exist = |colors: &[i32; 2]| colors.iter().all(|&color| color < self.count);
        self.defaults.or_else(|| assumed().filter(exist)).unwrap_or(WHITE_ON_BLACK)
    }
}
