//! Reading a window's options.

use std::ffi::c_int;
use std::ptr::null_mut;

use crate::ffi::arguments::{ConstWindowPointer, Out};
use crate::ffi::types::{WINDOW, outcome};
use crate::runtime::Call;
use crate::window::Flags;

/// Tells whether clearok is set.
pub fn is_cleared(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.clear_ok)
}

/// Tells whether idcok is set.
pub fn is_idcok(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.idc_ok)
}

/// Tells whether idlok is set.
pub fn is_idlok(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.idl_ok)
}

/// Tells whether immedok is set.
pub fn is_immedok(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.immed_ok)
}

/// Tells whether keypad is set.
pub fn is_keypad(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.keypad)
}

/// Tells whether leaveok is set.
pub fn is_leaveok(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.leave_ok)
}

/// Tells whether nodelay is set.
pub fn is_nodelay(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.delay == 0)
}

/// Tells whether notimeout is set.
pub fn is_notimeout(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.no_timeout)
}

/// Tells whether scrollok is set.
pub fn is_scrollok(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.scroll_ok)
}

/// Tells whether syncok is set.
pub fn is_syncok(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.sync_ok)
}

/// Tells whether a window is a pad.
pub fn is_pad(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.is_pad())
}

/// Tells whether a window is a subwindow.
pub fn is_subwin(call: &Call, win: ConstWindowPointer) -> bool {
    win.state(call).is_some_and(|state| state.flags.contains(Flags::SUBWINDOW))
}

/// Returns the milliseconds that reading from a window waits, or -1 for no limit.
pub fn wgetdelay(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(0, |state| state.delay)
}

/// Returns a subwindow's parent.
pub fn wgetparent(call: &Call, win: ConstWindowPointer) -> *mut WINDOW {
    win.0.and_then(|window| window.parent(&call.permit)).map_or(null_mut(), |parent| parent.as_ptr())
}

/// Gives the first and last line of a window's scrolling region.
pub fn wgetscrreg(call: &Call, win: ConstWindowPointer, top: Out<c_int>, bottom: Out<c_int>) -> c_int {
    outcome(win.state(call).map(|state| (top.set(state.region_top.into()), bottom.set(state.region_bottom.into()))))
}
