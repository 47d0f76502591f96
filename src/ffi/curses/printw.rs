//! Formatted output.

use std::ffi::{CStr, c_int};
use std::mem::MaybeUninit;

use super::addstr::add_bytes;
use crate::ffi::arguments::{Text, WindowPointer};
use crate::ffi::types::ERR;
use crate::ffi::varargs::{VaList, Varargs, Vouched};
use crate::runtime::Call;
use crate::window::Refused;
use crate::window::format::{USUAL_LENGTH, format_simply};

/// Has the C library format, which gives the length of the whole text whatever room it gets.
#[inline(never)]
fn add_formatted(call: &mut Call, win: WindowPointer, format_into: impl Fn(&mut [u8]) -> c_int) -> c_int {
    let (mut usual, mut long) = ([0; USUAL_LENGTH], Vec::new());
    let Ok(length) = usize::try_from(format_into(&mut usual)) else { return ERR };
    if length >= usual.len() {
        if long.try_reserve_exact(length + 1).is_err() {
            return ERR;
        }
        long.resize(length + 1, 0);
        format_into(&mut long);
    }
    let text = CStr::from_bytes_until_nul(if long.is_empty() { &usual } else { &long });
    add_bytes(call, win, text.map(CStr::to_bytes).map_err(|_| Refused))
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
    let (Some(format), buffer) = (fmt.0, &mut MaybeUninit::uninit()) else { return ERR };
    // SAFETY: the arguments are those that the format asks for, and each way reads a copy of them by it.
    unsafe {
        match args.with_copy(
            #[inline(always)]
            |args| format_simply(format.to_bytes(), &mut Vouched::new(args), buffer),
        ) {
            Some(text) => add_bytes(call, win, Ok(text)),
            None => add_formatted(call, win, |buffer| args.format(format, buffer)),
        }
    }
}

/// The older name of vw_printw.
pub unsafe fn vwprintw(call: &mut Call, win: WindowPointer, fmt: Text, args: VaList) -> c_int {
    // SAFETY: the two functions take the same.
    unsafe { vw_printw(call, win, fmt, args) }
}
