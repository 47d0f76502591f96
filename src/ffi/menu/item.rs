//! Making and freeing items, and what each holds.

use std::ffi::{c_char, c_int, c_ushort, c_void};
use std::ptr::{null, null_mut};

use super::handle::act;
use super::int;
use super::item_handle::{ITEM, ItemRef, TEXT};
use crate::ffi::eti::{E_BAD_ARGUMENT, report, report_result};
use crate::ffi::old::bytes;
use crate::ffi::types::ERR;
use crate::menu::{select, text};

/// Makes an item. The two strings are not copied, and must last as long as it does.
pub unsafe fn new_item(name: *const c_char, description: *const c_char) -> *mut ITEM {
    // SAFETY: the entry point's contract.
    let (Some(name), description) = (unsafe { (accept(name), accept(description)) }) else {
        report(E_BAD_ARGUMENT);
        return null_mut();
    };
    ItemRef::create(name, description.unwrap_or(TEXT::NONE))
}

/// Frees an item that belongs to no menu.
pub fn free_item(item: *mut ITEM) -> c_int {
    report_result(ItemRef::new(item).and_then(ItemRef::free))
}

/// Returns an item's name.
pub fn item_name(item: *const ITEM) -> *const c_char {
    ItemRef::new(item).map_or(null(), |item| item.fields().name.str)
}

/// Returns an item's description, or NULL if it has none.
pub fn item_description(item: *const ITEM) -> *const c_char {
    ItemRef::new(item).map_or(null(), |item| item.fields().description.str)
}

/// Returns an item's index in its menu, or ERR if it belongs to none.
pub fn item_index(item: *const ITEM) -> c_int {
    ItemRef::new(item).ok().filter(|item| !item.fields().imenu.is_null()).map_or(ERR, |item| int(item.fields().number))
}

/// Says whether an item is in the rows that its posted menu shows.
pub fn item_visible(item: *const ITEM) -> bool {
    let is_visible = |item: ItemRef| act(item.fields().imenu, |menu| menu.core.is_visible(item.fields().number));
    ItemRef::new(item).and_then(is_visible).unwrap_or(false)
}

/// Selects an item, or undoes that, unless its menu has O_ONEVALUE.
pub fn set_item_value(item: *mut ITEM, value: bool) -> c_int {
    report_result(ItemRef::or_default(item).and_then(|mut target| {
        if item.is_null() {
            target.fields_mut().value = value;
            return Ok(());
        }
        let menu_options = act(target.fields().imenu, |menu| menu.core.options()).ok();
        if select(&mut target, menu_options, value)? {
            repaint(target);
        }
        Ok(())
    }))
}

/// Says whether an item is selected.
pub fn item_value(item: *const ITEM) -> bool {
    ItemRef::or_default(item).is_ok_and(|item| item.fields().value)
}

/// Keeps a pointer of the program's with an item.
pub fn set_item_userptr(item: *mut ITEM, userptr: *mut c_void) -> c_int {
    report_result(ItemRef::or_default(item).map(|mut item| item.fields_mut().userptr = userptr))
}

/// Returns the pointer given to set_item_userptr.
pub fn item_userptr(item: *const ITEM) -> *mut c_void {
    ItemRef::or_default(item).map_or(null_mut(), |item| item.fields().userptr)
}

/// Shows a change to an item, if it belongs to a posted menu.
pub(super) fn repaint(item: ItemRef) {
    let ITEM { imenu, number, .. } = *item.fields();
    act(imenu, |menu| {
        menu.draw_item(number);
        menu.show();
    })
    .ok();
}

unsafe fn accept(string: *const c_char) -> Option<TEXT> {
    // SAFETY: the caller passes null or a string.
    let content = unsafe { bytes(string, -1) }.ok().filter(|content| text::is_acceptable(content))?;
    Some(TEXT { str: string, length: c_ushort::try_from(content.len()).unwrap_or(c_ushort::MAX) })
}
