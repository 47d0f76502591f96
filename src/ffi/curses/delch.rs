//! Deleting characters, and deleting and inserting lines.

use std::ffi::c_int;

use super::handle::{WINDOW, draw, edit};

/// Deletes the character under the cursor and closes the gap.
///
/// Twins: delch mvdelch mvwdelch
pub unsafe fn wdelch(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| window.delete_char()) }
}

/// Inserts n blank lines at the cursor's, or deletes lines if n is negative.
///
/// Twins: insdelln
pub unsafe fn winsdelln(win: *mut WINDOW, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw(win, |window| window.insert_lines(n)) }
}

/// Inserts a blank line at the cursor's.
///
/// Twins: insertln
pub unsafe fn winsertln(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { winsdelln(win, 1) }
}

/// Deletes the cursor's line.
///
/// Twins: deleteln
pub unsafe fn wdeleteln(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { winsdelln(win, -1) }
}
