//! The settings and text of a field. A change to a posted field shows at once.

use std::ffi::c_void;
use std::ptr;
use std::rc::Rc;

use super::options::{FieldStatus, Switches};
use super::{Field, FieldOptions, HostedField, Justification, Text, Validator};
use crate::cell::abi;
use crate::eti::{Error, Result, require, require_no_character};
use crate::sys::ctype;

impl Field {
    pub fn foreground(&self) -> u32 {
        abi::load(self.foreground.get())
    }

    pub fn background(&self) -> u32 {
        abi::load(self.background.get())
    }

    pub fn pad(&self) -> u32 {
        self.pad.get()
    }

    pub fn justification(&self) -> Justification {
        Justification::from_code(self.justification.get().into()).unwrap_or_default()
    }

    pub fn options(&self) -> FieldOptions {
        self.options.get()
    }

    pub fn is_changed(&self) -> bool {
        self.status.has(FieldStatus::CHANGED)
    }

    pub fn set_changed(&self, changed: bool) {
        self.status.switch(FieldStatus::CHANGED, changed);
    }

    pub fn starts_page(&self) -> bool {
        self.status.has(FieldStatus::STARTS_PAGE)
    }

    pub fn set_starts_page(&self, starts_page: bool) -> Result {
        require(self.form().is_none(), Error::Connected)?;
        self.status.switch(FieldStatus::STARTS_PAGE, starts_page);
        Ok(())
    }

    pub(super) fn validator(&self) -> Option<Rc<dyn Validator>> {
        self.validator.borrow().clone()
    }

    pub fn set_validator(&self, validator: Option<Rc<dyn Validator>>) {
        self.type_addresses.set(validator.as_ref().map_or([ptr::null(); 2], |validator| validator.addresses()));
        // The old one goes only after the borrow has ended, since that may call the program.
        drop(self.validator.replace(validator));
    }

    /// The field's type and its argument, as the program knows them.
    pub fn type_addresses(&self) -> [*const c_void; 2] {
        self.type_addresses.get()
    }
}

impl HostedField<'_> {
    /// Replaces the text of a buffer. A dynamic field grows to hold it; another cuts it short.
    pub fn set_buffer(&self, number: usize, text: &Text) -> Result {
        require(number < self.buffers().count(), Error::BadArgument)?;
        self.grow_to_hold(text)?;
        let (columns, capacity) = (self.buffer_size().columns as usize, self.buffers().shown().len());
        self.buffers_mut().store(number, text.lay_out(columns, capacity));
        if number > 0 {
            return Ok(());
        }
        let shown = self.show_new_text();
        shown.and(self.show_new_text_in_links())
    }

    pub fn set_foreground(&self, attributes: u32) -> Result {
        require_no_character(attributes)?;
        self.restyle_if(abi::load(self.foreground.replace(abi::store(attributes))) != attributes)
    }

    pub fn set_background(&self, attributes: u32) -> Result {
        require_no_character(attributes)?;
        self.restyle_if(abi::load(self.background.replace(abi::store(attributes))) != attributes)
    }

    pub fn set_pad(&self, pad: u32) -> Result {
        require(ctype::is_printable_byte(pad as u8), Error::BadArgument)?;
        self.restyle_if(self.pad.replace(pad) != pad)
    }

    pub fn set_justification(&self, justification: Justification) -> Result {
        self.restyle_if(self.justification.replace(justification as i16) != justification as i16)
    }

    fn restyle_if(&self, changed: bool) -> Result {
        if changed { self.show_new_style() } else { Ok(()) }
    }

    pub fn set_options(&self, options: FieldOptions) -> Result {
        require(self.focus().is_none(), Error::Current)?;
        let changed = self.options.replace(options) ^ options;
        let Some(form) = self.hosted_form().filter(|form| form.is_showing_page_of(self)) else { return Ok(()) };
        let justification_may_change = changed.contains(FieldOptions::STATIC)
            && self.is_one_line()
            && self.justification() != Justification::None
            && if self.has(FieldOptions::STATIC) { !self.scrolls() } else { self.can_grow() };
        let looks_different = changed.contains(FieldOptions::PUBLIC) || justification_may_change;
        if changed.contains(FieldOptions::VISIBLE) || looks_different && self.has(FieldOptions::VISIBLE) {
            form.draw(self)?;
        }
        Ok(())
    }
}
