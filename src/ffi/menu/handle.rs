//! The `MENU` that programs point to, and borrowing it for the core.

use std::ffi::{c_char, c_int, c_short, c_uchar, c_ushort, c_void};
use std::ptr::{null, null_mut};

use super::hook::Menu_Hook;
use super::item_handle::{ITEM, ItemRef, publish_grid};
use super::options::Menu_Options;
use super::short;
use crate::eti::{Error, Result};
use crate::ffi::eti::report_result;
use crate::ffi::old::WINDOW;
use crate::ffi::registry::Registry;
use crate::ffi::types::chtype;
use crate::menu::{Grid, Look, Menu};

const POSTED: c_ushort = 1;
const IN_HOOK: c_ushort = 2;

/// A set of items and how they are shown.
///
/// The windows, `items`, the hooks and `userptr` are kept here. The other public fields are read-only copies.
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
    pub fore: chtype,
    pub back: chtype,
    pub grey: chtype,
    pub pad: c_uchar,
    pub menuinit: Menu_Hook,
    pub menuterm: Menu_Hook,
    pub iteminit: Menu_Hook,
    pub itemterm: Menu_Hook,
    pub userptr: *mut c_void,
    pub mark: *mut c_char,
    pub opt: Menu_Options,
    pub status: c_ushort,
    pub(super) core: Menu<ItemRef>,
    /// The grid that the items' fields show.
    published_grid: Option<Grid>,
}

static MENUS: Registry<MENU> = Registry::new();
static mut DEFAULT_MENU: MENU = MENU::around(Menu::STANDARD);

/// Runs `change` on a live menu. It must not call a hook.
pub(super) fn with_menu<T>(menu: *const MENU, change: impl FnOnce(&mut MENU) -> Result<T>) -> Result<T> {
    // SAFETY: the module's contract.
    let menu = unsafe { MENUS.get(menu) }.ok_or(Error::BadArgument)?;
    let result = change(menu);
    menu.publish();
    result
}

/// [`with_menu`] for what cannot be refused.
pub(super) fn act<T>(menu: *const MENU, action: impl FnOnce(&mut MENU) -> T) -> Result<T> {
    with_menu(menu, |menu| Ok(action(menu)))
}

/// Like [`with_menu`], with null for the defaults.
pub(super) fn with_settings<T>(menu: *const MENU, change: impl FnOnce(&mut MENU) -> Result<T>) -> Result<T> {
    if menu.is_null() { change(defaults()) } else { with_menu(menu, change) }
}

/// Changes a setting of a menu or of the defaults, and reports the result.
pub(super) fn configure(menu: *const MENU, change: impl FnOnce(&mut MENU) -> Result) -> c_int {
    report_result(with_settings(menu, change))
}

/// [`configure`] for a change that cannot be refused.
pub(super) fn assign(menu: *const MENU, change: impl FnOnce(&mut MENU)) -> c_int {
    configure(menu, |menu| {
        change(menu);
        Ok(())
    })
}

/// Reads a setting of a menu or of the defaults. What is no menu gives zero or null.
pub(super) fn setting<T: Default>(menu: *const MENU, read: impl FnOnce(&MENU) -> T) -> T {
    with_settings(menu, |menu| Ok(read(menu))).unwrap_or_default()
}

/// Makes a menu with the default settings, no items, and `window` for both its windows.
pub(super) fn create(window: *mut WINDOW) -> *mut MENU {
    let MENU { menuinit, menuterm, iteminit, itemterm, userptr, ref core, .. } = *defaults();
    let blank = MENU::around(core.with_same_settings());
    MENUS.insert(MENU { menuinit, menuterm, iteminit, itemterm, userptr, userwin: window, usersub: window, ..blank })
}

/// Frees a menu that has given up its items.
pub(super) fn destroy(menu: *mut MENU) {
    // SAFETY: the module's contract.
    drop(unsafe { MENUS.remove(menu) });
}

fn defaults<'a>() -> &'a mut MENU {
    // SAFETY: the module's contract.
    unsafe { (&raw mut DEFAULT_MENU).as_mut().unwrap_unchecked() }
}

impl MENU {
    const fn around(core: Menu<ItemRef>) -> Self {
        Self {
            height: 0,
            width: 0,
            rows: 0,
            cols: 0,
            frows: 0,
            fcols: 0,
            arows: 0,
            namelen: 0,
            desclen: 0,
            marklen: 0,
            itemlen: 0,
            spc_desc: 0,
            spc_cols: 0,
            spc_rows: 0,
            pattern: null_mut(),
            pindex: 0,
            win: null_mut(),
            sub: null_mut(),
            userwin: null_mut(),
            usersub: null_mut(),
            items: null_mut(),
            nitems: 0,
            curitem: null_mut(),
            toprow: 0,
            fore: 0,
            back: 0,
            grey: 0,
            pad: 0,
            menuinit: None,
            menuterm: None,
            iteminit: None,
            itemterm: None,
            userptr: null_mut(),
            mark: null_mut(),
            opt: 0,
            status: 0,
            core,
            published_grid: None,
        }
    }

    pub(super) fn current_item(&self) -> *mut ITEM {
        self.core.items().get(self.core.place().item).map_or(null_mut(), |item| item.pointer())
    }

    pub(super) fn mark_text(&self) -> *const c_char {
        self.core.style().mark.as_ref().map_or(null(), |mark| mark.as_ptr())
    }

    /// Brings the fields that programs read up to date.
    fn publish(&mut self) {
        (self.curitem, self.mark) = (self.current_item(), self.mark_text().cast_mut());
        let (core, layout, style) = (&self.core, self.core.layout(), self.core.style());
        [self.height, self.width, self.itemlen] = [layout.height, layout.width, layout.item_width].map(short);
        [self.rows, self.cols, self.arows] = [layout.rows, layout.columns, layout.visible_rows].map(short);
        [self.frows, self.fcols] = [layout.format_rows, layout.format_columns].map(short);
        [self.namelen, self.desclen] = [layout.name_width, layout.description_width].map(short);
        [self.marklen, self.spc_desc] = [style.mark_width, style.spacing.description].map(short);
        [self.spc_rows, self.spc_cols] = [style.spacing.rows, style.spacing.columns].map(short);
        [self.nitems, self.toprow] = [core.items().len(), core.place().top_row].map(short);
        [self.fore, self.back, self.grey] = [Look::Fore, Look::Back, Look::Grey].map(|look| style.attributes(look));
        let pattern = core.pattern().as_c_str();
        (self.pattern, self.pindex) = (pattern.as_ptr().cast_mut(), short(pattern.count_bytes()));
        (self.pad, self.opt, self.sub) = (style.pad, core.options().bits(), self.win);
        self.status = if core.is_posted() { POSTED } else { 0 } | if core.in_hook { IN_HOOK } else { 0 };

        let grid = core.linked_grid();
        if let Some(grid) = grid.filter(|&grid| self.published_grid != Some(grid)) {
            publish_grid(core.items(), grid);
        }
        self.published_grid = grid;
    }
}
