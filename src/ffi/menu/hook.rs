//! The program's functions that run when a menu is posted, moves or is unposted.

use std::ffi::c_int;

use super::handle::{MENU, act, assign, setting};
use crate::eti::Result;
use crate::menu::Place;

/// A function that a menu calls.
pub type Menu_Hook = Option<unsafe extern "C" fn(menu: *mut MENU)>;

/// Runs one of a menu's hooks, if it has it.
pub(super) fn run(menu: *mut MENU, which: fn(&MENU) -> Menu_Hook) -> Result {
    let Some(hook) = act(menu, |menu| which(menu))? else { return Ok(()) };
    act(menu, |menu| menu.core.in_hook = true)?;
    // SAFETY: the program gave this function for this purpose, and nothing is borrowed.
    unsafe { hook(menu) };
    act(menu, |menu| menu.core.in_hook = false)
}

/// Takes a menu to another place. If it is posted, it is shown there, and the hooks for what changes are run.
pub(super) fn travel(menu: *mut MENU, to: Place) -> Result {
    let (from, is_posted) = act(menu, |menu| (menu.core.place(), menu.core.is_posted()))?;
    let (changes_item, scrolls) = (is_posted && to.item != from.item, is_posted && to.top_row != from.top_row);
    if changes_item {
        run(menu, |menu| menu.itemterm)?;
    }
    if scrolls {
        run(menu, |menu| menu.menuterm)?;
    }
    act(menu, |menu| menu.core.move_to(to))?;
    if scrolls {
        run(menu, |menu| menu.menuinit)?;
    }
    if changes_item {
        act(menu, |menu| [from.item, to.item].into_iter().for_each(|item| menu.draw_item(item)))?;
        run(menu, |menu| menu.iteminit)?;
    }
    act(menu, |menu| if changes_item || scrolls { menu.show() } else { menu.place_cursor() })
}

/// Sets the function to run when the menu has been posted or has scrolled.
pub fn set_menu_init(menu: *mut MENU, func: Menu_Hook) -> c_int {
    assign(menu, |menu| menu.menuinit = func)
}

/// Sets the function to run before the menu is unposted or scrolls.
pub fn set_menu_term(menu: *mut MENU, func: Menu_Hook) -> c_int {
    assign(menu, |menu| menu.menuterm = func)
}

/// Sets the function to run when the menu has been posted or another item has become current.
pub fn set_item_init(menu: *mut MENU, func: Menu_Hook) -> c_int {
    assign(menu, |menu| menu.iteminit = func)
}

/// Sets the function to run before the menu is unposted or another item becomes current.
pub fn set_item_term(menu: *mut MENU, func: Menu_Hook) -> c_int {
    assign(menu, |menu| menu.itemterm = func)
}

/// Returns the function given to set_menu_init.
pub fn menu_init(menu: *const MENU) -> Menu_Hook {
    setting(menu, |menu| menu.menuinit)
}

/// Returns the function given to set_menu_term.
pub fn menu_term(menu: *const MENU) -> Menu_Hook {
    setting(menu, |menu| menu.menuterm)
}

/// Returns the function given to set_item_init.
pub fn item_init(menu: *const MENU) -> Menu_Hook {
    setting(menu, |menu| menu.iteminit)
}

/// Returns the function given to set_item_term.
pub fn item_term(menu: *const MENU) -> Menu_Hook {
    setting(menu, |menu| menu.itemterm)
}
