//! Reading text without its renditions.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use super::convert::{limit, store_all};
use super::handle::{WINDOW, view};
use crate::ffi::types::{ERR, OK};

/// Gives at most n bytes of whole characters from the cursor to the end of its line and a null, and returns how many.
///
/// Twins: innstr mvinnstr mvwinnstr
pub unsafe fn winnstr(win: *mut WINDOW, str: *mut c_char, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(mut window) = view(win).filter(|_| !str.is_null()) else { return ERR };
        store_all(str.cast(), window.read_bytes(limit(n)).into_iter().chain([0])) as c_int - 1
    }
}

/// Gives the text from the cursor to the end of its line, and returns its length.
///
/// Twins: instr mvinstr mvwinstr
pub unsafe fn winstr(win: *mut WINDOW, str: *mut c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { winnstr(win, str, -1) }
}

/// Gives at most n wide characters from the cursor to the end of its line and a null, and returns how many.
///
/// Twins: innwstr mvinnwstr mvwinnwstr
pub unsafe fn winnwstr(win: *mut WINDOW, wstr: *mut wchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(window) = view(win).filter(|_| !wstr.is_null()) else { return ERR };
        match store_all(wstr.cast(), window.read_codes(limit(n)).into_iter().chain([0])) - 1 {
            // Not even one character fits with its marks.
            0 if n > 0 => ERR,
            count => count as c_int,
        }
    }
}

/// Gives the wide characters from the cursor to the end of its line.
///
/// Twins: inwstr mvinwstr mvwinwstr
pub unsafe fn winwstr(win: *mut WINDOW, wstr: *mut wchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { winnwstr(win, wstr, -1) }.min(OK)
}
