//! Pads: windows of any size, of which a part is shown at a time.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::cchar::cchar_t;
use super::exclusive::Request;
use super::handle::{WINDOW, live, state_of};
use super::refresh::{now_or_later, wrefresh};
use super::state::current_screen;
use super::{addch, window};
use crate::ffi::types::{ERR, OK, chtype};
use crate::refresh::merge_pad;
use crate::window::{Flags, Grid, Place, Result, Size, WindowState};

/// Makes a pad.
///
/// Twins: newpad_sp
pub fn newpad(nlines: c_int, ncols: c_int) -> *mut WINDOW {
    let (Some(sp), Ok(grid)) = (current_screen(), Size::new(nlines, ncols).and_then(Grid::new)) else {
        return null_mut();
    };
    let mut state = WindowState::new(grid.size(), Place::default());
    (state.flags, state.lines_above) = (Flags::PAD, sp.screen.layout.lines_above as i16);
    sp.adopt(state, grid)
}

/// Makes a pad that shares a part of another.
pub unsafe fn subpad(orig: *mut WINDOW, nlines: c_int, ncols: c_int, begin_y: c_int, begin_x: c_int) -> *mut WINDOW {
    // SAFETY: the entry point's contract.
    unsafe {
        let is_pad = state_of(orig).is_some_and(|state| state.is_pad());
        if is_pad { window::derwin(orig, nlines, ncols, begin_y, begin_x) } else { null_mut() }
    }
}

unsafe fn show(pad: *mut WINDOW, [pad_y, pad_x, top, left, bottom, right]: [c_int; 6], updates: bool) -> c_int {
    // SAFETY: the caller passes null or a window.
    let Some(pad) = (unsafe { live(pad) }).filter(|pad| pad.state.is_pad()) else { return ERR };
    let places = [Place { y: pad_y, x: pad_x }, Place { y: top, x: left }, Place { y: bottom, x: right }];
    let work = || -> Result {
        let sp = pad.screen();
        let (wanted, _) = sp.images()?;
        merge_pad(&mut sp.screen.refresher, &mut pad.surface(), &mut wanted.surface(), places)?;
        if updates { sp.update() } else { Ok(()) }
    };
    now_or_later([Request::Update], work)
}

/// Copies a part of a pad to a rectangle of the screen that the next doupdate shows.
pub unsafe fn pnoutrefresh(
    pad: *mut WINDOW,
    pminrow: c_int,
    pmincol: c_int,
    sminrow: c_int,
    smincol: c_int,
    smaxrow: c_int,
    smaxcol: c_int,
) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { show(pad, [pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol], false) }
}

/// Shows a part of a pad in a rectangle of the screen.
pub unsafe fn prefresh(
    pad: *mut WINDOW,
    pminrow: c_int,
    pmincol: c_int,
    sminrow: c_int,
    smincol: c_int,
    smaxrow: c_int,
    smaxcol: c_int,
) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { show(pad, [pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol], true) }
}

/// Shows a pad where it was last shown. One that never was has no place yet, which is no error.
unsafe fn show_again(pad: *mut WINDOW) -> c_int {
    // SAFETY: the caller passes null or a window.
    unsafe {
        let Some(state) = state_of(pad) else { return ERR };
        if !state.is_pad() {
            return wrefresh(pad);
        }
        let last = state.viewport;
        show(pad, [last.pad_y, last.pad_x, last.top, last.left, last.bottom, last.right].map(c_int::from), true);
    }
    OK
}

/// Adds a character to a pad and shows the pad where it was last shown.
pub unsafe fn pechochar(pad: *mut WINDOW, ch: chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { addch::waddch(pad, ch).min(show_again(pad)) }
}

/// Adds a complex character to a pad and shows the pad where it was last shown.
pub unsafe fn pecho_wchar(pad: *mut WINDOW, wch: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { addch::wadd_wch(pad, wch).min(show_again(pad)) }
}
