//! Small extensions: the version, callbacks, and the printer.

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};

use super::exclusive::send;
use super::handle::{WINDOW, live};
use super::state::{SCREEN, screen_at, with_screen};
use crate::ffi::types::{ERR, OK};
use crate::sys::errno;

/// Programs parse the first numbers, so those are of the ncurses whose interface this is.
const VERSION: &CStr = match CStr::from_bytes_with_nul(
    concat!("ncurses 6.5.20240427 (oxcurses ", env!("CARGO_PKG_VERSION"), ")\0").as_bytes(),
) {
    Ok(version) => version,
    Err(_) => panic!("the version holds a null"),
};

/// A function for use_window.
pub type NCURSES_WINDOW_CB = Option<unsafe extern "C" fn(*mut WINDOW, *mut c_void) -> c_int>;
/// A function for use_screen.
pub type NCURSES_SCREEN_CB = Option<unsafe extern "C" fn(*mut SCREEN, *mut c_void) -> c_int>;

/// Returns the version of the interface, and of this library.
pub fn curses_version() -> *const c_char {
    VERSION.as_ptr()
}

/// Returns the trace mask, which is always 0: like ncurses's usual build, this library has no trace log.
pub fn curses_trace(_mask: c_uint) -> c_uint {
    0
}

/// Calls a function with a window, and returns its result.
pub unsafe fn use_window(win: *mut WINDOW, func: NCURSES_WINDOW_CB, data: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { func.filter(|_| live(win).is_some()).map_or(ERR, |func| func(win, data)) }
}

/// Calls a function with a screen as the current one, and returns its result.
pub unsafe fn use_screen(sp: *mut SCREEN, func: NCURSES_SCREEN_CB, data: *mut c_void) -> c_int {
    let func = func.filter(|_| screen_at(sp).is_some());
    // SAFETY: the entry point's contract.
    func.and_then(|func| with_screen(sp, || unsafe { func(sp, data) })).unwrap_or(ERR)
}

/// Sends data to the printer that is attached to the terminal, and returns how many bytes.
///
/// Twins: mcprint_sp
pub unsafe fn mcprint(data: *mut c_char, len: c_int) -> c_int {
    let Some(length) = usize::try_from(len).ok().filter(|_| !data.is_null()) else { return ERR };
    // SAFETY: the entry point's contract.
    if send(|screen| screen.print(unsafe { std::slice::from_raw_parts(data.cast(), length) })) == OK {
        return len;
    }
    errno::set(libc::ENODEV);
    ERR
}
