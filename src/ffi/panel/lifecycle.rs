//! Making and deleting panels, and what each holds.

use std::ffi::{c_int, c_void};
use std::ptr::null;

use super::layout::PANEL;
use crate::ffi::arguments::WindowPointer;
use crate::ffi::layouts::address;
use crate::ffi::types::{WINDOW, outcome};
use crate::runtime::{Call, panels};
use crate::window::Place;

/// Makes a panel of a window, on top of the others.
pub fn new_panel(call: &mut Call, win: WindowPointer) -> *mut PANEL {
    address(win.get().and_then(|window| panels::create(call, window)).ok())
}

/// Deletes a panel, but not its window.
pub fn del_panel(call: &mut Call, pan: *mut PANEL) -> c_int {
    outcome(call.runtime.panels.find(pan).map(|panel| panels::delete(call, panel)))
}

/// Returns a panel's window.
pub fn panel_window(call: &Call, pan: *const PANEL) -> *mut WINDOW {
    address(call.runtime.panels.find(pan).and_then(|panel| panel.get(&call.permit).window))
}

/// Gives a panel another window, or tells it that its own has been resized.
pub fn replace_panel(call: &mut Call, pan: *mut PANEL, window: WindowPointer) -> c_int {
    let both = call.runtime.panels.find(pan).zip(window.0);
    outcome(both.and_then(|(panel, window)| panels::replace_window(call, panel, window).ok()))
}

/// Moves a panel's window on the screen.
pub fn move_panel(call: &mut Call, pan: *mut PANEL, starty: c_int, startx: c_int) -> c_int {
    let place = Place { y: starty, x: startx };
    outcome(call.runtime.panels.find(pan).and_then(|panel| panels::move_to(call, panel, place).ok()))
}

/// Keeps a pointer of the program's with a panel.
pub fn set_panel_userptr(call: &mut Call, pan: *mut PANEL, ptr: *const c_void) -> c_int {
    outcome(call.runtime.panels.find(pan).map(|panel| panel.get_mut(&mut call.permit).user = ptr))
}

/// Returns the pointer given to set_panel_userptr.
pub fn panel_userptr(call: &Call, pan: *const PANEL) -> *const c_void {
    call.runtime.panels.find(pan).map_or(null(), |panel| panel.get(&call.permit).user)
}
