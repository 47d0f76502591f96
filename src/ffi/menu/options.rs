//! The options of menus and of items.

use std::ffi::c_int;

use super::handle::{configure, settings};
use super::layout::{ITEM, Item_Options, MENU, Menu_Options};
use crate::ffi::eti::{E_BAD_ARGUMENT, report, report_result};
use crate::menu::Options;
use crate::runtime::Call;
use crate::runtime::menus::items;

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
pub fn set_menu_opts(call: &mut Call, menu: *mut MENU, opts: Menu_Options) -> c_int {
    let options = Options::from_bits_truncate(opts);
    configure(call, menu, |call, menu| menu.change(&mut call.permit, |menu| menu.set_options(options)))
}

/// Turns some of a menu's options on.
pub fn menu_opts_on(call: &mut Call, menu: *mut MENU, opts: Menu_Options) -> c_int {
    set_menu_opts(call, menu, menu_opts(call, menu) | opts)
}

/// Turns some of a menu's options off.
pub fn menu_opts_off(call: &mut Call, menu: *mut MENU, opts: Menu_Options) -> c_int {
    set_menu_opts(call, menu, menu_opts(call, menu) & !opts)
}

/// Returns a menu's options.
pub fn menu_opts(call: &Call, menu: *const MENU) -> Menu_Options {
    settings(call, menu).map_or(0, |menu| menu.options().bits())
}

/// Sets all of an item's options. One that cannot be selected stops being selected.
pub fn set_item_opts(call: &mut Call, item: *mut ITEM, opts: Item_Options) -> c_int {
    let item = call.runtime.menus.item_or_default(&call.permit, item);
    report_result(item.map(|item| items::set_selectable(call, item, opts & O_SELECTABLE != 0)))
}

/// Turns some of an item's options on.
pub fn item_opts_on(call: &mut Call, item: *mut ITEM, opts: Item_Options) -> c_int {
    set_item_opts(call, item, item_opts(call, item) | opts)
}

/// Turns some of an item's options off.
pub fn item_opts_off(call: &mut Call, item: *mut ITEM, opts: Item_Options) -> c_int {
    if opts & !O_SELECTABLE != 0 {
        return report(E_BAD_ARGUMENT);
    }
    set_item_opts(call, item, item_opts(call, item) & !opts)
}

/// Returns an item's options.
pub fn item_opts(call: &Call, item: *const ITEM) -> Item_Options {
    let item = call.runtime.menus.item_or_default(&call.permit, item);
    if item.is_ok_and(|item| item.is_selectable()) { O_SELECTABLE } else { 0 }
}
