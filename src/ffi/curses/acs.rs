//! The tables behind the `ACS_` and `WACS_` macros.

use crate::cell::{Attributes, ComplexChar, Rendition, abi, line_drawing};
use crate::ffi::types::{StoredChtype, cchar_t, chtype};
use crate::sys::shared::{Permit, Shared};

const KEYS: usize = 128;

/// The line-drawing characters by their keys, filled in when a screen starts.
#[unsafe(no_mangle)]
pub static acs_map: Shared<[StoredChtype; 128]> = Shared::new([0; KEYS]);

static WIDE_LINES: Shared<[cchar_t; KEYS]> = Shared::new([ComplexChar::NULL; KEYS]);

/// The line-drawing characters as complex characters, by their keys.
#[unsafe(no_mangle)]
pub static _nc_wacs: Shared<*mut cchar_t> = Shared::new(WIDE_LINES.as_ptr().cast());

/// Fills in both tables. What a terminal lacks is replaced on the way out, so they are the same for all.
pub(crate) fn publish(permit: &mut Permit, is_utf8: bool) {
    let narrow = std::array::from_fn(|key| if key == 0 { 0 } else { key as chtype | Attributes::ALTCHARSET.bits() });
    let wide = std::array::from_fn(|key| match line_drawing::any(key as u8) {
        Some(symbol) if is_utf8 => ComplexChar::new(&[symbol.unicode.into()], Rendition::NORMAL),
        Some(symbol) => ComplexChar::new(&[symbol.terminal_key.into()], Rendition::new(Attributes::ALTCHARSET, 0)),
        None => ComplexChar::NULL,
    });
    acs_map.set(permit, narrow.map(abi::store));
    WIDE_LINES.set(permit, wide);
}

/// The character that the program gave, or else the usual line for a key.
pub(super) fn wide_or(permit: &Permit, given: Option<&cchar_t>, key: u8) -> cchar_t {
    *given.unwrap_or(&WIDE_LINES.get(permit)[usize::from(key)])
}
