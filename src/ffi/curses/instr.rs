//! Reading text without its renditions.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::arrays::{limit, room};
use crate::ffi::types::{ERR, OK};
use crate::runtime::Call;

/// Gives at most n bytes of whole characters from the cursor to the end of its line and a null, and returns how many.
///
/// Twins: innstr mvinnstr mvwinnstr
pub unsafe fn winnstr(call: &mut Call, win: WindowPointer, str: *mut c_char, n: c_int) -> c_int {
    // SAFETY: there is room for the text, which is at most `n` bytes, and a null.
    let length = win.view(call, |window| window.read_text(limit(n), |length| unsafe { room(str.cast(), length) }));
    length.and_then(Result::ok).map_or(ERR, |length| length as c_int)
}

/// Gives the text from the cursor to the end of its line, and returns its length.
///
/// Twins: instr mvinstr mvwinstr
pub unsafe fn winstr(call: &mut Call, win: WindowPointer, str: *mut c_char) -> c_int {
    // SAFETY: with no count, there is room for the text of the rest of the line and a null.
    unsafe { winnstr(call, win, str, -1) }
}

/// Gives at most n wide characters from the cursor to the end of its line and a null, and returns how many.
///
/// Twins: innwstr mvinnwstr mvwinnwstr
pub unsafe fn winnwstr(call: &mut Call, win: WindowPointer, wstr: *mut wchar_t, n: c_int) -> c_int {
    // SAFETY: there is room for the text, which is at most `n` wide characters, and a null.
    match win.view(call, |window| window.read_wide_text(limit(n), |length| unsafe { room(wstr.cast(), length) })) {
        // Not even one character fits with its marks.
        Some(Ok(0)) if n > 0 => ERR,
        Some(Ok(length)) => length as c_int,
        _ => ERR,
    }
}

/// Gives the wide characters from the cursor to the end of its line.
///
/// Twins: inwstr mvinwstr mvwinwstr
pub unsafe fn winwstr(call: &mut Call, win: WindowPointer, wstr: *mut wchar_t) -> c_int {
    // SAFETY: with no count, there is room for the wide characters of the rest of the line and a null.
    unsafe { winnwstr(call, win, wstr, -1) }.min(OK)
}
