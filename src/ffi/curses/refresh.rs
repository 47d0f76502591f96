//! Bringing the terminal up to date.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, outcome};
use crate::runtime::merging::Source;
use crate::runtime::{Call, refreshing};

/// Makes the terminal show a window's changes; for curscr, draws the whole screen again.
///
/// Twins: refresh
pub fn wrefresh(call: &mut Call, win: WindowPointer) -> c_int {
    outcome(win.get().and_then(|window| refreshing::refresh_window(call, window)))
}

/// Copies a window's changes to the screen that the next doupdate shows.
pub fn wnoutrefresh(call: &mut Call, win: WindowPointer) -> c_int {
    outcome(win.get().and_then(|window| refreshing::merge(call, Source::Window(window))))
}

/// Makes the terminal show what wnoutrefresh has collected.
///
/// Twins: doupdate_sp
pub fn doupdate(call: &mut Call) -> c_int {
    call.screen().map_or(ERR, |screen| outcome(refreshing::update(call, screen)))
}

/// Has the next refresh write some lines again, as something else has spoilt them.
pub fn wredrawln(call: &mut Call, win: WindowPointer, beg_line: c_int, num_lines: c_int) -> c_int {
    let Some(Ok(rows)) = win.state(call).map(|state| state.row_range(beg_line.max(0), num_lines)) else { return ERR };
    outcome(win.get().and_then(|window| refreshing::redraw(call, window, rows)))
}

/// Has the next refresh write a whole window again.
pub fn redrawwin(call: &mut Call, win: WindowPointer) -> c_int {
    wredrawln(call, win, 0, c_int::MAX)
}
