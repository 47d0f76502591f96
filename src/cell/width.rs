//! How much room characters take, with one table for the process in front of the locale.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU8, AtomicUsize};

use unicode_width::UnicodeWidthChar;

use crate::sys::locale;

/// The planes that hold nearly all text in use.
const TABLED_CODES: usize = 0x2_0000;

/// By code point: a [`Width`], or 0 until it is asked for. Pages that are never used cost no memory.
static TABLE: [AtomicU8; TABLED_CODES] = [const { AtomicU8::new(0) }; TABLED_CODES];
/// No code from this one up is in the table.
static TABLE_END: AtomicUsize = AtomicUsize::new(0);

/// How a character takes up room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// A C0 or C1 control, which is shown in `^X` or `M-^X` notation.
    Control = 1,
    /// Non-spacing: it joins the character before it.
    Mark = 2,
    Single = 3,
    Double = 4,
}

#[inline(always)]
pub(super) fn known(code: u32) -> Option<Width> {
    match TABLE.get(code as usize)?.load(Relaxed) {
        1 => Some(Width::Control),
        2 => Some(Width::Mark),
        3 => Some(Width::Single),
        4 => Some(Width::Double),
        _ => None,
    }
}

#[inline(always)]
pub(super) fn is_known_as(code: u32, width: Width) -> bool {
    TABLE.get(code as usize).is_some_and(|slot| slot.load(Relaxed) == width as u8)
}

#[inline(never)]
pub(super) fn learn(code: u32) -> Width {
    let width = match code {
        0x20..0x7f => Width::Single,
        0..0x20 | 0x7f..0xa0 => Width::Control,
        // Programs lay text out with wcwidth, so Unicode's tables only answer for what it does not know.
        _ => match locale::width(code).or_else(|| char::from_u32(code)?.width()) {
            Some(0) => Width::Mark,
            Some(2) => Width::Double,
            _ => Width::Single,
        },
    };
    if let Some(slot) = TABLE.get(code as usize) {
        TABLE_END.fetch_max(code as usize + 1, Relaxed);
        // An exchange, which race detectors know to be atomic.
        slot.swap(width as u8, Relaxed);
    }
    width
}

/// Empties the table, for another locale.
pub(super) fn forget_all() {
    TABLE[..TABLE_END.load(Relaxed)].iter().for_each(|slot| slot.store(0, Relaxed));
}
