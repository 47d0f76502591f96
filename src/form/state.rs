//! A form: its making, settings and hooks.

use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::ptr;
use std::rc::Rc;

use super::canvas::Canvas;
use super::options::{FormStatus, Switches};
use super::order::{Page, PageBounds};
use super::{Field, FormOptions, Host, Point, Size, WindowId};
use crate::eti::{Error, Result, require};

/// A program's function, which only the [`Host`] calls.
pub type Hook = unsafe extern "C" fn(*mut c_void);

/// When a hook is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    PageEntered,
    PageLeft,
    FieldEntered,
    FieldLeft,
}

/// The members up to `hooks` lie where C programs read them, as `FORM`. The addresses are for those programs alone.
#[repr(C)]
pub struct Form {
    pub(super) status: Cell<FormStatus>,
    pub(super) rows: Cell<i16>,
    pub(super) columns: Cell<i16>,
    /// In the buffer of the current field.
    pub(super) cursor: Cell<Point>,
    /// The corner of the part of that buffer which is in view.
    pub(super) view: Cell<Point>,
    pub(super) field_count: Cell<i16>,
    pub(super) page_count: Cell<i16>,
    pub(super) page: Cell<i16>,
    pub options: Cell<FormOptions>,
    frame: Cell<WindowId>,
    area: Cell<WindowId>,
    /// Where the current field is edited: its own part of `area`, or a pad if some of it is not to be seen.
    pub(super) editor: Cell<WindowId>,
    pub(super) array_address: Cell<*const c_void>,
    current_address: Cell<*const Field>,
    pub(super) bounds_address: Cell<*const PageBounds>,
    pub user: Cell<*mut c_void>,
    hooks: [Cell<Option<Hook>>; 4],

    pub(super) host: &'static dyn Host,
    pub(super) fields: RefCell<Vec<Rc<Field>>>,
    pub(super) pages: RefCell<Vec<Page>>,
    pub(super) bounds: RefCell<Vec<PageBounds>>,
    current: RefCell<Option<Rc<Field>>>,
    /// The first bytes of a character whose rest has yet to be typed.
    pub(super) unfinished: RefCell<Vec<u8>>,
    /// Where the last input put a character, which a mark would join.
    pub(super) last_typed: Cell<Option<Point>>,
    /// The last input filled the rightmost column in view, which is to stay in view.
    pub(super) stays_at_edge: Cell<bool>,
    /// How many validators are running, each having called the driver.
    pub(super) nesting: Cell<u8>,
}

impl Form {
    /// A form with no fields, which is drawn in `window`.
    pub fn new(host: &'static dyn Host, window: WindowId) -> Self {
        Self {
            status: Cell::default(),
            rows: Cell::new(0),
            columns: Cell::new(0),
            cursor: Cell::default(),
            view: Cell::default(),
            field_count: Cell::new(-1),
            page_count: Cell::new(-1),
            page: Cell::new(-1),
            options: Cell::new(FormOptions::all()),
            frame: Cell::new(window),
            area: Cell::new(window),
            editor: Cell::new(WindowId::NONE),
            array_address: Cell::new(ptr::null()),
            current_address: Cell::new(ptr::null()),
            bounds_address: Cell::new(ptr::null()),
            user: Cell::new(ptr::null_mut()),
            hooks: Default::default(),
            host,
            fields: RefCell::default(),
            pages: RefCell::default(),
            bounds: RefCell::default(),
            current: RefCell::default(),
            unfinished: RefCell::default(),
            last_typed: Cell::new(None),
            stays_at_edge: Cell::new(false),
            nesting: Cell::new(0),
        }
    }

    /// Takes the options, hooks and user pointer of another form.
    pub fn inherit(&self, template: &Self) {
        self.options.set(template.options.get());
        self.user.set(template.user.get());
        self.hooks.iter().zip(&template.hooks).for_each(|(own, theirs)| own.set(theirs.get()));
    }

    pub fn is_posted(&self) -> bool {
        self.status.has(FormStatus::POSTED)
    }

    /// The window around the form.
    pub fn frame(&self) -> WindowId {
        self.frame.get()
    }

    pub fn set_frame(&self, window: WindowId) -> Result {
        require(!self.is_posted(), Error::Posted).map(|()| self.frame.set(window))
    }

    /// The window that the fields are drawn in.
    pub fn area(&self) -> WindowId {
        self.area.get()
    }

    pub fn set_area(&self, window: WindowId) -> Result {
        require(!self.is_posted(), Error::Posted).map(|()| self.area.set(window))
    }

    pub(super) fn canvas(&self) -> Canvas {
        Canvas::new(self.host, self.area())
    }

    /// The least size of a window that holds every field.
    pub fn size(&self) -> Result<Size> {
        self.require_connected()?;
        Ok(Size { rows: self.rows.get().into(), columns: self.columns.get().into() })
    }

    pub fn page(&self) -> i32 {
        self.page.get().into()
    }

    pub(super) fn is_showing_page_of(&self, field: &Field) -> bool {
        self.is_posted() && self.page == field.page
    }

    pub fn current(&self) -> Option<Rc<Field>> {
        self.current.borrow().clone()
    }

    pub(super) fn is_current(&self, field: &Field) -> bool {
        self.current.borrow().as_deref().is_some_and(|current| ptr::eq(current, field))
    }

    pub(super) fn note_current(&self, field: Option<Rc<Field>>) {
        self.current_address.set(field.as_ref().map_or(ptr::null(), Rc::as_ptr));
        self.last_typed.set(None);
        self.current.replace(field);
    }

    pub fn hook(&self, event: Event) -> Option<Hook> {
        self.hooks[event as usize].get()
    }

    pub fn set_hook(&self, event: Event, hook: Option<Hook>) {
        self.hooks[event as usize].set(hook);
    }

    pub(super) fn announce(&self, event: Event) {
        if let Some(hook) = self.hook(event) {
            self.status.switch(FormStatus::IN_HOOK, true);
            self.host.call(hook, self);
            self.status.switch(FormStatus::IN_HOOK, false);
        }
    }

    pub(super) fn require_outside_hook(&self) -> Result {
        require(!self.status.has(FormStatus::IN_HOOK), Error::BadState)
    }
}
