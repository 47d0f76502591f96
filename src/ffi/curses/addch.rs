//! Adding one character.

use std::ffi::c_int;

use super::refresh::wrefresh;
use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, OK, cchar_t, chtype};
use crate::runtime::Call;
use crate::window::Window;

/// Writes a character at the cursor and moves past it.
///
/// Twins: addch mvaddch mvwaddch
pub fn waddch(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    try_add(call, win, |window| window.try_add_plain(ch)).unwrap_or_else(|| add_any_chtype(call, win, ch))
}

#[inline(always)]
pub(crate) fn quick_waddch(call: &mut Call, win: WindowPointer, ch: chtype) -> Option<c_int> {
    try_add(
        call,
        win,
        #[inline(always)]
        |window| window.renders_nothing() && window.try_add_plain(ch),
    )
}

/// Writes a complex character at the cursor and moves past it.
///
/// Twins: add_wch mvadd_wch mvwadd_wch
pub fn wadd_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    let Some(wch) = wch else { return ERR };
    try_add(call, win, |window| window.try_add_complex(wch)).unwrap_or_else(|| add_any_complex(call, win, wch))
}

#[inline(always)]
pub(crate) fn quick_wadd_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> Option<c_int> {
    let wch = wch?;
    try_add(
        call,
        win,
        #[inline(always)]
        |window| window.renders_nothing() && window.try_add_complex(wch),
    )
}

/// Programs add a character for each cell of each frame. So there are three tiers, and none pays for the registers
/// that the next one needs: a window with no rendition, any window, and any character.
#[inline(always)]
fn try_add(call: &mut Call, win: WindowPointer, add: impl FnOnce(&mut Window) -> bool) -> Option<c_int> {
    win.quickly(
        call,
        #[inline(always)]
        |window| (!(window.immed_ok | window.sync_ok) && add(window)).then_some(OK),
    )
}

#[inline(never)]
fn add_any_chtype(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    win.edit(call, |window| window.add_chtype(ch))
}

#[inline(never)]
fn add_any_complex(call: &mut Call, win: WindowPointer, wch: &cchar_t) -> c_int {
    win.edit(call, |window| window.add_complex(wch))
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
