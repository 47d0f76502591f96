//! A menu: its items, its options and whether it is posted.

use super::{ItemRef, Layout, Options, Pattern, Place, Style};
use crate::cell::Charset;
use crate::eti::{Error, Result, require};

pub struct Menu {
    pub(super) items: Vec<ItemRef>,
    pub(super) options: Options,
    pub(super) style: Style,
    pub(super) layout: Layout,
    /// Whether the menu was cyclic when it was first used in this layout.
    pub(super) linked_cyclic: Option<bool>,
    pub(super) place: Place,
    pub(super) pattern: Pattern,
    pub(super) posted: bool,
    /// Set while a hook runs, which may change looks and selections but not move, post or unpost the menu.
    pub in_hook: bool,
}

impl Default for Menu {
    fn default() -> Self {
        Self::STANDARD
    }
}

impl Menu {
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

    pub fn items(&self) -> &[ItemRef] {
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
    pub fn take_items(&mut self) -> Result<Vec<ItemRef>> {
        self.require_unposted()?;
        self.pattern = Pattern::new();
        Ok(std::mem::take(&mut self.items))
    }

    /// Puts items into a menu that has none.
    pub fn put_items(&mut self, items: Vec<ItemRef>, charset: &mut Charset) -> Result {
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

    pub(super) fn require_no_hook(&self) -> Result {
        require(!self.in_hook, Error::BadState)
    }

    pub(super) fn is_cyclic(&self) -> bool {
        !self.options.contains(Options::NON_CYCLIC)
    }

    fn deselect_all(&mut self) {
        self.items.iter().for_each(|item| item.is_selected.set(false));
    }
}
