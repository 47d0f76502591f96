//! Making and freeing items, and what each holds.

use std::ffi::{c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use super::handle::int;
use super::layout::ITEM;
use crate::eti::Error;
use crate::ffi::arguments::Text;
use crate::ffi::eti::{report_pointer, report_result};
use crate::ffi::layouts::address;
use crate::ffi::types::ERR;
use crate::menu::text::is_acceptable;
use crate::runtime::Call;
use crate::runtime::menus::items;
use crate::sys::foreign::LentText;

/// Makes an item. The two strings are not copied, and must last as long as it does.
pub unsafe fn new_item(call: &mut Call, name: Text, description: Text) -> *mut ITEM {
    let acceptable = [name, description].map(|text| text.0.filter(|text| is_acceptable(text.to_bytes())));
    // SAFETY: the program keeps both strings until it frees the item.
    let [name, description] = acceptable.map(|text| text.map(|text| unsafe { LentText::new(text) }));
    let create = |name| items::create(call, name, description.unwrap_or(LentText::NONE));
    // Unlike the other constructors, this one leaves `errno` alone when it succeeds.
    name.ok_or(Error::BadArgument)
        .and_then(create)
        .map_or_else(|error| report_pointer::<(), _>(Err(error)), |item| address(Some(item)))
}

/// Frees an item that belongs to no menu.
pub fn free_item(call: &mut Call, item: *mut ITEM) -> c_int {
    report_result(call.runtime.menus.item(&call.permit, item).and_then(|item| items::free(call, item)))
}

/// Returns an item's name.
pub fn item_name(call: &Call, item: *const ITEM) -> *const c_char {
    call.runtime.menus.item(&call.permit, item).map_or(null(), |item| item.name.get().as_ptr())
}

/// Returns an item's description, or NULL if it has none.
pub fn item_description(call: &Call, item: *const ITEM) -> *const c_char {
    call.runtime.menus.item(&call.permit, item).map_or(null(), |item| item.description.get().as_ptr())
}

/// Returns an item's index in its menu, or ERR if it belongs to none.
pub fn item_index(call: &Call, item: *const ITEM) -> c_int {
    call.runtime.menus.item(&call.permit, item).ok().and_then(|item| item.number()).map_or(ERR, int)
}

/// Says whether an item is in the rows that its posted menu shows.
pub fn item_visible(call: &Call, item: *const ITEM) -> bool {
    call.runtime.menus.item(&call.permit, item).is_ok_and(|item| items::is_visible(call, item))
}

/// Selects an item, or undoes that, unless its menu has O_ONEVALUE.
pub fn set_item_value(call: &mut Call, item: *mut ITEM, value: bool) -> c_int {
    let item = call.runtime.menus.item_or_default(&call.permit, item);
    report_result(item.and_then(|item| items::select(call, item, value)))
}

/// Says whether an item is selected.
pub fn item_value(call: &Call, item: *const ITEM) -> bool {
    call.runtime.menus.item_or_default(&call.permit, item).is_ok_and(|item| item.is_selected.get())
}

/// Keeps a pointer of the program's with an item.
pub fn set_item_userptr(call: &mut Call, item: *mut ITEM, userptr: *mut c_void) -> c_int {
    report_result(call.runtime.menus.item_or_default(&call.permit, item).map(|item| item.user.set(userptr)))
}

/// Returns the pointer given to set_item_userptr.
pub fn item_userptr(call: &Call, item: *const ITEM) -> *mut c_void {
    call.runtime.menus.item_or_default(&call.permit, item).map_or(null_mut(), |item| item.user.get())
}
