//! Making and freeing menus, and giving them their items.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;

use super::handle::{self, MENU, act, assign, setting, with_menu};
use super::int;
use super::item_handle::{ITEM, ItemRef};
use crate::eti::{Error, Result, require};
use crate::ffi::eti::{report_pointer, report_result};
use crate::ffi::old as windows;
use crate::ffi::old::charset;
use crate::ffi::old::until_null;
use crate::ffi::types::ERR;

/// Makes a menu of the items in an array that ends with NULL.
///
/// Twins: new_menu_sp
pub unsafe fn new_menu(items: *mut *mut ITEM) -> *mut MENU {
    // SAFETY: the entry point's contract.
    let (menu, list) = (handle::create(windows::standard()), unsafe { read_list(items) });
    report_pointer(list.and_then(|list| replace_items(menu, items, list)).map(|()| menu).map_err(|_| {
        handle::destroy(menu);
        Error::NotConnected
    }))
}

/// Frees a menu that is not posted, but not its items.
pub fn free_menu(menu: *mut MENU) -> c_int {
    report_result(replace_items(menu, null_mut(), Vec::new()).map(|()| handle::destroy(menu)))
}

/// Gives a menu other items, or with NULL none.
pub unsafe fn set_menu_items(menu: *mut MENU, items: *mut *mut ITEM) -> c_int {
    // SAFETY: the entry point's contract.
    report_result(unsafe { read_list(items) }.and_then(|list| {
        require(items.is_null() || !list.is_empty(), Error::BadArgument)?;
        replace_items(menu, items, list)
    }))
}

/// Returns the array of a menu's items.
pub fn menu_items(menu: *const MENU) -> *mut *mut ITEM {
    act(menu, |menu| menu.items).unwrap_or_default()
}

/// Returns how many items a menu has.
pub fn item_count(menu: *const MENU) -> c_int {
    act(menu, |menu| int(menu.core.items().len())).unwrap_or(ERR)
}

/// Keeps a pointer of the program's with a menu.
pub fn set_menu_userptr(menu: *mut MENU, userptr: *mut c_void) -> c_int {
    assign(menu, |menu| menu.userptr = userptr)
}

/// Returns the pointer given to set_menu_userptr.
pub fn menu_userptr(menu: *const MENU) -> *mut c_void {
    setting(menu, |menu| menu.userptr)
}

/// The items of an array, which may be null.
unsafe fn read_list(array: *const *mut ITEM) -> Result<Vec<ItemRef>> {
    // SAFETY: the caller passes null or an array that ends with null.
    unsafe { until_null(array) }.map(|item| ItemRef::new(item)).collect()
}

/// Lets go of a menu's items, and gives it those of `list`, which was read from `array`.
fn replace_items(menu: *mut MENU, array: *mut *mut ITEM, list: Vec<ItemRef>) -> Result {
    with_menu(menu, |target| {
        target.core.take_items()?.into_iter().for_each(|item| item.assign(null_mut(), 0));
        target.items = null_mut();
        if list.is_empty() {
            return Ok(());
        }
        require(list.iter().all(|item| item.fields().imenu.is_null()), Error::Connected)?;
        list.iter().enumerate().for_each(|(number, item)| item.assign(menu, number));
        target.items = array;
        target.core.put_items(list, &mut charset())
    })
}
