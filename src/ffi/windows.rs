//! The windows that menus and forms draw in.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::curses::handle::{WINDOW, live};
use super::curses::pad::newpad;
use super::curses::state::{current_screen, with_screen};

/// The current screen's `stdscr`, or null.
pub(crate) fn standard() -> *mut WINDOW {
    current_screen().map_or(null_mut(), |screen| screen.stdscr)
}

/// What `newpad` gives on the screen of `win`; `None` if that is null or deleted.
pub(crate) unsafe fn new_pad_beside(win: *mut WINDOW, lines: c_int, columns: c_int) -> Option<*mut WINDOW> {
    // SAFETY: the caller passes null or a window.
    with_screen(unsafe { live(win) }?.screen, || newpad(lines, columns))
}
