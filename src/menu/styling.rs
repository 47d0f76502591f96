//! Changing how a menu looks.

use std::ffi::CString;

use super::text::Shown;
use super::{Look, Menu, Spacing};
use crate::cell::Charset;
use crate::eti::{Error, Result, require, require_no_character};
use crate::sys::ctype;

const MOST_LINES_PER_ROW: usize = 3;

impl Menu {
    /// Says whether the attributes changed.
    pub fn set_attributes(&mut self, look: Look, attributes: u32) -> Result<bool> {
        require_no_character(attributes)?;
        Ok(std::mem::replace(&mut self.style.attributes[look as usize], attributes) != attributes)
    }

    pub fn set_pad(&mut self, pad: u8) -> Result {
        require(ctype::is_printable_byte(pad), Error::BadArgument)?;
        self.style.pad = pad;
        Ok(())
    }

    /// Sets the mark, or removes it if empty. A posted menu takes only one of the same width.
    pub fn set_mark(&mut self, mark: CString, charset: &mut Charset) -> Result {
        let width = Shown::new(mark.as_bytes(), charset).columns;
        require(!self.posted || width == self.style.mark_width, Error::BadArgument)?;
        self.style.mark = (!mark.is_empty()).then(|| mark.into());
        self.style.mark_width = width;
        if !self.posted {
            self.measure();
        }
        Ok(())
    }

    /// Sets the spacing, where zero stands for one, and no gap may be wider than a tab.
    pub fn set_spacing(&mut self, spacing: Spacing, tab_size: usize) -> Result {
        self.require_unposted()?;
        let Spacing { description, rows, columns } = spacing;
        require(description.max(columns) <= tab_size && rows <= MOST_LINES_PER_ROW, Error::BadArgument)?;
        self.style.spacing = Spacing { description: description.max(1), rows: rows.max(1), columns: columns.max(1) };
        self.measure();
        Ok(())
    }
}
