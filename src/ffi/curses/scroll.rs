//! Scrolling.

use std::ffi::c_int;

use super::handle::{WINDOW, edit};

/// Scrolls a window's scrolling region up by n lines, or down if n is negative.
///
/// Twins: scrl
pub unsafe fn wscrl(win: *mut WINDOW, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.scroll(n)) }
}

/// Scrolls a window's scrolling region up by one line.
pub unsafe fn scroll(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wscrl(win, 1) }
}
