//! Showing a menu, and taking it down.

use std::ffi::c_int;

use super::handle::act;
use super::layout::MENU;
use crate::runtime::Call;
use crate::runtime::menus::driving;

/// Draws a menu in its subwindow, with no item selected.
pub fn post_menu(call: &mut Call, menu: *mut MENU) -> c_int {
    act(call, menu, driving::post)
}

/// Erases a menu's subwindow.
pub fn unpost_menu(call: &mut Call, menu: *mut MENU) -> c_int {
    act(call, menu, driving::unpost)
}

/// Puts the cursor back on the current item.
pub fn pos_menu_cursor(call: &mut Call, menu: *const MENU) -> c_int {
    act(call, menu, driving::place_cursor)
}
