//! The current item, the top row and the pattern.

use std::ffi::{c_char, c_int};

use super::handle::{MENU, act, with_menu};
use super::hook::travel;
use super::item_handle::{ITEM, ItemRef};
use super::{count, int};
use crate::eti::{Error, Result, require};
use crate::ffi::eti::report_result;
use crate::ffi::old::bytes;
use crate::ffi::types::ERR;
use crate::menu::Place;

/// Makes one of a menu's items the current one.
pub fn set_current_item(menu: *mut MENU, item: *mut ITEM) -> c_int {
    go(menu, |target| {
        let ITEM { imenu, number, .. } = *ItemRef::new(item)?.fields();
        require(imenu == menu, Error::BadArgument)?;
        target.core.choose_item(number)
    })
}

/// Returns a menu's current item.
pub fn current_item(menu: *const MENU) -> *mut ITEM {
    act(menu, |menu| menu.current_item()).unwrap_or_default()
}

/// Scrolls a row to the top, and makes its first item current.
pub fn set_top_row(menu: *mut MENU, row: c_int) -> c_int {
    // A negative row is as far out of range as any.
    go(menu, |menu| menu.core.choose_top_row(count(row).unwrap_or(usize::MAX)))
}

/// Returns the first row that a menu shows, or ERR if it has no items.
pub fn top_row(menu: *const MENU) -> c_int {
    with_menu(menu, |menu| menu.core.require_items().map(|()| int(menu.core.place().top_row))).unwrap_or(ERR)
}

/// Sets the pattern, and goes to the next item whose name begins with it.
pub unsafe fn set_menu_pattern(menu: *mut MENU, pattern: *const c_char) -> c_int {
    // SAFETY: the entry point's contract. It is copied because it may be the menu's own.
    let pattern = unsafe { bytes(pattern, -1) }.map(<[u8]>::to_vec);
    go(menu, |menu| {
        let result = menu.core.set_pattern(&pattern.map_err(|_| Error::BadArgument)?);
        if matches!(result, Ok(None) | Err(Error::NoMatch)) {
            menu.place_cursor();
        }
        result
    })
}

/// Returns the characters of a name that have been typed so far.
pub fn menu_pattern(menu: *const MENU) -> *mut c_char {
    act(menu, |menu| menu.core.pattern().as_c_str().as_ptr().cast_mut()).unwrap_or_default()
}

/// Takes a menu to the place that `choose` gives, if any, and reports the result.
fn go(menu: *mut MENU, choose: impl FnOnce(&mut MENU) -> Result<Option<Place>>) -> c_int {
    report_result(with_menu(menu, choose).and_then(|place| place.map_or(Ok(()), |place| travel(menu, place))))
}
