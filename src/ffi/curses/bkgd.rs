//! Backgrounds.

use std::ffi::c_int;

use super::cchar::cchar_t;
use super::handle::{WINDOW, adjust, draw, edit, state_of, view};
use crate::ffi::types::{ERR, chtype};
use crate::window::Refused;

/// Sets the background for what is written and erased from now on.
///
/// Twins: bkgdset
pub unsafe fn wbkgdset(win: *mut WINDOW, ch: chtype) {
    // SAFETY: the entry point's contract.
    if let Some(mut window) = unsafe { view(win) } {
        let background = window.cell_of_chtype(ch);
        window.set_background(background);
    }
}

/// Sets the background and applies it to the whole window.
///
/// Twins: bkgd
pub unsafe fn wbkgd(win: *mut WINDOW, ch: chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        draw(win, |window| {
            let background = window.cell_of_chtype(ch);
            window.change_background(background);
        })
    }
}

/// Returns the background.
pub unsafe fn getbkgd(win: *mut WINDOW) -> chtype {
    // SAFETY: the entry point's contract.
    unsafe { state_of(win) }.map_or(0, |state| state.background_chtype)
}

/// Sets a complex character as the background for what is written and erased from now on.
///
/// Twins: bkgrndset
pub unsafe fn wbkgrndset(win: *mut WINDOW, wch: *const cchar_t) {
    // SAFETY: the entry point's contract.
    if let (Some(mut window), Some(character)) = unsafe { (view(win), wch.as_ref()) }
        && let Ok(background) = window.narrow_cell(character)
    {
        window.set_background(background);
    }
}

/// Sets a complex character as the background and applies it to the whole window.
///
/// Twins: bkgrnd
pub unsafe fn wbkgrnd(win: *mut WINDOW, wch: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        edit(win, |window| window.narrow_cell(wch.as_ref().ok_or(Refused)?).map(|cell| window.change_background(cell)))
    }
}

/// Gives the background as a complex character.
///
/// Twins: getbkgrnd
pub unsafe fn wgetbkgrnd(win: *mut WINDOW, wch: *mut cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wch.as_mut().map_or(ERR, |result| adjust(win, |state| *result = state.background_complex)) }
}
