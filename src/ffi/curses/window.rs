//! Making, moving and deleting windows, and keeping a hierarchy of them in step.

use std::ffi::c_int;
use std::ptr::null_mut;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{WINDOW, outcome};
use crate::runtime::{Call, WindowRef, hierarchy, windows};
use crate::window::{Place, Result};

/// A window that has been made, or null.
pub(crate) fn pointer(window: Result<WindowRef>) -> *mut WINDOW {
    window.map_or(null_mut(), |window| window.as_ptr())
}

/// Makes a window; a size of 0 reaches to the edge of the screen.
///
/// Twins: newwin_sp
pub fn newwin(call: &mut Call, nlines: c_int, ncols: c_int, begin_y: c_int, begin_x: c_int) -> *mut WINDOW {
    let begin = Place { y: begin_y, x: begin_x };
    call.screen().map_or(null_mut(), |screen| pointer(windows::new_window(call, screen, nlines, ncols, begin)))
}

/// Frees a window that has no subwindows.
pub fn delwin(call: &mut Call, win: WindowPointer) -> c_int {
    outcome(win.get().and_then(|window| windows::delete(call, window)))
}

/// Moves a window to another place on the screen.
pub fn mvwin(call: &mut Call, win: WindowPointer, y: c_int, x: c_int) -> c_int {
    outcome(win.get().and_then(|window| windows::move_on_screen(call, window, Place { y, x })))
}

/// Makes a window that shares a part of another, placed relative to that one.
pub fn derwin(
    call: &mut Call,
    orig: WindowPointer,
    nlines: c_int,
    ncols: c_int,
    begin_y: c_int,
    begin_x: c_int,
) -> *mut WINDOW {
    pointer(
        orig.get().and_then(|parent| windows::derive(call, parent, nlines, ncols, Place { y: begin_y, x: begin_x })),
    )
}

/// Makes a window that shares a part of another, placed relative to the screen.
pub fn subwin(
    call: &mut Call,
    orig: WindowPointer,
    nlines: c_int,
    ncols: c_int,
    begin_y: c_int,
    begin_x: c_int,
) -> *mut WINDOW {
    let Some(Place { y, x }) = orig.state(call).map(|parent| parent.begin()) else { return null_mut() };
    derwin(call, orig, nlines, ncols, begin_y.saturating_sub(y), begin_x.saturating_sub(x))
}

/// Makes a subwindow show another part of its parent, at the same place on the screen.
pub fn mvderwin(call: &mut Call, win: WindowPointer, par_y: c_int, par_x: c_int) -> c_int {
    outcome(win.get().and_then(|window| windows::move_in_parent(call, window, Place { y: par_y, x: par_x })))
}

/// Makes an independent copy of a window.
pub fn dupwin(call: &mut Call, win: WindowPointer) -> *mut WINDOW {
    pointer(win.get().and_then(|window| windows::duplicate(call, window)))
}

/// Marks as changed, in all its ancestors, what has changed in a window.
pub fn wsyncup(call: &mut Call, win: WindowPointer) {
    win.0.into_iter().for_each(|window| hierarchy::sync_up(&mut call.permit, window));
}

/// Marks as changed in a window what has changed in its ancestors.
pub fn wsyncdown(call: &mut Call, win: WindowPointer) {
    win.0.into_iter().for_each(|window| hierarchy::sync_down(&mut call.permit, window));
}

/// Sets whether every change to a window is followed by wsyncup.
pub fn syncok(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.sync_ok = bf)
}

/// Moves the cursors of a window's ancestors to where its own is.
pub fn wcursyncup(call: &mut Call, win: WindowPointer) {
    win.0.into_iter().for_each(|window| hierarchy::sync_cursor_up(&mut call.permit, window));
}
