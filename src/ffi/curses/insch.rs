//! Inserting characters and strings.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use super::cchar::cchar_t;
use super::convert::{bytes, codes};
use super::handle::{WINDOW, edit};
use crate::ffi::types::chtype;
use crate::window::Refused;

/// These functions take a count of 0 to mean the whole string.
fn count(n: c_int) -> c_int {
    if n > 0 { n } else { -1 }
}

/// Inserts a character before the one at the cursor.
///
/// Twins: insch mvinsch mvwinsch
pub unsafe fn winsch(win: *mut WINDOW, ch: chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.insert_chtype(ch)) }
}

/// Inserts a complex character before the one at the cursor.
///
/// Twins: ins_wch mvins_wch mvwins_wch
pub unsafe fn wins_wch(win: *mut WINDOW, wch: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.insert_complex(wch.as_ref().ok_or(Refused)?)) }
}

/// Inserts at most n bytes of a string, or all of it if n is not positive.
///
/// Twins: insnstr mvinsnstr mvwinsnstr
pub unsafe fn winsnstr(win: *mut WINDOW, str: *const c_char, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.insert_bytes(bytes(str, count(n))?)) }
}

/// Inserts a string before the character at the cursor.
///
/// Twins: insstr mvinsstr mvwinsstr
pub unsafe fn winsstr(win: *mut WINDOW, str: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { winsnstr(win, str, -1) }
}

/// Inserts at most n characters of a wide string, or all of it if n is not positive.
///
/// Twins: ins_nwstr mvins_nwstr mvwins_nwstr
pub unsafe fn wins_nwstr(win: *mut WINDOW, wstr: *const wchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.insert_codes(codes(wstr, count(n))?)) }
}

/// Inserts a wide string before the character at the cursor.
///
/// Twins: ins_wstr mvins_wstr mvwins_wstr
pub unsafe fn wins_wstr(win: *mut WINDOW, wstr: *const wchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wins_nwstr(win, wstr, -1) }
}
