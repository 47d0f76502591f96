//! Adding one character.

use std::ffi::c_int;

use super::cchar::cchar_t;
use super::handle::{WINDOW, edit, live, view};
use super::refresh::wrefresh;
use crate::ffi::boundary::guard;
use crate::ffi::types::{OK, chtype};
use crate::window::Refused;

/// Writes a character at the cursor and moves past it.
///
/// Twins: addch mvaddch mvwaddch
#[inline(always)]
pub unsafe fn waddch(win: *mut WINDOW, ch: chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        if let Some(window) = live(win)
            && !(window.state.immed_ok | window.state.sync_ok)
            && window.surface().try_add_plain(ch)
        {
            return OK;
        }
        add_any(win, ch)
    }
}

/// It cannot unwind, so that `waddch` needs no frame of its own and ends in a jump.
#[inline(never)]
unsafe extern "C" fn add_any(win: *mut WINDOW, ch: chtype) -> c_int {
    // SAFETY: the caller passes null or a window.
    guard(|| unsafe { edit(win, |window| window.add_chtype(ch)) })
}

/// Writes a complex character at the cursor and moves past it.
///
/// Twins: add_wch mvadd_wch mvwadd_wch
#[inline(always)]
pub unsafe fn wadd_wch(win: *mut WINDOW, wch: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        if let (Some(mut window), Some(character)) = (view(win), wch.as_ref())
            && !(window.immed_ok | window.sync_ok)
            && window.try_add_complex(character)
        {
            return OK;
        }
        add_any_complex(win, wch)
    }
}

#[inline(never)]
unsafe extern "C" fn add_any_complex(win: *mut WINDOW, wch: *const cchar_t) -> c_int {
    // SAFETY: the caller passes null or a window, and null or a complex character.
    guard(|| unsafe { edit(win, |window| window.add_complex(wch.as_ref().ok_or(Refused)?)) })
}

unsafe fn echo(win: *mut WINDOW, added: c_int) -> c_int {
    // SAFETY: the caller passes null or a window.
    unsafe { wrefresh(win) };
    added
}

/// Adds a character and refreshes the window.
///
/// Twins: echochar
pub unsafe fn wechochar(win: *mut WINDOW, ch: chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { echo(win, waddch(win, ch)) }
}

/// Adds a complex character and refreshes the window.
///
/// Twins: echo_wchar
pub unsafe fn wecho_wchar(win: *mut WINDOW, wch: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { echo(win, wadd_wch(win, wch)) }
}
