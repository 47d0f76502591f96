//! Small extensions: the version, callbacks, and the printer.

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};

use crate::ffi::arguments::WindowPointer;
use crate::ffi::arrays::until;
use crate::ffi::types::{ERR, SCREEN, WINDOW};
use crate::runtime::{Call, display, screens};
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
pub unsafe fn use_window(call: &mut Call, win: WindowPointer, func: NCURSES_WINDOW_CB, data: *mut c_void) -> c_int {
    let (Some(window), Some(func)) = (win.0.filter(|it| it.is_live(&call.permit)), func) else { return ERR };
    // SAFETY: the function and its data are the program's own, and nothing is borrowed.
    unsafe { func(window.as_ptr(), data) }
}

/// Calls a function with a screen as the current one, and returns its result.
pub unsafe fn use_screen(call: &mut Call, sp: *mut SCREEN, func: NCURSES_SCREEN_CB, data: *mut c_void) -> c_int {
    let (Some(screen), Some(func)) = (call.runtime.screen_at(sp), func) else { return ERR };
    // SAFETY: the function is the program's own, and runs while the call is lent to the closure, which borrows nothing.
    screens::with_current(call, screen, |_| unsafe { func(sp, data) })
}

/// Sends data to the printer that is attached to the terminal, and returns how many bytes.
///
/// Twins: mcprint_sp
pub unsafe fn mcprint(call: &mut Call, data: *mut c_char, len: c_int) -> c_int {
    let Ok(length) = usize::try_from(len) else { return ERR };
    // SAFETY: the data has that length, and no end mark.
    let Ok(data) = (unsafe { until(data.cast::<u8>(), length, |_| false) }) else { return ERR };
    display::send_here(call, |screen| screen.print(data))
        .inspect_err(|_| errno::set(libc::ENODEV))
        .map_or(ERR, |()| len)
}
