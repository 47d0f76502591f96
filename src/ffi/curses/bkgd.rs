//! Backgrounds.

use std::ffi::c_int;

use crate::ffi::arguments::{Out, WindowPointer};
use crate::ffi::types::{cchar_t, chtype, status};
use crate::runtime::Call;
use crate::window::Refused;

/// Sets the background for what is written and erased from now on.
///
/// Twins: bkgdset
pub fn wbkgdset(call: &mut Call, win: WindowPointer, ch: chtype) {
    win.view(call, |window| {
        let background = window.cell_of_chtype(ch);
        window.set_background(background);
    });
}

/// Sets the background and applies it to the whole window.
///
/// Twins: bkgd
pub fn wbkgd(call: &mut Call, win: WindowPointer, ch: chtype) -> c_int {
    win.draw(call, |window| {
        let background = window.cell_of_chtype(ch);
        window.change_background(background);
    })
}

/// Returns the background.
pub fn getbkgd(call: &Call, win: WindowPointer) -> chtype {
    win.state(call).map_or(0, |state| state.background_chtype)
}

/// Sets a complex character as the background for what is written and erased from now on.
///
/// Twins: bkgrndset
pub fn wbkgrndset(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) {
    win.view(call, |window| window.narrow_cell(wch.ok_or(Refused)?).map(|cell| window.set_background(cell)));
}

/// Sets a complex character as the background and applies it to the whole window.
///
/// Twins: bkgrnd
pub fn wbkgrnd(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>) -> c_int {
    win.edit(call, |window| window.narrow_cell(wch.ok_or(Refused)?).map(|cell| window.change_background(cell)))
}

/// Gives the background as a complex character.
///
/// Twins: getbkgrnd
pub fn wgetbkgrnd(call: &Call, win: WindowPointer, wch: Out<cchar_t>) -> c_int {
    status(win.state(call).is_some_and(|state| wch.set(state.background_complex)))
}
