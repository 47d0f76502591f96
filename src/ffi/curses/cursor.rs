//! A window's cursor, place and size.

use std::ffi::c_int;

use crate::ffi::arguments::{ConstWindowPointer, WindowPointer};
use crate::ffi::types::{ERR, status};
use crate::runtime::Call;

/// Moves a window's cursor.
///
/// Twins: move
#[inline]
pub fn wmove(call: &mut Call, win: WindowPointer, y: c_int, x: c_int) -> c_int {
    status(win.0.is_some_and(|window| window.move_cursor(&mut call.permit, y, x)))
}

/// Returns the line of a window's cursor.
#[inline]
pub fn getcury(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.cursor_y.into())
}

/// Returns the column of a window's cursor.
#[inline]
pub fn getcurx(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.cursor_x.into())
}

/// Returns the screen line of a window's top.
#[inline]
pub fn getbegy(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.begin_y.into())
}

/// Returns the screen column of a window's left edge.
#[inline]
pub fn getbegx(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.begin_x.into())
}

/// Returns a window's height.
#[inline]
pub fn getmaxy(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.rows() as c_int)
}

/// Returns a window's width.
#[inline]
pub fn getmaxx(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.cols() as c_int)
}

/// Returns the line of its parent at which a subwindow starts, or -1.
#[inline]
pub fn getpary(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.parent_y)
}

/// Returns the column of its parent at which a subwindow starts, or -1.
#[inline]
pub fn getparx(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(ERR, |state| state.parent_x)
}
