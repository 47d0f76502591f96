//! Starting colours, the default colours, and redefining colours.

use std::collections::BTreeMap;

use super::pairs::Allocator;
use super::{Abilities, Screen};
use crate::output::Color;
use crate::sys::env;
use crate::terminfo::cap;
use crate::window::{Refused, Result, require};

/// A cell has 16 bits for its pair.
const MAX_PAIRS: i32 = 1 << 16;
/// The most of red, green or blue.
const FULL: i32 = 1000;
/// How much of a component the first eight colours have.
const MUTED: i32 = 680;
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
    redefined: BTreeMap<i32, [i32; 3]>,
    has_changed_terminal: bool,
}

impl Colors {
    pub fn is_started(&self) -> bool {
        self.count > 0
    }

    /// One more than the highest pair. Beyond `COLOR_PAIRS` there is room for each pair with a default colour.
    pub(super) fn pair_limit(&self) -> i32 {
        let extra = if self.is_started() { self.count.saturating_mul(2).saturating_add(1) } else { 0 };
        self.pair_count.saturating_add(extra).min(MAX_PAIRS)
    }

    /// The colours of pair 0: the program's choice, else the user's, else white on black.
    fn pair_zero(&self) -> [i32; 2] {
        let assumed = || {
            let value = env::var(c"NCURSES_ASSUMED_COLORS")?;
            let mut numbers = str::from_utf8(&value).ok()?.split(',').map(|number| number.trim().parse().ok());
            Some([numbers.next()??, numbers.next().flatten().unwrap_or(WHITE_ON_BLACK[1])])
        };
        let exist = |colors: &[i32; 2]| colors.iter().all(|&color| color < self.count);
        self.defaults.or_else(|| assumed().filter(exist)).unwrap_or(WHITE_ON_BLACK)
    }

    /// Whether blank cells have a colour that the terminal does not have by itself.
    pub(super) fn paints_background(&self) -> bool {
        self.is_started() && self.pair_zero().iter().all(|&color| color >= 0)
    }

    pub(super) fn has_changed_terminal(&self) -> bool {
        self.has_changed_terminal
    }
}

impl Screen {
    pub fn start_colors(&mut self) {
        if self.colors.is_started() || !Abilities(&self.entry).has_colors() {
            return;
        }
        self.colors.count = self.entry.number(cap::MAX_COLORS).unwrap_or(0);
        self.colors.pair_count = self.entry.number(cap::MAX_PAIRS).unwrap_or(0).min(MAX_PAIRS);
        self.output
            .palette_mut()
            .start(self.colors.pair_limit() as usize, self.colors.pair_zero().map(Color::numbered));
    }

    /// Sets pair 0, which is also what colour -1 stands for. A negative colour is the terminal's own.
    pub fn assume_default_colors(&mut self, colors: [i32; 2]) -> Result {
        require(Abilities(&self.entry).has_default_colors())?;
        require(colors.iter().all(|&color| Some(color) < self.entry.number(cap::MAX_COLORS).or(Some(0))))?;
        (self.colors.defaults, self.colors.nominal_defaults) = (Some(colors), None);
        if self.colors.is_started() {
            self.output.palette_mut().set_pair(0, colors.map(Color::numbered));
        }
        Ok(())
    }

    pub fn can_change_colors(&self) -> bool {
        self.entry.flag(cap::CAN_CHANGE) || self.can_substitute_colors()
    }

    /// Whether a colour that the terminal cannot redefine can be sent as a 24-bit value instead.
    fn can_substitute_colors(&self) -> bool {
        self.output.styles().takes_true_color() && Abilities(&self.entry).has_colors() && self.direct_bits().is_none()
    }

    /// The bits of red, green and blue, on a terminal whose colour numbers are made of those.
    fn direct_bits(&self) -> Option<[u32; 3]> {
        let total = (self.entry.number(cap::MAX_COLORS)?.max(2) - 1).ilog2() + 1;
        if self.entry.extended_flag("RGB") {
            let each = total.div_ceil(3);
            return Some([each, each, total.saturating_sub(2 * each)]);
        }
        let listed = || {
            let mut widths =
                str::from_utf8(self.entry.extended_string("RGB")?).ok()?.split('/').map(|bits| bits.parse().ok());
            Some([widths.next()??, widths.next()??, widths.next()??])
        };
        let bits = self.entry.extended_number("RGB").map(|each| [each as u32; 3]).or_else(listed)?;
        bits.iter().all(|&width| width <= 10).then_some(bits)
    }

    pub fn define_color(&mut self, number: i32, rgb: [i32; 3]) -> Result {
        require((0..self.colors.count).contains(&number) && rgb.iter().all(|level| (0..=FULL).contains(level)))?;
        if self.entry.flag(cap::CAN_CHANGE) {
            self.send_color(number, rgb);
            if !std::mem::replace(&mut self.colors.has_changed_terminal, true) {
                self.prepare_farewell();
            }
        } else {
            require(self.can_substitute_colors())?;
            self.output.palette_mut().substitute(number, rgb.map(|level| (level * 255 / FULL) as u8));
        }
        self.colors.redefined.insert(number, rgb);
        Ok(())
    }

    fn send_color(&mut self, number: i32, rgb: [i32; 3]) {
        let [a, b, c] =
            if self.entry.flag(cap::HUE_LIGHTNESS_SATURATION) { hue_lightness_saturation(rgb) } else { rgb };
        if !self.is_suspended {
            self.output.send_with(&self.entry, cap::INITIALIZE_COLOR, &[number, a, b, c]);
            self.flush();
        }
    }

    pub(super) fn send_redefined_colors(&mut self) {
        if self.colors.has_changed_terminal {
            let redefined = std::mem::take(&mut self.colors.redefined);
            redefined.iter().for_each(|(&number, &rgb)| self.send_color(number, rgb));
            self.colors.redefined = redefined;
        }
    }

    /// Red, green and blue, from 0 to 1000.
    pub fn color_content(&self, number: i32) -> Result<[i32; 3]> {
        if !(0..self.colors.count).contains(&number) {
            return Err(Refused);
        }
        if let Some([red, green, blue]) = self.direct_bits() {
            let level = |shift: u32, bits: u32| FULL * (number >> shift & ((1 << bits) - 1)) / ((1 << bits) - 1).max(1);
            return Ok([level(green + blue, red), level(blue, green), level(0, blue)]);
        }
        let level = if number < 8 { MUTED } else { FULL };
        Ok(self.colors.redefined.get(&number).copied().unwrap_or([0, 1, 2].map(|bit| level * (number >> bit & 1))))
    }
}

/// Tektronix's model: hue in degrees from blue, the others in percent.
fn hue_lightness_saturation([red, green, blue]: [i32; 3]) -> [i32; 3] {
    let (most, least) = (red.max(green).max(blue), red.min(green).min(blue));
    let (sum, spread) = (most + least, most - least);
    if spread == 0 {
        return [0, sum / 20, 0];
    }
    let (base, lean) = match most {
        _ if most == red => (120, green - blue),
        _ if most == green => (240, blue - red),
        _ => (360, red - green),
    };
    [(base + 60 * lean / spread) % 360, sum / 20, 100 * spread / sum.min(2 * FULL - sum)]
}

#[cfg(test)]
mod tests {
    use super::hue_lightness_saturation;

    #[test]
    fn primaries_lie_a_third_of_the_circle_apart() {
        assert_eq!(hue_lightness_saturation([0, 0, 1000]), [0, 50, 100]);
        assert_eq!(hue_lightness_saturation([1000, 0, 0]), [120, 50, 100]);
        assert_eq!(hue_lightness_saturation([0, 1000, 0]), [240, 50, 100]);
        assert_eq!(hue_lightness_saturation([1000, 1000, 1000]), [0, 100, 0]);
    }
}
