//! Adding one character.
//!
//! Programs add a character for each cell of each frame. So there are three tiers, and none pays for the registers
//! that the next one needs: a window with no rendition, any window, and any character.

use std::ffi::c_int;

use super::refresh::wrefresh;
use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, cchar_t, chtype};
use crate::runtime::Call;

/// Writes a character at the cursor and moves past it.
///
/// Twins: addch mvaddch mvwaddch
pub fn waddch(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    win.try_add(
        call,
        #[inline(always)]
        |window| window.try_add_plain(ch),
    )
    .unwrap_or_else(|| add_any_chtype(call, win, ch))
}

#[inline(always)]
pub(crate) fn quick_waddch(call: &mut Call, win: WindowPointer, ch: chtype) -> Option<c_int> {
    win.try_add(
        call,
        #[inline(always)]
        |window| window.renders_nothing() && window.try_add_plain(ch),
    )
}

/// Writes a complex character at the cursor and moves past it.
///
/// Twins: add_wch mvadd_wch mvwadd_wch
pub fn wadd_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    let Some(wch) = wch else { return ERR };
    win.try_add(
        call,
        #[inline(always)]
        |window| window.try_add_complex(wch),
    )
    .unwrap_or_else(|| add_any_complex(call, win, wch))
}

#[inline(always)]
pub(crate) fn quick_wadd_wch(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> Option<c_int> {
    let wch = wch?;
    win.try_add(
        call,
        #[inline(always)]
        |window| window.renders_nothing() && window.try_add_complex(wch),
    )
}

#[inline(never)]
fn add_any_chtype(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    win.edit(call, |window| window.add_chtype(ch))
}

#[inline(never)]
fn add_any_complex(call: &mut Call, win: WindowPointer, wch: &cchar_t) -> c_int {
    let added = win.try_add(
        call,
        #[inline(always)]
        |window| window.try_add_wide_complex(wch),
    );
    added.unwrap_or_else(|| win.edit(call, |window| window.add_complex(wch)))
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
