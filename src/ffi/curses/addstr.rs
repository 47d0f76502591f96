//! Adding strings.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use super::addch::waddch;
use crate::ffi::arguments::{Text, WideText, WindowPointer};
use crate::ffi::arrays::{bytes, codes};
use crate::runtime::Call;
use crate::window::Result;

#[inline(always)]
pub(super) fn add_bytes(call: &mut Call, win: WindowPointer, text: Result<&[u8]>) -> c_int {
    match text {
        // Programs that measure their text, as mutt does, add it a character at a time.
        Ok(&[byte @ 0x20..0x7f]) => waddch(call, win, byte.into()),
        _ => add_run(call, win, text),
    }
}

#[inline(never)]
fn add_run(call: &mut Call, win: WindowPointer, text: Result<&[u8]>) -> c_int {
    let added = win.try_add(
        call,
        #[inline(always)]
        |window| text.is_ok_and(|text| window.try_add_ascii(text)),
    );
    added.unwrap_or_else(|| add_any(call, win, text))
}

/// Kept apart, so that plain text does not pay for its stack frame.
#[inline(never)]
fn add_any(call: &mut Call, win: WindowPointer, text: Result<&[u8]>) -> c_int {
    win.edit(call, |window| window.add_bytes(text?))
}

/// Writes at most n bytes of a string at the cursor, or all of it if n is negative.
///
/// Twins: addnstr mvaddnstr mvwaddnstr
pub unsafe fn waddnstr(call: &mut Call, win: WindowPointer, str: *const c_char, n: c_int) -> c_int {
    // SAFETY: the text ends with a null or has `n` bytes.
    add_bytes(call, win, unsafe { bytes(str, n) })
}

/// Writes a string at the cursor.
///
/// Twins: addstr mvaddstr mvwaddstr
pub fn waddstr(call: &mut Call, win: WindowPointer, str: Text) -> c_int {
    add_bytes(call, win, str.bytes())
}

/// Writes at most n characters of a wide string at the cursor, or all of it if n is negative.
///
/// Twins: addnwstr mvaddnwstr mvwaddnwstr
pub unsafe fn waddnwstr(call: &mut Call, win: WindowPointer, wstr: *const wchar_t, n: c_int) -> c_int {
    // SAFETY: the text ends with a null or has `n` characters.
    waddwstr(call, win, WideText(unsafe { codes(wstr, n) }))
}

/// Writes a wide string at the cursor.
///
/// Twins: addwstr mvaddwstr mvwaddwstr
pub fn waddwstr(call: &mut Call, win: WindowPointer, wstr: WideText) -> c_int {
    win.edit(call, |window| window.add_codes(wstr.0?))
}
