//! `cchar_t`: a character with its marks and rendition, as programs hold it.

use super::abi::{self, CellEnd, Word};
use super::{Cell, Charset, Codes, Rendition, Width};

const SLOTS: usize = 5;
const LOW_BITS: u32 = 6;
const LOW_MASK: u32 = (1 << LOW_BITS) - 1;

/// The layout is ncurses's, which has slots for a base and four marks. The fifth mark is kept in bits that are
/// otherwise unused: its low six in `attr`, the rest in `ext_color` above the pair. ABI 5 has no `ext_color`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct ComplexChar {
    attr: Word,
    chars: [u32; SLOTS],
    ext_color: CellEnd,
}

impl ComplexChar {
    /// Ends an array of complex characters.
    pub const NULL: Self = Self::of_fields(0, [0; SLOTS], 0);

    #[inline(always)]
    const fn of_fields(attr: u32, chars: [u32; SLOTS], ext_color: u32) -> Self {
        let ext_color = [if abi::IS_5 { 0 } else { ext_color }; size_of::<CellEnd>() / size_of::<u32>()];
        Self { attr: abi::store(attr), chars, ext_color }
    }

    #[inline(always)]
    fn ext_color(&self) -> u32 {
        self.ext_color.first().filter(|_| !abi::IS_5).copied().unwrap_or(0)
    }

    #[inline]
    pub fn new(codes: &[u32], rendition: Rendition) -> Self {
        let last = codes.get(SLOTS).filter(|_| !abi::IS_5).map_or(0, |&code| code & 0x1f_ffff);
        Self::of_fields(
            rendition.to_chtype() | last & LOW_MASK,
            std::array::from_fn(|slot| codes.get(slot).copied().unwrap_or(0)),
            u32::from(rendition.pair()) | last >> LOW_BITS << 16,
        )
    }

    /// The character of a [simple](Cell::is_simple) cell.
    #[inline(always)]
    pub fn of_simple(cell: Cell) -> Self {
        Self::of_lone(cell.0 as u32, cell.rendition())
    }

    /// The same for one [whose pair fits](Cell::is_simple_chtype). Its first two fields are then the cell's halves,
    /// swapped, which one store can write.
    #[inline(always)]
    pub fn of_simple_chtype(cell: Cell) -> Self {
        let swapped = cell.0.rotate_left(32);
        Self::of_fields(swapped as u32, [(swapped >> 32) as u32, 0, 0, 0, 0], (swapped >> 8) as u8 as u32)
    }

    /// A character without marks.
    #[inline(always)]
    pub fn of_lone(code: u32, rendition: Rendition) -> Self {
        Self::of_fields(rendition.to_chtype(), [code, 0, 0, 0, 0], rendition.pair().into())
    }

    #[inline(always)]
    pub(super) fn with_base(mut self, code: u32) -> Self {
        self.chars[0] = code;
        self
    }

    /// The first of `codes` with the marks that follow it. A control character can have nothing after it.
    #[inline]
    pub fn compose(codes: &[u32], rendition: Rendition) -> Option<Self> {
        let Some((&base, rest)) = codes.split_first() else { return Some(Self::new(&[], rendition)) };
        if rest.is_empty() {
            return Some(Self::new(codes, rendition));
        }
        let charset = Charset::current();
        let marks = rest.iter().take_while(|&&code| charset.width(code) == Width::Mark).count();
        (charset.width(base) != Width::Control).then(|| Self::new(&codes[..=marks], rendition))
    }

    /// The first character, which is 0 in the null complex character.
    pub fn base(&self) -> u32 {
        self.chars[0]
    }

    /// The character, if it has no marks.
    #[inline]
    pub fn lone_code(&self) -> Option<u32> {
        (self.chars[1] == 0).then_some(self.chars[0])
    }

    pub fn codes(&self) -> Codes {
        let last = (self.ext_color() >> 16) << LOW_BITS | abi::load(self.attr) & LOW_MASK;
        self.chars.into_iter().chain([last]).take_while(|&code| code != 0).collect()
    }

    /// A value that only characters of one rendition share, and that is quicker to get.
    #[inline(always)]
    pub fn look(&self) -> u64 {
        u64::from(abi::load(self.attr)) << 32 | u64::from(self.ext_color())
    }

    #[inline(always)]
    pub fn rendition(&self) -> Rendition {
        Rendition::from_fields(abi::load(self.attr), self.ext_color().cast_signed())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cell::Attributes;

    #[test]
    fn six_characters_and_any_pair_fit_in_28_bytes() {
        assert_eq!(size_of::<ComplexChar>(), 28);
        let codes = [0x65, 0x301, 0x302, 0x303, 0x304, 0xe01ef];
        for pair in [0, 1, 255, 256, 257, u16::MAX] {
            let rendition = Rendition::new(Attributes::all(), pair);
            let complex = ComplexChar::new(&codes, rendition);
            assert_eq!((&*complex.codes(), complex.rendition()), (&codes[..], rendition));
        }
    }
}
