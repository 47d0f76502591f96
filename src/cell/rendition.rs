//! Attributes and colour pairs.

use std::hint::select_unpredictable;

bitflags::bitflags! {
    /// The attributes, at the bits that they have in a `chtype`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Attributes: u32 {
        const STANDOUT = 1 << 16;
        const UNDERLINE = 1 << 17;
        const REVERSE = 1 << 18;
        const BLINK = 1 << 19;
        const DIM = 1 << 20;
        const BOLD = 1 << 21;
        const ALTCHARSET = 1 << 22;
        const INVISIBLE = 1 << 23;
        const PROTECT = 1 << 24;
        const HORIZONTAL = 1 << 25;
        const LEFT = 1 << 26;
        const LOW = 1 << 27;
        const RIGHT = 1 << 28;
        const TOP = 1 << 29;
        const VERTICAL = 1 << 30;
        const ITALIC = 1 << 31;
        /// Those from `HORIZONTAL` to `VERTICAL`, which only the wide interface has.
        const HIGHLIGHTS = 0x3f << 25;
    }
}

/// Attributes with a colour pair, whose bytes are swapped so that with a pair below 256 the bits are a `chtype`'s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rendition(u32);

impl Rendition {
    pub const NORMAL: Self = Self(0);
    /// Where a `chtype` keeps its pair.
    pub const CHTYPE_PAIR: u32 = 0xff00;

    pub const fn new(attributes: Attributes, pair: u16) -> Self {
        Self(attributes.bits() | pair.swap_bytes() as u32)
    }

    pub const fn from_chtype(chtype: u32) -> Self {
        Self(chtype & !0xff)
    }

    /// Reads the two fields in which `WINDOW` and `cchar_t` keep a rendition. Narrow macros write only the first.
    #[inline(always)]
    pub const fn from_fields(chtype: u32, extended_pair: i32) -> Self {
        let (narrow, pair) = (Self::from_chtype(chtype), extended_pair as u16);
        let is_stale = narrow.has_pair() & (pair < 255);
        if is_stale { narrow } else { narrow.with_pair(pair) }
    }

    /// The attributes and the pair, or pair 255 for any higher one.
    pub const fn to_chtype(self) -> u32 {
        if self.fits_chtype() { self.0 } else { self.attributes().bits() | Self::CHTYPE_PAIR }
    }

    /// Whether the pair is below 256.
    pub const fn fits_chtype(self) -> bool {
        self.0 as u8 == 0
    }

    /// Whether the pair is other than 0.
    pub const fn has_pair(self) -> bool {
        self.0 as u16 != 0
    }

    pub const fn bits(self) -> u32 {
        self.0
    }

    pub(super) const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    pub const fn attributes(self) -> Attributes {
        Attributes::from_bits_truncate(self.0)
    }

    pub const fn pair(self) -> u16 {
        (self.0 as u16).swap_bytes()
    }

    pub const fn with_pair(self, pair: u16) -> Self {
        Self::new(self.attributes(), pair)
    }

    /// Without the other's attributes, and in pair 0 if the other has any pair.
    pub const fn without(self, other: Self) -> Self {
        Self::new(self.attributes().difference(other.attributes()), if other.has_pair() { 0 } else { self.pair() })
    }

    /// The attributes of both, and this pair unless it is 0.
    #[inline]
    pub fn over(self, under: Self) -> Self {
        Self(self.0 | select_unpredictable(self.has_pair(), under.attributes().bits(), under.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chtype_keeps_a_pair_up_to_255() {
        for (pair, kept) in [(0, 0), (1, 1), (255, 255), (256, 255), (0x102, 255), (u16::MAX, 255)] {
            let rendition = Rendition::new(Attributes::BOLD, pair);
            assert_eq!((rendition.pair(), rendition.to_chtype()), (pair, Attributes::BOLD.bits() | kept << 8));
            assert_eq!(Rendition::from_fields(rendition.to_chtype() | 0x41, pair.into()), rendition);
        }
    }
}
