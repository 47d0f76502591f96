//! Making and freeing menus, and giving them their items.

use std::ffi::{c_int, c_void};

use super::handle::{act, core, int, store, stored};
use super::layout::{ITEM, MENU};
use crate::eti::{Error, require};
use crate::ffi::eti::report_pointer;
use crate::ffi::layouts::objects;
use crate::ffi::types::ERR;
use crate::runtime::Call;
use crate::runtime::menus::lives;

/// Makes a menu of the items in an array that ends with NULL.
///
/// Twins: new_menu_sp
pub unsafe fn new_menu(call: &mut Call, items: *mut *mut ITEM) -> *mut MENU {
    // SAFETY: the array is null or ends with null.
    let list = unsafe { objects(items, |item| call.runtime.menus.item(&call.permit, item)) };
    report_pointer(list.and_then(|list| lives::create(call, list, items.cast())).map_err(|_| Error::NotConnected))
}

/// Frees a menu that is not posted, but not its items.
pub fn free_menu(call: &mut Call, menu: *mut MENU) -> c_int {
    act(call, menu, lives::free)
}

/// Gives a menu other items, or with NULL none.
pub unsafe fn set_menu_items(call: &mut Call, menu: *mut MENU, items: *mut *mut ITEM) -> c_int {
    act(call, menu, |call, menu| {
        // SAFETY: the array is null or ends with null.
        let list = unsafe { objects(items, |item| call.runtime.menus.item(&call.permit, item)) }?;
        require(items.is_null() || !list.is_empty(), Error::BadArgument)?;
        lives::replace_items(call, menu, list, items.cast())
    })
}

/// Returns the array of a menu's items.
pub fn menu_items(call: &Call, menu: *const MENU) -> *mut *mut ITEM {
    stored(call, menu, |face| face.array.cast())
}

/// Returns how many items a menu has.
pub fn item_count(call: &Call, menu: *const MENU) -> c_int {
    core(call, menu).map_or(ERR, |menu| int(menu.items().len()))
}

/// Keeps a pointer of the program's with a menu.
pub fn set_menu_userptr(call: &mut Call, menu: *mut MENU, userptr: *mut c_void) -> c_int {
    store(call, menu, |face| face.user = userptr)
}

/// Returns the pointer given to set_menu_userptr.
pub fn menu_userptr(call: &Call, menu: *const MENU) -> *mut c_void {
    stored(call, menu, |face| face.user)
}
