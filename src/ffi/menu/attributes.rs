//! The attributes, pad character and mark that a menu is drawn with.

use std::ffi::{CStr, c_char, c_int};

use super::handle::{MENU, configure, setting};
use crate::ffi::old::charset;
use crate::ffi::types::chtype;
use crate::menu::Look;

/// Sets the attributes of the current item and of selected ones.
pub fn set_menu_fore(menu: *mut MENU, attr: chtype) -> c_int {
    set_look(menu, Look::Fore, attr)
}

/// Sets the attributes of the other items and of the space between them.
pub fn set_menu_back(menu: *mut MENU, attr: chtype) -> c_int {
    set_look(menu, Look::Back, attr)
}

/// Sets the attributes of items that cannot be selected.
pub fn set_menu_grey(menu: *mut MENU, attr: chtype) -> c_int {
    set_look(menu, Look::Grey, attr)
}

/// Returns the attributes of the current item and of selected ones.
pub fn menu_fore(menu: *const MENU) -> chtype {
    look(menu, Look::Fore)
}

/// Returns the attributes of the other items.
pub fn menu_back(menu: *const MENU) -> chtype {
    look(menu, Look::Back)
}

/// Returns the attributes of items that cannot be selected.
pub fn menu_grey(menu: *const MENU) -> chtype {
    look(menu, Look::Grey)
}

/// Sets the character between a name and its description.
pub fn set_menu_pad(menu: *mut MENU, pad: c_int) -> c_int {
    configure(menu, |menu| menu.core.set_pad(pad as u8).map(|()| menu.repaint()))
}

/// Returns the character between a name and its description.
pub fn menu_pad(menu: *const MENU) -> c_int {
    setting(menu, |menu| menu.core.style().pad.into())
}

/// Sets the text before the current item and selected ones, or removes it.
pub unsafe fn set_menu_mark(menu: *mut MENU, mark: *const c_char) -> c_int {
    // SAFETY: the entry point's contract. It is copied because it may be the menu's own.
    let mark = if mark.is_null() { c"" } else { unsafe { CStr::from_ptr(mark) } }.to_owned();
    configure(menu, |menu| menu.core.set_mark(mark, &mut charset()).map(|()| menu.repaint()))
}

/// Returns a menu's mark, or NULL if it has none.
pub fn menu_mark(menu: *const MENU) -> *const c_char {
    setting(menu, MENU::mark_text)
}

fn set_look(menu: *mut MENU, look: Look, attributes: chtype) -> c_int {
    configure(menu, |menu| {
        if menu.core.set_attributes(look, attributes)? {
            menu.repaint();
        }
        Ok(())
    })
}

fn look(menu: *const MENU, look: Look) -> chtype {
    setting(menu, |menu| menu.core.style().attributes(look))
}
