//! A window's output options.

use std::ffi::c_int;

use super::handle::{WINDOW, adjust, live, state_of};
use crate::ffi::types::{ERR, OK, status};
use crate::screen::Abilities;

/// Sets whether a window's next refresh clears the terminal and draws everything again.
pub unsafe fn clearok(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.clear_ok = bf) }
}

/// Sets whether refresh may insert and delete the terminal's lines.
pub unsafe fn idlok(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }) else { return ERR };
    let screen = &mut window.screen().screen;
    window.state.idl_ok = bf && Abilities(&screen.entry).can_move_lines();
    screen.refresher.permissions.edit_lines = bf;
    OK
}

/// Sets whether refresh may insert and delete the terminal's characters.
pub unsafe fn idcok(win: *mut WINDOW, bf: bool) {
    // SAFETY: the entry point's contract.
    if let Some(window) = unsafe { live(win) } {
        let screen = &mut window.screen().screen;
        window.state.idc_ok = bf && Abilities(&screen.entry).can_edit_characters();
        screen.refresher.permissions.edit_characters = bf;
    }
}

/// Sets whether every change to a window refreshes it.
pub unsafe fn immedok(win: *mut WINDOW, bf: bool) {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.immed_ok = bf) };
}

/// Sets whether refresh may leave the terminal's cursor anywhere.
pub unsafe fn leaveok(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.leave_ok = bf) }
}

/// Sets whether writing past the bottom of the scrolling region scrolls it.
pub unsafe fn scrollok(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.scroll_ok = bf) }
}

/// Sets the first and last line that scroll.
///
/// Twins: setscrreg
pub unsafe fn wsetscrreg(win: *mut WINDOW, top: c_int, bot: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    status(unsafe { state_of(win) }.is_some_and(|state| state.set_region(top, bot).is_ok()))
}
