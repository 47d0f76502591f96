//! Reading a line and converting it as `scanf` does.

use std::ffi::{CStr, c_int};

use super::getstr::{DEFAULT_LIMIT, bytes_and_null, read_line};
use crate::ffi::arguments::{Text, WindowPointer};
use crate::ffi::types::ERR;
use crate::ffi::varargs::{VaList, Varargs};
use crate::input::Limit;
use crate::runtime::Call;

/// Reads a line, converts it as sscanf does, and returns the number of fields stored.
///
/// Twins: scanw mvscanw mvwscanw
pub unsafe fn wscanw(call: &mut Call, win: WindowPointer, fmt: Text, args: Varargs) -> c_int {
    // SAFETY: `...` holds the places that a `va_list` would.
    unsafe { vw_scanw(call, win, fmt, args) }
}

/// Reads a line, converts it as vsscanf does, and returns the number of fields stored.
pub unsafe fn vw_scanw(call: &mut Call, win: WindowPointer, fmt: Text, args: VaList) -> c_int {
    let Some(format) = fmt.0 else { return ERR };
    let typed = read_line(call, win, Limit::Bytes(DEFAULT_LIMIT)).filter(|(_, result)| *result != ERR);
    let text: Vec<u8> = typed.iter().flat_map(|(line, _)| bytes_and_null(line)).collect();
    // SAFETY: the arguments are the places that the format asks for.
    CStr::from_bytes_until_nul(&text).map_or(ERR, |text| unsafe { args.scan(text, format) })
}

/// The older name of vw_scanw.
pub unsafe fn vwscanw(call: &mut Call, win: WindowPointer, fmt: Text, args: VaList) -> c_int {
    // SAFETY: the two functions take the same places.
    unsafe { vw_scanw(call, win, fmt, args) }
}
