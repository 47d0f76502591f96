//! The attributes, pad character and mark that a menu is drawn with.

use std::ffi::{c_char, c_int};
use std::ptr::null;

use super::handle::{configure, settings};
use super::layout::MENU;
use crate::ffi::arguments::Text;
use crate::ffi::types::chtype;
use crate::menu::Look;
use crate::runtime::Call;
use crate::runtime::menus::settings::{set_look, set_mark, set_pad};

/// Sets the attributes of the current item and of selected ones.
pub fn set_menu_fore(call: &mut Call, menu: *mut MENU, attr: chtype) -> c_int {
    configure(call, menu, |call, menu| set_look(call, menu, Look::Fore, attr))
}

/// Sets the attributes of the other items and of the space between them.
pub fn set_menu_back(call: &mut Call, menu: *mut MENU, attr: chtype) -> c_int {
    configure(call, menu, |call, menu| set_look(call, menu, Look::Back, attr))
}

/// Sets the attributes of items that cannot be selected.
pub fn set_menu_grey(call: &mut Call, menu: *mut MENU, attr: chtype) -> c_int {
    configure(call, menu, |call, menu| set_look(call, menu, Look::Grey, attr))
}

/// Returns the attributes of the current item and of selected ones.
pub fn menu_fore(call: &Call, menu: *const MENU) -> chtype {
    settings(call, menu).map_or(0, |menu| menu.style().attributes(Look::Fore))
}

/// Returns the attributes of the other items.
pub fn menu_back(call: &Call, menu: *const MENU) -> chtype {
    settings(call, menu).map_or(0, |menu| menu.style().attributes(Look::Back))
}

/// Returns the attributes of items that cannot be selected.
pub fn menu_grey(call: &Call, menu: *const MENU) -> chtype {
    settings(call, menu).map_or(0, |menu| menu.style().attributes(Look::Grey))
}

/// Sets the character between a name and its description.
pub fn set_menu_pad(call: &mut Call, menu: *mut MENU, pad: c_int) -> c_int {
    configure(call, menu, |call, menu| set_pad(call, menu, pad as u8))
}

/// Returns the character between a name and its description.
pub fn menu_pad(call: &Call, menu: *const MENU) -> c_int {
    settings(call, menu).map_or(0, |menu| menu.style().pad.into())
}

/// Sets the text before the current item and selected ones, or removes it.
pub fn set_menu_mark(call: &mut Call, menu: *mut MENU, mark: Text) -> c_int {
    // It is copied first because it may be the menu's own.
    let mark = mark.0.unwrap_or_default().to_owned();
    configure(call, menu, |call, menu| set_mark(call, menu, mark))
}

/// Returns a menu's mark, or NULL if it has none.
pub fn menu_mark(call: &Call, menu: *const MENU) -> *const c_char {
    settings(call, menu).ok().and_then(|menu| menu.style().mark.as_ref()).map_or(null(), |mark| mark.as_ptr())
}
