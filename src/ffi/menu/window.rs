//! The two windows of a menu.

use std::ffi::c_int;

use super::handle::{MENU, configure, setting};
use crate::ffi::old::WINDOW;

/// Sets the window around a menu; NULL stands for stdscr.
pub fn set_menu_win(menu: *mut MENU, win: *mut WINDOW) -> c_int {
    set_window(menu, win, |menu| &mut menu.userwin)
}

/// Sets the window that a menu's items are shown in; NULL stands for stdscr.
pub fn set_menu_sub(menu: *mut MENU, sub: *mut WINDOW) -> c_int {
    set_window(menu, sub, |menu| &mut menu.usersub)
}

/// Returns the window around a menu.
pub fn menu_win(menu: *const MENU) -> *mut WINDOW {
    setting(menu, MENU::frame)
}

/// Returns the window that a menu's items are shown in.
pub fn menu_sub(menu: *const MENU) -> *mut WINDOW {
    setting(menu, MENU::item_window)
}

fn set_window(menu: *mut MENU, win: *mut WINDOW, which: fn(&mut MENU) -> &mut *mut WINDOW) -> c_int {
    configure(menu, |target| {
        target.core.require_unposted()?;
        // The defaults belong to no screen.
        *which(target) = if menu.is_null() { win } else { target.window_or_standard(win) };
        target.core.measure();
        Ok(())
    })
}
