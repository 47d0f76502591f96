//! Reading bytes and function keys, and pushing them back.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, outcome};
use crate::runtime::{Call, reading};

/// Reads a byte or a KEY_ code, after refreshing the window if it has changed.
///
/// Twins: getch mvgetch mvwgetch
pub fn wgetch(call: &mut Call, win: WindowPointer) -> c_int {
    win.0.and_then(|window| reading::read_key(call, window)).unwrap_or(ERR)
}

/// Makes a byte or a KEY_ code the next one read.
///
/// Twins: ungetch_sp
pub fn ungetch(call: &mut Call, ch: c_int) -> c_int {
    outcome(reading::push_back(call, |input| input.push_back([ch].into_iter())))
}

/// Discards all that has been typed or pushed back and not yet read.
///
/// Twins: flushinp_sp
pub fn flushinp(call: &mut Call) -> c_int {
    outcome(reading::discard_input(call))
}
