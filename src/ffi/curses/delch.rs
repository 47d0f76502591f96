//! Deleting characters, and deleting and inserting lines.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::runtime::Call;

/// Deletes the character under the cursor and closes the gap.
///
/// Twins: delch mvdelch mvwdelch
pub fn wdelch(call: &mut Call, win: WindowPointer) -> c_int {
    win.edit(call, |window| window.delete_char())
}

/// Inserts n blank lines at the cursor's, or deletes lines if n is negative.
///
/// Twins: insdelln
pub fn winsdelln(call: &mut Call, win: WindowPointer, n: c_int) -> c_int {
    win.draw(call, |window| window.insert_lines(n))
}

/// Inserts a blank line at the cursor's.
///
/// Twins: insertln
pub fn winsertln(call: &mut Call, win: WindowPointer) -> c_int {
    winsdelln(call, win, 1)
}

/// Deletes the cursor's line.
///
/// Twins: deleteln
pub fn wdeleteln(call: &mut Call, win: WindowPointer) -> c_int {
    winsdelln(call, win, -1)
}
