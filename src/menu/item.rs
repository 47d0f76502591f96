//! One choice in a menu.

use std::cell::Cell;
use std::ffi::c_void;
use std::ptr::{null, null_mut};

use super::{Direction, Grid};
use crate::sys::foreign::LentText;

/// An item's only option.
const SELECTABLE: i32 = 1;

/// It starts with ncurses's `ITEM`. Programs write to its texts, so a menu keeps no copy of them.
#[repr(C)]
pub struct Item {
    pub name: Cell<LentText>,
    pub description: Cell<LentText>,
    /// The address of its menu, or null.
    pub menu: Cell<*const c_void>,
    pub user: Cell<*mut c_void>,
    options: Cell<i32>,
    short_number: Cell<i16>,
    /// Its row and column.
    position: Cell<[i16; 2]>,
    pub is_selected: Cell<bool>,
    /// In the order of [`Direction`].
    pub neighbours: Cell<[Option<ItemRef>; 4]>,
    number: Cell<usize>,
}

/// An item, which may have been freed: its memory stays an item's for good.
pub type ItemRef = &'static Item;

/// A number as the `short` that programs read.
pub fn short(number: usize) -> i16 {
    i16::try_from(number).unwrap_or(i16::MAX)
}

impl Default for Item {
    fn default() -> Self {
        Self::new()
    }
}

impl Item {
    pub const fn new() -> Self {
        Self {
            name: Cell::new(LentText::NONE),
            description: Cell::new(LentText::NONE),
            menu: Cell::new(null()),
            user: Cell::new(null_mut()),
            options: Cell::new(SELECTABLE),
            short_number: Cell::new(0),
            position: Cell::new([0; 2]),
            is_selected: Cell::new(false),
            neighbours: Cell::new([None; 4]),
            number: Cell::new(0),
        }
    }

    /// Makes this a new item, with the settings of another.
    pub fn begin(&self, name: LentText, description: LentText, template: &Self) {
        self.name.set(name);
        self.description.set(description);
        self.user.set(template.user.get());
        self.options.set(template.options.get());
        self.is_selected.set(template.is_selected.get());
        self.position.set([0; 2]);
        self.assign(null(), 0);
    }

    /// Records the item's menu, which may be null, and its index there.
    pub fn assign(&self, menu: *const c_void, number: usize) {
        self.menu.set(menu);
        self.number.set(number);
        self.short_number.set(short(number));
        self.neighbours.set([None; 4]);
    }

    /// Its index, if it belongs to a menu.
    pub fn number(&self) -> Option<usize> {
        (!self.menu.get().is_null()).then(|| self.number.get())
    }

    pub fn is_selectable(&self) -> bool {
        self.options.get() & SELECTABLE != 0
    }

    pub fn set_selectable(&self, is_selectable: bool) {
        self.options.set(if is_selectable { SELECTABLE } else { 0 });
    }

    /// Shows programs where each item lies and which are its neighbours.
    pub fn publish_grid(items: &[ItemRef], grid: Grid) {
        for (number, item) in items.iter().enumerate() {
            let neighbour = |direction| grid.neighbour(number, direction).map(|other| items[other]);
            item.position.set(<[usize; 2]>::from(grid.position(number)).map(short));
            item.neighbours.set([Direction::Left, Direction::Right, Direction::Up, Direction::Down].map(neighbour));
        }
    }
}
