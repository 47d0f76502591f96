//! The two windows of a menu.

use std::ffi::c_int;

use super::handle::configure;
use super::layout::MENU;
use crate::ffi::arguments::WindowPointer;
use crate::ffi::layouts::address;
use crate::ffi::types::WINDOW;
use crate::runtime::Call;
use crate::runtime::menus::{Role, settings};

/// Sets the window around a menu; NULL stands for stdscr.
pub fn set_menu_win(call: &mut Call, menu: *mut MENU, win: WindowPointer) -> c_int {
    configure(call, menu, |call, menu| settings::set_window(call, menu, Role::Frame, win.0))
}

/// Sets the window that a menu's items are shown in; NULL stands for stdscr.
pub fn set_menu_sub(call: &mut Call, menu: *mut MENU, sub: WindowPointer) -> c_int {
    configure(call, menu, |call, menu| settings::set_window(call, menu, Role::Items, sub.0))
}

/// Returns the window around a menu.
pub fn menu_win(call: &Call, menu: *const MENU) -> *mut WINDOW {
    window(call, menu, Role::Frame)
}

/// Returns the window that a menu's items are shown in.
pub fn menu_sub(call: &Call, menu: *const MENU) -> *mut WINDOW {
    window(call, menu, Role::Items)
}

fn window(call: &Call, menu: *const MENU, role: Role) -> *mut WINDOW {
    address(call.runtime.menus.menu_or_default(menu).ok().and_then(|menu| menu.window(call, role)))
}
