//! Adding strings.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use super::convert::{bytes, codes};
use super::handle::{WINDOW, edit};

/// Writes at most n bytes of a string at the cursor, or all of it if n is negative.
///
/// Twins: addnstr mvaddnstr mvwaddnstr
pub unsafe fn waddnstr(win: *mut WINDOW, str: *const c_char, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.add_bytes(bytes(str, n)?)) }
}

/// Writes a string at the cursor.
///
/// Twins: addstr mvaddstr mvwaddstr
pub unsafe fn waddstr(win: *mut WINDOW, str: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { waddnstr(win, str, -1) }
}

/// Writes at most n characters of a wide string at the cursor, or all of it if n is negative.
///
/// Twins: addnwstr mvaddnwstr mvwaddnwstr
pub unsafe fn waddnwstr(win: *mut WINDOW, wstr: *const wchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.add_codes(codes(wstr, n)?)) }
}

/// Writes a wide string at the cursor.
///
/// Twins: addwstr mvaddwstr mvwaddwstr
pub unsafe fn waddwstr(win: *mut WINDOW, wstr: *const wchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { waddnwstr(win, wstr, -1) }
}
