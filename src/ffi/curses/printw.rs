//! Formatted output.

use std::ffi::{CStr, c_int};

use super::addstr::add_bytes;
use crate::ffi::arguments::{Text, WindowPointer};
use crate::ffi::types::ERR;
use crate::ffi::varargs::{VaList, Varargs, Vouched};
use crate::runtime::Call;
use crate::window::format::format_simply;
use crate::window::{Refused, Result};

/// Nearly all output fits in this much, which is kept on the stack and is cleared without a call.
const USUAL_LENGTH: usize = 256;

/// Formats by the C library, into `usual` if that has room and else into `long`.
fn format_generally<'a>(
    format_into: impl Fn(&mut [u8]) -> c_int,
    usual: &'a mut [u8],
    long: &'a mut Vec<u8>,
) -> Result<&'a [u8]> {
    let length = usize::try_from(format_into(usual)).map_err(|_| Refused)?;
    if length >= usual.len() {
        long.try_reserve_exact(length + 1).map_err(|_| Refused)?;
        long.resize(length + 1, 0);
        format_into(long);
    }
    CStr::from_bytes_until_nul(if long.is_empty() { usual } else { long }).map(CStr::to_bytes).map_err(|_| Refused)
}

/// Writes formatted text at the cursor, as printf would.
///
/// Twins: printw mvprintw mvwprintw
pub unsafe fn wprintw(call: &mut Call, win: WindowPointer, fmt: Text, args: Varargs) -> c_int {
    // SAFETY: `...` is read as a `va_list` is.
    unsafe { vw_printw(call, win, fmt, args) }
}

/// Writes formatted text at the cursor, as vprintf would.
pub unsafe fn vw_printw(call: &mut Call, win: WindowPointer, fmt: Text, args: VaList) -> c_int {
    let (Some(format), mut usual, mut long) = (fmt.0, [0; USUAL_LENGTH], Vec::new()) else { return ERR };
    // SAFETY: the arguments are those that the format asks for, and each way reads a copy of them by it.
    let text = unsafe {
        match args.with_copy(|args| format_simply(format.to_bytes(), &mut Vouched::new(args), &mut usual)) {
            Some(length) => Ok(&usual[..length]),
            None => format_generally(|buffer| args.format(format, buffer), &mut usual, &mut long),
        }
    };
    add_bytes(call, win, text)
}

/// The older name of vw_printw.
pub unsafe fn vwprintw(call: &mut Call, win: WindowPointer, fmt: Text, args: VaList) -> c_int {
    // SAFETY: the two functions take the same.
    unsafe { vw_printw(call, win, fmt, args) }
}
