//! Menus: items in a grid that scrolls, with a current item, selections and a search by name.
//!
//! All the items are drawn on a canvas, of which the visible rows are copied to the program's window.

mod draw;
mod grid;
mod item;
mod layout;
mod mouse;
mod navigate;
mod pattern;
mod request;
mod style;
pub mod text;

pub use grid::{Direction, Grid};
pub use item::{Item, select};
pub use layout::Layout;
pub use mouse::{Click, Spot};
pub use navigate::Place;
pub use pattern::Pattern;
pub use request::Request;
pub use style::{Look, Spacing, Style};

use crate::cell::Charset;
use crate::eti::{Error, Result, require};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Options: i32 {
        const ONE_VALUE = 1;
        const SHOW_DESCRIPTION = 1 << 1;
        const ROW_MAJOR = 1 << 2;
        const IGNORE_CASE = 1 << 3;
        const SHOW_MATCH = 1 << 4;
        const NON_CYCLIC = 1 << 5;
        const GIVE_BACK_MOUSE = 1 << 6;
    }
}

pub struct Menu<I> {
    items: Vec<I>,
    options: Options,
    style: Style,
    layout: Layout,
    /// Whether the menu was cyclic when it was first used in this layout.
    linked_cyclic: Option<bool>,
    place: Place,
    pattern: Pattern,
    posted: bool,
    /// Set while a hook runs, which may change looks and selections but not move, post or unpost the menu.
    pub in_hook: bool,
}

impl<I: Item> Menu<I> {
    /// A menu with no items and the standard settings.
    pub const STANDARD: Self = Self {
        items: Vec::new(),
        options: Options::all(),
        style: Style::DEFAULT,
        layout: Layout::DEFAULT,
        linked_cyclic: None,
        place: Place::FIRST,
        pattern: Pattern::new(),
        posted: false,
        in_hook: false,
    };

    /// A menu with no items and the settings of this one.
    pub fn with_same_settings(&self) -> Self {
        Self { options: self.options, style: self.style.clone(), layout: self.layout, ..Self::STANDARD }
    }

    pub fn items(&self) -> &[I] {
        &self.items
    }

    pub fn options(&self) -> Options {
        self.options
    }

    pub fn style(&self) -> &Style {
        &self.style
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn place(&self) -> Place {
        self.place
    }

    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    pub fn is_posted(&self) -> bool {
        self.posted
    }

    /// Takes the items out of the menu.
    pub fn take_items(&mut self) -> Result<Vec<I>> {
        self.require_unposted()?;
        self.pattern = Pattern::new();
        Ok(std::mem::take(&mut self.items))
    }

    /// Puts items into a menu that has none.
    pub fn put_items(&mut self, items: Vec<I>, charset: &mut Charset) -> Result {
        self.items = items;
        self.require_items()?;
        if self.options.contains(Options::ONE_VALUE) {
            self.deselect_all();
        }
        self.measure_texts(charset);
        self.pattern = Pattern::with_room_for(self.layout.name_width);
        self.arrange();
        Ok(())
    }

    pub fn set_options(&mut self, options: Options) -> Result {
        self.require_unposted()?;
        // ncurses counts the columns for the old order, and narrows no menu for hiding its descriptions.
        if (options ^ self.options).contains(Options::ROW_MAJOR) && !self.items.is_empty() {
            self.arrange();
        }
        self.options = options;
        if options.contains(Options::ONE_VALUE) {
            self.deselect_all();
        }
        if options.contains(Options::SHOW_DESCRIPTION) {
            self.measure();
        }
        Ok(())
    }

    pub fn check_postable(&self) -> Result {
        self.require_no_hook()?;
        self.require_unposted()?;
        self.require_items()
    }

    /// Whether the menu can take a request or be unposted.
    pub fn check_ready(&self) -> Result {
        self.require_no_hook()?;
        require(self.posted, Error::NotPosted)
    }

    pub fn post(&mut self) {
        self.link();
        self.deselect_all();
        self.posted = true;
    }

    pub fn unpost(&mut self) {
        self.posted = false;
    }

    pub fn require_unposted(&self) -> Result {
        require(!self.posted, Error::Posted)
    }

    pub fn require_items(&self) -> Result {
        require(!self.items.is_empty(), Error::NotConnected)
    }

    fn require_no_hook(&self) -> Result {
        require(!self.in_hook, Error::BadState)
    }

    fn is_cyclic(&self) -> bool {
        !self.options.contains(Options::NON_CYCLIC)
    }

    fn deselect_all(&mut self) {
        self.items.iter_mut().for_each(|item| item.set_selected(false));
    }
}
