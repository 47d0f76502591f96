//! One column of a window, packed into eight bytes.

use super::Rendition;

/// A spacing character with its marks: a code point, or what [`Clusters`](super::Clusters) makes of several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph(pub(super) u32);

impl Glyph {
    pub const SPACE: Self = Self(b' ' as u32);
    pub(super) const CLUSTER: u32 = 1 << 29;

    /// A character without marks. What is no code point becomes U+FFFD.
    pub const fn from_code(code: u32) -> Self {
        Self(if code <= char::MAX as u32 { code } else { char::REPLACEMENT_CHARACTER as u32 })
    }

    pub const fn from_byte(byte: u8) -> Self {
        Self(byte as u32)
    }

    /// The code point, unless there are marks.
    pub const fn code(self) -> Option<u32> {
        if self.0 & Self::CLUSTER == 0 { Some(self.0) } else { None }
    }
}

/// One column: a glyph, which half of it this is, and a rendition. Both halves of a wide character hold its glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Cell(pub(super) u64);

impl Cell {
    pub const BLANK: Self = Self::new(Glyph::SPACE, Rendition::NORMAL);
    /// Stands for a place on the terminal whose content is not known, and so equals nothing that is wanted.
    pub const UNKNOWN: Self = Self(u64::MAX << 32);

    const LEFT_HALF: u64 = 1 << 30;
    const RIGHT_HALF: u64 = 1 << 31;
    pub(super) const HALVES: u64 = Self::LEFT_HALF | Self::RIGHT_HALF;
    /// The high byte of the pair, the halves, and the sign of marks.
    pub(super) const BEYOND_SIMPLE_CHTYPE: u64 = 0xff << 32 | Self::HALVES | Glyph::CLUSTER as u64;

    pub const fn new(glyph: Glyph, rendition: Rendition) -> Self {
        Self(glyph.0 as u64 | (rendition.bits() as u64) << 32)
    }

    /// Takes a `chtype` apart, reading its byte as a code point.
    pub const fn from_chtype(chtype: u32) -> Self {
        Self::new(Glyph::from_byte(chtype as u8), Rendition::from_chtype(chtype))
    }

    pub const fn glyph(self) -> Glyph {
        Glyph((self.0 & !Self::HALVES) as u32)
    }

    pub const fn rendition(self) -> Rendition {
        Rendition::from_bits((self.0 >> 32) as u32)
    }

    pub const fn with_rendition(self, rendition: Rendition) -> Self {
        Self(self.0 as u32 as u64 | (rendition.bits() as u64) << 32)
    }

    pub const fn with_glyph(self, glyph: Glyph) -> Self {
        Self(self.0 & (u64::MAX << 32 | Self::HALVES) | glyph.0 as u64)
    }

    /// The same half of its character as `other` is, or none.
    pub const fn with_halves_of(self, other: Self) -> Self {
        Self(self.0 & !Self::HALVES | other.0 & Self::HALVES)
    }

    pub const fn left_half(self) -> Self {
        Self(self.0 & !Self::HALVES | Self::LEFT_HALF)
    }

    /// A whole character as it is stored in its first column.
    pub const fn first_column(self, is_wide: bool) -> Self {
        Self(self.0 | (is_wide as u64 * Self::LEFT_HALF))
    }

    pub const fn right_half(self) -> Self {
        Self(self.0 & !Self::HALVES | Self::RIGHT_HALF)
    }

    pub const fn is_left_half(self) -> bool {
        self.0 & Self::LEFT_HALF != 0
    }

    pub const fn is_right_half(self) -> bool {
        self.0 & Self::RIGHT_HALF != 0
    }

    pub const fn is_half(self) -> bool {
        self.0 & Self::HALVES != 0
    }

    /// Whether it is a whole character without marks.
    pub const fn is_simple(self) -> bool {
        (self.0 as u32) < Glyph::CLUSTER
    }

    /// Whether it is [simple](Self::is_simple), and its pair fits in a `chtype`.
    #[inline(always)]
    pub const fn is_simple_chtype(self) -> bool {
        self.0 & Self::BEYOND_SIMPLE_CHTYPE == 0
    }

    /// The byte of a printable ASCII character without marks.
    pub const fn ascii(self) -> Option<u8> {
        if (self.0 as u32).wrapping_sub(0x20) < 0x5f { Some(self.0 as u8) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cell::Attributes;

    #[test]
    fn a_cell_is_eight_bytes() {
        assert_eq!(size_of::<Cell>(), 8);
    }

    #[test]
    fn halves_keep_glyph_and_rendition() {
        let rendition = Rendition::new(Attributes::ITALIC, u16::MAX);
        let cell = Cell::new(Glyph::from_code(0x10ffff), rendition).left_half().right_half();
        assert_eq!((cell.glyph().code(), cell.rendition()), (Some(0x10ffff), rendition));
        assert!(cell.is_right_half() && !cell.is_left_half());
    }
}
