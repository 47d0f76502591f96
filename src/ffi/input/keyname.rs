//! The names of keys.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::null;

use libc::wchar_t;

use super::define_key::key_table;
use crate::ffi::curses::state::current_screen;
use crate::ffi::locale::charset;
use crate::ffi::types::ERR;
use crate::input::keys;
use crate::sys::locale::MAX_CHAR_BYTES;

static mut CHARACTER_NAME: [u8; MAX_CHAR_BYTES + 1] = [0; MAX_CHAR_BYTES + 1];

/// Returns the name of a byte or a key code, such as ^A or KEY_UP, or NULL if it has none.
///
/// Twins: keyname_sp
pub fn keyname(c: c_int) -> *const c_char {
    if c == ERR {
        return c"-1".as_ptr();
    }
    let meta = current_screen().is_none_or(|sp| sp.screen.settings.meta);
    keys::name(c, meta).or_else(|| key_table()?.extended_name(c)).map_or(null(), CStr::as_ptr)
}

/// Returns a wide character as printable text, which the next call overwrites, or NULL if the locale lacks it.
pub fn key_name(w: wchar_t) -> *const c_char {
    let (code, mut bytes) = (w as u32, Vec::new());
    if code < 0xa0 {
        return keys::name(code as c_int, true).map_or(null(), CStr::as_ptr);
    }
    if !charset().encode(code, &mut bytes) {
        return null();
    }
    // SAFETY: as in every curses, the function is not called from two threads at once.
    unsafe { CHARACTER_NAME = std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0)) };
    (&raw const CHARACTER_NAME).cast()
}
