//! Erasing.

use std::ffi::c_int;

use super::handle::{WINDOW, adjust, draw, edit};

/// Fills a window with its background and moves the cursor home.
///
/// Twins: erase
pub unsafe fn werase(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw(win, |window| window.erase()) }
}

/// Erases a window, and has its next refresh clear the terminal first.
///
/// Twins: clear
pub unsafe fn wclear(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        adjust(win, |state| state.clear_ok = true);
        werase(win)
    }
}

/// Erases from the cursor to the end of its line.
///
/// Twins: clrtoeol
pub unsafe fn wclrtoeol(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.erase_to_end_of_line()) }
}

/// Erases from the cursor to the end of the window.
///
/// Twins: clrtobot
pub unsafe fn wclrtobot(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw(win, |window| window.erase_to_bottom()) }
}
