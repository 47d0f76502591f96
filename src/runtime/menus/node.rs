//! A menu as programs point to it.

use std::ffi::{c_char, c_void};
use std::ptr::{null, null_mut};

use crate::cell::abi::{self, Word};
use crate::eti::{Error, Result};
use crate::menu::{Grid, Item, ItemRef, Look, Menu, short};
use crate::runtime::pool::Pool;
use crate::runtime::window_node::WindowRef;
use crate::sys::foreign::Confined;
use crate::sys::shared::{Permit, Shared};

const QUARANTINE: u64 = 64;
const POSTED: u16 = 1;
const IN_HOOK: u16 = 2;

/// A function of the program's, which may call the library.
pub type Hook = extern "C" fn(MenuRef);

/// When a hook is called.
#[derive(Clone, Copy)]
pub enum Moment {
    /// The menu has been posted or has scrolled.
    RowsEntered,
    RowsLeft,
    ItemEntered,
    ItemLeft,
}

/// What a menu uses one of the program's windows for.
#[derive(Clone, Copy)]
pub enum Role {
    Frame,
    Items,
}

/// ncurses's `MENU`. The `pub` members are kept here, and the others are copies for programs to read.
#[repr(C)]
pub struct Face {
    measures: [i16; 14],
    pattern: *const c_char,
    pattern_length: i16,
    /// The pad that all the items are drawn on while the menu is posted.
    pub canvas: Option<WindowRef>,
    canvas_again: Option<WindowRef>,
    /// For each [`Role`].
    pub windows: [Option<WindowRef>; 2],
    /// The program's array of items, which is never read again.
    pub array: *mut c_void,
    item_count: i16,
    current: Option<ItemRef>,
    top_row: i16,
    looks: [Word; 3],
    pad: u8,
    /// For each [`Moment`].
    pub hooks: [Option<Hook>; 4],
    pub user: *mut c_void,
    mark: *const c_char,
    options: i32,
    status: u16,
    /// The grid that the items' members show.
    published_grid: Option<Grid>,
}

impl Face {
    pub(super) const BLANK: Self = Self {
        measures: [0; 14],
        pattern: null(),
        pattern_length: 0,
        canvas: None,
        canvas_again: None,
        windows: [None; 2],
        array: null_mut(),
        item_count: 0,
        current: None,
        top_row: 0,
        looks: [0; 3],
        pad: 0,
        hooks: [None; 4],
        user: null_mut(),
        mark: null(),
        options: 0,
        status: 0,
        published_grid: None,
    };

    /// A face with the hooks and the user's pointer of this one.
    pub(super) fn with_same_settings(&self) -> Self {
        Self { hooks: self.hooks, user: self.user, ..Self::BLANK }
    }

    /// The current item. Unlike the menu's own list, this is whole at every instant.
    pub fn current(&self) -> Option<ItemRef> {
        self.current
    }

    fn publish(&mut self, menu: &Menu) {
        let (layout, style, spacing) = (menu.layout(), menu.style(), menu.style().spacing);
        self.measures = [
            layout.height,
            layout.width,
            layout.rows,
            layout.columns,
            layout.format_rows,
            layout.format_columns,
            layout.visible_rows,
            layout.name_width,
            layout.description_width,
            style.mark_width,
            layout.item_width,
            spacing.description,
            spacing.columns,
            spacing.rows,
        ]
        .map(short);
        let pattern = menu.pattern().as_c_str();
        (self.pattern, self.pattern_length) = (pattern.as_ptr(), short(pattern.count_bytes()));
        (self.canvas_again, self.item_count) = (self.canvas, short(menu.items().len()));
        self.looks = [Look::Fore, Look::Back, Look::Grey].map(|look| abi::store(style.attributes(look)));
        (self.pad, self.mark) = (style.pad, style.mark.as_ref().map_or(null(), |mark| mark.as_ptr()));
        self.options = menu.options().bits();
        self.status = if menu.is_posted() { POSTED } else { 0 } | if menu.in_hook { IN_HOOK } else { 0 };
        (self.current, self.top_row) = (menu.items().get(menu.place().item).copied(), short(menu.place().top_row));

        let grid = menu.linked_grid();
        if let Some(grid) = grid.filter(|&grid| self.published_grid != Some(grid)) {
            Item::publish_grid(menu.items(), grid);
        }
        self.published_grid = grid;
    }
}

#[repr(C)]
pub struct MenuNode {
    pub face: Shared<Face>,
    pub(super) core: Shared<Menu>,
}

/// A menu, which may have been freed: its memory stays a menu's for good.
pub type MenuRef = &'static MenuNode;

impl Default for MenuNode {
    fn default() -> Self {
        Self::new()
    }
}

impl MenuNode {
    const fn new() -> Self {
        Self { face: Shared::new(Face::BLANK), core: Shared::new(Menu::STANDARD) }
    }

    pub fn core<'a>(&'a self, permit: &'a Permit) -> &'a Menu {
        self.core.get(permit)
    }

    /// Changes the menu, and brings the members that programs read up to date.
    pub fn change<T>(&self, permit: &mut Permit, change: impl FnOnce(&mut Menu) -> T) -> T {
        let (face, core) = permit.lend((&self.face, &self.core));
        let result = change(core);
        face.publish(core);
        result
    }

    pub(super) fn address(&self) -> *const c_void {
        std::ptr::from_ref(self).cast()
    }
}

/// All the menus and items that exist, and the defaults that new ones start from.
pub struct Menus {
    pub(super) menus: Pool<MenuNode>,
    pub(super) items: Pool<Confined<Item>>,
    pub(super) default_menu: MenuNode,
    pub(super) default_item: Confined<Item>,
}

impl Menus {
    pub(in crate::runtime) const fn new() -> Self {
        Self {
            menus: Pool::new(QUARANTINE),
            items: Pool::new(QUARANTINE),
            default_menu: MenuNode::new(),
            default_item: Confined::new(Item::new()),
        }
    }

    /// The menu at an address, unless that is null, freed or not one of ours.
    pub fn menu<P>(&'static self, pointer: *const P) -> Result<MenuRef> {
        self.menus.find(pointer).ok_or(Error::BadArgument)
    }

    pub fn menu_or_default<P>(&'static self, pointer: *const P) -> Result<MenuRef> {
        if pointer.is_null() { Ok(&self.default_menu) } else { self.menu(pointer) }
    }

    /// The item at an address, unless that is null, freed or not one of ours.
    pub fn item<P>(&'static self, permit: &Permit, pointer: *const P) -> Result<ItemRef> {
        self.items.find(pointer).map(|item| item.get(permit)).ok_or(Error::BadArgument)
    }

    pub fn item_or_default<P>(&'static self, permit: &Permit, pointer: *const P) -> Result<ItemRef> {
        if pointer.is_null() { Ok(self.default_item.get(permit)) } else { self.item(permit, pointer) }
    }

    pub(super) fn is_default(&self, menu: MenuRef) -> bool {
        std::ptr::eq(menu, &self.default_menu)
    }
}
