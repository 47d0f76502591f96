//! The `ITEM` that programs point to, and the core's view of it.

use std::ffi::{c_char, c_int, c_short, c_ushort, c_void};
use std::ptr::{null, null_mut};

use super::handle::MENU;
use super::options::{Item_Options, O_SELECTABLE};
use super::short;
use crate::eti::{Error, Result, require};
use crate::ffi::old::bytes;
use crate::ffi::registry::Registry;
use crate::menu::{Direction, Grid, Item};

/// A string with its length.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct TEXT {
    pub str: *const c_char,
    pub length: c_ushort,
}

/// One choice in a menu. Programs write to its texts, so these fields are the item itself and not a copy.
#[derive(Clone, Copy)]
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
    /// The index in full, which `index` may be too small for.
    pub(super) number: usize,
}

static ITEMS: Registry<ITEM> = Registry::new();

static mut DEFAULT_ITEM: ITEM = ITEM {
    name: TEXT::NONE,
    description: TEXT::NONE,
    imenu: null_mut(),
    userptr: null_mut(),
    opt: O_SELECTABLE,
    index: 0,
    y: 0,
    x: 0,
    value: false,
    left: null_mut(),
    right: null_mut(),
    up: null_mut(),
    down: null_mut(),
    number: 0,
};

impl TEXT {
    pub(super) const NONE: Self = Self { str: null(), length: 0 };

    fn bytes(&self) -> &[u8] {
        // SAFETY: the program keeps an item's texts for as long as it uses the item.
        unsafe { bytes(self.str, c_int::from(self.length)) }.unwrap_or_default()
    }
}

/// A live item. One that belongs to a menu cannot be freed, so the menu may keep this.
#[derive(Clone, Copy)]
pub(super) struct ItemRef(*mut ITEM);

impl ItemRef {
    pub(super) fn create(name: TEXT, description: TEXT) -> *mut ITEM {
        ITEMS.insert(ITEM { name, description, ..*Self(&raw mut DEFAULT_ITEM).fields() })
    }

    pub(super) fn new(item: *const ITEM) -> Result<Self> {
        require(ITEMS.contains(item), Error::BadArgument).map(|()| Self(item.cast_mut()))
    }

    pub(super) fn or_default(item: *const ITEM) -> Result<Self> {
        if item.is_null() { Ok(Self(&raw mut DEFAULT_ITEM)) } else { Self::new(item) }
    }

    pub(super) fn free(self) -> Result {
        require(self.fields().imenu.is_null(), Error::Connected)?;
        // SAFETY: no menu keeps the item, and nothing borrows it.
        drop(unsafe { ITEMS.remove(self.0) });
        Ok(())
    }

    pub(super) fn pointer(self) -> *mut ITEM {
        self.0
    }

    pub(super) fn fields(&self) -> &ITEM {
        // SAFETY: the item is live, and the module's contract rules out another user.
        unsafe { &*self.0 }
    }

    pub(super) fn fields_mut(&mut self) -> &mut ITEM {
        // SAFETY: the item is live, and the module's contract rules out another user.
        unsafe { &mut *self.0 }
    }

    /// Records the item's menu, which may be null, and its index there.
    pub(super) fn assign(mut self, menu: *mut MENU, number: usize) {
        let fields = self.fields_mut();
        (fields.imenu, fields.number, fields.index) = (menu, number, short(number));
        [fields.left, fields.right, fields.up, fields.down] = [null_mut(); 4];
    }
}

/// Shows programs where each item lies and which are its neighbours.
pub(super) fn publish_grid(items: &[ItemRef], grid: Grid) {
    for (number, mut item) in items.iter().copied().enumerate() {
        let neighbour = |direction| grid.neighbour(number, direction).map_or(null_mut(), |other| items[other].0);
        let ((row, column), fields) = (grid.position(number), item.fields_mut());
        (fields.y, fields.x) = (short(row), short(column));
        [fields.left, fields.right, fields.up, fields.down] =
            [Direction::Left, Direction::Right, Direction::Up, Direction::Down].map(neighbour);
    }
}

impl Item for ItemRef {
    fn name(&self) -> &[u8] {
        self.fields().name.bytes()
    }

    fn description(&self) -> &[u8] {
        self.fields().description.bytes()
    }

    fn is_selectable(&self) -> bool {
        self.fields().opt & O_SELECTABLE != 0
    }

    fn is_selected(&self) -> bool {
        self.fields().value
    }

    fn set_selected(&mut self, selected: bool) {
        self.fields_mut().value = selected;
    }
}
