//! Marking lines as changed or unchanged.

use std::ffi::c_int;

use super::handle::{WINDOW, state_of};
use crate::ffi::types::{ERR, status};

/// Marks n lines from y as changed, or as unchanged, since the last refresh.
pub unsafe fn wtouchln(win: *mut WINDOW, y: c_int, n: c_int, changed: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(state) = (unsafe { state_of(win) }) else { return ERR };
    let rows = state.row_range(y, n);
    status(rows.map(|rows| if changed == 0 { state.untouch_rows(rows) } else { state.touch_rows(rows) }).is_ok())
}

/// Marks some lines as changed.
pub unsafe fn touchline(win: *mut WINDOW, start: c_int, count: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wtouchln(win, start, count, 1) }
}

/// Marks a whole window as changed.
pub unsafe fn touchwin(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wtouchln(win, 0, c_int::MAX, 1) }
}

/// Marks a whole window as unchanged.
pub unsafe fn untouchwin(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wtouchln(win, 0, c_int::MAX, 0) }
}

/// Tells whether a line has changed since the last refresh.
pub unsafe fn is_linetouched(win: *mut WINDOW, line: c_int) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { state_of(win) }.is_some_and(|state| line >= 0 && !state.damage.columns(line as usize).is_empty())
}

/// Tells whether a window has changed since the last refresh.
pub unsafe fn is_wintouched(win: *mut WINDOW) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { state_of(win) }.is_some_and(|state| !state.damage.is_clean())
}
