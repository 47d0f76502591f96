//! The colours that each pair stands for.

use std::collections::BTreeMap;

/// The terminal's default, one of its numbered colours, or a 24-bit value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color(i32);

impl Color {
    pub const DEFAULT: Self = Self(-1);
    const DIRECT: i32 = 1 << 30;

    /// Any negative number is the default.
    pub fn numbered(number: i32) -> Self {
        Self(number.clamp(-1, Self::DIRECT - 1))
    }

    pub fn direct([red, green, blue]: [u8; 3]) -> Self {
        Self(i32::from_be_bytes([0, red, green, blue]) | Self::DIRECT)
    }

    pub fn number(self) -> i32 {
        self.0
    }

    pub fn rgb(self) -> Option<[u8; 3]> {
        let [_, rgb @ ..] = self.0.to_be_bytes();
        (self.0 >= Self::DIRECT).then_some(rgb)
    }
}

/// Pairs and redefined colours, and which of them have changed since the screen was last drawn.
#[derive(Clone, Default)]
pub struct Palette {
    /// Foreground and background, as far as pairs have been set. The rest are black on black.
    pairs: Vec<[Color; 2]>,
    /// How many pairs the terminal has, or 0 until colours are started.
    count: usize,
    /// Colours that the terminal cannot redefine, and that are sent as 24-bit values.
    substitutes: BTreeMap<i32, Color>,
    changed_pairs: Vec<bool>,
    has_new_substitutes: bool,
}

const BLACK_ON_BLACK: [Color; 2] = [Color(0); 2];

impl Palette {
    pub fn is_started(&self) -> bool {
        self.count > 0
    }

    #[inline]
    pub fn has_pair(&self, pair: u16) -> bool {
        usize::from(pair) < self.count
    }

    /// The colours that a pair was given.
    #[inline]
    pub fn pair(&self, pair: u16) -> [Color; 2] {
        let unset = if self.has_pair(pair) { BLACK_ON_BLACK } else { [Color::DEFAULT; 2] };
        self.pairs.get(usize::from(pair)).copied().unwrap_or(unset)
    }

    /// The colours to send for a pair. A default colour is that of pair 0.
    #[inline]
    pub fn resolve(&self, pair: u16) -> [Color; 2] {
        let (own, defaults) = (self.pair(pair), self.pair(0));
        let colors = [0, 1].map(|layer| if own[layer] == Color::DEFAULT { defaults[layer] } else { own[layer] });
        if self.substitutes.is_empty() { colors } else { self.substituted(colors) }
    }

    #[cold]
    fn substituted(&self, colors: [Color; 2]) -> [Color; 2] {
        colors.map(|color| self.substitutes.get(&color.0).copied().unwrap_or(color))
    }

    /// Sets pair 0 without asking for anything to be drawn again.
    pub fn start(&mut self, count: usize, defaults: [Color; 2]) {
        (self.count, self.pairs) = (count, vec![defaults]);
    }

    /// Whether a pair other than 0 can be set without allocating.
    pub fn has_room_for(&self, pair: usize) -> bool {
        pair < self.pairs.capacity() && pair < self.changed_pairs.capacity()
    }

    pub fn set_count(&mut self, count: usize) {
        self.count = count;
    }

    pub fn set_pair(&mut self, pair: u16, colors: [Color; 2]) {
        let index = usize::from(pair);
        if self.pairs.len() <= index {
            self.pairs.resize(index + 1, BLACK_ON_BLACK);
        }
        if std::mem::replace(&mut self.pairs[index], colors) != colors {
            self.mark_changed(index);
            if pair == 0 {
                self.mark_users(|color| color == Color::DEFAULT);
            }
        }
    }

    pub fn substitute(&mut self, number: i32, rgb: [u8; 3]) {
        self.has_new_substitutes |= self.substitutes.insert(number, Color::direct(rgb)) != Some(Color::direct(rgb));
    }

    fn mark_changed(&mut self, index: usize) {
        if self.changed_pairs.len() <= index {
            self.changed_pairs.resize(index + 1, false);
        }
        self.changed_pairs[index] = true;
    }

    fn mark_users(&mut self, is_affected: impl Fn(Color) -> bool) {
        for index in 0..self.pairs.len() {
            if self.pairs[index].into_iter().any(&is_affected) {
                self.mark_changed(index);
            }
        }
    }

    pub fn has_changes(&self) -> bool {
        self.has_new_substitutes || !self.changed_pairs.is_empty()
    }

    /// For each pair from 0, whether what was drawn in it may no longer look right.
    pub fn take_changes(&mut self) -> Vec<bool> {
        if std::mem::take(&mut self.has_new_substitutes) {
            let pairs = (0..self.pairs.len()).map(|pair| self.resolve(pair as u16));
            let users: Vec<bool> = pairs.map(|colors| colors.iter().any(|color| color.rgb().is_some())).collect();
            (0..users.len()).filter(|&pair| users[pair]).for_each(|pair| self.mark_changed(pair));
        }
        std::mem::take(&mut self.changed_pairs)
    }
}
