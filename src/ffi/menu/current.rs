//! The current item, the top row and the pattern.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::handle::{act, core, count, int, stored};
use super::layout::{ITEM, MENU};
use crate::eti::Error;
use crate::ffi::arguments::Text;
use crate::ffi::layouts::address;
use crate::ffi::types::ERR;
use crate::runtime::Call;
use crate::runtime::menus::{Face, driving};

/// Makes one of a menu's items the current one.
pub fn set_current_item(call: &mut Call, menu: *mut MENU, item: *mut ITEM) -> c_int {
    let item = call.runtime.menus.item(&call.permit, item);
    act(call, menu, |call, menu| driving::choose_item(call, menu, item?))
}

/// Returns a menu's current item.
pub fn current_item(call: &Call, menu: *const MENU) -> *mut ITEM {
    address(stored(call, menu, Face::current))
}

/// Scrolls a row to the top, and makes its first item current.
pub fn set_top_row(call: &mut Call, menu: *mut MENU, row: c_int) -> c_int {
    act(call, menu, |call, menu| driving::choose_top_row(call, menu, count(row)))
}

/// Returns the first row that a menu shows, or ERR if it has no items.
pub fn top_row(call: &Call, menu: *const MENU) -> c_int {
    core(call, menu).and_then(|menu| menu.require_items().map(|()| int(menu.place().top_row))).unwrap_or(ERR)
}

/// Sets the pattern, and goes to the next item whose name begins with it.
pub fn set_menu_pattern(call: &mut Call, menu: *mut MENU, pattern: Text) -> c_int {
    // It is copied first because it may be the menu's own.
    let pattern = pattern.bytes().map(<[u8]>::to_vec).map_err(|_| Error::BadArgument);
    act(call, menu, |call, menu| driving::set_pattern(call, menu, &pattern?))
}

/// Returns the characters of a name that have been typed so far.
pub fn menu_pattern(call: &Call, menu: *const MENU) -> *mut c_char {
    core(call, menu).map_or(null_mut(), |menu| menu.pattern().as_c_str().as_ptr().cast_mut())
}
