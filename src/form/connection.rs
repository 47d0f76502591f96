//! Which fields belong to a form.

use std::collections::BTreeSet;
use std::ffi::c_void;
use std::ptr;

use super::buffer::MAX_EXTENT;
use super::objects::Page;
use super::{Direction, Field, FieldRef, Form};
use crate::eti::{Error, Result, require};

impl Form {
    /// Replaces the fields by those of the program's array at `address`, which is null for none.
    pub fn connect(&'static self, fields: &[FieldRef], address: *const c_void) -> Result {
        require(!self.is_posted(), Error::Posted)?;
        require(fields.is_empty() == address.is_null() && fields.len() <= MAX_EXTENT as usize, Error::BadArgument)?;
        let mut seen = BTreeSet::new();
        for &field in fields {
            let is_free = field.form().is_none() || self.owns(field);
            require(is_free && seen.insert(ptr::from_ref(field).addr()), Error::Connected)?;
        }
        let had_focus = self.current().is_some();
        self.disconnect();
        for (index, field) in fields.iter().enumerate() {
            field.owner.set(Some(self));
            field.index.set(index as i16);
        }
        self.measure(fields);
        self.paginate(fields);
        self.array_address.set(address);
        self.field_count.set(fields.len() as i16);
        self.page.set(if fields.is_empty() { -1 } else { 0 });
        // As in ncurses, a new form has no current field until it is given one or posted.
        self.note_current(self.first_field_of_page().filter(|_| had_focus));
        Ok(())
    }

    fn disconnect(&self) {
        self.note_current(None);
        self.pages.take().into_iter().flat_map(|page| page.listed).for_each(|field| field.owner.set(None));
    }

    fn measure(&self, fields: &[FieldRef]) {
        let furthest = |edge: fn(&Field) -> i32| fields.iter().map(|field| edge(field)).max().unwrap_or(0);
        self.rows.set(furthest(|field| field.corner().row + field.size().rows).min(MAX_EXTENT) as i16);
        self.columns.set(furthest(|field| field.corner().column + field.size().columns).min(MAX_EXTENT) as i16);
    }

    fn paginate(&self, fields: &[FieldRef]) {
        let pages: Vec<Page> = fields.chunk_by(|_, next| !next.starts_page()).map(Page::new).collect();
        for (number, page) in pages.iter().enumerate() {
            let sorted = &page.sorted;
            for (place, field) in sorted.iter().enumerate() {
                let beside = |direction: Direction| Some(sorted[direction.step(place, sorted.len())]);
                field.sorted_neighbours.set([Direction::Forward, Direction::Backward].map(beside));
                field.page.set(number as i16);
            }
        }
        self.bounds.replace(pages.iter().map(Page::bounds).collect());
        self.bounds_address.set(if pages.is_empty() { ptr::null() } else { self.bounds.borrow().as_ptr() });
        self.page_count.set(pages.len() as i16);
        self.pages.replace(pages);
    }

    pub(super) fn first_field_of_page(&self) -> Option<FieldRef> {
        self.pages.borrow().get(self.page() as usize).map(Page::first)
    }

    /// The program's array of fields.
    pub fn array_address(&self) -> *const c_void {
        self.array_address.get()
    }

    pub fn field_count(&self) -> i32 {
        self.field_count.get().into()
    }

    pub(super) fn require_connected(&self) -> Result {
        require(!self.pages.borrow().is_empty(), Error::NotConnected)
    }
}
