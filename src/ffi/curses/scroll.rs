//! Scrolling.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::runtime::Call;

/// Scrolls a window's scrolling region up by n lines, or down if n is negative.
///
/// Twins: scrl
pub fn wscrl(call: &mut Call, win: WindowPointer, n: c_int) -> c_int {
    win.edit(call, |window| window.scroll(n))
}

/// Scrolls a window's scrolling region up by one line.
pub fn scroll(call: &mut Call, win: WindowPointer) -> c_int {
    wscrl(call, win, 1)
}
