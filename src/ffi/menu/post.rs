//! Showing a menu, and taking it down.

use std::ffi::c_int;

use super::handle::{MENU, act, with_menu};
use super::hook;
use crate::eti::{Error, Result, require};
use crate::ffi::eti::report_result;

/// Draws a menu in its subwindow, with no item selected.
pub fn post_menu(menu: *mut MENU) -> c_int {
    report_result(post(menu))
}

/// Erases a menu's subwindow.
pub fn unpost_menu(menu: *mut MENU) -> c_int {
    report_result(unpost(menu))
}

/// Puts the cursor back on the current item.
pub fn pos_menu_cursor(menu: *const MENU) -> c_int {
    report_result(with_menu(menu, |menu| {
        require(menu.core.is_posted(), Error::NotPosted).map(|()| menu.place_cursor())
    }))
}

fn post(menu: *mut MENU) -> Result {
    with_menu(menu, |menu| {
        menu.core.check_postable()?;
        menu.open_canvas()?;
        menu.core.post();
        menu.draw_all();
        Ok(())
    })?;
    hook::run(menu, |menu| menu.menuinit)?;
    hook::run(menu, |menu| menu.iteminit)?;
    act(menu, |menu| menu.show())
}

fn unpost(menu: *mut MENU) -> Result {
    with_menu(menu, |menu| menu.core.check_ready())?;
    hook::run(menu, |menu| menu.itemterm)?;
    hook::run(menu, |menu| menu.menuterm)?;
    act(menu, |menu| {
        menu.close_canvas();
        menu.core.unpost();
    })
}
