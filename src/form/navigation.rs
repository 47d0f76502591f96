//! Posting a form and going between its fields and pages, with the validation and hooks that this brings.

use super::objects::Page;
use super::options::{FormStatus, Switches};
use super::request::{Jump, Step};
use super::{Direction, Event, FieldOptions, FieldRef, HostedForm, Point};
use crate::eti::{Error, Result, require};

impl HostedForm<'_> {
    pub fn post(self) -> Result {
        require(!self.is_posted(), Error::Posted)?;
        let (needed, room) = (self.size()?, self.canvas().size()?);
        require(needed.rows <= room.rows && needed.columns <= room.columns, Error::NoRoom)?;
        self.show_page(self.page(), self.current())?;
        self.status.switch(FormStatus::POSTED, true);
        self.nesting.set(0);
        self.announce(Event::PageEntered);
        self.announce(Event::FieldEntered);
        self.show_current();
        Ok(())
    }

    pub fn unpost(&self) -> Result {
        require(self.is_posted(), Error::NotPosted)?;
        self.require_outside_hook()?;
        self.announce(Event::FieldLeft);
        self.announce(Event::PageLeft);
        self.canvas().erase();
        self.close_editor();
        self.status.switch(FormStatus::POSTED, false);
        Ok(())
    }

    pub fn select(self, field: FieldRef) -> Result {
        require(self.owns(field) && field.is_selectable(), Error::Denied)?;
        if !self.is_posted() {
            self.page.set(field.page.get());
            self.note_current(Some(field));
            return Ok(());
        }
        self.require_outside_hook()?;
        if self.is_current(field) {
            return Ok(());
        }
        self.validate()?;
        require(self.owns(field), Error::Denied)?;
        let result = if field.page == self.page {
            self.between_field_hooks(|| self.enter(field))
        } else {
            self.between_page_hooks(|| self.show_page(field.page.get().into(), Some(field)))
        };
        self.show_current();
        result
    }

    pub fn select_page(self, page: i32) -> Result {
        require((0..self.page_count.get().into()).contains(&page), Error::BadArgument)?;
        if !self.is_posted() {
            self.page.set(page as i16);
            self.note_current(self.first_field_of_page());
            return Ok(());
        }
        self.require_outside_hook()?;
        if page == self.page() {
            return Ok(());
        }
        self.validate()?;
        let result = self.between_page_hooks(|| self.show_page(page, None));
        self.show_current();
        result
    }

    /// Leaves the form without a current field.
    pub fn unfocus(self) -> Result {
        require(self.current().is_some(), Error::Denied)?;
        if let Ok(focus) = self.focus() {
            focus.leave();
        }
        self.close_editor();
        self.note_current(None);
        Ok(())
    }

    pub(super) fn jump(self, jump: Jump) -> Result {
        self.validate()?;
        self.between_field_hooks(|| self.enter(self.destination(jump)?))
    }

    pub(super) fn turn_page(self, step: Step) -> Result {
        self.validate()?;
        self.between_page_hooks(|| {
            let (page, count) = (self.page() as usize, self.pages.borrow().len());
            let new_page = match step {
                Step::Next => Direction::Forward.step(page, count),
                Step::Previous => Direction::Backward.step(page, count),
                Step::First => 0,
                Step::Last => count - 1,
            };
            if new_page == page { Ok(()) } else { self.show_page(new_page as i32, None) }
        })
    }

    /// Goes to the field at a point of the form's window. Nothing is validated and no hook is called.
    pub(super) fn enter_field_at(self, point: Point) -> Result {
        let is_hit = |field: &FieldRef| field.is_selectable() && field.encloses(point);
        self.enter(self.on_page(|page| page.listed.iter().copied().find(is_hit))?.ok_or(Error::Denied)?)
    }

    fn between_field_hooks(&self, change: impl FnOnce() -> Result) -> Result {
        self.announce(Event::FieldLeft);
        let result = change();
        self.announce(Event::FieldEntered);
        result
    }

    fn between_page_hooks(&self, change: impl FnOnce() -> Result) -> Result {
        self.between_field_hooks(|| {
            self.announce(Event::PageLeft);
            let result = change();
            self.announce(Event::PageEntered);
            result
        })
    }

    fn show_page(self, page: i32, start: Option<FieldRef>) -> Result {
        require(page < self.page_count.get().into(), Error::BadArgument)?;
        self.canvas().erase();
        self.page.set(page as i16);
        for field in self.on_page(|page| page.sorted.clone())? {
            if field.has(FieldOptions::VISIBLE) {
                self.draw(field)?;
            }
        }
        self.enter(start.map_or_else(|| self.destination(Jump::Listed(Step::First)), Ok)?)
    }

    fn destination(&self, jump: Jump) -> Result<FieldRef> {
        self.on_page(|page| page.destination(self.current(), jump))
    }

    fn on_page<T>(&self, read: impl FnOnce(&Page) -> T) -> Result<T> {
        self.pages.borrow().get(self.page() as usize).map(read).ok_or(Error::NotConnected)
    }
}
