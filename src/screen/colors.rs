//! Starting colours, the default colours, and redefining colours.

use super::color_book::MAX_PAIRS;
use super::{Abilities, Screen};
use crate::output::Color;
use crate::terminfo::{cap, expand_numbers};
use crate::window::{Refused, Result, require};

/// The most of red, green or blue.
const FULL: i32 = 1000;
/// How much of a component the first eight colours have.
const MUTED: i32 = 680;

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
            self.output.palette_mut().set_count(self.colors.pair_limit() as usize);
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
        require(self.can_change_colors())?;
        let is_new = self.colors.redefined.insert(number, rgb).is_none();
        if self.entry.flag(cap::CAN_CHANGE) {
            self.colors.has_changed_terminal = true;
            self.send_color(number, rgb);
            if is_new {
                self.prepare_farewell();
            }
        } else {
            self.output.palette_mut().substitute(number, rgb.map(|level| (level * 255 / FULL) as u8));
        }
        Ok(())
    }

    fn send_color(&mut self, number: i32, rgb: [i32; 3]) {
        let [a, b, c] =
            if self.entry.flag(cap::HUE_LIGHTNESS_SATURATION) { hue_lightness_saturation(rgb) } else { rgb };
        if !self.is_suspended() {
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

    /// xterm's `oc` would also undo the user's own palette, so there only the program's colours are reset.
    pub(super) fn undo_redefined_colors(&mut self) {
        let Some(reset) = self.entry.string(cap::ORIG_COLORS).filter(|_| self.colors.has_changed_terminal) else {
            return;
        };
        match reset.strip_prefix(b"\x1b]104").filter(|_| !self.options.strict) {
            Some(end @ (b"\x07" | b"\x1b\\")) => {
                for &number in self.colors.redefined.keys() {
                    expand_numbers(b"\x1b]104;%p1%d", &[number], &mut self.output.bytes);
                    self.output.bytes.extend_from_slice(end);
                }
            }
            _ => self.output.send_padded(reset),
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
