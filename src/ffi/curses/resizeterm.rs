//! Changing the size of the screen and of windows.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, outcome};
use crate::runtime::{Call, resizing};
use crate::window::Size;

fn resize(call: &mut Call, lines: c_int, columns: c_int, announces: bool) -> c_int {
    let (Some(screen), Ok(size)) = (call.screen(), Size::new(lines, columns)) else { return ERR };
    outcome(resizing::resize_screen(call, screen, size, announces))
}

/// Gives the screen and the windows that span it another size, and queues KEY_RESIZE.
///
/// Twins: resizeterm_sp
pub fn resizeterm(call: &mut Call, lines: c_int, columns: c_int) -> c_int {
    resize(call, lines, columns, true)
}

/// Gives the screen and the windows that span it another size.
///
/// Twins: resize_term_sp
pub fn resize_term(call: &mut Call, lines: c_int, columns: c_int) -> c_int {
    resize(call, lines, columns, false)
}

/// Tells whether a size differs from the screen's.
///
/// Twins: is_term_resized_sp
pub fn is_term_resized(call: &Call, lines: c_int, columns: c_int) -> bool {
    call.screen().is_some_and(|it| Size::new(lines, columns).is_ok_and(|size| size != it.summary.layout().size))
}

/// Gives a window another size; what it gains is background.
pub fn wresize(call: &mut Call, win: WindowPointer, lines: c_int, columns: c_int) -> c_int {
    outcome(Size::new(lines, columns).and_then(|size| resizing::resize_window(call, win.get()?, size)))
}
