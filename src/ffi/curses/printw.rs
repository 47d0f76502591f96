//! Formatted output.

use std::ffi::{c_char, c_int};

use super::handle::{WINDOW, edit};
use crate::ffi::varargs::{VaList, Varargs};
use crate::window::{Refused, Result, Window, require};

/// Nearly all output fits in this much, which is kept on the stack.
const USUAL_LENGTH: usize = 512;

unsafe fn print(window: &mut Window, format: *const c_char, args: VaList) -> Result {
    require(!format.is_null())?;
    let mut usual = [0; USUAL_LENGTH];
    // SAFETY: the caller passes a format and the arguments that it asks for.
    let format_into = |buffer: &mut [u8]| usize::try_from(unsafe { args.format(format, buffer) }).map_err(|_| Refused);
    let (length, mut long) = (format_into(&mut usual)?, Vec::new());
    if length >= USUAL_LENGTH {
        long.try_reserve_exact(length + 1).map_err(|_| Refused)?;
        long.resize(length + 1, 0);
        format_into(&mut long)?;
    }
    let text = &(if long.is_empty() { &usual[..] } else { &long })[..length];
    window.add_bytes(text.split(|&byte| byte == 0).next().unwrap_or_default())
}

/// Writes formatted text at the cursor, as printf would.
///
/// Twins: printw mvprintw mvwprintw
pub unsafe fn wprintw(win: *mut WINDOW, fmt: *const c_char, args: Varargs) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { vw_printw(win, fmt, args) }
}

/// Writes formatted text at the cursor, as vprintf would.
pub unsafe fn vw_printw(win: *mut WINDOW, fmt: *const c_char, args: VaList) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { edit(win, |window| print(window, fmt, args)) }
}

/// The older name of vw_printw.
pub unsafe fn vwprintw(win: *mut WINDOW, fmt: *const c_char, args: VaList) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { vw_printw(win, fmt, args) }
}
