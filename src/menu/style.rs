//! How a menu looks: its mark, attributes, pad character and spacing.

use std::borrow::Cow;
use std::ffi::{CStr, CString};

use super::text::Shown;
use super::{Item, Menu};
use crate::cell::{Attributes, Charset};
use crate::eti::{Error, Result, require, require_no_character};
use crate::sys::ctype;

const MOST_LINES_PER_ROW: usize = 3;

/// The three sets of attributes that items are drawn with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// The current item and selected ones.
    Fore,
    /// Other items, and the space around them.
    Back,
    /// Items that cannot be selected.
    Grey,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spacing {
    /// The columns between a name and its description.
    pub description: usize,
    /// The lines that a row of items takes.
    pub rows: usize,
    /// The columns between items.
    pub columns: usize,
}

#[derive(Clone, Debug)]
pub struct Style {
    /// Stands before the current item and selected ones.
    pub mark: Option<Cow<'static, CStr>>,
    /// The columns that the mark takes.
    pub mark_width: usize,
    /// Stands between a name and its description.
    pub pad: u8,
    pub spacing: Spacing,
    attributes: [u32; 3],
}

impl Style {
    pub(super) const DEFAULT: Self = Self {
        mark: Some(Cow::Borrowed(c"-")),
        mark_width: 1,
        pad: b' ',
        spacing: Spacing { description: 1, rows: 1, columns: 1 },
        attributes: [Attributes::REVERSE.bits(), 0, Attributes::UNDERLINE.bits()],
    };

    /// The attributes and colour pair of a look, as in a `chtype`.
    pub fn attributes(&self, look: Look) -> u32 {
        self.attributes[look as usize]
    }

    pub(super) fn mark_text(&self) -> &[u8] {
        self.mark.as_deref().map_or(&[], CStr::to_bytes)
    }
}

impl<I: Item> Menu<I> {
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
