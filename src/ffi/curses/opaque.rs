//! Reading a window's options.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::convert::store;
use super::handle::{WINDOW, adjust, live, state_of};
use crate::window::{Flags, WindowState};

unsafe fn has(win: *const WINDOW, test: fn(&WindowState) -> bool) -> bool {
    // SAFETY: the caller passes null or a window.
    unsafe { state_of(win) }.is_some_and(|state| test(state))
}

/// Tells whether clearok is set.
pub unsafe fn is_cleared(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.clear_ok) }
}

/// Tells whether idcok is set.
pub unsafe fn is_idcok(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.idc_ok) }
}

/// Tells whether idlok is set.
pub unsafe fn is_idlok(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.idl_ok) }
}

/// Tells whether immedok is set.
pub unsafe fn is_immedok(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.immed_ok) }
}

/// Tells whether keypad is set.
pub unsafe fn is_keypad(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.keypad) }
}

/// Tells whether leaveok is set.
pub unsafe fn is_leaveok(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.leave_ok) }
}

/// Tells whether nodelay is set.
pub unsafe fn is_nodelay(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.delay == 0) }
}

/// Tells whether notimeout is set.
pub unsafe fn is_notimeout(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.no_timeout) }
}

/// Tells whether scrollok is set.
pub unsafe fn is_scrollok(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.scroll_ok) }
}

/// Tells whether syncok is set.
pub unsafe fn is_syncok(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.sync_ok) }
}

/// Tells whether a window is a pad.
pub unsafe fn is_pad(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, WindowState::is_pad) }
}

/// Tells whether a window is a subwindow.
pub unsafe fn is_subwin(win: *const WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { has(win, |state| state.flags.contains(Flags::SUBWINDOW)) }
}

/// Returns the milliseconds that reading from a window waits, or -1 for no limit.
pub unsafe fn wgetdelay(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { state_of(win) }.map_or(0, |state| state.delay)
}

/// Returns a subwindow's parent.
pub unsafe fn wgetparent(win: *const WINDOW) -> *mut WINDOW {
    // SAFETY: the entry point's contract.
    unsafe { live(win) }.map_or(null_mut(), |window| window.parent())
}

/// Gives the first and last line of a window's scrolling region.
pub unsafe fn wgetscrreg(win: *const WINDOW, top: *mut c_int, bottom: *mut c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        adjust(win, |state| {
            store(top, state.region_top.into());
            store(bottom, state.region_bottom.into());
        })
    }
}
