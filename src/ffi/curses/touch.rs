//! Marking lines as changed or unchanged.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, outcome};
use crate::runtime::Call;

/// Marks n lines from y as changed, or as unchanged, since the last refresh.
pub fn wtouchln(call: &mut Call, win: WindowPointer, y: c_int, n: c_int, changed: c_int) -> c_int {
    let Some(state) = win.state_mut(call) else { return ERR };
    let rows = state.row_range(y, n);
    outcome(rows.map(|rows| if changed == 0 { state.untouch_rows(rows) } else { state.touch_rows(rows) }))
}

/// Marks some lines as changed.
pub fn touchline(call: &mut Call, win: WindowPointer, start: c_int, count: c_int) -> c_int {
    wtouchln(call, win, start, count, 1)
}

/// Marks a whole window as changed.
pub fn touchwin(call: &mut Call, win: WindowPointer) -> c_int {
    wtouchln(call, win, 0, c_int::MAX, 1)
}

/// Marks a whole window as unchanged.
pub fn untouchwin(call: &mut Call, win: WindowPointer) -> c_int {
    wtouchln(call, win, 0, c_int::MAX, 0)
}

/// Tells whether a line has changed since the last refresh.
pub fn is_linetouched(call: &Call, win: WindowPointer, line: c_int) -> bool {
    win.state(call).is_some_and(|state| line >= 0 && !state.damage.columns(line as usize).is_empty())
}

/// Tells whether a window has changed since the last refresh.
pub fn is_wintouched(call: &Call, win: WindowPointer) -> bool {
    win.state(call).is_some_and(|state| !state.damage.is_clean())
}
