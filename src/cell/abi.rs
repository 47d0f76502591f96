//! How the binary interface of ncurses 5 differs from that of ncurses 6. The feature `abi5` builds for the older.
//!
//! The library works in the values of ABI 6 throughout. They are converted here, on their way from and to a program.

use std::borrow::Cow;
use std::ffi::{c_int, c_short};

use crate::sys::linkage;

pub const IS_5: bool = cfg!(feature = "abi5");

/// A `chtype`, `attr_t` or `mmask_t` as programs have it. Only the low 32 bits mean anything.
#[cfg(feature = "abi5")]
pub type Word = std::ffi::c_ulong;
/// A `chtype`, `attr_t` or `mmask_t` as programs have it.
#[cfg(not(feature = "abi5"))]
pub type Word = u32;

pub const IS_LONG: bool = size_of::<Word>() > size_of::<u32>();

/// With [`WordEnd`] after it, makes a `u32` field the low half of a [`Word`], which macros can write in place.
pub type WordStart = [Word; 0];
pub type WordEnd = [u32; IS_LONG as usize];
const _: () = assert!(!IS_LONG || cfg!(target_endian = "little"), "ABI 5 needs the low half first");

/// The end of a `cchar_t`: ABI 6's `ext_color`. ABI 5 has padding there, or nothing.
pub type CellEnd = [u32; (!IS_5 || IS_LONG) as usize];

#[inline(always)]
pub const fn load(word: Word) -> u32 {
    word as _
}

#[inline(always)]
pub const fn store(value: u32) -> Word {
    value as _
}

/// Like [`store`], but `(chtype) ERR` has every bit set.
#[inline(always)]
pub const fn store_result(value: u32) -> Word {
    if value == u32::MAX { Word::MAX } else { store(value) }
}

#[inline(always)]
pub fn load_all(words: &[Word]) -> Cow<'_, [u32]> {
    #[cfg(feature = "abi5")]
    return words.iter().copied().map(load).collect();
    #[cfg(not(feature = "abi5"))]
    Cow::Borrowed(words)
}

/// A pair that a program names. ABI 5 has room for its low eight bits.
#[inline(always)]
pub const fn pair(given: c_int) -> c_int {
    if IS_5 && given > 0 { given & 0xff } else { given }
}

/// A numeric capability, which in ABI 5 is a `short`.
#[inline(always)]
pub fn number(value: c_int) -> c_int {
    if IS_5 { value.min(c_short::MAX.into()) } else { value }
}

/// Whether the program's ncurses keeps pairs in eight bits and colours in a `short`, as the narrow ABI 6 does too.
pub fn has_few_colors() -> bool {
    IS_5 || linkage::is_narrow()
}

/// `COLORS` and `COLOR_PAIRS`, for a terminal that has so many.
pub fn color_counts(colors: c_int, pairs: c_int) -> (c_int, c_int) {
    if has_few_colors() { (colors.min(c_short::MAX.into()), pairs.min(256)) } else { (colors, pairs) }
}

/// What a menu keeps for a window that it was not given. In ABI 6 that is `stdscr`. In ABI 5 it is nothing, so
/// one that has a window and no subwindow is drawn in its window.
pub fn unset_window<W>(stdscr: Option<W>) -> Option<W> {
    stdscr.filter(|_| !IS_5)
}

/// The mouse events of a program's mask or event.
pub fn load_mouse(word: Word) -> u32 {
    if IS_5 { old_mouse::to_new(load(word)) } else { load(word) }
}

/// The events to watch for a program's mask.
pub fn load_mouse_mask(word: Word) -> u32 {
    if IS_5 { old_mouse::with_wheel(load_mouse(word)) } else { load(word) }
}

pub fn store_mouse(events: u32) -> Word {
    store(if IS_5 { old_mouse::from_new(events) } else { events })
}

/// ABI 5 has four buttons of six bits, one unused, where ABI 6 has five of five. The modifiers and motion follow them.
/// The fifth button, which is the wheel turning down, is reported as motion.
mod old_mouse {
    const BUTTON: u32 = 0x1f;
    const OTHERS: u32 = 0xf;
    const OLD_MOTION: u32 = 1 << 27;
    const NEW_MOTION: u32 = 1 << 28;
    const NEW_WHEEL_DOWN: u32 = 2 << 20;

    fn regroup(events: u32, from: u32, to: u32) -> u32 {
        (0..4).map(|button| (events >> (from * button) & BUTTON) << (to * button)).sum()
    }

    pub fn to_new(old: u32) -> u32 {
        regroup(old, 6, 5) | (old >> 24 & OTHERS) << 25
    }

    pub fn from_new(new: u32) -> u32 {
        regroup(new, 5, 6) | (new >> 25 & OTHERS) << 24 | if new & NEW_WHEEL_DOWN == 0 { 0 } else { OLD_MOTION }
    }

    pub fn with_wheel(new_mask: u32) -> u32 {
        if new_mask & NEW_MOTION == 0 { new_mask } else { new_mask | NEW_WHEEL_DOWN }
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        #[test]
        fn each_event_has_its_old_bit() {
            // Button 1 pressed, button 3 clicked, the wheel up, Ctrl and motion.
            for (old, new) in [(2, 2), (0x4000, 0x1000), (0x8_0000, 0x1_0000), (1 << 24, 1 << 25), (1 << 27, 1 << 28)] {
                assert_eq!((to_new(old), from_new(new)), (new, old));
            }
            assert_eq!(from_new(with_wheel(to_new(u32::MAX))), 0xf7d_f7df);
            assert_eq!(from_new(NEW_WHEEL_DOWN), OLD_MOTION);
        }
    }
}
