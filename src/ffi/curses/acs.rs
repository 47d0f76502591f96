//! The tables behind the `ACS_` and `WACS_` macros.

use super::cchar::cchar_t;
use crate::cell::{Attributes, ComplexChar, Rendition, line_drawing};
use crate::ffi::types::chtype;

const KEYS: usize = 128;

/// The line-drawing characters by their keys, filled in when a screen starts.
#[unsafe(no_mangle)]
pub static mut acs_map: [chtype; 128] = [0; KEYS];

static mut WIDE_LINES: [cchar_t; KEYS] = [ComplexChar::NULL; KEYS];

/// The line-drawing characters as complex characters, by their keys.
#[unsafe(no_mangle)]
pub static mut _nc_wacs: *mut cchar_t = (&raw mut WIDE_LINES).cast();

/// Fills in both tables. What a terminal lacks is replaced on the way out, so they are the same for all.
pub(super) fn publish(is_utf8: bool) {
    let narrow = std::array::from_fn(|key| if key == 0 { 0 } else { key as chtype | Attributes::ALTCHARSET.bits() });
    let wide = std::array::from_fn(|key| match line_drawing::any(key as u8) {
        Some(symbol) if is_utf8 => ComplexChar::new(&[symbol.unicode.into()], Rendition::NORMAL),
        Some(symbol) => ComplexChar::new(&[symbol.terminal_key.into()], Rendition::new(Attributes::ALTCHARSET, 0)),
        None => ComplexChar::NULL,
    });
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (acs_map, WIDE_LINES) = (narrow, wide) };
}

pub(super) fn wide_line(key: u8) -> cchar_t {
    // SAFETY: the table changes only while a screen starts.
    unsafe { WIDE_LINES[usize::from(key)] }
}
