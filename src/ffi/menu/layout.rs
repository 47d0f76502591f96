//! Menus and items as C programs see them. These describe the start of [`Face`] and [`Item`], and are never made.

use std::ffi::{c_char, c_int, c_short, c_uchar, c_ushort, c_void};

use crate::ffi::layouts::assert_same_places;
use crate::ffi::types::{StoredChtype, WINDOW};
use crate::menu::Item;
use crate::runtime::menus::Face;

/// A function that a menu calls.
pub type Menu_Hook = Option<extern "C" fn(menu: *mut MENU)>;
/// A set of a menu's options.
pub type Menu_Options = c_int;
/// A set of an item's options.
pub type Item_Options = c_int;

/// A set of items and how they are shown.
#[repr(C)]
pub struct MENU {
    pub height: c_short,
    pub width: c_short,
    pub rows: c_short,
    pub cols: c_short,
    pub frows: c_short,
    pub fcols: c_short,
    pub arows: c_short,
    pub namelen: c_short,
    pub desclen: c_short,
    pub marklen: c_short,
    pub itemlen: c_short,
    pub spc_desc: c_short,
    pub spc_cols: c_short,
    pub spc_rows: c_short,
    pub pattern: *mut c_char,
    pub pindex: c_short,
    pub win: *mut WINDOW,
    pub sub: *mut WINDOW,
    pub userwin: *mut WINDOW,
    pub usersub: *mut WINDOW,
    pub items: *mut *mut ITEM,
    pub nitems: c_short,
    pub curitem: *mut ITEM,
    pub toprow: c_short,
    pub fore: StoredChtype,
    pub back: StoredChtype,
    pub grey: StoredChtype,
    pub pad: c_uchar,
    pub menuinit: Menu_Hook,
    pub menuterm: Menu_Hook,
    pub iteminit: Menu_Hook,
    pub itemterm: Menu_Hook,
    pub userptr: *mut c_void,
    pub mark: *mut c_char,
    pub opt: Menu_Options,
    pub status: c_ushort,
}

/// A string with its length.
#[repr(C)]
pub struct TEXT {
    pub str: *const c_char,
    pub length: c_ushort,
}

/// One choice in a menu.
#[repr(C)]
pub struct ITEM {
    pub name: TEXT,
    pub description: TEXT,
    pub imenu: *mut MENU,
    pub userptr: *mut c_void,
    pub opt: Item_Options,
    pub index: c_short,
    pub y: c_short,
    pub x: c_short,
    pub value: bool,
    pub left: *mut ITEM,
    pub right: *mut ITEM,
    pub up: *mut ITEM,
    pub down: *mut ITEM,
}

assert_same_places!(MENU, Face: win = canvas, userwin = windows, items = array, menuinit = hooks, userptr = user);
assert_same_places!(ITEM, Item: description = description, imenu = menu, value = is_selected, left = neighbours);
