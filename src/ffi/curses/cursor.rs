//! A window's cursor, place and size.

use std::ffi::c_int;

use super::handle::{WINDOW, state_of};
use crate::ffi::types::{ERR, status};
use crate::window::WindowState;

/// Moves a window's cursor.
///
/// Twins: move
#[inline]
pub unsafe fn wmove(win: *mut WINDOW, y: c_int, x: c_int) -> c_int {
    // SAFETY: the entry point's contract; a deleted window has no place to move to.
    status(unsafe { win.as_mut() }.is_some_and(|win| win.state.move_to(y, x).is_ok()))
}

unsafe fn coordinate(win: *const WINDOW, read: fn(&WindowState) -> c_int) -> c_int {
    // SAFETY: the caller passes null or a window.
    unsafe { state_of(win) }.map_or(ERR, |state| read(state))
}

/// Returns the line of a window's cursor.
pub unsafe fn getcury(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.cursor_y.into()) }
}

/// Returns the column of a window's cursor.
pub unsafe fn getcurx(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.cursor_x.into()) }
}

/// Returns the screen line of a window's top.
pub unsafe fn getbegy(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.begin_y.into()) }
}

/// Returns the screen column of a window's left edge.
pub unsafe fn getbegx(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.begin_x.into()) }
}

/// Returns a window's height.
pub unsafe fn getmaxy(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.rows() as c_int) }
}

/// Returns a window's width.
pub unsafe fn getmaxx(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.cols() as c_int) }
}

/// Returns the line of its parent at which a subwindow starts, or -1.
pub unsafe fn getpary(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.parent_y) }
}

/// Returns the column of its parent at which a subwindow starts, or -1.
pub unsafe fn getparx(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { coordinate(win, |state| state.parent_x) }
}
