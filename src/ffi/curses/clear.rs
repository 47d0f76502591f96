//! Erasing.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::runtime::Call;

/// Fills a window with its background and moves the cursor home.
///
/// Twins: erase
pub fn werase(call: &mut Call, win: WindowPointer) -> c_int {
    win.draw(call, |window| window.erase())
}

/// Erases a window, and has its next refresh clear the terminal first.
///
/// Twins: clear
pub fn wclear(call: &mut Call, win: WindowPointer) -> c_int {
    win.adjust(call, |state| state.clear_ok = true);
    werase(call, win)
}

/// Erases from the cursor to the end of its line.
///
/// Twins: clrtoeol
pub fn wclrtoeol(call: &mut Call, win: WindowPointer) -> c_int {
    win.edit(call, |window| window.erase_to_end_of_line())
}

/// Erases from the cursor to the end of the window.
///
/// Twins: clrtobot
pub fn wclrtobot(call: &mut Call, win: WindowPointer) -> c_int {
    win.draw(call, |window| window.erase_to_bottom())
}
