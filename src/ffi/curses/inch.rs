//! Reading characters with their renditions.

use std::ffi::c_int;

use super::cchar::cchar_t;
use super::convert::{limit, store_all};
use super::handle::{WINDOW, live, view};
use crate::ffi::boundary::guard;
use crate::ffi::types::{ERR, OK, chtype};

/// Returns the character at the cursor with its rendition.
///
/// Twins: inch mvinch mvwinch
#[inline(always)]
pub unsafe fn winch(win: *mut WINDOW) -> chtype {
    // SAFETY: the entry point's contract.
    unsafe { live(win).and_then(|window| window.surface().try_read_plain()).unwrap_or_else(|| read_any(win)) }
}

/// It cannot unwind, so that `winch` needs no frame of its own.
#[inline(never)]
unsafe extern "C" fn read_any(win: *mut WINDOW) -> chtype {
    // SAFETY: the caller passes null or a window.
    guard(|| unsafe { view(win) }.map_or(ERR as chtype, |window| window.chtype(window.cell_at_cursor())))
}

/// Gives the complex character at the cursor.
///
/// Twins: in_wch mvin_wch mvwin_wch
pub unsafe fn win_wch(win: *mut WINDOW, wcval: *mut cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    let (Some(window), Some(result)) = (unsafe { (view(win), wcval.as_mut()) }) else { return ERR };
    *result = window.complex(window.cell_at_cursor());
    OK
}

/// Gives at most n columns from the cursor to the end of its line and a 0, and returns how many.
///
/// Twins: inchnstr mvinchnstr mvwinchnstr
pub unsafe fn winchnstr(win: *mut WINDOW, chstr: *mut chtype, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(window) = view(win).filter(|_| !chstr.is_null()) else { return ERR };
        let columns = window.columns_from_cursor().take(limit(n)).map(|cell| window.chtype(cell));
        store_all(chstr, columns.chain([0])) as c_int - 1
    }
}

/// Gives the columns from the cursor to the end of its line and a 0, and returns how many.
///
/// Twins: inchstr mvinchstr mvwinchstr
pub unsafe fn winchstr(win: *mut WINDOW, chstr: *mut chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { winchnstr(win, chstr, -1) }
}

/// Gives at most n complex characters from the cursor to the end of its line, and a null one if there is room.
///
/// Twins: in_wchnstr mvin_wchnstr mvwin_wchnstr
pub unsafe fn win_wchnstr(win: *mut WINDOW, wchstr: *mut cchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(window) = view(win).filter(|_| !wchstr.is_null()) else { return ERR };
        let characters = window.characters_from_cursor().map(|cell| window.complex(cell));
        store_all(wchstr, characters.chain([cchar_t::NULL]).take(limit(n)));
    }
    OK
}

/// Gives the complex characters from the cursor to the end of its line, and a null one.
///
/// Twins: in_wchstr mvin_wchstr mvwin_wchstr
pub unsafe fn win_wchstr(win: *mut WINDOW, wchstr: *mut cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { win_wchnstr(win, wchstr, -1) }
}
