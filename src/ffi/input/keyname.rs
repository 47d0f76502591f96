//! The names of keys.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::null;

use libc::wchar_t;

use super::define_key::key_table;
use crate::cell::Charset;
use crate::ffi::replies::REPLIES;
use crate::ffi::types::ERR;
use crate::input::keys;
use crate::runtime::Call;

/// Returns the name of a byte or a key code, such as ^A or KEY_UP, or NULL if it has none.
///
/// Twins: keyname_sp
pub fn keyname(call: &mut Call, c: c_int) -> *const c_char {
    if c == ERR {
        return c"-1".as_ptr();
    }
    let meta = call.screen().and_then(|screen| screen.settings(&call.permit)).is_none_or(|settings| settings.meta);
    keys::name(c, meta).or_else(|| key_table(call)?.extended_name(c)).map_or(null(), CStr::as_ptr)
}

/// Returns a wide character as printable text, which the next call overwrites, or NULL if the locale lacks it.
pub fn key_name(call: &mut Call, w: wchar_t) -> *const c_char {
    let (code, mut bytes) = (w as u32, Vec::new());
    if code < 0xa0 {
        return keys::name(code as c_int, true).map_or(null(), CStr::as_ptr);
    }
    if !Charset::current().encode(code, &mut bytes) {
        return null();
    }
    REPLIES.character_name.set(&mut call.permit, std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0)));
    REPLIES.character_name.as_ptr().cast()
}
