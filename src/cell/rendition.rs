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

/// Attributes with a colour pair.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rendition(u32);

impl Rendition {
    pub const NORMAL: Self = Self(0);
    /// Where a `chtype` keeps its pair.
    pub const CHTYPE_PAIR: u32 = 0xff00;

    pub const fn new(attributes: Attributes, pair: u16) -> Self {
        Self(attributes.bits() | pair as u32)
    }

    pub const fn from_chtype(chtype: u32) -> Self {
        Self::new(Attributes::from_bits_truncate(chtype), (chtype >> 8) as u8 as u16)
    }

    /// Reads the two fields in which `WINDOW` and `cchar_t` keep a rendition. Narrow macros write only the first.
    pub const fn from_fields(chtype: u32, extended_pair: i32) -> Self {
        let narrow = Self::from_chtype(chtype);
        let pair = extended_pair as u16;
        let is_stale = narrow.pair() != 0 && pair < 255;
        if pair == 0 || is_stale { narrow } else { narrow.with_pair(pair) }
    }

    /// The attributes and the pair, or pair 255 for any higher one.
    pub const fn to_chtype(self) -> u32 {
        self.attributes().bits() | (if self.pair() < 255 { self.pair() as u32 } else { 255 }) << 8
    }

    pub(super) const fn bits(self) -> u32 {
        self.0
    }

    pub(super) const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    pub const fn attributes(self) -> Attributes {
        Attributes::from_bits_truncate(self.0)
    }

    pub const fn pair(self) -> u16 {
        self.0 as u16
    }

    pub const fn with_pair(self, pair: u16) -> Self {
        Self::new(self.attributes(), pair)
    }

    /// Without the other's attributes, and in pair 0 if the other has any pair.
    pub const fn without(self, other: Self) -> Self {
        Self::new(self.attributes().difference(other.attributes()), if other.pair() == 0 { self.pair() } else { 0 })
    }

    /// The attributes of both, and this pair unless it is 0.
    #[inline]
    pub fn over(self, under: Self) -> Self {
        Self(self.0 | select_unpredictable(self.pair() == 0, under.0, under.attributes().bits()))
    }
}
