//! Making and deleting panels, and what each holds.

use std::ffi::{c_int, c_void};
use std::ptr::{null, null_mut};

use super::handle::{PANEL, PanelRef};
use crate::ffi::old::mvwin;
use crate::ffi::old::{WINDOW, live};
use crate::ffi::types::{ERR, status};
use crate::panel::End;

/// Makes a panel of a window, on top of the others.
pub unsafe fn new_panel(win: *mut WINDOW) -> *mut PANEL {
    // SAFETY: the entry point's contract.
    if unsafe { live(win) }.is_none() {
        return null_mut();
    }
    let panel = PanelRef::create(win);
    panel.show_at(End::Top);
    panel.pointer()
}

/// Deletes a panel, but not its window.
pub fn del_panel(pan: *mut PANEL) -> c_int {
    status(PanelRef::new(pan).map(PanelRef::free).is_some())
}

/// Returns a panel's window.
pub fn panel_window(pan: *const PANEL) -> *mut WINDOW {
    PanelRef::new(pan).map_or(null_mut(), |panel| panel.fields().win)
}

/// Gives a panel another window, or tells it that its own has been resized.
pub unsafe fn replace_panel(pan: *mut PANEL, window: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    let panel = PanelRef::new(pan).filter(|_| unsafe { live(window) }.is_some());
    status(panel.map(|panel| panel.relocate(|win| *win = window)).is_some())
}

/// Moves a panel's window on the screen.
pub fn move_panel(pan: *mut PANEL, starty: c_int, startx: c_int) -> c_int {
    // SAFETY: the program gave the panel a window.
    PanelRef::new(pan).map_or(ERR, |panel| panel.relocate(|win| unsafe { mvwin(*win, starty, startx) }))
}

/// Keeps a pointer of the program's with a panel.
pub fn set_panel_userptr(pan: *mut PANEL, ptr: *const c_void) -> c_int {
    status(PanelRef::new(pan).map(|panel| panel.fields().user = ptr).is_some())
}

/// Returns the pointer given to set_panel_userptr.
pub fn panel_userptr(pan: *const PANEL) -> *const c_void {
    PanelRef::new(pan).map_or(null(), |panel| panel.fields().user)
}
