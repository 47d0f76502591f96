//! Formatted output.

use std::ffi::{c_char, c_int};

use super::convert::bytes;
use super::handle::{WINDOW, edit};
use crate::ffi::varargs::{VaList, Varargs};
use crate::window::format::{Arguments, format_simply};
use crate::window::{Refused, Result, Window};

/// Nearly all output fits in this much, which is kept on the stack.
const USUAL_LENGTH: usize = 512;

/// Arguments that a format vouches for.
struct Vouched(Varargs);

impl Arguments for Vouched {
    fn int(&mut self) -> i32 {
        // SAFETY: the format says that this is an int.
        unsafe { self.0.int() }
    }

    fn long(&mut self) -> i64 {
        // SAFETY: the format says that this is a long.
        unsafe { self.0.long() as _ }
    }

    fn string(&mut self, limit: usize) -> Option<&[u8]> {
        // SAFETY: the format says that this is a string, or an array as long as its precision.
        unsafe { bytes(self.0.pointer().cast(), c_int::try_from(limit).ok()?) }.ok()
    }
}

unsafe fn print(window: &mut Window, format: *const c_char, args: VaList) -> Result {
    let mut usual = [0; USUAL_LENGTH];
    // SAFETY: the caller passes null, or a format and the arguments that it asks for.
    unsafe {
        let text = bytes(format, -1)?;
        match args.with_copy(|args| format_simply(text, &mut Vouched(args), &mut usual)) {
            Some(length) => window.add_bytes(&usual[..length]),
            None => print_generally(window, format, args, &mut usual),
        }
    }
}

unsafe fn print_generally(window: &mut Window, format: *const c_char, args: VaList, usual: &mut [u8]) -> Result {
    // SAFETY: the caller passes a format and the arguments that it asks for.
    let format_into = |buffer: &mut [u8]| usize::try_from(unsafe { args.format(format, buffer) }).map_err(|_| Refused);
    let (length, mut long) = (format_into(usual)?, Vec::new());
    if length >= usual.len() {
        long.try_reserve_exact(length + 1).map_err(|_| Refused)?;
        long.resize(length + 1, 0);
        format_into(&mut long)?;
    }
    let text = &(if long.is_empty() { usual } else { &mut long })[..length];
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
