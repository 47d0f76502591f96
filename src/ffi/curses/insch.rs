//! Inserting characters and strings.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use crate::ffi::arguments::{Text, WideText, WindowPointer};
use crate::ffi::arrays::{bytes, codes};
use crate::ffi::types::{cchar_t, chtype};
use crate::runtime::Call;
use crate::window::Refused;

/// These functions take a count of 0 to mean the whole string.
fn count(n: c_int) -> c_int {
    if n > 0 { n } else { -1 }
}

/// Inserts a character before the one at the cursor.
///
/// Twins: insch mvinsch mvwinsch
pub fn winsch(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    win.edit(call, |window| window.insert_chtype(ch))
}

/// Inserts a complex character before the one at the cursor.
///
/// Twins: ins_wch mvins_wch mvwins_wch
pub fn wins_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    win.edit(call, |window| window.insert_complex(wch.ok_or(Refused)?))
}

/// Inserts at most n bytes of a string, or all of it if n is not positive.
///
/// Twins: insnstr mvinsnstr mvwinsnstr
pub unsafe fn winsnstr(call: &mut Call, win: WindowPointer, str: *const c_char, n: c_int) -> c_int {
    // SAFETY: the text ends with a null, or has `n` bytes if that is positive.
    win.edit(call, |window| window.insert_bytes(unsafe { bytes(str, count(n)) }?))
}

/// Inserts a string before the character at the cursor.
///
/// Twins: insstr mvinsstr mvwinsstr
pub fn winsstr(call: &mut Call, win: WindowPointer, str: Text) -> c_int {
    win.edit(call, |window| window.insert_bytes(str.bytes()?))
}

/// Inserts at most n characters of a wide string, or all of it if n is not positive.
///
/// Twins: ins_nwstr mvins_nwstr mvwins_nwstr
pub unsafe fn wins_nwstr(call: &mut Call, win: WindowPointer, wstr: *const wchar_t, n: c_int) -> c_int {
    // SAFETY: the text ends with a null, or has `n` characters if that is positive.
    wins_wstr(call, win, WideText(unsafe { codes(wstr, count(n)) }))
}

/// Inserts a wide string before the character at the cursor.
///
/// Twins: ins_wstr mvins_wstr mvwins_wstr
pub fn wins_wstr(call: &mut Call, win: WindowPointer, wstr: WideText) -> c_int {
    win.edit(call, |window| window.insert_codes(wstr.0?))
}
