//! The program's functions that run when a menu is posted, moves or is unposted.

use std::ffi::c_int;
use std::mem::transmute;

use super::handle::{store, stored};
use super::layout::{MENU, Menu_Hook};
use crate::runtime::Call;
use crate::runtime::menus::{Hook, Moment};

/// Sets the function to run when the menu has been posted or has scrolled.
pub fn set_menu_init(call: &mut Call, menu: *mut MENU, func: Menu_Hook) -> c_int {
    set_hook(call, menu, Moment::RowsEntered, func)
}

/// Sets the function to run before the menu is unposted or scrolls.
pub fn set_menu_term(call: &mut Call, menu: *mut MENU, func: Menu_Hook) -> c_int {
    set_hook(call, menu, Moment::RowsLeft, func)
}

/// Sets the function to run when the menu has been posted or another item has become current.
pub fn set_item_init(call: &mut Call, menu: *mut MENU, func: Menu_Hook) -> c_int {
    set_hook(call, menu, Moment::ItemEntered, func)
}

/// Sets the function to run before the menu is unposted or another item becomes current.
pub fn set_item_term(call: &mut Call, menu: *mut MENU, func: Menu_Hook) -> c_int {
    set_hook(call, menu, Moment::ItemLeft, func)
}

/// Returns the function given to set_menu_init.
pub fn menu_init(call: &Call, menu: *const MENU) -> Menu_Hook {
    hook(call, menu, Moment::RowsEntered)
}

/// Returns the function given to set_menu_term.
pub fn menu_term(call: &Call, menu: *const MENU) -> Menu_Hook {
    hook(call, menu, Moment::RowsLeft)
}

/// Returns the function given to set_item_init.
pub fn item_init(call: &Call, menu: *const MENU) -> Menu_Hook {
    hook(call, menu, Moment::ItemEntered)
}

/// Returns the function given to set_item_term.
pub fn item_term(call: &Call, menu: *const MENU) -> Menu_Hook {
    hook(call, menu, Moment::ItemLeft)
}

fn set_hook(call: &mut Call, menu: *mut MENU, moment: Moment, func: Menu_Hook) -> c_int {
    // SAFETY: a reference to a menu is passed as its address is, and that is what programs know as a `MENU *`.
    store(call, menu, |face| face.hooks[moment as usize] = unsafe { transmute::<Menu_Hook, Option<Hook>>(func) })
}

fn hook(call: &Call, menu: *const MENU, moment: Moment) -> Menu_Hook {
    // SAFETY: the function is one that `set_hook` was given, and gets its own type back.
    stored(call, menu, |face| unsafe { transmute::<Option<Hook>, Menu_Hook>(face.hooks[moment as usize]) })
}
