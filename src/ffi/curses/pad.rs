//! Pads: windows of any size, of which a part is shown at a time.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::addch::{wadd_wch, waddch};
use super::window::{derwin, pointer};
use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{WINDOW, cchar_t, chtype, outcome};
use crate::runtime::merging::Source;
use crate::runtime::{Call, refreshing, windows};
use crate::window::{Place, Result};

/// Makes a pad.
///
/// Twins: newpad_sp
pub fn newpad(call: &mut Call, nlines: c_int, ncols: c_int) -> *mut WINDOW {
    call.screen().map_or(null_mut(), |screen| pointer(windows::new_pad(call, screen, nlines, ncols)))
}

/// Makes a pad that shares a part of another.
pub fn subpad(
    call: &mut Call,
    orig: WindowPointer,
    nlines: c_int,
    ncols: c_int,
    begin_y: c_int,
    begin_x: c_int,
) -> *mut WINDOW {
    let is_pad = orig.state(call).is_some_and(|state| state.is_pad());
    if is_pad { derwin(call, orig, nlines, ncols, begin_y, begin_x) } else { null_mut() }
}

fn part(pad: WindowPointer, places: [(c_int, c_int); 3]) -> Result<Source> {
    Ok(Source::Pad(pad.get()?, places.map(|(y, x)| Place { y, x })))
}

/// Copies a part of a pad to a rectangle of the screen that the next doupdate shows.
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub fn pnoutrefresh(
    call: &mut Call,
    pad: WindowPointer,
    pminrow: c_int,
    pmincol: c_int,
    sminrow: c_int,
    smincol: c_int,
    smaxrow: c_int,
    smaxcol: c_int,
) -> c_int {
    let source = part(pad, [(pminrow, pmincol), (sminrow, smincol), (smaxrow, smaxcol)]);
    outcome(source.and_then(|source| refreshing::merge(call, source)))
}

/// Shows a part of a pad in a rectangle of the screen.
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub fn prefresh(
    call: &mut Call,
    pad: WindowPointer,
    pminrow: c_int,
    pmincol: c_int,
    sminrow: c_int,
    smincol: c_int,
    smaxrow: c_int,
    smaxcol: c_int,
) -> c_int {
    let source = part(pad, [(pminrow, pmincol), (sminrow, smincol), (smaxrow, smaxcol)]);
    outcome(source.and_then(|source| refreshing::refresh(call, source)))
}

/// Adds a character to a pad and shows the pad where it was last shown.
pub fn pechochar(call: &mut Call, pad: WindowPointer, ch: chtype) -> c_int {
    waddch(call, pad, ch).min(outcome(pad.get().and_then(|pad| refreshing::refresh_in_place(call, pad))))
}

/// Adds a complex character to a pad and shows the pad where it was last shown.
pub fn pecho_wchar(call: &mut Call, pad: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    wadd_wch(call, pad, wch).min(outcome(pad.get().and_then(|pad| refreshing::refresh_in_place(call, pad))))
}
