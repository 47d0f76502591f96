//! A form: its making, settings and hooks.

use super::canvas::Canvas;
use super::options::{FormStatus, Switches};
use super::{Field, FieldRef, Form, Hook, HostedForm, Point, Size, WindowId};
use crate::eti::{Error, Result, require};

/// When a hook is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    PageEntered,
    PageLeft,
    FieldEntered,
    FieldLeft,
}

impl Form {
    /// Makes this, which has no fields, a new form in `window` with the options, hooks and user pointer of another.
    pub fn begin(&self, window: WindowId, template: &Self) {
        self.status.take();
        self.cursor.set(Point::ORIGIN);
        self.view.set(Point::ORIGIN);
        self.frame.set(window);
        self.area.set(window);
        self.unfinished.take();
        self.options.set(template.options.get());
        self.user.set(template.user.get());
        self.hooks.set(template.hooks.get());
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

    pub fn current(&self) -> Option<FieldRef> {
        self.current.get()
    }

    pub(super) fn is_current(&self, field: &Field) -> bool {
        self.current().is_some_and(|current| current.is(field))
    }

    pub(super) fn note_current(&self, field: Option<FieldRef>) {
        self.last_typed.set(None);
        self.current.set(field);
    }

    pub fn hook(&self, event: Event) -> Option<Hook> {
        self.hooks.get()[event as usize]
    }

    pub fn set_hook(&self, event: Event, hook: Option<Hook>) {
        let mut hooks = self.hooks.get();
        hooks[event as usize] = hook;
        self.hooks.set(hooks);
    }

    pub(super) fn require_outside_hook(&self) -> Result {
        require(!self.status.has(FormStatus::IN_HOOK), Error::BadState)
    }
}

impl<'a> HostedForm<'a> {
    pub(super) fn canvas(self) -> Canvas<'a> {
        Canvas::new(self.host, self.area())
    }

    pub(super) fn announce(self, event: Event) {
        if let Some(hook) = self.hook(event) {
            self.status.switch(FormStatus::IN_HOOK, true);
            hook(self.object);
            self.status.switch(FormStatus::IN_HOOK, false);
        }
    }
}
