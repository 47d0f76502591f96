//! A window's output options.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{outcome, status};
use crate::runtime::{Call, switches};

/// Sets whether a window's next refresh clears the terminal and draws everything again.
pub fn clearok(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.clear_ok = bf)
}

/// Sets whether refresh may insert and delete the terminal's lines.
pub fn idlok(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    outcome(win.get().and_then(|window| switches::allow_line_edits(call, window, bf)))
}

/// Sets whether refresh may insert and delete the terminal's characters.
pub fn idcok(call: &mut Call, win: WindowPointer, bf: bool) {
    outcome(win.get().and_then(|window| switches::allow_character_edits(call, window, bf)));
}

/// Sets whether every change to a window refreshes it.
pub fn immedok(call: &mut Call, win: WindowPointer, bf: bool) {
    win.adjust(call, |state| state.immed_ok = bf);
}

/// Sets whether refresh may leave the terminal's cursor anywhere.
pub fn leaveok(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.leave_ok = bf)
}

/// Sets whether writing past the bottom of the scrolling region scrolls it.
pub fn scrollok(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.scroll_ok = bf)
}

/// Sets the first and last line that scroll.
///
/// Twins: setscrreg
pub fn wsetscrreg(call: &mut Call, win: WindowPointer, top: c_int, bot: c_int) -> c_int {
    status(win.state_mut(call).is_some_and(|state| state.set_region(top, bot).is_ok()))
}
