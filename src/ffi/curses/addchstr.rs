//! Copying arrays of characters with their renditions to a line.

use std::ffi::c_int;

use super::cchar::cchar_t;
use super::convert::elements;
use super::handle::{WINDOW, edit};
use crate::ffi::types::chtype;
use crate::window::require;

/// Copies at most n characters as they are to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: addchnstr mvaddchnstr mvwaddchnstr
pub unsafe fn waddchnstr(win: *mut WINDOW, chstr: *const chtype, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        edit(win, |window| {
            require(!chstr.is_null())?;
            let length =
                elements(chstr, n).take(window.cols() - window.cursor().1).take_while(|&ch| ch as u8 != 0).count();
            window.overwrite_with_chtypes(std::slice::from_raw_parts(chstr, length));
            Ok(())
        })
    }
}

/// Copies characters as they are to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: addchstr mvaddchstr mvwaddchstr
pub unsafe fn waddchstr(win: *mut WINDOW, chstr: *const chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { waddchnstr(win, chstr, -1) }
}

/// Copies at most n complex characters to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: add_wchnstr mvadd_wchnstr mvwadd_wchnstr
pub unsafe fn wadd_wchnstr(win: *mut WINDOW, wchstr: *const cchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        edit(win, |window| {
            require(!wchstr.is_null())
                .map(|()| window.overwrite_with_complex(elements(wchstr, n).take_while(|wch| wch.base() != 0)))
        })
    }
}

/// Copies complex characters to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: add_wchstr mvadd_wchstr mvwadd_wchstr
pub unsafe fn wadd_wchstr(win: *mut WINDOW, wchstr: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wadd_wchnstr(win, wchstr, -1) }
}
