//! The options of menus and of items.

use std::ffi::c_int;

use super::handle::{MENU, configure, setting};
use super::item::repaint;
use super::item_handle::{ITEM, ItemRef};
use crate::ffi::eti::{E_BAD_ARGUMENT, report, report_result};
use crate::menu::Options;

/// A set of a menu's options.
pub type Menu_Options = c_int;
/// A set of an item's options.
pub type Item_Options = c_int;

/// The current item is the only choice; others cannot be selected.
pub const O_ONEVALUE: c_int = 0x01;
/// Descriptions are shown.
pub const O_SHOWDESC: c_int = 0x02;
/// Items fill a row before the next, rather than a column.
pub const O_ROWMAJOR: c_int = 0x04;
/// The pattern matches names in either case.
pub const O_IGNORECASE: c_int = 0x08;
/// The cursor follows the pattern along the name.
pub const O_SHOWMATCH: c_int = 0x10;
/// Moves stop at the menu's edges.
pub const O_NONCYCLIC: c_int = 0x20;
/// A mouse event that is not for the menu is put back for the program.
pub const O_MOUSE_MENU: c_int = 0x40;

/// The item can be selected.
pub const O_SELECTABLE: c_int = 0x01;

/// Sets all of a menu's options.
pub fn set_menu_opts(menu: *mut MENU, opts: Menu_Options) -> c_int {
    configure(menu, |menu| menu.core.set_options(Options::from_bits_truncate(opts)))
}

/// Turns some of a menu's options on.
pub fn menu_opts_on(menu: *mut MENU, opts: Menu_Options) -> c_int {
    set_menu_opts(menu, menu_opts(menu) | opts)
}

/// Turns some of a menu's options off.
pub fn menu_opts_off(menu: *mut MENU, opts: Menu_Options) -> c_int {
    set_menu_opts(menu, menu_opts(menu) & !opts)
}

/// Returns a menu's options.
pub fn menu_opts(menu: *const MENU) -> Menu_Options {
    setting(menu, |menu| menu.core.options().bits())
}

/// Sets all of an item's options. One that cannot be selected stops being selected.
pub fn set_item_opts(item: *mut ITEM, opts: Item_Options) -> c_int {
    report_result(ItemRef::or_default(item).map(|mut target| {
        let (fields, opts) = (target.fields_mut(), opts & O_SELECTABLE);
        if std::mem::replace(&mut fields.opt, opts) != opts && !item.is_null() {
            fields.value &= opts != 0;
            repaint(target);
        }
    }))
}

/// Turns some of an item's options on.
pub fn item_opts_on(item: *mut ITEM, opts: Item_Options) -> c_int {
    set_item_opts(item, item_opts(item) | opts)
}

/// Turns some of an item's options off.
pub fn item_opts_off(item: *mut ITEM, opts: Item_Options) -> c_int {
    if opts & !O_SELECTABLE != 0 { report(E_BAD_ARGUMENT) } else { set_item_opts(item, item_opts(item) & !opts) }
}

/// Returns an item's options.
pub fn item_opts(item: *const ITEM) -> Item_Options {
    ItemRef::or_default(item).map_or(0, |item| item.fields().opt & O_SELECTABLE)
}
