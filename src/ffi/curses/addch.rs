//! Adding one character.

use std::ffi::c_int;

use super::refresh::wrefresh;
use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{OK, cchar_t, chtype};
use crate::runtime::Call;
use crate::window::Refused;

/// Writes a character at the cursor and moves past it.
///
/// Twins: addch mvaddch mvwaddch
pub fn waddch(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    win.edit(call, |window| window.add_chtype(ch))
}

#[inline(always)]
pub(crate) fn quick_waddch(call: &mut Call, win: WindowPointer, ch: chtype) -> Option<c_int> {
    win.quickly(
        call,
        #[inline(always)]
        |window| (!(window.immed_ok | window.sync_ok) && window.try_add_plain(ch)).then_some(OK),
    )
}

/// Writes a complex character at the cursor and moves past it.
///
/// Twins: add_wch mvadd_wch mvwadd_wch
pub fn wadd_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    win.edit(call, |window| window.add_complex(wch.ok_or(Refused)?))
}

#[inline(always)]
pub(crate) fn quick_wadd_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> Option<c_int> {
    win.quickly(
        call,
        #[inline(always)]
        |window| (!(window.immed_ok | window.sync_ok) && window.try_add_complex(wch?)).then_some(OK),
    )
}

/// Adds a character and refreshes the window.
///
/// Twins: echochar
pub fn wechochar(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    let added = waddch(call, win, ch);
    wrefresh(call, win);
    added
}

/// Adds a complex character and refreshes the window.
///
/// Twins: echo_wchar
pub fn wecho_wchar(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    let added = wadd_wch(call, win, wch);
    wrefresh(call, win);
    added
}
