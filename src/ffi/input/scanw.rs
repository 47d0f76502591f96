//! Reading a line and converting it as `scanf` does.

use std::ffi::{c_char, c_int};

use super::getstr::{DEFAULT_LIMIT, wgetstr};
use crate::ffi::curses::handle::WINDOW;
use crate::ffi::types::ERR;
use crate::ffi::varargs::{VaList, Varargs};

/// Reads a line, converts it as sscanf does, and returns the number of fields stored.
///
/// Twins: scanw mvscanw mvwscanw
pub unsafe fn wscanw(win: *mut WINDOW, fmt: *const c_char, args: Varargs) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { vw_scanw(win, fmt, args) }
}

/// Reads a line, converts it as vsscanf does, and returns the number of fields stored.
pub unsafe fn vw_scanw(win: *mut WINDOW, fmt: *const c_char, args: VaList) -> c_int {
    let mut line = [0; DEFAULT_LIMIT + 1];
    // SAFETY: the entry point's contract, and the buffer holds the longest line.
    unsafe { if fmt.is_null() || wgetstr(win, line.as_mut_ptr()) == ERR { ERR } else { args.scan(line.as_ptr(), fmt) } }
}

/// The older name of vw_scanw.
pub unsafe fn vwscanw(win: *mut WINDOW, fmt: *const c_char, args: VaList) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { vw_scanw(win, fmt, args) }
}
